import { openSample, SAMPLES } from "./samples.ts";
import { notifyError } from "../state/notices.ts";
import { openSite } from "../state/site-store.ts";
import { recall } from "./last-opened.ts";
import { carryOverGuesses } from "./old-guesses.ts";
import { openServedSite } from "./open-served.ts";
import { loadVessel } from "./vessel-db.ts";

/** False, after a message, if the vessel cannot be read. It stays stored all the same. */
export async function openVessel(id: string): Promise<boolean> {
  try {
    const { site, revision } = await loadVessel(id);
    openSite(site, { id, revision });
    return true;
  } catch (error) {
    notifyError("Your vessel was not opened", error);
    return false;
  }
}

/** Opens the served site, or what was open last, or else the ferry. */
export async function resume(): Promise<void> {
  await carryOverGuesses();
  if (await openServedSite()) return;
  const { vessel, sample } = recall();
  if (vessel && (await openVessel(vessel))) return;
  await openSample(SAMPLES.find(({ file }) => file === sample) ?? SAMPLES[0]!);
}
