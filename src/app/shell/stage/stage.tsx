import { change } from "../../shared/state/change-antenna.ts";
import { lazy, Suspense } from "react";
import type { Vec3 } from "../../../geometry/frame.ts";
import { ShipView } from "../../../scene/ship-view.tsx";
import type { Hit, Layers } from "../../../scene/view-props.ts";
import { latestAssessment, useResult } from "../../shared/state/results.ts";
import { currentSite, useSite, useSiteStore } from "../../shared/state/site-store.ts";
import { setView, useView, viewHandle } from "../../shared/state/view-store.ts";
import { Guard } from "../../shared/ui/guard.tsx";
import { footIn } from "../../shared/stage/look-at.ts";
import { doubtAt } from "./place-at.ts";
import { ProbeCard } from "./probe-card.tsx";
import {
  inScene,
  overStage,
  useMarksStore,
  usePickStore,
  useStandInStore,
} from "../../shared/stage/slots.ts";
import { Toolbar } from "./toolbar.tsx";
import { VerdictBar } from "./verdict-bar.tsx";
import "./stage.css";

const DeckPlan = lazy(() => import("../../shared/plan/deck-plan.tsx"));

/** While the decks are being marked or shaded, beams and their labels would bury the work. */
const MARKING_LAYERS: Layers = {
  beams: false,
  swept: false,
  elevationCone: false,
  zones: true,
  labels: false,
};

function onPick(hit: Hit): void {
  const { tool } = usePickStore.getState();
  const deck = currentSite().vessel.decks.find(({ id }) => id === hit.deckId);
  if (tool) return tool.onPick(hit);
  const doubt = doubtAt(latestAssessment(), hit.at);
  setView({ probe: deck ? [hit.at[0], hit.at[1], deck.z] : doubt && footIn(doubt, hit.at) });
}

function onSelectAntenna(id: string): void {
  setView(({ task }) => ({ selectedAntennaId: id, task: task === "check" ? "antennas" : task }));
}

function onMoveAntenna(id: string, position: Vec3, done: boolean): void {
  change({ id }, { position }, !done);
}

const onUnavailable = () => setView({ webglFailed: true, projection: "drawing" });

function ShipPicture() {
  const site = useSite();
  const dragging = useSiteStore((state) => state.beforeDrag !== undefined);
  const marks = useMarksStore((state) => state.marks);
  const { task, mode, units, layers, projection, selectedAntennaId, isolatedDeckId, attitude, probe } =
    useView();
  const { status, assessment, heat } = useResult();
  // In a drag the zones trail by one coarse check; greying them would only make them flicker.
  const stale = status === "stale" && !dragging;
  const { preview, legend } = useStandInStore();
  const subject = preview
    ? { site: preview.site, assessment: preview.assessment, stale: false, mode: "envelope" as const }
    : {
        site,
        stale,
        mode,
        marks,
        ...(legend ? { legend, assessment: undefined } : { assessment, heat, marker: probe }),
      };
  const shared = { ...subject, units, selectedAntennaId, isolatedDeckId };
  const marking = task === "signs";
  const handlers = preview ? {} : marking ? { onPick } : { onPick, onSelectAntenna, onMoveAntenna };
  if (projection === "drawing") {
    return (
      <Guard key="drawing">
        <Suspense>
          <DeckPlan {...shared} {...handlers} />
        </Suspense>
      </Guard>
    );
  }
  return (
    <Guard key="scene" onError={onUnavailable}>
      <ShipView
        ref={viewHandle}
        {...shared}
        {...handlers}
        {...{ projection, attitude, onUnavailable }}
        layers={marking || legend ? MARKING_LAYERS : layers}
      >
        <inScene.Out />
      </ShipView>
    </Guard>
  );
}

export function Stage() {
  const tool = usePickStore((state) => state.tool);
  const { preview, legend } = useStandInStore();
  return (
    <main className={preview ? "stage previewing" : "stage"}>
      {preview?.banner ?? <VerdictBar />}
      <div className="stage-body">
        <Toolbar />
        <div className={tool ? "picture picking" : "picture"}>
          <ShipPicture />
          {tool ? (
            <output className="pick-hint row" data-covers-view>
              {tool.hint}
              <button onClick={() => tool.onCancel()}>Stop</button>
            </output>
          ) : (
            !preview && !legend && <ProbeCard />
          )}
        </div>
        <overStage.Out />
      </div>
    </main>
  );
}
