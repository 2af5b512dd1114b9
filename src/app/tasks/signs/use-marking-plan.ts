import { useEffect, useState } from "react";
import type { MarkingPlan } from "../../../marking/marking-plan.ts";
import { messageOf } from "../../../input/input-error.ts";
import { exposureInputs, type Site } from "../../../site/site.ts";
import { keepUnchanged } from "../../../input/keep-unchanged.ts";
import { WorkerClient } from "../../shared/worker/client.ts";
import { useSite } from "../../shared/state/site-store.ts";
import type { MarkingApi } from "./marking-worker.ts";

/** Whether two sites have the same zones. */
export function sameExposure(a: Site, b: Site): boolean {
  const inputs = exposureInputs(a);
  return keepUnchanged(inputs, exposureInputs(b)) === inputs;
}

let asked: { site: Site; revision: number } | undefined;
const client = new WorkerClient<MarkingApi>(
  () => new Worker(new URL("./marking-worker.ts", import.meta.url), { type: "module" }),
);

interface PlanState {
  /** With `signs-pending` the zones hold, and an edit to the signs is being worked in. */
  status: "current" | "signs-pending" | "stale" | "failed";
  plan?: MarkingPlan;
  /** The site that the plan is for. */
  planned?: Site;
  failure?: string;
}

/** The marking plan of the open site, worked out in the background. */
export function useMarkingPlan(): PlanState {
  const site = useSite();
  const [answer, setAnswer] = useState<Omit<PlanState, "status">>({});
  useEffect(() => {
    let wanted = true;
    const revision = asked && sameExposure(asked.site, site) ? asked.revision : (asked?.revision ?? 0) + 1;
    asked = { site, revision };
    client.run({
      work: (api) => api.plan({ ...exposureInputs(site), marking: site.marking }, revision),
      onDone: (plan) =>
        wanted && setAnswer((before) => ({ plan: keepUnchanged(before.plan, plan), planned: site })),
      onError: (error) => wanted && setAnswer({ failure: messageOf(error) }),
    });
    return () => {
      wanted = false;
    };
  }, [site]);

  const { planned, failure } = answer;
  if (failure) return { status: "failed", failure };
  if (!planned || !sameExposure(planned, site)) return { ...answer, status: "stale" };
  return { ...answer, status: planned.marking === site.marking ? "current" : "signs-pending" };
}
