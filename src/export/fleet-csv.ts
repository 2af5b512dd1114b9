import { VERDICT_NAMES } from "../exposure/describe.ts";
import type { FleetRow } from "../fleet/fleet-row.ts";
import { PAPERS_NAMES, resultOf } from "../fleet/fleet-table.ts";
import { STANDARDS } from "../rf/limits.ts";
import { METRES_PER, METRIC, roundUp, type Units } from "../rf/units.ts";
import { writeCsv, type CsvCell } from "./csv.ts";

const scaledUp = (value: number | null, scale: number): CsvCell =>
  value === null ? undefined : roundUp(value * scale, 1);

/** A row for each vessel. Exposure is rounded up, and a figure that is unknown is left empty. */
export function fleetCsv(rows: FleetRow[], { length }: Units = METRIC): string {
  const columns: [title: string, cell: (row: FleetRow) => CsvCell | null][] = [
    ["Vessel", (row) => row.name],
    ["Result", resultOf],
    ["Peak (% of limit)", (row) => scaledUp(row.peakRatio, 100)],
    ["Worst deck", (row) => row.worstDeck],
    ["Decks over limit", (row) => row.decksOverLimit],
    [`Area over limit (${length}²)`, (row) => scaledUp(row.areaOverLimitM2, METRES_PER[length] ** -2)],
    ["Antennas", (row) => row.antennas],
    ["Limits", (row) => row.standard && STANDARDS[row.standard].name],
    ["Summary", (row) => row.summary],
    ["Warnings", (row) => row.warnings.join(" ")],
    ["File", (row) => row.file],
    ["Conditions", (row) => row.conditions.map(({ message }) => message).join("; ")],
    ["Holds up to roll (°)", (row) => row.reserve?.rollDeg],
    ["Power to spare (dB)", (row) => row.reserve?.powerDb],
    ["Findings", (row) => (row.verdict === "unreadable" ? null : row.findingGroups.length)],
    ["As fitted", (row) => row.asFitted && VERDICT_NAMES[row.asFitted.verdict]],
    ["Papers", (row) => PAPERS_NAMES[row.papers]],
    ["Revision", (row) => row.revision],
    ["Work open", (row) => row.openWork],
  ];
  return writeCsv([
    columns.map(([title]) => title),
    ...rows.map((row) => columns.map(([, cell]) => cell(row) ?? undefined)),
  ]);
}
