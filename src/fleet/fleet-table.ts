import { counted, describeSparePower, VERDICT_NAMES, verdictNow } from "../exposure/describe.ts";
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
  papers: "unknown",
  identity: null,
  revision: null,
  revisionsIssued: 0,
  openWork: null,
});

/** Known hazards first, then what is unknown, and only then what complies. */
const ORDER: Record<FleetRow["verdict"], number> = {
  "not-compliant": 0,
  "in-doubt": 1,
  unreadable: 2,
  "nothing-assessed": 3,
  compliant: 4,
};

/** The verdict that sets a row's colour and place: a ship is no better than it is as fitted. */
export const standingOf = ({ verdict, asFitted }: FleetRow): FleetRow["verdict"] =>
  verdict === "unreadable" ? verdict : verdictNow({ verdict, asFitted });

const byText = new Intl.Collator("en", { numeric: true }).compare;

/** By verdict as fitted, then by peak exposure, then by area. The order never depends on which check ended first. */
export const worstFirst = <Row extends FleetRow>(rows: Row[]): Row[] =>
  rows.toSorted(
    (a, b) =>
      ORDER[standingOf(a)] - ORDER[standingOf(b)] ||
      (b.peakRatio ?? 0) - (a.peakRatio ?? 0) ||
      (b.areaOverLimitM2 ?? 0) - (a.areaOverLimitM2 ?? 0) ||
      byText(a.name, b.name) ||
      byText(a.file ?? "", b.file ?? ""),
  );

/** Where two files are of one ship, the papers of the one with fewer revisions have been replaced. */
export function withReplaced<Row extends FleetRow>(rows: Row[]): Row[] {
  const most = new Map<string | null, number>();
  for (const { identity, revisionsIssued } of rows)
    most.set(identity, Math.max(revisionsIssued, most.get(identity) ?? 0));
  return rows.map((row) =>
    row.identity !== null && row.revision !== null && row.revisionsIssued < most.get(row.identity)!
      ? { ...row, papers: "replaced" }
      : row,
  );
}

export const compliesOnlyAsPlanned = (row: FleetRow): boolean =>
  row.compliant && standingOf(row) !== "compliant";

/** The verdict in a few words, such as "Not compliant". */
export function resultOf(row: FleetRow): string {
  if (row.verdict === "unreadable") return "Unreadable";
  if (compliesOnlyAsPlanned(row)) return "Compliant only as planned";
  return `${VERDICT_NAMES[row.verdict]}${row.asFitted && row.asFitted.verdict !== row.verdict ? " as planned" : ""}`;
}

/** Those that need attention come first. */
export const PAPERS_NAMES: Record<FleetRow["papers"], string> = {
  "out-of-date": "Out of date",
  replaced: "Replaced by a later revision",
  unknown: "Unknown",
  "not-issued": "Not issued",
  current: "Current",
};

const shown = <T>(value: T | null, format: (value: T) => string = String): string =>
  value === null ? "-" : format(value);

/** A figure beside the verdict as fitted would be read as true today. */
const asPlanned = ({ asFitted }: FleetRow, figure: string): string =>
  asFitted ? `planned: ${figure}` : figure;

export interface Column {
  title: string;
  figure?: true;
  /** The page shows it only when a row is opened. */
  detail?: true;
  cell(row: FleetRow, units?: Units): string;
  /** What it is sorted by, if not its text. The greatest number comes first. */
  rank?(row: FleetRow): number | null;
}

/** What follows a vessel's name and result, on the page and on the command line. */
export const FLEET_COLUMNS: Column[] = [
  {
    title: "Peak, of limit",
    figure: true,
    cell: (row) => asPlanned(row, shown(row.peakRatio, formatPercent)),
    rank: (row) => row.peakRatio,
  },
  { title: "Worst deck", cell: (row) => shown(row.worstDeck) },
  {
    title: "Decks over",
    figure: true,
    cell: (row) => asPlanned(row, shown(row.decksOverLimit)),
    rank: (row) => row.decksOverLimit,
  },
  {
    title: "Area over",
    figure: true,
    cell: (row, units = METRIC) =>
      asPlanned(
        row,
        shown(row.areaOverLimitM2, (area) => formatArea(area, units)),
      ),
    rank: (row) => row.areaOverLimitM2,
  },
  {
    title: "Holds up to",
    detail: true,
    cell: (row) =>
      shown(row.reserve, ({ rollDeg, powerDb }) =>
        [`${rollDeg}° roll`, describeSparePower(powerDb)].filter(Boolean).join(" or "),
      ),
  },
  { title: "Antennas", figure: true, detail: true, cell: (row) => shown(row.antennas) },
  { title: "Limits", detail: true, cell: (row) => shown(row.standard, (id) => STANDARDS[id].name) },
  {
    title: "Papers",
    cell: (row) => PAPERS_NAMES[row.papers],
    rank: (row) => -Object.keys(PAPERS_NAMES).indexOf(row.papers),
  },
  { title: "Work open", figure: true, cell: (row) => shown(row.openWork), rank: (row) => row.openWork },
];

/** Equal rows keep their order. A figure that is unknown comes last either way. */
export function sortedBy<Row extends FleetRow>(rows: Row[], column: Column, reversed: boolean): Row[] {
  const sense = reversed ? -1 : 1;
  return rows.toSorted((a, b) => {
    if (!column.rank) return sense * byText(column.cell(a), column.cell(b));
    const [first, second] = [column.rank(a), column.rank(b)];
    return first === null || second === null
      ? Number(first === null) - Number(second === null)
      : sense * (second - first);
  });
}

/** The first two columns. */
export const VESSEL_COLUMN: Column = { title: "Vessel", cell: (row) => row.name };
export const RESULT_COLUMN: Column = {
  title: "Result",
  cell: resultOf,
  rank: (row) => -ORDER[standingOf(row)],
};

/** A vessel about which nothing is known is listed with those that need attention. */
export const FLEET_FILTERS = {
  all: { label: "All vessels", keeps: () => true },
  failing: { label: "All but compliant", keeps: (row) => standingOf(row) !== "compliant" },
  "not-compliant": { label: "Not compliant", keeps: (row) => standingOf(row) === "not-compliant" },
  "in-doubt": { label: "In doubt", keeps: (row) => standingOf(row) === "in-doubt" },
  planned: { label: "Compliant only as planned", keeps: compliesOnlyAsPlanned },
  compliant: { label: "Compliant", keeps: (row) => standingOf(row) === "compliant" },
  papers: {
    label: "Papers out of date",
    keeps: ({ papers }) => papers !== "current" && papers !== "not-issued",
  },
  work: { label: "Work open", keeps: ({ openWork }) => openWork !== 0 },
} satisfies Record<string, { label: string; keeps(row: FleetRow): boolean }>;

/** "4 vessels: 2 not compliant, 1 unreadable, 1 compliant. Papers out of date: 1." */
export function describeFleet(rows: FleetRow[]): string {
  const counts = new Map<string, number>();
  for (const row of worstFirst(rows)) {
    const result = resultOf(row.compliant ? row : { ...row, verdict: standingOf(row), asFitted: undefined });
    counts.set(result, (counts.get(result) ?? 0) + 1);
  }
  const parts = [...counts].map(([result, count]) => `${count} ${result.toLowerCase()}`);
  function tally(what: string, test: (row: FleetRow) => unknown): string {
    const count = rows.filter(test).length;
    return count > 0 ? ` ${what} on ${count}.` : "";
  }
  return (
    `${counted(rows.length, "vessel")}: ${parts.join(", ")}.` +
    tally("Papers are out of date", ({ papers }) => papers === "out-of-date") +
    tally("A later revision replaces the papers", ({ papers }) => papers === "replaced") +
    tally("Papers are unknown", ({ papers, revision }) => papers === "unknown" && revision !== null) +
    tally("Work is open", ({ openWork }) => openWork)
  );
}
