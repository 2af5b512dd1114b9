import { listed } from "../../exposure/describe.ts";
import { reachOf } from "../../exposure/emitter.ts";
import { LIMIT_NAMES } from "../../exposure/hazard-state.ts";
import { modelDish } from "../../rf/dish.ts";
import { filingTable, OFF_AXIS_CAUTION, rowsOf, type FilingTable } from "../../rf/filing-table.ts";
import { STANDARDS, TIERS, type Tier } from "../../rf/limits.ts";
import { formatLimit, type Units } from "../../rf/units.ts";
import { type Antenna, type DishAntenna } from "../../site/antenna.ts";
import type { PackInput } from "../pack-input.ts";
import { parametersOf } from "./alike.ts";
import { drawBeamChart } from "./beam-chart.ts";
import { dishWorking, WORKING_COLUMNS } from "./dish-working.ts";
import { filedLength, filedSafeDistance, printedRows } from "../../exposure/filing-figures.ts";
import type { Flow } from "./flow.ts";
import { onBoard } from "./on-board.ts";
import { TEXT } from "./style.ts";
import { inState, table } from "./table.ts";

const REGION_NAMES = [
  ["feed", "at the feed"],
  ["surface", "at the reflector"],
  ["nearField", "in the near field"],
  ["transition", "in the transition region"],
  ["farField", "in the far field"],
  ["nearFieldOffAxis", "5° off the axis"],
] as const;

/** One row of an antenna's figures under their names. */
function writeParameters(flow: Flow, antenna: Antenna, units: Units): void {
  const parameters = parametersOf(antenna, units);
  const shareOf = (texts: string[]) => Math.max(...texts.map((text) => text.length)) + 3;
  const columns = parameters.map((pair) => ({ title: pair[0], share: shareOf(pair) }));
  table(flow, columns, [parameters.map(([, value]) => value)]);
}

function writeRegions(flow: Flow, filed: FilingTable, units: Units): void {
  const [near, far] = [filedLength(filed.nearFieldExtentM, units), filedLength(filed.farFieldStartM, units)];
  const extents = { nearField: `to ${near}`, transition: `${near} to ${far}`, farField: `from ${far}` };
  const { rows: printed, notes } = printedRows(filed, units);
  const rows = printed.map((row) => [
    row.label,
    Object.entries(extents).find(([key]) => row.key.startsWith(key))?.[1] ?? "–",
    row.printed,
    ...TIERS.map((tier) => (row[tier] === "exceeds" ? inState("Exceeds", tier) : "Satisfies")),
  ]);
  const limit = (tier: Tier) => formatLimit(filed.limitMWcm2[tier], units);
  const columns = [
    { title: "Region", share: 108 },
    { title: "Range", share: 104 },
    { title: `Power density, ${units.density}`, share: 76, figures: true },
    { title: `General population (public), ${limit("general")}`, share: 112, figures: true },
    { title: `Occupational (worker), ${limit("occupational")}`, share: 108, figures: true },
  ];
  table(flow, columns, rows);
  for (const note of notes) flow.paragraph(note, { ...TEXT.cell, bold: true });
  flow.paragraph(OFF_AXIS_CAUTION, TEXT.note);
}

function conclusionFor(tier: Tier, filed: FilingTable, units: Units): string {
  const places = REGION_NAMES.filter(([key]) => filed.regions[key]?.[tier] === "exceeds").map(
    ([, name]) => name,
  );
  if (places.length === 0) return `The ${LIMIT_NAMES[tier]} is satisfied in every region of the table.`;
  const distanceM = filed.safeDistanceM[tier];
  const safe =
    distanceM > 0 ? ` The safe distance along the beam is ${filedSafeDistance(distanceM, units)}.` : "";
  return `The ${LIMIT_NAMES[tier]} is exceeded ${listed(places, Infinity)}.${safe}`;
}

/** The radiation hazard study of one or more identical dishes, complete in itself so that it can be attached to a licence application. */
export function writeDishSheet(flow: Flow, dishes: [DishAntenna, ...DishAntenna[]], input: PackInput): void {
  const [antenna] = dishes;
  const { site, units } = input;
  const filed = filingTable(antenna, site.standard);
  flow.paragraph(
    `Radiation hazard analysis of an aperture antenna by FCC OET Bulletin 65, against ${STANDARDS[site.standard].name}.`,
    TEXT.note,
  );
  flow.subheading("Parameters");
  writeParameters(flow, antenna, units);
  flow.subheading("Calculation");
  table(flow, WORKING_COLUMNS, dishWorking(antenna, filed, units));
  flow.subheading("Power density by region", 140);
  writeRegions(flow, filed, units);

  flow.subheading("Conclusion");
  for (const tier of TIERS) flow.item("•", conclusionFor(tier, filed, units));
  const reach = reachOf(antenna, site);
  if (site.marginDb > 0 && reach.general > 0) {
    const distances = TIERS.filter((tier) => reach[tier] > 0).map(
      (tier) => `${filedSafeDistance(reach[tier], units)} (${LIMIT_NAMES[tier]})`,
    );
    flow.item(
      "•",
      `These figures have no margin. With the ship's ${site.marginDb} dB, keep ${listed(distances)}.`,
    );
  }
  if (rowsOf(filed).some(({ general }) => general === "exceeds")) {
    flow.item("•", "The transmitter must be disabled before anyone opens the radome or works at the dish.");
  } else if (!filed.regions.feed) {
    flow.item(
      "•",
      "The feed is not assessed, as its diameter is not given. The density is far higher there than at the " +
        "reflector: disable the transmitter before anyone opens the radome.",
    );
  }
  flow.item("•", onBoard(dishes, input));
  for (const warning of filed.warnings) flow.item("!", warning);
  drawBeamChart(flow, modelDish(antenna), filed, units);
}
