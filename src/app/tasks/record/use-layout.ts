import type { Remote } from "comlink";
import { isSame } from "../../../input/keep-unchanged.ts";
import type { Site } from "../../../site/site.ts";
import type { PlanChoices } from "../../shared/state/plan-choices.ts";
import { useSteady } from "../../shared/state/use-steady.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { useJob, type Job } from "../../shared/worker/use-job.ts";
import type { Layout, LayoutApi } from "./layout-worker.ts";

const startWorker = () => new Worker(new URL("./layout-worker.ts", import.meta.url), { type: "module" });

const NOT_CHECKED = { revisions: undefined, options: undefined, done: undefined, drawings: undefined };
const MOST_KEPT = 4;
let kept: { input: unknown; layout: Layout }[] = [];

/** The full check of a site or, with `chosen`, of its plan. The last few are kept, since every part of Record needs them. */
export function useLayout(site: Site | undefined, chosen?: PlanChoices): Job<Layout> {
  const units = useUnits();
  const input = useSteady(site && { site: { ...site, ...NOT_CHECKED }, units, chosen });
  const known = kept.find((each) => isSame(each.input, input))?.layout;
  const job = useJob(startWorker, known ? undefined : input, async (api: Remote<LayoutApi>, given) => {
    const layout = await api.layout(given.site, given.units, given.chosen);
    kept = [{ input: given, layout }, ...kept].slice(0, MOST_KEPT);
    return layout;
  });
  return known ? { ...job, status: "done", result: known } : job;
}
