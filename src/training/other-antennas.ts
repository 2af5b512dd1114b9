import { reachOf } from "../exposure/emitter.ts";
import { safeDistance, say, type Message } from "../language/message.ts";
import { isDish, kindOf, shapeOf, type Antenna } from "../site/antenna.ts";
import { isSummed, transmits } from "../site/roles.ts";
import type { TrainingInput } from "./levels.ts";
import { linesOf, type Text } from "./text.ts";

/** `reach` gives the distance. A radar has none here: its label gives that of its stopped beam, which is far longer. */
const SORTS = {
  radar: { heading: say("others.radars"), advice: say("others.radarRule"), reach: undefined },
  whip: { heading: say("others.whips"), advice: say("others.whipRule"), reach: "others.reach" },
  hf: { heading: "MF/HF", advice: say("others.hfRule"), reach: "others.hfReach" },
  other: { heading: say("others.rest"), advice: say("others.restRule"), reach: "others.reach" },
} as const;
type Sort = keyof typeof SORTS;

interface AntennaRule {
  sort: Sort;
  heading: Text;
  /** The one that reaches farthest. */
  antenna: Antenna;
  lines: Message[];
  guessed: boolean;
}

function sortOf(antenna: Antenna): Sort {
  if (!isSummed(antenna)) return "hf";
  if (kindOf(antenna).scanner?.(antenna)?.radar) return "radar";
  return shapeOf(antenna).parts.some(({ form }) => form === "rod") ? "whip" : "other";
}

/** A rule for each sort of transmitter on board that is no dish. */
export function otherAntennaRules({ site, units }: TrainingInput): AntennaRule[] {
  const others = site.antennas
    .filter((antenna) => transmits(antenna) && !isDish(antenna))
    .sort((a, b) => reachOf(b, site).general - reachOf(a, site).general);
  return (Object.keys(SORTS) as Sort[]).flatMap((sort): AntennaRule[] => {
    const antennas = others.filter((each) => sortOf(each) === sort);
    const [antenna] = antennas;
    if (!antenna) return [];
    const { heading, advice, reach } = SORTS[sort];
    // One distance must not be taken to cover an MF/HF antenna whose own is not known.
    const known = antennas.every((each) => isSummed(each) || reachOf(each, site).general > 0);
    const reachM = known ? reachOf(antenna, site).general : 0;
    const distance = reach && reachM > 0 && say(reach, { distance: safeDistance(reachM, units) });
    const guessed = antennas.some((each) => each.guessed?.length);
    return [{ sort, heading, antenna, lines: linesOf(distance, advice), guessed }];
  });
}
