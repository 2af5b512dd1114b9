import type { Remote } from "comlink";
import { isDish } from "../../../../site/antenna.ts";
import { exposureInputs, type Site } from "../../../../site/site.ts";
import { useSite } from "../../../shared/state/site-store.ts";
import type { OnProgress } from "../../../shared/worker/client.ts";
import { useJob, type Job } from "../../../shared/worker/use-job.ts";
import { useSteady } from "../../../shared/state/use-steady.ts";
import type { SkyApi } from "./sky-worker.ts";

const startWorker = () => new Worker(new URL("./sky-worker.ts", import.meta.url), { type: "module" });

/** The site without what the sky does not depend on, so that aiming the dishes starts no new work. */
const skyInputs = (site: Site): Site => ({
  ...exposureInputs(site),
  readings: undefined,
  antennas: site.antennas.filter(isDish).map((dish) => ({ ...dish, pointing: undefined })),
});

/** Work on the open site's sky, in the background. It rests while the site has no dish. */
export function useSkyJob<T>(
  work: (api: Remote<SkyApi>, site: Site, onProgress: OnProgress) => Promise<T>,
): Job<T> {
  const input = useSteady(skyInputs(useSite()));
  return useJob(startWorker, input.antennas.length > 0 ? input : undefined, work);
}
