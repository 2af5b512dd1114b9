import type { Change } from "../../../fixes/cost.ts";
import type { Fix } from "../../../fixes/changes.ts";
import { ADVICE_WORDS, describeChange, ZONE_COLUMNS } from "../../../fixes/describe.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { TableHead } from "../../shared/ui/table.tsx";

/** What to change on each antenna, and what it costs. */
export function ChangeList({ fix, changes }: { fix: Fix; changes: Change[] }) {
  const site = useSite();
  const units = useUnits();
  return (
    <>
      {changes.map((change) => {
        const { antenna, action, cost, zoneRows } = describeChange(fix, change, site, units);
        return (
          <div key={change.after.id}>
            <p>
              <strong>{antenna}</strong>: {action} {cost}
            </p>
            {zoneRows && (
              <table aria-label={`Zones for ${antenna}`}>
                <TableHead columns={ZONE_COLUMNS} figuresFrom={0} />
                <tbody>
                  {zoneRows.map((row) => (
                    <tr key={row[0]}>
                      {row.map((cell, i) => (
                        <td key={i} className="figure">
                          {cell}
                        </td>
                      ))}
                    </tr>
                  ))}
                </tbody>
              </table>
            )}
          </div>
        );
      })}
      {fix === "zones" && <p className="hint">{ADVICE_WORDS.zoneOrder}</p>}
    </>
  );
}
