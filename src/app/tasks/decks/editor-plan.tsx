import { change } from "../../shared/state/change-antenna.ts";
import { useMemo } from "react";
import { create } from "zustand";
import { deckPlan, restrictionsOf } from "../../../drawing/deck-plan.ts";
import type { Vec2, Vec3 } from "../../../geometry/frame.ts";
import { boundsOf, contains, distance, ringContains, ringsOf } from "../../../geometry/polygon.ts";
import { rectangleBetween } from "../../../geometry/reshape.ts";
import { slidPin } from "../../../geometry/sheet.ts";
import { pathOf } from "../../../geometry/svg-path.ts";
import { formatLength } from "../../../rf/units.ts";
import { SAME_LEVEL_M } from "../../../site/places.ts";
import type { Deck, Vessel } from "../../../site/vessel.ts";
import { AntennaMarks } from "../../shared/plan/antenna-mark.tsx";
import { PlanCanvas } from "../../shared/plan/plan-canvas.tsx";
import { usePlan } from "../../shared/plan/plan-context.ts";
import { Areas, Pinned } from "../../shared/plan/plan-marks.tsx";
import { cornersOf, SheetPicture } from "../../shared/sheet/sheet-canvas.tsx";
import { notify } from "../../shared/state/notices.ts";
import { useResult } from "../../shared/state/results.ts";
import { currentSite, useSite, useSiteStore } from "../../shared/state/site-store.ts";
import { setView, useUnits, useView } from "../../shared/state/view-store.ts";
import { finishDraft, showView, traceCorner } from "./drafting.ts";
import { select, setEditor, sheetShown, useEditor, useSelected } from "./editor-store.ts";
import { Handles } from "./handles.tsx";
import { snapped } from "./snapping.ts";

/** More outlines than this round the one in hand would hide the drawing and slow the plan. */
const OTHER_DECKS_SHOWN = 8;
/** Above this many corners in all, zones follow an antenna when it is let go and not while it is dragged. */
const LIVE_DRAG_CORNERS = 10_000;

/** A tap this near the first corner closes the outline. */
const CLOSING_PX = 7;

const usePointer = create<{ at?: Vec2 }>(() => ({}));

/** The lowest deck, the decks nearest in level to `z`, and the structures that stand at that level. */
function surroundings({ decks, structures }: Vessel, z: number | undefined) {
  const lowest = decks.toSorted((a, b) => a.z - b.z).slice(0, 1);
  const near = decks
    .toSorted((a, b) => Math.abs(a.z - (z ?? 0)) - Math.abs(b.z - (z ?? 0)))
    .slice(0, OTHER_DECKS_SHOWN);
  return {
    decks: [...new Set([...lowest, ...near])],
    structures: structures.filter(
      ({ bottomZ, topZ }) => z === undefined || (bottomZ <= z + SAME_LEVEL_M && topZ > z + SAME_LEVEL_M),
    ),
  };
}

function moveAntenna(id: string, position: Vec3, done: boolean): void {
  const corners = currentSite().vessel.decks.reduce((sum, { outline }) => sum + outline.length, 0);
  if (done || corners < LIVE_DRAG_CORNERS) change({ id }, { position }, !done);
}

/** Where the next click would put a corner, and the edge that it would make. */
function NextCorner({ last, place }: { last?: Vec2; place(point: Vec2, metresPerPx: number): Vec2 }) {
  const { at } = usePointer();
  const { metresPerPx } = usePlan();
  const units = useUnits();
  const rectangle = useEditor((state) => state.rectangle && state.draft?.corners.length === 1);
  if (!at) return null;
  const next = place(at, metresPerPx);
  return (
    <g pointerEvents="none">
      {last && (
        <polygon
          className="trace next"
          points={(rectangle ? rectangleBetween(last, next) : [last, next]).join(" ")}
        />
      )}
      <Pinned at={next}>
        <circle className="corner chosen" r={3} />
        <text y={-14}>
          {formatLength(next[0], units)}, {formatLength(next[1], units)}
          {last && !rectangle && ` (edge ${formatLength(distance(last, next), units)})`}
        </text>
      </Pinned>
    </g>
  );
}

function DeckZones({ deck }: { deck?: Deck }) {
  const { status, assessment } = useResult();
  const dragging = useSiteStore((state) => state.beforeDrag !== undefined);
  const areas = useMemo(() => {
    const decks = assessment?.decks.filter(({ id }) => id === deck?.id);
    return deckPlan({ ground: deck && restrictionsOf(deck), decks, paleAllowed: true });
  }, [assessment, deck]);
  return (
    <g className={status === "stale" && !dragging ? "stale" : "live-zones"}>
      <Areas areas={areas} />
    </g>
  );
}

export function EditorPlan() {
  const site = useSite();
  const state = useEditor();
  const { assessment } = useResult();
  const { draft, liningUp, selection } = state;
  const { deck, structure, ring } = useSelected();
  const antennaId = useView((view) => view.selectedAntennaId);
  const sheet = sheetShown(site, deck, state);
  const tracing = draft !== undefined && draft.kind !== "change";
  const ownDeck = draft?.kind === "deck" ? undefined : deck;
  const z = draft?.kind === "deck" ? draft.facts.z : (structure?.bottomZ ?? deck?.z);

  const { around, targets, paths } = useMemo(() => {
    const shapes = surroundings(site.vessel, z);
    const blocks = shapes.structures.map(({ outline }) => ({ outline, holes: [] }));
    const rings = ringsOf([...shapes.decks, ...blocks]);
    return {
      around: shapes,
      targets: rings.filter((each) => tracing || each !== ring).flat(),
      paths: {
        decks: pathOf(shapes.decks),
        structures: pathOf(blocks),
        plate: pathOf(blocks.filter((_, i) => shapes.structures[i]!.solid)),
      },
    };
  }, [site.vessel, z, ring, tracing]);

  const last = draft?.corners.at(-1);
  const place = (point: Vec2, metresPerPx: number) =>
    snapped(
      point,
      metresPerPx,
      // Two corners that snapped to one place would become one.
      targets.filter((target) => !last || distance(target, last) > 0),
      [last, draft?.corners[0]].filter(() => !state.rectangle),
    );

  function pick(point: Vec2, metresPerPx: number) {
    if (liningUp && sheet) {
      if (liningUp.by === "point" && !liningUp.from)
        return setEditor({ liningUp: { by: "point", from: point } });
      const to: Vec2 = liningUp.from ? snapped(point, metresPerPx, targets, []) : [point[0], 0];
      const from = liningUp.from ?? point;
      showView({ ...sheet.view, px: slidPin(sheet.placement, from, to) });
      return notify({
        kind: "done",
        text: `The sheet slid ${formatLength(distance(from, to), useView.getState().units)}. Check that this deck now lies on the ship.`,
        action: { label: "Slide it back", run: () => showView(sheet.view) },
      });
    }
    if (tracing) {
      const closes =
        draft.corners.length >= 3 && distance(point, draft.corners[0]!) <= CLOSING_PX * metresPerPx;
      return closes ? finishDraft() : traceCorner(place(point, metresPerPx));
    }
    if (draft) return notify({ kind: "done", text: "Correct the outline, or discard the change, first." });
    const block = around.structures.findLast(({ outline }) => ringContains(outline, point));
    const hole = deck?.holes.findIndex((each) => ringContains(each, point)) ?? -1;
    const under = [deck, ...around.decks.toSorted((a, b) => b.z - a.z)].find(
      (each) => each && contains([each], point),
    );
    if (block) return select({ kind: "structure", id: block.id });
    if (deck && hole >= 0) return select({ kind: "deck", id: deck.id, hole });
    return under ? select({ kind: "deck", id: under.id }) : setEditor({ corner: undefined });
  }

  const sheetCorners = sheet ? cornersOf(sheet.drawing, sheet.placement) : [];
  const ship = [
    ...around.decks.flatMap(({ outline }) => outline),
    ...(ownDeck?.outline ?? []),
    ...(sheet?.drawing.marks.map(({ at }) => at) ?? []),
  ];
  const bounds = boundsOf(liningUp ? [...sheetCorners, ...ship] : ship);

  return (
    <div className={tracing || liningUp ? "editor-plan picking" : "editor-plan"}>
      <PlanCanvas
        label="Plan editor"
        bounds={bounds}
        fitKey={`${!liningUp} ${sheet?.drawing.id}`}
        onPick={pick}
        onHover={(at) => usePointer.setState({ at })}
      >
        {sheet && <SheetPicture {...sheet} opacity={state.opacity} />}
        <line
          className="centreline"
          x1={Number.isFinite(bounds.minX) ? bounds.minX - 10 : -10}
          x2={Number.isFinite(bounds.maxX) ? bounds.maxX + 10 : 110}
        />
        <path className="nearby" d={paths.decks} />
        {ownDeck && <path className="in-hand" d={pathOf([ownDeck])} />}
        <path className="block" d={paths.structures} />
        <path className="plate" d={paths.plate + (ownDeck?.solid ? pathOf([ownDeck]) : "")} />
        <DeckZones deck={ownDeck} />
        {!liningUp && (draft || ring) && (
          <Handles
            key={`${selection?.id} ${selection?.hole}`}
            ring={draft?.corners ?? ring!}
            open={tracing && !draft.fault?.at}
            targets={targets}
          />
        )}
        <g pointerEvents={tracing || liningUp ? "none" : undefined}>
          <AntennaMarks
            site={site}
            assessment={assessment}
            unnamed={tracing}
            keepOff={draft?.corners ?? ring}
            selectedAntennaId={antennaId}
            onSelectAntenna={(id) => setView({ selectedAntennaId: id })}
            onMoveAntenna={moveAntenna}
          />
        </g>
        {tracing && !liningUp && <NextCorner last={last} place={place} />}
        {liningUp?.from && (
          <Pinned at={liningUp.from}>
            <path className="marker" d="M-9 0H9M0-9V9" />
          </Pinned>
        )}
        {draft?.fault?.at && (
          <g className="crossing" pointerEvents="none">
            <Pinned at={draft.fault.at}>
              <path d="M-8-8L8 8M8-8L-8 8" />
              <text y={-16}>Crosses itself here</text>
            </Pinned>
          </g>
        )}
      </PlanCanvas>
    </div>
  );
}
