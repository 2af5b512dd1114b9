import { counted, describeSparePower, VERDICT_NAMES } from "../exposure/describe.ts";
import { STANDARDS } from "../rf/limits.ts";
import { formatArea, formatPercent, METRIC, type Units } from "../rf/units.ts";
import type { FleetRow } from "./fleet-row.ts";

export const unreadableRow = (name: string, reason: string): FleetRow => ({
  name,
  verdict: "unreadable",
  compliant: false,
  summary: `Unreadable: ${reason}`,
  standard: null,
  antennas: null,
  decksOverLimit: null,
  areaOverLimitM2: null,
  peakRatio: null,
  worstDeck: null,
  warnings: [],
  findingGroups: [],
  conditions: [],
  reserve: null,
});

/** Known hazards first, then what is unknown, and only then what complies. */
const ORDER: Record<FleetRow["verdict"], number> = {
  "not-compliant": 0,
  "in-doubt": 1,
  unreadable: 2,
  "nothing-assessed": 3,
  compliant: 4,
};

const byText = new Intl.Collator("en", { numeric: true }).compare;

/** By verdict, then by peak exposure, then by area. The order never depends on which check ended first. */
export const worstFirst = <Row extends FleetRow>(rows: Row[]): Row[] =>
  rows.toSorted(
    (a, b) =>
      ORDER[a.verdict] - ORDER[b.verdict] ||
      (b.peakRatio ?? 0) - (a.peakRatio ?? 0) ||
      (b.areaOverLimitM2 ?? 0) - (a.areaOverLimitM2 ?? 0) ||
      byText(a.name, b.name) ||
      byText(a.file ?? "", b.file ?? ""),
  );

/** The verdict in a word or two, such as "Not compliant". */
export const resultOf = ({ verdict }: FleetRow): string =>
  verdict === "unreadable" ? "Unreadable" : VERDICT_NAMES[verdict];

const shown = <T>(value: T | null, format: (value: T) => string = String): string =>
  value === null ? "-" : format(value);

interface Column {
  title: string;
  figure?: true;
  cell(row: FleetRow, units?: Units): string;
}

/** What follows a vessel's name and result, on the page and on the command line. */
export const FLEET_COLUMNS: Column[] = [
  { title: "Peak, of limit", figure: true, cell: (row) => shown(row.peakRatio, formatPercent) },
  { title: "Worst deck", cell: (row) => shown(row.worstDeck) },
  { title: "Decks over", figure: true, cell: (row) => shown(row.decksOverLimit) },
  {
    title: "Area over",
    figure: true,
    cell: (row, units = METRIC) => shown(row.areaOverLimitM2, (area) => formatArea(area, units)),
  },
  {
    title: "Holds up to",
    cell: (row) =>
      shown(row.reserve, ({ rollDeg, powerDb }) =>
        [`${rollDeg}° roll`, describeSparePower(powerDb)].filter(Boolean).join(" or "),
      ),
  },
  { title: "Antennas", figure: true, cell: (row) => shown(row.antennas) },
  { title: "Limits", cell: (row) => shown(row.standard, (id) => STANDARDS[id].name) },
];

/** "4 vessels: 2 not compliant, 1 unreadable, 1 compliant." */
export function describeFleet(rows: FleetRow[]): string {
  const counts = new Map<string, number>();
  for (const result of worstFirst(rows).map(resultOf)) counts.set(result, (counts.get(result) ?? 0) + 1);
  const parts = [...counts].map(([result, count]) => `${count} ${result.toLowerCase()}`);
  return `${counted(rows.length, "vessel")}: ${parts.join(", ")}.`;
}
