import { plateGroupsOf } from "../../../site/plate-groups.ts";
import { markPlate } from "../../../site/vessel-edits.ts";
import { notifyError } from "../../shared/state/notices.ts";
import { edit, useSite } from "../../shared/state/site-store.ts";
import { Tick } from "../../shared/ui/choices.tsx";

/** Marks many at once. Each tick names all that it marks, so that nothing is swept in unseen. */
export function PlateSection() {
  const { vessel } = useSite();
  return (
    <>
      <p className="hint">
        Unbroken metal plate shields what is behind it, and reflects a beam. Do not tick anything with windows
        or openings. Wheelhouses, masts and cargo are not listed here: select each one to mark it.
      </p>
      {plateGroupsOf(vessel).map(({ label, members }) => {
        const marked = members.filter(({ solid }) => solid).length;
        const partly = marked > 0 && marked < members.length;
        return (
          <div key={label}>
            <Tick
              label={partly ? `${label} (${marked} of ${members.length} so far)` : label}
              checked={marked === members.length}
              onChange={(on) => {
                const refusal = edit((site) => markPlate(site, members, on || undefined));
                if (refusal) notifyError("Nothing was marked", refusal);
              }}
            />
            <p className="hint plate-names">{members.flatMap(({ name }) => name ?? []).join(", ")}</p>
          </div>
        );
      })}
    </>
  );
}
