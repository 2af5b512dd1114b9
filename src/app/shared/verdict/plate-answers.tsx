import { markPlate, type PlateId } from "../../../site/vessel-edits.ts";
import { notify, notifyError } from "../state/notices.ts";
import { useResult } from "../state/results.ts";
import { edit } from "../state/site-store.ts";

/** The answers to "Is it plate?", for what a zone lies behind. Each is one undo step. */
export function PlateAnswers({ plate }: { plate: PlateId }) {
  const { status } = useResult();
  function give(solid: boolean): void {
    const error = edit((site) => markPlate(site, [plate], solid));
    if (error) notifyError("The answer was not stored", error);
    else notify({ kind: "done", text: `Marked as ${solid ? "" : "not "}plate. Undo takes it back.` });
  }
  return (
    <fieldset className="answers" aria-label="Is it plate?" disabled={status === "stale"}>
      <button onClick={() => give(true)}>It is unbroken plate</button>
      <button onClick={() => give(false)}>It is not plate</button>
    </fieldset>
  );
}
