import { printedRows } from "../../../exposure/filing-figures.ts";
import { filingTable, OFF_AXIS_CAUTION } from "../../../rf/filing-table.ts";
import { STANDARDS, TIERS } from "../../../rf/limits.ts";
import { formatLength, formatSafeDistance } from "../../../rf/units.ts";
import type { DishAntenna } from "../../../site/antenna.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";

export default function FilingTableView({ dish }: { dish: DishAntenna }) {
  const units = useUnits();
  const { standard, marginDb } = useSite();
  const table = filingTable(dish, standard);
  const { rows, notes } = printedRows(table, units);
  return (
    <>
      <table aria-label="Filing table">
        <thead>
          <tr>
            <th>Region</th>
            <th className="figure">{units.density}</th>
            <th>Public</th>
            <th>Worker</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.key}>
              <th>{row.label}</th>
              <td className="figure">{row.printed}</td>
              {TIERS.map((tier) => (
                <td key={tier} className={row[tier] === "exceeds" ? "bad" : undefined}>
                  {row[tier]}
                </td>
              ))}
            </tr>
          ))}
          <tr>
            <th colSpan={2}>
              <strong>Safe distance along the beam</strong>
            </th>
            {TIERS.map((tier) => (
              <td key={tier}>
                <strong>{formatSafeDistance(table.safeDistanceM[tier], units)}</strong>
              </td>
            ))}
          </tr>
        </tbody>
      </table>
      {notes.map((note) => (
        <p key={note} className="hint">
          {note}
        </p>
      ))}
      <p className="hint">
        Limits: {STANDARDS[standard].name}. Efficiency {table.efficiency.toFixed(3)}. The near field ends at{" "}
        {formatLength(table.nearFieldExtentM, units, 2)} and the far field starts at{" "}
        {formatLength(table.farFieldStartM, units, 2)}.{" "}
        {marginDb > 0 && `The table and plot leave out the ${marginDb} dB margin. `}
        {OFF_AXIS_CAUTION}
      </p>
    </>
  );
}
