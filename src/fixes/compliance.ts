import { emittersOf } from "../exposure/emitter.ts";
import { emitterTest, judgedSpaces } from "../exposure/judged-spaces.ts";
import type { Antenna } from "../site/antenna.ts";
import type { Site } from "../site/site.ts";

/** A quick yes or no to whether the site complies with other antennas, in envelope mode. */
export function complianceTest(site: Site): (antennas: Antenna[]) => boolean {
  const passes = emitterTest(judgedSpaces(site));
  return (antennas) => passes(emittersOf({ ...site, antennas }, "envelope"));
}
