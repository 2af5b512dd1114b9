import { describeValue, fieldName } from "../../../record/describe-value.ts";
import { isSameValue } from "../../../site/difference.ts";
import { plannedChanges } from "../../../site/planned.ts";
import { showRecord } from "../../shared/record/shown-part.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";

/** The editor's fields show the planned figures, so this says what is on board. */
export default function PlannedNote({ antennaId }: { antennaId: string }) {
  const units = useUnits();
  const changes = plannedChanges(useSite()).filter(
    ({ path }) => path[0] === "antennas" && path[1] === antennaId,
  );
  if (changes.length === 0) return null;
  const onBoard = changes.map(({ path: [, , field], before, after }) => {
    if (!field) return before ? "another antenna" : "no such antenna";
    if (Array.isArray(after) && isSameValue(before, [])) return `without ${fieldName(field)}`;
    return `${fieldName(field)} ${describeValue(field, before, units)}`;
  });
  return (
    <p className="callout warning">
      These figures are planned. On board now: {onBoard.join("; ")}.{" "}
      <button className="link" onClick={() => showRecord("work")}>
        See the work
      </button>
    </p>
  );
}
