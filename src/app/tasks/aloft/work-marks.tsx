import { useEffect } from "react";
import { subtract, type Vec3 } from "../../../geometry/frame.ts";
import { WorkView } from "../../../scene/work-view.tsx";
import type { Work } from "../../../site/work.ts";
import { Pinned } from "../../shared/plan/plan-marks.tsx";
import { usePlan } from "../../shared/plan/plan-context.ts";
import { frame } from "../../shared/stage/look-at.ts";
import { inPlan, inScene } from "../../shared/stage/slots.ts";
import { useSteady } from "../../shared/state/use-steady.ts";
import { setView, useView } from "../../shared/state/view-store.ts";

function OnPlan({ work: { at, to = at, reachM } }: { work: Work }) {
  const { metresPerPx } = usePlan();
  const path = `M${at[0]} ${at[1]}L${to[0]} ${to[1]}`;
  return (
    <g className="work-mark">
      <path d={path} strokeOpacity={0.3} strokeWidth={(2 * reachM) / metresPerPx} />
      <path d={path} strokeWidth={4} />
      <Pinned at={to}>
        <circle r={6} />
      </Pinned>
    </g>
  );
}

/** Rendered inside a view, so that it acts once that view has loaded. */
function Framing({ work }: { work: Work }) {
  const { at, to = at, reachM, heightRangeM } = work;
  const projection = useView((view) => view.projection);
  const sphere = useSteady({
    centre: at.map((value, axis) => (value + to[axis]!) / 2) as Vec3,
    radiusM: 1.4 * (Math.hypot(...subtract(to, at)) / 2 + reachM + heightRangeM),
  });
  useEffect(() => {
    // A view that has just changed frames the whole ship first.
    const waiting = setTimeout(() => frame(sphere.centre, sphere.radiusM));
    return () => clearTimeout(waiting);
  }, [sphere, projection]);
  return null;
}

/** Shows the work and its reach in whichever view is open, and frames them. */
export function WorkMarks({ work }: { work: Work }) {
  useEffect(() => setView({ isolatedDeckId: undefined }), []);
  return (
    <>
      <inScene.In>
        <WorkView work={work} />
        <Framing work={work} />
      </inScene.In>
      <inPlan.In>
        <OnPlan work={work} />
        <Framing work={work} />
      </inPlan.In>
    </>
  );
}
