import { listed } from "../exposure/describe.ts";
import { formatSafeDistance } from "../rf/units.ts";
import { isDish } from "../site/antenna.ts";
import { linesOf } from "./briefing/step.ts";
import { dipSentence, rollingDish } from "./dip.ts";
import type { TrainingInput } from "./levels.ts";
import { otherAntennaRules } from "./other-antennas.ts";
import { IMPLANTS, NOT_TRAINED, rollAllowance } from "./wording.ts";

/** The handout's numbered rules. `beamReachM` is the longest on the dishes' labels. */
export function handoutRules(input: TrainingInput, beamReachM: number): string[] {
  const { site, assessment, plan, units } = input;
  const dish = rollingDish(input);
  const closed = assessment.decks.filter(({ access }) => access !== "general").map(({ name }) => name);
  const unmarked = plan.zones.some(({ status }) => status === "needed");
  return linesOf(
    `You cannot see or hear RF energy. Obey the signs and barriers. Keep out of the zones${unmarked ? ", even if they are not marked yet" : ""}.`,
    `${NOT_TRAINED}${closed.length > 0 ? ` Passengers and untrained crew must keep off ${listed(closed, 4)}.` : ""}`,
    beamReachM > 0 &&
      `A dish's beam is over the public limit for up to ${formatSafeDistance(beamReachM, units)}. It moves without warning.`,
    dish && `${dipSentence(dish, site)} ${rollAllowance(assessment)}`,
    ...otherAntennaRules(input).map(({ heading, text }) => `${heading}: ${text}`),
    `Get a permit before you work aloft${site.antennas.some(isDish) ? ", at a radome" : ""} or at an antenna. Switch off, lock out and tag the transmitters.`,
    "Do you think you were exposed? Leave the place. Report it. See the medical officer.",
    IMPLANTS,
  );
}
