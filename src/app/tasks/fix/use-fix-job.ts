import type { Remote } from "comlink";
import type { OnProgress } from "../../shared/worker/client.ts";
import { useJob, type Job } from "../../shared/worker/use-job.ts";
import { useSteady } from "../../shared/state/use-steady.ts";
import type { FixApi } from "./fix-worker.ts";

const startWorker = () => new Worker(new URL("./fix-worker.ts", import.meta.url), { type: "module" });

/** A job that starts afresh only when the content of its input changes. Its result is never for an earlier one. */
export function useFixJob<Input, T>(
  input: Input | undefined,
  work: (api: Remote<FixApi>, input: Input, onProgress: OnProgress) => Promise<T>,
): Job<T> {
  return useJob(startWorker, useSteady(input), work);
}
