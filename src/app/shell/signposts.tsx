import { ArrowRight } from "lucide-react";
import { useSiteStore } from "../shared/state/site-store.ts";
import { setView } from "../shared/state/view-store.ts";
import { TASKS } from "./tasks.ts";

/** Tells a newcomer whose ship this is, and where to start their own. */
export function SampleNote() {
  const sample = useSiteStore(({ origin }) => !!origin && "sample" in origin);
  if (!sample) return null;
  return (
    <p className="callout note sample-note">
      This ship is a sample.{" "}
      <button className="link" onClick={() => setView({ task: "ship" })}>
        Start your own
      </button>
    </p>
  );
}

/** Leads on to the task after this one. Aloft and Fleet are no steps in setting up a ship. */
export function NextTask({ after }: { after: string }) {
  const next = TASKS[TASKS.findIndex(({ id }) => id === after) + 1];
  if (!next || ["aloft", "fleet"].includes(next.id)) return null;
  return (
    <button className="next-task" onClick={() => setView({ task: next.id })}>
      Go on to {next.label} <ArrowRight />
    </button>
  );
}
