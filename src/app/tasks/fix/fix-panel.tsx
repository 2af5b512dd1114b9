import { lazy, Suspense } from "react";
import { create } from "zustand";
import { optionsOf, Segmented } from "../../shared/ui/choices.tsx";
import { Guard } from "../../shared/ui/guard.tsx";
import { FixesView } from "./fixes-view.tsx";
import { LastingDoubts } from "./lasting-doubts.tsx";
import "./fix.css";

const VIEWS = {
  fixes: FixesView,
  siting: lazy(() => import("./siting-view.tsx")),
  sky: lazy(() => import("./sky/sky-view.tsx")),
  compare: lazy(() => import("./compare-view.tsx")),
};
const VIEW_NAMES = optionsOf({ fixes: "Fixes", siting: "Siting", sky: "Sky", compare: "Compare" });

/** Kept while the user visits other tasks. */
const useChosen = create<{ view: keyof typeof VIEWS }>(() => ({ view: "fixes" }));

export default function FixPanel() {
  const { view } = useChosen();
  const View = VIEWS[view];
  return (
    <>
      <h2>Fix</h2>
      <div className="fix-views">
        <Segmented
          label="Part of the review"
          value={view}
          options={VIEW_NAMES}
          onChange={(chosen) => useChosen.setState({ view: chosen })}
        />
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
