import { useState, type ReactNode } from "react";
import type { Vec2 } from "../../../geometry/frame.ts";
import { boundsOf, type Bounds } from "../../../geometry/polygon.ts";
import { rectangleBetween, shifted } from "../../../geometry/reshape.ts";
import { placementOf, sheetToShip, type Placement } from "../../../geometry/sheet.ts";
import type { Drawing } from "../../../site/drawing.ts";
import { decksOnSheet, sideViewOf } from "../../../site/sheet-layout.ts";
import { nameOf } from "../../../site/site.ts";
import { deckUnder } from "../../../site/vessel-edits.ts";
import { PlanCanvas } from "../plan/plan-canvas.tsx";
import { usePlan } from "../plan/plan-context.ts";
import { Pinned } from "../plan/plan-marks.tsx";
import { notify } from "../state/notices.ts";
import { useSite } from "../state/site-store.ts";
import { Alert } from "../ui/alert.tsx";
import "./sheet.css";

export const cornersOf = ({ widthPx, heightPx }: Drawing, placement: Placement): Vec2[] =>
  rectangleBetween([0, 0], [widthPx, heightPx]).map((px) => sheetToShip(placement, px));

/** A drawing as it lies on a plan. */
export function SheetPicture(props: { drawing: Drawing; placement: Placement; opacity?: number }) {
  const { drawing, placement, opacity } = props;
  const [a, b] = placement.step;
  return (
    <image
      href={drawing.image}
      width={drawing.widthPx}
      height={drawing.heightPx}
      preserveAspectRatio="none"
      transform={`matrix(${[a, b, b, -a, ...sheetToShip(placement, [0, 0])].join(" ")})`}
      opacity={opacity}
      onError={() =>
        notify({
          kind: "warning",
          text: `The image of ${drawing.name} is damaged. Remove the drawing and add it again.`,
        })
      }
    />
  );
}

export const SheetText = ({ at, children }: { at: Vec2; children: ReactNode }) => (
  <Pinned at={at}>
    <text y={-4}>{children}</text>
  </Pinned>
);

/** All that has been taken from a sheet, where the sheet draws it: on its plans, and on its side view. */
function Taken({ drawing }: { drawing: Drawing }) {
  const { vessel, antennas } = useSite();
  const decks = decksOnSheet(drawing, vessel);
  const side = sideViewOf(drawing);
  const blocks = vessel.structures.flatMap((structure) => {
    const under = deckUnder(vessel, structure);
    const offset = decks.find(({ deck }) => deck === under)?.offset;
    return offset ? [{ structure, offset }] : [];
  });
  const inProfile = (outline: Vec2[], bottomZ: number, topZ: number) => {
    const { minX, maxX } = boundsOf(outline);
    return side && rectangleBetween(side.draw([minX, bottomZ]), side.draw([maxX, topZ])).join(" ");
  };
  return (
    <g pointerEvents="none">
      {decks.map(({ deck, outline }) => {
        const { minX, maxX, minY, maxY } = boundsOf(outline);
        return (
          <g key={deck.id}>
            <polygon className="taken" points={outline.join(" ")} />
            <polygon className="taken" points={inProfile(deck.outline, deck.z, deck.z)} />
            <SheetText at={[(minX + maxX) / 2, (minY + 3 * maxY) / 4]}>{nameOf(deck)}</SheetText>
          </g>
        );
      })}
      {blocks.map(({ structure: { id, outline, bottomZ, topZ }, offset }) => (
        <g key={id}>
          <polygon className="taken solid" points={shifted(outline, offset).join(" ")} />
          <polygon className="taken solid" points={inProfile(outline, bottomZ, topZ)} />
        </g>
      ))}
      {side &&
        antennas
          .filter(({ guessed }) => !guessed?.includes("position"))
          .map(({ id, position: [x, , z] }) => (
            <Pinned key={id} at={side.draw([x, z])}>
              <circle className="taken" r={4} />
            </Pinned>
          ))}
    </g>
  );
}

type UnderPointer = (at: Vec2, metresPerPx: number) => ReactNode;

const Hovered = ({ at, draw }: { at: Vec2; draw: UnderPointer }) => draw(at, usePlan().metresPerPx);

interface Props {
  drawing: Drawing;
  instruction: string;
  fault?: string;
  tools: ReactNode;
  /** The part of the sheet to frame, each time it changes. Without it, the whole sheet. */
  frame?: Bounds;
  onPick(at: Vec2, metresPerPx: number): void;
  /** Draws what a click would do. */
  preview?: UnderPointer;
  children?: ReactNode;
}

/** A whole sheet over the stage, on which the user is asked to click one thing after another. */
export function SheetCanvas({ drawing, instruction, fault, tools, frame, onPick, preview, children }: Props) {
  const [pointer, setPointer] = useState<Vec2>();
  const placement = placementOf(drawing.marks);
  const bounds = frame ?? boundsOf(cornersOf(drawing, placement));
  return (
    <section className="workspace editor" aria-label="The ship's drawing">
      <div className="row editor-tools">{tools}</div>
      <output className="editor-instruction">{instruction}</output>
      <div className="editor-body picking">
        <PlanCanvas
          label="Drawing"
          bounds={bounds}
          fitKey={JSON.stringify(bounds)}
          onPick={onPick}
          onHover={setPointer}
        >
          <SheetPicture drawing={drawing} placement={placement} />
          <Taken drawing={drawing} />
          <g pointerEvents="none">
            {children}
            {pointer && preview && <Hovered at={pointer} draw={preview} />}
          </g>
        </PlanCanvas>
        <Alert>{fault}</Alert>
      </div>
    </section>
  );
}
