import { lastingDoubts } from "../../../fixes/describe.ts";
import { useResult } from "../../shared/state/results.ts";
import { setView } from "../../shared/state/view-store.ts";

/** Guesses, readings and MF/HF, which no change to the antennas settles. */
export function LastingDoubts() {
  const { assessment } = useResult();
  const doubts = assessment && lastingDoubts(assessment);
  if (!doubts) return null;
  return (
    <p className="callout doubt">
      No fix here can solve this, and the ship cannot comply until you do: {doubts}.{" "}
      <button className="link" onClick={() => setView({ task: "check" })}>
        See the findings
      </button>
    </p>
  );
}
