import { lazy, Suspense } from "react";
import { Segmented } from "../../shared/ui/choices.tsx";
import { Guard } from "../../shared/ui/guard.tsx";
import { FixesView } from "./fixes-view.tsx";
import { LastingDoubts } from "./lasting-doubts.tsx";
import { showView, useShownView, VIEW_NAMES } from "./shown-view.ts";
import "./fix.css";

const VIEWS = {
  fixes: FixesView,
  siting: lazy(() => import("./siting-view.tsx")),
  sky: lazy(() => import("./sky/sky-view.tsx")),
};

export default function FixPanel() {
  const view = useShownView();
  const View = VIEWS[view];
  return (
    <>
      <h2>Fix</h2>
      <div className="fix-views">
        <Segmented label="Part of the review" value={view} options={VIEW_NAMES} onChange={showView} />
      </div>
      <LastingDoubts />
      <Guard key={view}>
        <Suspense>
          <View />
        </Suspense>
      </Guard>
    </>
  );
}
