import { change } from "../../shared/state/change-antenna.ts";
import { lazy, Suspense } from "react";
import { climbedAt, workAtPoint, workOnAntenna } from "../../../aloft/places.ts";
import { flat, type Vec3 } from "../../../geometry/frame.ts";
import { contains } from "../../../geometry/polygon.ts";
import { ShipView } from "../../../scene/ship-view.tsx";
import type { Hit, Layers, ViewProps } from "../../../scene/view-props.ts";
import { latestAssessment, useResult } from "../../shared/state/results.ts";
import { currentSite, useSite, useSiteStore } from "../../shared/state/site-store.ts";
import { setView, useView, viewHandle } from "../../shared/state/view-store.ts";
import { chooseWork } from "../../shared/state/work-store.ts";
import { Guard } from "../../shared/ui/guard.tsx";
import { footIn, worstCaseIn } from "../../shared/stage/look-at.ts";
import { useWorstCase } from "../../shared/stage/use-worst-case.ts";
import { useCloseUp } from "../../shared/stage/use-close-up.ts";
import { useOpeningChoice } from "../../shared/stage/use-opening-choice.ts";
import { isDish } from "../../../site/antenna.ts";
import { ClimbCard } from "./climb-card.tsx";
import { doubtAt } from "./place-at.ts";

import {
  inScene,
  overStage,
  useMarksStore,
  usePickStore,
  useSilencedStore,
  useStandInStore,
} from "../../shared/stage/slots.ts";
import { Toolbar } from "./toolbar.tsx";
import { VerdictBar } from "./verdict-bar.tsx";
import "./stage.css";

const DeckPlan = lazy(() => import("../../shared/plan/deck-plan.tsx"));
const ProbeCard = lazy(() => import("./probe-card.tsx"));
const PickCard = lazy(() => import("./pick-card.tsx"));
const RulerBar = lazy(() => import("./ruler-bar.tsx"));
const RegionCards = lazy(() => import("../../shared/stage/region-cards.tsx"));

/** While the decks are being marked or shaded, or places picked, beams and their labels would bury the work. */
const MARKING_LAYERS: Layers = {
  beams: false,
  swept: false,
  elevationCone: false,
  zones: true,
  labels: false,
};

function onPick(hit: Hit): void {
  const { tool } = usePickStore.getState();
  if (tool) return tool.onPick(hit);
  const { ruler } = useView.getState();
  if (ruler) return setView({ ruler: ruler.length === 1 ? [...ruler, hit.at] : [hit.at] });
  const site = currentSite();
  if (useView.getState().task === "aloft") return chooseWork(workAtPoint(site, hit.at));
  const deck = site.vessel.decks.find(({ id }) => id === hit.deckId);
  const doubt = doubtAt(latestAssessment(), hit.at);
  const result = latestAssessment()?.decks.find(({ id }) => id === hit.deckId);
  const zone = (result ?? doubt)?.zones.findLast((each) => contains([each], flat(hit.at)));
  setView({
    ...worstCaseIn(zone, deck?.id),
    probe: deck ? [hit.at[0], hit.at[1], deck.z] : doubt && footIn(doubt, hit.at),
    climbedId: climbedAt(site.vessel, hit.at)?.id,
  });
}

function onWorkOnAntenna(id: string): void {
  const { tool } = usePickStore.getState();
  const antenna = currentSite().antennas.find((each) => each.id === id)!;
  if (tool || useView.getState().ruler) onPick({ at: antenna.position });
  else chooseWork(workOnAntenna(currentSite(), antenna));
}

function onSelectAntenna(id: string): void {
  setView(({ task }) => ({ selectedAntennaId: id, task: task === "check" ? "antennas" : task }));
}

function onMoveAntenna(id: string, position: Vec3, done: boolean): void {
  change({ id }, { position }, !done);
}

const onUnavailable = () => setView({ webglFailed: true, projection: "drawing" });

function ShipPicture({ closeUp, worstCase }: { closeUp: boolean } & Pick<ViewProps, "worstCase">) {
  const site = useSite();
  const dragging = useSiteStore((state) => state.beforeDrag !== undefined);
  const marks = useMarksStore((state) => state.marks);
  const silencedIds = useSilencedStore((state) => state.ids);
  const { task, mode, units, layers, projection, selectedAntennaId, isolatedDeckId, attitude, probe } =
    useView();
  const { ruler, asOpened, pickedPlaceIds } = useView();
  const { status, assessment, heat, clearances } = useResult();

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
        ...(legend
          ? { legend, assessment: undefined }
          : { assessment, heat, clearances, worstCase, marker: probe }),
        ruler,
      };
  const aloft = task === "aloft";
  const shared = {
    ...subject,
    units,
    isolatedDeckId,
    ...(aloft ? { silencedIds, marker: undefined } : { selectedAntennaId }),
  };
  const marking = task === "signs";
  const handlers = preview
    ? {}
    : aloft || ruler
      ? { onPick, onSelectAntenna: onWorkOnAntenna }
      : marking || pickedPlaceIds
        ? { onPick }
        : { onPick, onSelectAntenna, onMoveAntenna };
  if (projection === "drawing") {
    return (
      <Guard key="drawing">
        <Suspense>
          <DeckPlan picksTops={aloft || !!ruler} {...shared} {...handlers} />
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
        opening={!!asOpened}
        focus={closeUp ? "antenna" : "hazards"}
        layers={marking || legend || pickedPlaceIds ? MARKING_LAYERS : layers}
      >
        <inScene.Out />
      </ShipView>
    </Guard>
  );
}

/** What the last click on the ship found. Under Aloft the panel answers instead. */
function ClickCard() {
  const { task, probe, climbedId } = useView();
  const climbed = useSite().vessel.structures.find(({ id }) => id === climbedId);
  if (task === "aloft") return null;
  return climbed && !probe ? (
    <ClimbCard structure={climbed} />
  ) : (
    <Suspense>{probe && <ProbeCard />}</Suspense>
  );
}

export function Stage() {
  const tool = usePickStore((state) => state.tool);
  const { preview, legend } = useStandInStore();
  const { antenna } = useCloseUp();
  const ruler = useView((view) => view.ruler);
  const pickedPlaceIds = useView((view) => view.pickedPlaceIds);
  const worstCase = useWorstCase();
  useOpeningChoice();
  return (
    <main className={preview ? "stage previewing" : "stage"}>
      {preview?.banner ?? <VerdictBar />}
      <div className="stage-body">
        <Toolbar worstCaseShown={!!worstCase} />
        <div className={tool || ruler ? "picture picking" : "picture"}>
          <ShipPicture closeUp={!!antenna} worstCase={worstCase} />
          {pickedPlaceIds ? (
            <Suspense>
              <PickCard ids={pickedPlaceIds} />
            </Suspense>
          ) : tool ? (
            <output className="pick-hint row" data-covers-view>
              {tool.hint}
              <button onClick={() => tool.onCancel()}>Stop</button>
            </output>
          ) : ruler && !preview ? (
            <Suspense>
              <RulerBar points={ruler} />
            </Suspense>
          ) : (
            !preview && !legend && <ClickCard />
          )}
        </div>
        <Suspense>{antenna && isDish(antenna) && <RegionCards dish={antenna} />}</Suspense>
        <overStage.Out />
      </div>
    </main>
  );
}
