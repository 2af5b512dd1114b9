import { allowedMWcm2, reachOf } from "../../exposure/emitter.ts";
import { LIMIT_NAMES } from "../../exposure/hazard-state.ts";
import { TIERS } from "../../rf/limits.ts";
import { formatLimit } from "../../rf/units.ts";
import { kindOf, type Antenna } from "../../site/antenna.ts";
import type { PackInput } from "../pack-input.ts";
import { onBoard, writeParameters } from "./dish-sheet.ts";
import { metresAnd, WORKING_COLUMNS } from "./dish-working.ts";
import { filedSafeDistance } from "../../exposure/filing-figures.ts";
import type { Flow } from "./flow.ts";
import { table } from "./table.ts";

/** The figures, formula and reach of an antenna that is not a dish. */
export function writeOtherSourceSheet(flow: Flow, antenna: Antenna, input: PackInput): void {
  const { site, units } = input;
  const working = kindOf(antenna).words.working(antenna, units);
  const method = working?.method ?? kindOf(antenna).words.label.basis;
  if (method) flow.paragraph(method);
  writeParameters(flow, antenna, units);
  if (!working) return;
  const allowed = allowedMWcm2(antenna, site);
  const ranges = TIERS.map((tier) => [
    `Range to the ${LIMIT_NAMES[tier]}`,
    ...working.range(allowed[tier]),
    metresAnd(reachOf(antenna, site)[tier], units, filedSafeDistance),
  ]);
  table(flow, WORKING_COLUMNS, [...working.steps, ...ranges]);
  const margin = site.marginDb > 0 ? `, after the ${site.marginDb} dB margin,` : "";
  flow.paragraph(
    `The limits at this frequency${margin} are ${formatLimit(allowed.general, units)} (public) and ` +
      `${formatLimit(allowed.occupational, units)} (worker). ${onBoard(antenna, input)}`,
  );
}
