import type { Motion } from "../beam/attitude.ts";
import { subtract } from "../geometry/frame.ts";
import { formatClearance, formatLength, formatPercent, type Units } from "../rf/units.ts";
import { nameOf, type Site } from "../site/site.ts";
import type { WorstCase } from "./worst-case.ts";

/** "7.5°", with no decimal on a whole number. */
export const degrees = (deg: number): string => `${+Math.abs(deg).toFixed(1)}°`;

export const describeElevation = (deg: number): string =>
  `${degrees(deg)} ${deg < 0 ? "below" : "above"} the horizon`;

/** "15° of roll and 3° of pitch". Empty for a level ship. */
export const describeLean = ({ rollDeg, pitchDeg }: Motion): string =>
  Object.entries({ roll: rollDeg, pitch: pitchDeg })
    .filter(([, deg]) => Math.abs(deg) >= 0.05)
    .map(([name, deg]) => `${degrees(deg)} of ${name}`)
    .join(" and ");

/** What the picture of a worst case shows, and why. */
export function describeWorstCase(worst: WorstCase, site: Site, units: Units): string {
  const { antennaId, placeName, reading, lean, inBeam, clearance } = worst;
  const antenna = site.antennas.find(({ id }) => id === antennaId)!;
  const name = nameOf(antenna);
  const share = reading.shares.find((each) => each.antennaId === antennaId);
  const own = share?.generalRatio ?? 0;
  if (own <= 1 && !clearance)
    return `${name} gives a person on ${placeName} ${formatPercent(own)} of the public limit${reading.generalRatio > 1 ? ". With the other antennas, that person is over the limit" : ""}.`;
  const away = formatLength(Math.hypot(...subtract(reading.at, antenna.position)), units);
  if (!lean) return `A person on ${placeName} can be ${away} from ${name}. That is too near.`;

  const motion = describeLean(lean.attitude);
  const aim = `${name} points ${describeElevation(lean.aim.elevationDeg)}`;
  const person = `a person on ${placeName}`;
  const when = motion ? `With ${motion},` : "With the ship level,";
  if (clearance)
    return `${aim}. ${when} its beam passes ${formatClearance(clearance.metres, units)} above heads on ${placeName}.`;
  if (share?.off) return `${aim}. ${when} its beam bounces off ${share.off} to ${person}.`;
  if (!motion)
    return `${aim}. Even with the ship level, ${person} is ${inBeam ? "in" : "too near"} its beam.`;
  const lift = motion.includes(" and ") ? "lift" : "lifts";
  return `${aim}, but ${motion} ${lift} ${person} ${inBeam ? "into" : "too near to"} its beam.`;
}
