import { parentPort } from "node:worker_threads";
import { fleetRowOf, type FleetRow } from "../fleet/fleet-row.ts";
import { InputError } from "../input/input-error.ts";
import { decodeText } from "../input/decode-text.ts";
import { readSite } from "../site/read-site.ts";
import { SITE_FORMAT } from "../site/site.ts";
import { isRecord } from "../input/validate.ts";
import { readBytes, withFile } from "./files.ts";
import type { Candidate } from "./fleet-files.ts";

export type Outcome = { row: FleetRow } | { fault: string } | { otherJson: true };

/** Only sound JSON can show that it is something else: a damaged file may have been a site. */
function isOtherJson(bytes: Uint8Array): boolean {
  try {
    const data: unknown = JSON.parse(decodeText(bytes));
    return !isRecord(data) || !(data.format === SITE_FORMAT || ("vessel" in data && "antennas" in data));
  } catch {
    return false;
  }
}

async function check({ path, mustBeSite }: Candidate): Promise<Outcome> {
  try {
    const bytes = await withFile(path, () => readBytes(path));
    return !mustBeSite && isOtherJson(bytes) ? { otherJson: true } : { row: fleetRowOf(readSite(bytes)) };
  } catch (error) {
    // Any other fault ends the thread, and is reported as an internal error.
    if (!(error instanceof InputError)) throw error;
    return { fault: error.message };
  }
}

parentPort!.on("message", (candidate: Candidate) => {
  void check(candidate).then((outcome) => parentPort!.postMessage(outcome));
});
