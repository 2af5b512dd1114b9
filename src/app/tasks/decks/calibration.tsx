import { useState, type ReactNode } from "react";
import type { Vec2 } from "../../../geometry/frame.ts";
import type { Ring } from "../../../geometry/polygon.ts";
import type { SheetViews } from "../../../import/sheet/find-views.ts";
import { outlineAt } from "../../../import/sheet/laid-sheet.ts";
import { useViews } from "../../shared/sheet/use-views.ts";
import { metresPerPixel, placementOf, sheetToShip } from "../../../geometry/sheet.ts";
import { formatLength } from "../../../rf/units.ts";
import { marksFault, type Drawing } from "../../../site/drawing.ts";
import { PlanCanvas } from "../../shared/plan/plan-canvas.tsx";
import { Draggable, Pinned } from "../../shared/plan/plan-marks.tsx";
import { useUnits } from "../../shared/state/view-store.ts";
import { Select } from "../../shared/ui/choices.tsx";
import { LengthField, NumberField } from "../../shared/ui/number-field.tsx";
import { focusRefusedField } from "../../shared/ui/refused-field.ts";
import { Section } from "../../shared/ui/section.tsx";
import type { SheetImage } from "./sheet-image.ts";
import { taken } from "./taken.ts";
import { Alert } from "../../shared/ui/alert.tsx";
import "./editor.css";

type Marks = Drawing["marks"];
/** Two points as four figures, any of which may be missing yet. */
type Figures = (number | undefined)[];

/** A second click this near to level with the first, on the screen, is taken as level. */
const LEVEL_WITHIN_PX = 3;
const LONGEST_SHIP_M = 500;

const METHODS = { plan: "One click on a deck", ends: "Stern and bow", points: "Any two points" };
const STEPS = {
  plan: [
    "Click inside the plan of the longest deck, seen from above.",
    "Check the stern and the bow, and give the length between them.",
  ],
  ends: [
    "Click the stern, on the centreline of a deck seen from above.",
    "Click the bow, on the same centreline.",
    "Give the length between them: the length overall, if you marked the very ends.",
  ],
  points: [
    "Click a point whose place on the ship you know.",
    "Click a second, far from it, on the same deck.",
    "Give where each is on the ship.",
  ],
};

interface Props {
  sheet: SheetImage;
  initial?: Marks;
  action: string;
  /** `plan` is a point on the ship inside the plan that gave the marks, if one did. */
  onDone(marks: Marks, plan?: Vec2): void;
  children?: ReactNode;
}

function pointOf(figures: Figures, index: number): Vec2 | undefined {
  const [a, b] = figures.slice(2 * index);
  return a === undefined || b === undefined ? undefined : [a, b];
}

/** Sets a sheet's scale, origin and bow from two known points, which one click on a deck can give. */
export function Calibration({ sheet, initial, action, onDone, children }: Props) {
  const units = useUnits();
  const [pixels, setPixels] = useState<Figures>(
    initial?.flatMap(({ px }) => px) ?? Array.from({ length: 4 }),
  );
  const [places, setPlaces] = useState<Figures>(initial?.flatMap(({ at }) => at) ?? [0, 0, undefined, 0]);
  const [method, setMethod] = useState<keyof typeof METHODS>(
    places[0] || places[1] || places[3] ? "points" : initial ? "ends" : "plan",
  );
  const { views, failure } = useViews(method === "plan" ? sheet.image : undefined);
  const [plan, setPlan] = useState<{ outline?: Ring; px: Vec2 }>();
  const [pressed, setPressed] = useState(false);
  const byLength = method !== "points";
  const names = byLength ? ["Stern", "Bow"] : ["Point A", "Point B"];
  const known = byLength ? [0, 0, places[2], 0] : places;
  const [pxA, pxB, atA, atB] = [pointOf(pixels, 0), pointOf(pixels, 1), pointOf(known, 0), pointOf(known, 1)];
  const marks: Marks | undefined = pxA &&
    pxB &&
    atA &&
    atB && [
      { px: pxA, at: atA },
      { px: pxB, at: atB },
    ];
  const missing = byLength ? "Give the length from stern to bow." : "Give x and y for both points.";
  const fault = marks ? marksFault(marks) : pressed && pxB && missing;
  const scale = marks && !fault ? metresPerPixel(placementOf(marks)) : undefined;
  const step = (method === "plan" ? [pxA, marks] : [pxA, pxB, marks]).indexOf(undefined);

  // The sheet is shown a pixel to a unit, with y up as on any plan.
  const put = (index: number, [x, y]: Vec2) =>
    setPixels(pixels.toSpliced(2 * index, 2, +x.toFixed(1), +(-y).toFixed(1)));
  function takePlan({ outlines, ends }: SheetViews, px: Vec2) {
    const outline = outlineAt(outlines, px);
    setPlan({ outline, px });
    if (outline) setPixels(ends[outlines.indexOf(outline)]!.flat().map((value) => +value.toFixed(1)));
  }
  // A click may come before the outlines do.
  if (views && plan && !("outline" in plan)) takePlan(views, plan.px);
  function pick([x, y]: Vec2, sheetPxPerScreenPx: number) {
    if (method === "plan") return setPlan({ px: [x, -y] });
    const level = (value: number, first: number) =>
      Math.abs(value - first) < LEVEL_WITHIN_PX * sheetPxPerScreenPx ? first : value;
    if (!pxA) put(0, [x, y]);
    else if (!pxB) put(1, [level(x, pxA[0]), level(y, -pxA[1])]);
  }
  function finish() {
    if (focusRefusedField("dialog[open]")) return;
    const inPlan = method === "plan" && plan?.outline && marks && sheetToShip(placementOf(marks), plan.px);
    if (marks && !fault) onDone(marks, inPlan || undefined);
    else setPressed(true);
  }
  const notFound =
    method === "plan" &&
    (failure || (plan && "outline" in plan && !plan.outline)) &&
    "No closed outline was found there. Click inside a deck, or set the scale by “Stern and bow” and mark them yourself.";

  return (
    <div className="calibration">
      <div className="calibration-sheet">
        <PlanCanvas
          label="Drawing"
          unscaled
          bounds={{ minX: 0, minY: -sheet.heightPx, maxX: sheet.widthPx, maxY: 0 }}
          onPick={pick}
        >
          <image href={sheet.image} width={sheet.widthPx} height={sheet.heightPx} transform="scale(1 -1)" />
          {method === "plan" && plan?.outline && (
            <polygon className="found" points={plan.outline.join(" ")} transform="scale(1 -1)" />
          )}
          {pxA && pxB && <line className="trace" x1={pxA[0]} y1={-pxA[1]} x2={pxB[0]} y2={-pxB[1]} />}
          {[pxA, pxB].map(
            (px, i) =>
              px && (
                <Draggable key={i} at={[px[0], -px[1]]} onMove={(to) => put(i, to)}>
                  <Pinned at={[px[0], -px[1]]}>
                    <circle className="grip" r={18} />
                    <path className="trace" d="M-14 0H14M0-14V14M9 0A9 9 0 1 0 9 .1" />
                    <text y={-20}>{names[i]}</text>
                  </Pinned>
                </Draggable>
              ),
          )}
        </PlanCanvas>
      </div>
      <div className="stack">
        <Select
          label="Set the scale by"
          value={method}
          options={METHODS}
          onChange={(chosen: keyof typeof METHODS) => setMethod(chosen)}
        />
        <ol className="calibration-steps">
          {STEPS[method].map((text, i) => (
            <li key={text} aria-current={i === step ? "step" : undefined}>
              {text}
            </li>
          ))}
        </ol>
        {byLength ? (
          <LengthField
            label="Length from stern to bow"
            value={places[2]}
            onCommit={(metres) =>
              metres > 0 && metres <= LONGEST_SHIP_M
                ? taken(() => setPlaces([0, 0, metres, 0]))
                : {
                    detail: `Give a length above 0 and at most ${formatLength(LONGEST_SHIP_M, units, 0)}. Drawings often give millimetres.`,
                  }
            }
          />
        ) : (
          <div className="fields">
            {["A forward, x", "A to port, y", "B forward, x", "B to port, y"].map((label, i) => (
              <LengthField
                key={label}
                label={label}
                value={places[i]}
                onCommit={(metres) => taken(() => setPlaces(places.with(i, metres)))}
              />
            ))}
          </div>
        )}
        <p className="hint">
          Scroll or pinch to zoom in, then drag a mark to set it exactly. Drag the sheet to move it.
        </p>
        {children}
        <div className="row">
          {/* Enabled before the length is in, so that one click both commits the field and goes on. */}
          <button className="primary grow" disabled={!pxA || !pxB} onClick={finish}>
            {action}
          </button>
          {method === "plan" ? (
            <button disabled={!pxB} onClick={() => setPixels([...pixels.slice(2), ...pixels.slice(0, 2)])}>
              Swap the ends
            </button>
          ) : (
            <button disabled={!pxA} onClick={() => setPixels(Array.from({ length: 4 }))}>
              Mark again
            </button>
          )}
        </div>
        {/* Under the buttons, which must not move as the length is committed. */}
        {method === "plan" && plan && !views && !failure && (
          <output className="hint">Finding its outline…</output>
        )}
        <Alert>{fault || notFound}</Alert>
        {scale && (
          <output className="callout done">
            The sheet covers {formatLength(sheet.widthPx * scale, units)} by{" "}
            {formatLength(sheet.heightPx * scale, units)}; one pixel is {formatLength(scale, units, 3)}.
          </output>
        )}
        <Section title="Type the marks instead" folded>
          <div className="fields">
            {names
              .flatMap((name) => [`${name}, pixels from left`, `${name}, pixels from top`])
              .map((label, i) => (
                <NumberField
                  key={label}
                  label={label}
                  value={pixels[i]}
                  onCommit={(px) => taken(() => setPixels(pixels.with(i, px)))}
                />
              ))}
          </div>
        </Section>
      </div>
    </div>
  );
}
