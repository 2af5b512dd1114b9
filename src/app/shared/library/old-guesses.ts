import type { Antenna } from "../../../site/antenna.ts";
import { valueAt } from "../../../site/difference.ts";
import { withGuesses } from "../../../site/guesses.ts";
import { pedestalHeightM } from "../../../site/mounting.ts";
import type { Site } from "../../../site/site.ts";
import { listVessels, loadVessel, storeVessel } from "./vessel-db.ts";

/* Release 1.0.0 noted each guess here as a line, [antenna id, kind of guess, value]. It stood while the value did. */
const KEY = "radhaz-guesses";

function notedFields({ vessel, model }: Site, antenna: Antenna, notes: Set<string>): string[] {
  const values: [field: string, kind: string, value: unknown][] = [
    ["position", "place", antenna.position.slice(0, 2)],
    ["position", "height", antenna.position[2]],
    ["position", "height", pedestalHeightM(vessel, antenna.position, model)?.toFixed(1)],
    ["safeDistanceM", "safe distance", valueAt(antenna, ["safeDistanceM"])],
    ["powerW", "power", valueAt(antenna, ["powerW"])],
  ];
  return values
    .filter(([, ...note]) => notes.has(JSON.stringify([antenna.id, ...note])))
    .map(([field]) => field);
}

/** Moves those notes into the stored vessels, once. */
export async function carryOverGuesses(): Promise<void> {
  try {
    const text = localStorage.getItem(KEY);
    if (text === null) return;
    const notes = new Set(text.split("\n"));
    for (const { id } of await listVessels()) {
      const stored = await loadVessel(id).catch(() => undefined);
      if (!stored) continue;
      const { site } = stored;
      const antennas = site.antennas.map((each) => withGuesses(each, notedFields(site, each, notes)));
      if (antennas.some((each, i) => each !== site.antennas[i]))
        await storeVessel({ ...site, antennas }, stored);
    }
    localStorage.removeItem(KEY);
  } catch {
    // Storage is full or switched off. The notes stay for the next visit.
  }
}
