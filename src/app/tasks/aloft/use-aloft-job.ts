import type { Remote } from "comlink";
import type { Site } from "../../../site/site.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useSteady } from "../../shared/state/use-steady.ts";
import { useJob, type Job } from "../../shared/worker/use-job.ts";
import type { AloftApi } from "./aloft-worker.ts";
import { isolationInputs } from "./ship-key.ts";

const startWorker = () => new Worker(new URL("./aloft-worker.ts", import.meta.url), { type: "module" });

/** A job on the open site. Its result is never for an earlier site or input. A note of a switch does not restart it. */
export function useAloftJob<Input, T>(
  input: Input,
  work: (api: Remote<AloftApi>, site: Site, input: Input) => Promise<T>,
): Job<T> {
  const asked = useSteady({ site: isolationInputs(useSite()), input });
  return useJob<AloftApi, typeof asked, T>(startWorker, asked, (api, given) =>
    work(api, given.site, given.input),
  );
}
