import { Pencil } from "lucide-react";
import { useEffect, useEffectEvent, useMemo } from "react";
import type { Vec2 } from "../../../geometry/frame.ts";
import { boundsOf } from "../../../geometry/polygon.ts";
import { placementOf } from "../../../geometry/sheet.ts";
import { laidSheet, lineNear, outlineAt, type LaidSheet } from "../../../import/sheet/laid-sheet.ts";
import { formatLength } from "../../../rf/units.ts";
import type { Drawing } from "../../../site/drawing.ts";
import { describeDatum } from "../../../site/heights.ts";
import { sideViewOf } from "../../../site/sheet-layout.ts";
import { cornersOf, SheetCanvas, SheetText } from "../../shared/sheet/sheet-canvas.tsx";
import { useViews } from "../../shared/sheet/use-views.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { useKeyDown } from "../../shared/ui/use-key-down.ts";
import { traceDeck, traceStructure } from "./drafting.ts";
import { setEditor, type Taking } from "./editor-store.ts";
import {
  changeFound,
  choose,
  finishFound,
  pick,
  readLevel,
  setNoSideView,
  sideBounds,
  sideOutline,
  SNAP_PX,
  stepOf,
  type Step,
} from "./taking.ts";

function instructionFor(step: Step, { found }: Taking, anyDeck: boolean, datum: string): string {
  const name = `the orange ${found?.kind}`;
  const level =
    found?.kind === "structure"
      ? `On the side view, click the top of ${name}.`
      : found?.offsetX === undefined
        ? `On the side view, click the FRONT END of the line of ${name}. That gives its level and its place.`
        : `On the side view, click the line of ${name}: the floor, not the rail.`;
  return {
    choose: anyDeck
      ? "Click the plan of another deck. Or click a deckhouse or funnel on a blue deck. Add every deck where people can stand."
      : "Click inside the plan of a deck.",
    centreline: `Click the ship's centreline in the plan of ${name}.`,
    baseline: `On the side view, click ${datum === "the waterline" ? datum : "the baseline: the bottom of the keel"}.`,
    level,
    place: `On a blue deck, click where the FRONT END of ${name} belongs.`,
    type: `Type the level of ${name} in the panel, then press Add it.`,
  }[step];
}

interface Props {
  drawing: Drawing;
  taking: Taking;
}

/** What a click at the pointer would take. */
function Preview({
  drawing,
  taking,
  sheet,
  at,
  metresPerPx,
}: Props & { sheet: LaidSheet; at: Vec2; metresPerPx: number }) {
  const units = useUnits();
  const { found } = taking;
  const step = stepOf(taking, drawing);
  if (!found) {
    const outline = outlineAt(sheet.outlines, at);
    return (
      outline !== sideOutline(drawing, sheet) && <polygon className="offered" points={outline?.join(" ")} />
    );
  }
  if (step === "baseline" || step === "centreline") {
    const { minX, maxX } = boundsOf(cornersOf(drawing, placementOf(drawing.marks)));
    const y = lineNear(sheet, at, SNAP_PX * metresPerPx);
    return <line className="found" x1={minX} x2={maxX} y1={y} y2={y} />;
  }
  if (step !== "level") return null;
  const { z, offsetX } = readLevel(drawing, sheet, found, at, metresPerPx);
  const { minX, maxX } = boundsOf(found.outline);
  const ends = [minX, maxX].map((x) => sideViewOf(drawing)!.draw([x - offsetX, z]));
  return (
    <>
      <polyline className="found" points={ends.join(" ")} />
      <SheetText at={[at[0], ends[0]![1]]}>{formatLength(z, units, 2)}</SheetText>
    </>
  );
}

/** The whole sheet, from which decks and structures are taken by clicks. */
export function TakingWorkspace({ drawing, taking }: Props) {
  const { vessel } = useSite();
  const { views, failure } = useViews(drawing.image);
  const sheet = useMemo(() => views && laidSheet(views, placementOf(drawing.marks)), [views, drawing.marks]);
  const { found, startAt } = taking;
  const step = stepOf(taking, drawing);
  useKeyDown((event) => event.key === "Escape" && changeFound(undefined));
  const start = useEffectEvent(() => {
    setEditor({ taking: { ...taking, startAt: undefined } });
    choose(drawing, sheet!, startAt!);
  });
  useEffect(() => {
    if (sheet && startAt) start();
  }, [sheet, startAt]);

  const tools = found ? (
    <>
      {step === "type" && (
        <button className="primary" onClick={() => finishFound(drawing, found)}>
          Add it
        </button>
      )}
      <button onClick={() => setNoSideView(!taking.noSideView)}>
        {taking.noSideView ? "Use the side view" : "Type the level instead"}
      </button>
      {/* Once a deck has its level, another baseline would put the rest out of step with it. */}
      {step === "level" && drawing.decks.length === 0 && (
        <button onClick={() => setEditor({ taking: { ...taking, newBaseline: true } })}>
          Set the baseline again
        </button>
      )}
      <button onClick={() => changeFound(undefined)}>Discard</button>
    </>
  ) : (
    <>
      <button
        className="primary"
        disabled={vessel.decks.length === 0}
        onClick={() => setEditor({ taking: undefined })}
      >
        Check the outlines
      </button>
      <button onClick={traceDeck}>
        <Pencil /> Trace a deck by hand
      </button>
      <button disabled={vessel.decks.length === 0} onClick={traceStructure}>
        <Pencil /> Trace a structure
      </button>
    </>
  );
  return (
    <SheetCanvas
      drawing={drawing}
      tools={tools}
      instruction={
        sheet
          ? instructionFor(step, taking, vessel.decks.length > 0, describeDatum(vessel))
          : "Finding the outlines on the sheet…"
      }
      fault={taking.fault ?? failure}
      frame={sheet && step === "level" ? sideBounds(drawing, sheet) : undefined}
      onPick={(at, metresPerPx) => sheet && pick(drawing, sheet, at, metresPerPx)}
      preview={(at, metresPerPx) => sheet && <Preview {...{ drawing, taking, sheet, at, metresPerPx }} />}
    >
      {found && <polygon className="found" points={found.outline.join(" ")} />}
    </SheetCanvas>
  );
}
