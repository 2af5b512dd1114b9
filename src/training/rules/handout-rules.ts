import { safeDistance, say, someOf } from "../../language/message.ts";
import { dipLine, rollingDish, rollLimitLine } from "../dip.ts";
import type { TrainingInput } from "../levels.ts";
import { otherAntennaRules } from "../other-antennas.ts";
import { linesOf, type Listing, type Text } from "../text.ts";
import { conditionRules } from "./condition-rules.ts";
import { joinRules, listingOfRule, widthOfName } from "./rule.ts";
import { whereRules } from "./ship-rules.ts";

/** The room on the sheet for all the names in the rules. */
const NAME_CHARACTERS = 900;

/** The rules for any ship, each of one or more sentences. `beamReachM` is the longest on the dishes' labels. */
export function generalRules(input: TrainingInput, beamReachM: number): Text[][] {
  const { site, assessment, units } = input;
  const dish = rollingDish(input);
  return [
    [say("antennas.unseen"), say("knowSigns.obey"), say("brief.notTrained")],
    linesOf(beamReachM > 0 && say("handout.beam", { distance: safeDistance(beamReachM, units) })),
    dish ? [dipLine(dish, site), rollLimitLine(assessment)] : [],
    ...otherAntennaRules(input).map(({ heading, lines }) => [say("handout.about", { heading }), ...lines]),
    [say("handout.work")],
    [say("handout.exposed")],
    [say("common.implants")],
  ].filter((sentences) => sentences.length > 0);
}

/** Every rule of this ship. If the names do not fit, the longest lists are cut, and a last rule says so. */
export function ownRules(input: TrainingInput): Listing[] {
  const all = [...whereRules(input), ...joinRules(conditionRules(input).work)].map(listingOfRule);
  const cutTo = (most: number) => all.map(({ text, names }) => ({ text, names: someOf(names, most) }));
  const widthAt = (most: number) =>
    all.flatMap(({ names }) => names.slice(0, most)).reduce((sum, name) => sum + widthOfName(name), 0);
  if (widthAt(Infinity) <= NAME_CHARACTERS || all.every(({ names }) => names.length <= 2)) return all;
  let most = 2;
  while (widthAt(most + 1) <= NAME_CHARACTERS) most++;
  return [...cutTo(most), { text: say("handout.shortened"), names: [] }];
}
