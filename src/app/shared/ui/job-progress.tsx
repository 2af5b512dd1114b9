import type { Job } from "../worker/use-job.ts";

/** A job's progress with a way to cancel it, or why it stopped with a way to start again. */
export function JobProgress({ job, label }: { job: Job<unknown>; label: string }) {
  if (job.status === "idle" || job.status === "done") return null;
  const running = job.status === "running";
  return (
    <div className="row">
      {running ? (
        <label className="field grow">
          <span>{label}…</span>
          <progress value={job.progress || undefined} />
        </label>
      ) : (
        <p className={job.failure ? "callout error grow" : "hint grow"} role={job.failure && "alert"}>
          {label}: {job.failure ?? "cancelled."}
        </p>
      )}
      <button type="button" onClick={running ? job.cancel : job.retry}>
        {running ? "Cancel" : "Start again"}
      </button>
    </div>
  );
}
