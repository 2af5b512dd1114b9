import { reachOf } from "../exposure/emitter.ts";
import { formatSafeDistance } from "../rf/units.ts";
import { isDish, kindOf, shapeOf, type Antenna } from "../site/antenna.ts";
import { isSummed, transmits } from "../site/roles.ts";
import { ifGuessed } from "./briefing/step.ts";
import { keepAwayRule } from "./keep-away.ts";
import type { TrainingInput } from "./levels.ts";

const ADVICE = {
  Radars: "Obey the distance on the label. The scanner can hit you. A stopped radar can still transmit.",
  Whips: "These are thin rods. Do not touch them, or stand at their poles.",
  "Other antennas": "Do not go over or in front of them.",
};
const HEADINGS = ["Radars", "Whips", "MF/HF", "Other antennas"] as const;

interface AntennaRule {
  heading: (typeof HEADINGS)[number];
  antenna: Antenna;
  text: string;
}

function headingOf(antenna: Antenna): AntennaRule["heading"] {
  if (!isSummed(antenna)) return "MF/HF";
  if (kindOf(antenna).scanner?.(antenna)?.radar) return "Radars";
  return shapeOf(antenna).parts.some(({ form }) => form === "rod") ? "Whips" : "Other antennas";
}

/** A rule for each sort of transmitter on board that is no dish, with the one of them that reaches farthest. */
export function otherAntennaRules({ site, units }: TrainingInput): AntennaRule[] {
  const others = site.antennas
    .filter((antenna) => transmits(antenna) && !isDish(antenna))
    .sort((a, b) => reachOf(b, site).general - reachOf(a, site).general);
  return HEADINGS.flatMap((heading): AntennaRule[] => {
    const antennas = others.filter((each) => headingOf(each) === heading);
    const [antenna] = antennas;
    if (!antenna) return [];
    if (heading === "MF/HF") return [{ heading, antenna, text: keepAwayRule(site, units)! }];
    // A radar's label gives the reach of its stopped beam, which is far longer.
    const reachM = heading === "Radars" ? 0 : reachOf(antenna, site).general;
    const guessed = antennas.map(ifGuessed).find(Boolean) ?? "";
    const away =
      reachM > 0 ? `Over the public limit within ${formatSafeDistance(reachM, units)}${guessed}. ` : "";
    return [{ heading, antenna, text: away + ADVICE[heading] }];
  });
}
