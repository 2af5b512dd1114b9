import { FLEET_COLUMNS, resultOf } from "../../../fleet/fleet-table.ts";
import { counted } from "../../../exposure/describe.ts";
import { useAutosave } from "../../shared/library/autosave.ts";
import { openVessel } from "../../shared/library/open-vessel.ts";
import { setView, useUnits } from "../../shared/state/view-store.ts";
import type { VesselRow } from "./use-fleet.ts";

async function review(id: string): Promise<void> {
  if (id === useAutosave.getState().vesselId || (await openVessel(id))) setView({ task: "check" });
}

function Folded({ noun, items }: { noun: string; items: { message: string }[] }) {
  if (items.length === 0) return null;
  return (
    <details className={`fleet-${noun}s`}>
      <summary>{counted(items.length, noun)}</summary>
      <ul>
        {items.map(({ message }, i) => (
          <li key={i}>{message}</li>
        ))}
      </ul>
    </details>
  );
}

function Row({ row }: { row: VesselRow }) {
  const units = useUnits();
  const { id, conditions, findingGroups } = row;
  const name = row.title?.name ?? (row.name || "Unnamed ship");
  const result = resultOf(row);
  return (
    <tbody>
      <tr>
        <th scope="row">
          {id ? (
            <button className="link" onClick={() => review(id)}>
              {name}
            </button>
          ) : (
            name
          )}
          {row.title?.brief && <span className="hint">{row.title.brief}</span>}
        </th>
        <td>
          <span
            className={`fleet-result ${row.compliant ? "good" : row.decksOverLimit ? "bad" : ""}`}
            title={row.summary}
          >
            {result}
          </span>
        </td>
        {row.verdict === "unreadable" ? (
          <td colSpan={FLEET_COLUMNS.length}>{row.summary.slice(result.length + 2)}</td>
        ) : (
          FLEET_COLUMNS.map(({ title, figure, cell }) => (
            <td key={title} className={figure && "figure"}>
              {cell(row, units)}
            </td>
          ))
        )}
      </tr>
      {conditions.length + findingGroups.length > 0 && (
        <tr>
          <td colSpan={FLEET_COLUMNS.length + 2} className="fleet-notes">
            <Folded noun="condition" items={conditions} />
            <Folded noun="finding" items={findingGroups} />
          </td>
        </tr>
      )}
    </tbody>
  );
}

export function VesselTable({ rows }: { rows: VesselRow[] }) {
  return (
    <table className="fleet-table" aria-label="Fleet, worst first">
      <thead>
        <tr>
          <th>Vessel</th>
          <th>Result</th>
          {FLEET_COLUMNS.map(({ title, figure }) => (
            <th key={title} className={figure && "figure"}>
              {title}
            </th>
          ))}
        </tr>
      </thead>
      {rows.map((row, i) => (
        <Row key={row.id ?? i} row={row} />
      ))}
    </table>
  );
}
