import { ArrowDown, ArrowUp, ChevronDown, ChevronRight } from "lucide-react";
import { useState } from "react";
import { counted, VERDICT_NAMES } from "../../../exposure/describe.ts";
import type { FleetRow } from "../../../fleet/fleet-row.ts";
import {
  compliesOnlyAsPlanned,
  FLEET_COLUMNS,
  RESULT_COLUMN,
  resultOf,
  sortedBy,
  standingOf,
  VESSEL_COLUMN,
  type Column,
} from "../../../fleet/fleet-table.ts";
import { useAutosave } from "../../shared/library/autosave.ts";
import { openVessel } from "../../shared/library/open-vessel.ts";
import { setView, useUnits } from "../../shared/state/view-store.ts";
import { usePhone } from "../../shared/ui/use-phone.ts";
import { titleOf, type VesselRow } from "./use-fleet.ts";

async function review(id: string): Promise<void> {
  if (id === useAutosave.getState().vesselId || (await openVessel(id))) setView({ task: "check" });
}

export const toneOf = (verdict: FleetRow["verdict"]): string =>
  verdict === "compliant" ? "good" : verdict === "not-compliant" ? "bad" : "";

const needsAttention = ({ title }: Column, { papers, openWork }: FleetRow): boolean =>
  title === "Papers" ? papers !== "current" && papers !== "not-issued" : title === "Work open" && !!openWork;

/** A phone has no room for these columns. */
function recordWords({ papers, openWork, verdict }: FleetRow): string {
  const words = [
    papers === "out-of-date" && "Papers out of date",
    papers === "replaced" && "Replaced by a later revision",
    papers === "unknown" && verdict !== "unreadable" && "Papers unknown",
    openWork && `Work\u00a0open:\u00a0${openWork}`,
  ];
  return words.filter(Boolean).join(". ");
}

function Messages({ noun, items }: { noun: string; items: { message: string }[] }) {
  if (items.length === 0) return null;
  return (
    <div className={`fleet-${noun}s`}>
      <strong>{counted(items.length, noun)}</strong>
      <ul>
        {items.map(({ message }, i) => (
          <li key={i}>{message}</li>
        ))}
      </ul>
    </div>
  );
}

function Details({ row, shown }: { row: VesselRow; shown: Column[] }) {
  const units = useUnits();
  const facts = FLEET_COLUMNS.filter((column) => !shown.includes(column) && column.cell(row) !== "-");
  return (
    <div className="stack">
      <p>{row.summary}.</p>
      {row.papers === "unknown" && (
        <p>Revision {row.revision} is damaged. Restore the site file from a copy.</p>
      )}
      <p className="hint">
        {[row.title?.details, ...facts.map(({ title, cell }) => `${title}: ${cell(row, units)}`)].join(" · ")}
      </p>
      <Messages noun="condition" items={row.conditions} />
      <Messages noun="finding" items={row.findingGroups} />
    </div>
  );
}

interface Choosing {
  chosen: ReadonlySet<string>;
  onChoose(ids: string[], chosen: boolean): void;
}

function Row({ row, columns, chosen, onChoose }: Choosing & { row: VesselRow; columns: Column[] }) {
  const units = useUnits();
  const [opened, setOpened] = useState(false);
  const { id, asFitted } = row;
  const [name, result, standing] = [titleOf(row), resultOf(row), standingOf(row)];
  const unreadable = row.verdict === "unreadable";
  const notes = [counted(row.conditions.length, "condition"), counted(row.findingGroups.length, "finding")];
  const reason = row.summary.slice(result.length + 2);
  return (
    <tbody>
      <tr>
        <td className="fleet-tick">
          {id && (
            <label>
              <input
                type="checkbox"
                aria-label={`Choose ${name}`}
                checked={chosen.has(id)}
                onChange={({ target }) => onChoose([id], target.checked)}
              />
            </label>
          )}
        </td>
        <th scope="row" title={[name, row.title?.brief].filter(Boolean).join(", ")}>
          {id ? (
            <button className="link" onClick={() => review(id)}>
              {name}
            </button>
          ) : (
            name
          )}
          {row.title?.brief && <span className="hint"> {row.title.brief}</span>}
        </th>
        <td>
          <span className={`fleet-result ${toneOf(standing)}`} title={row.summary}>
            {asFitted && standing !== row.verdict ? `${VERDICT_NAMES[asFitted.verdict]} as fitted` : result}
          </span>
          {columns.length === 0 && (
            <span className="fleet-record">
              {compliesOnlyAsPlanned(row) && `${result}. `}
              {unreadable ? reason : recordWords(row)}
            </span>
          )}
        </td>
        {unreadable
          ? columns.length > 0 && <td colSpan={columns.length}>{reason}</td>
          : columns.map((column) => (
              <td
                key={column.title}
                className={`${column.figure ? "figure" : "fleet-words"} ${needsAttention(column, row) ? "fleet-attention" : ""}`}
              >
                {column.cell(row, units)}
              </td>
            ))}
        <td className="fleet-more">
          {!unreadable && (
            <button
              className="quiet"
              aria-label={`Details of ${name}`}
              title={notes.join(", ")}
              aria-expanded={opened}
              onClick={() => setOpened(!opened)}
            >
              {row.conditions.length + row.findingGroups.length || ""}
              {opened ? <ChevronDown /> : <ChevronRight />}
            </button>
          )}
        </td>
      </tr>
      {opened && (
        <tr>
          <td colSpan={columns.length + 4} className="fleet-notes">
            <Details row={row} shown={columns} />
          </td>
        </tr>
      )}
    </tbody>
  );
}

/** `rows` come worst first. */
export function VesselTable({ rows, ...choosing }: Choosing & { rows: VesselRow[] }) {
  const [order, setOrder] = useState({ column: RESULT_COLUMN, reversed: false });
  const columns = usePhone() ? [] : FLEET_COLUMNS.filter(({ detail }) => !detail);
  const ids = rows.flatMap(({ id }) => id ?? []);
  const isWorstFirst = order.column === RESULT_COLUMN && !order.reversed;
  const descending = !!order.column.rank !== order.reversed;
  return (
    <table className="fleet-table" aria-label={isWorstFirst ? "Fleet, worst first" : "Fleet"}>
      <thead>
        <tr>
          <td className="fleet-tick">
            <label>
              <input
                type="checkbox"
                aria-label="Choose all that are shown"
                checked={ids.length > 0 && ids.every((id) => choosing.chosen.has(id))}
                onChange={({ target }) => choosing.onChoose(ids, target.checked)}
              />
            </label>
          </td>
          {[VESSEL_COLUMN, RESULT_COLUMN, ...columns].map((column) => {
            const sorted = column === order.column;
            return (
              <th
                key={column.title}
                scope="col"
                className={column.figure && "figure"}
                aria-sort={sorted ? (descending ? "descending" : "ascending") : undefined}
              >
                <button
                  className="quiet"
                  onClick={() => setOrder({ column, reversed: sorted && !order.reversed })}
                >
                  {column.title}
                  {sorted && (descending ? <ArrowDown /> : <ArrowUp />)}
                </button>
              </th>
            );
          })}
          <th scope="col" className="figure">
            Notes
          </th>
        </tr>
      </thead>
      {sortedBy(rows, order.column, order.reversed).map((row, i) => (
        <Row key={row.id ?? i} row={row} columns={columns} {...choosing} />
      ))}
    </table>
  );
}
