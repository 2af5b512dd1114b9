import type { ZoneEntries } from "../../../fixes/controller-entry.ts";
import { ADVICE_WORDS, describeChange, drawbackName } from "../../../fixes/describe.ts";
import { describeCloses } from "../../../fixes/describe-plan.ts";
import type { Option } from "../../../fixes/plan.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { TableHead } from "../../shared/ui/table.tsx";

function ZoneTable({ antenna, zones }: { antenna: string; zones: ZoneEntries }) {
  return (
    <details className="zone-entries">
      <summary>What to type into the controller</summary>
      <table aria-label={`Zones for ${antenna}`}>
        <TableHead columns={zones.columns} figuresFrom={0} />
        <tbody>
          {zones.rows.map((row) => (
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
      <p className="hint">{[ADVICE_WORDS.zoneOrder, ...zones.cautions].join(" ")}</p>
    </details>
  );
}

/** What to change on each antenna or deck, and what it costs. */
export function ChangeList({ option }: { option: Option }) {
  const site = useSite();
  const units = useUnits();
  return (
    <>
      {drawbackName(option) && (
        <p className={option.ruinsLink ? "callout error" : "callout warning"}>
          {drawbackName(option)}. {option.notRecommended}
        </p>
      )}
      {option.changes
        .flatMap((change) => describeChange(change, site, units))
        .map(({ antenna, action, cost, zones }, i) => (
          <div key={i}>
            <p>
              <strong>{antenna}</strong>: {action} {cost}
            </p>
            {zones && <ZoneTable antenna={antenna} zones={zones} />}
          </div>
        ))}
      {describeCloses(option, units).map((sentence, i) => (
        <p key={i}>{sentence}</p>
      ))}
    </>
  );
}
