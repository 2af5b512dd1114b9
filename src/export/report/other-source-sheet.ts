import { allowedMWcm2, reachOf } from "../../exposure/emitter.ts";
import { LIMIT_NAMES } from "../../exposure/hazard-state.ts";
import { TIERS } from "../../rf/limits.ts";
import { OUTSIDE_BEAM_SHARE, whipFarFieldStartM } from "../../rf/other-sources.ts";
import { feedPowerW, fromDb, WM2_PER_MWCM2 } from "../../rf/power.ts";
import {
  formatDensity,
  formatLength,
  formatLimit,
  formatPercent,
  formatSafeDistance,
} from "../../rf/units.ts";
import type { RatedAntenna, WhipAntenna } from "../../site/antenna.ts";
import type { PackInput } from "../pack-input.ts";
import { onBoard, writeParameters } from "./dish-sheet.ts";
import { metresAnd, powerWorking, WORKING_COLUMNS } from "./dish-working.ts";
import { filedSafeDistance } from "../../exposure/filing-figures.ts";
import type { Flow } from "./flow.ts";
import { table } from "./table.ts";
import { figure } from "./words.ts";

const inWm2 = (mWcm2: number): string => figure(mWcm2 * WM2_PER_MWCM2, 5);

/** The rows for the reach to each limit; `working` gives the formula and its values for a limit in mW/cm². */
function reachRows(
  antenna: WhipAntenna | RatedAntenna,
  { site, units }: PackInput,
  working: (limitMWcm2: number) => string[],
) {
  return TIERS.map((tier) => [
    `Range to the ${LIMIT_NAMES[tier]}`,
    ...working(allowedMWcm2(antenna, site)[tier]),
    metresAnd(reachOf(antenna, site)[tier], units, filedSafeDistance),
  ]);
}

function writeWhip(flow: Flow, whip: WhipAntenna, input: PackInput): void {
  const { units } = input;
  flow.paragraph(
    "An all-round antenna. The far-field formula S = PG/(4πr²) is applied at its peak gain in every direction, from " +
      `the nearest point of the element. It is less reliable within ${formatSafeDistance(whipFarFieldStartM(whip.frequencyMHz, whip.lengthM), units)}.`,
  );
  writeParameters(flow, whip, [
    ["Frequency", `${figure(whip.frequencyMHz, 9)} MHz`, "frequencyMHz"],
    ["Power Pt", `${figure(whip.powerW)} W`, "powerW"],
    ["Loss L", `${figure(whip.lineLossDb)} dB`, "lineLossDb"],
    ["Duty", figure(whip.dutyCycle), "dutyCycle"],
    ["Gain", `${figure(whip.gainDbi)} dBi`, "gainDbi"],
    ["Length h", whip.lengthM ? formatLength(whip.lengthM, units, 2) : "not given", "lengthM"],
  ]);
  const product = `${figure(feedPowerW(whip), 5)} × ${figure(fromDb(whip.gainDbi), 5)}`;
  table(flow, WORKING_COLUMNS, [
    powerWorking(whip),
    ...reachRows(whip, input, (limit) => [
      "√(PG/(4π·limit)) + h/2",
      `√(${product} / (4π × ${inWm2(limit)})) + ${figure((whip.lengthM ?? 0) / 2)}`,
    ]),
  ]);
}

function writeRated(flow: Flow, rated: RatedAntenna, input: PackInput): void {
  const { units } = input;
  const { safeDistanceM, referenceMWcm2, verticalBeamwidthDeg } = rated;
  const guessed = rated.guessed?.includes("safeDistanceM");
  const outside = verticalBeamwidthDeg
    ? ` More than one beam width above or below the deck plane, ${formatPercent(OUTSIDE_BEAM_SHARE)} of it is counted.`
    : "";
  flow.paragraph(
    `Assessed from ${guessed ? "a guessed" : "its maker's safe"} distance. Nearer than that, the density is taken to rise with the inverse square ` +
      `of the range. Farther, it falls only as 1/r until it is down to the public limit.${outside}`,
  );
  writeParameters(flow, rated, [
    ["Frequency", `${figure(rated.frequencyMHz, 9)} MHz`, "frequencyMHz"],
    [guessed ? "Distance R" : "Maker's distance R", formatLength(safeDistanceM, units, 2), "safeDistanceM"],
    ["Density there S", formatDensity(referenceMWcm2, units), "referenceMWcm2"],
    [
      "Vertical beam width",
      verticalBeamwidthDeg ? `${figure(verticalBeamwidthDeg)}°` : "not given",
      "verticalBeamwidthDeg",
    ],
  ]);
  const rows = reachRows(rated, input, (limit) => {
    const ratio = `${inWm2(referenceMWcm2)} / ${inWm2(limit)}`;
    return referenceMWcm2 > limit
      ? ["R·S/limit", `${figure(safeDistanceM)} × ${ratio}`]
      : ["R·√(S/limit)", `${figure(safeDistanceM)} × √(${ratio})`];
  });
  table(flow, WORKING_COLUMNS, rows);
}

/** The figures, formula and reach of an antenna that is not a dish. */
export function writeOtherSourceSheet(
  flow: Flow,
  antenna: WhipAntenna | RatedAntenna,
  input: PackInput,
): void {
  const { site, units } = input;
  if (antenna.kind === "whip") writeWhip(flow, antenna, input);
  else writeRated(flow, antenna, input);
  const allowed = allowedMWcm2(antenna, site);
  const margin = site.marginDb > 0 ? `, after the ${site.marginDb} dB margin,` : "";
  flow.paragraph(
    `The limits at this frequency${margin} are ${formatLimit(allowed.general, units)} (public) and ` +
      `${formatLimit(allowed.occupational, units)} (worker). ${onBoard(antenna, input)}`,
  );
}
