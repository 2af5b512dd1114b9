import type { Vec2 } from "../../../geometry/frame.ts";
import { boundsOf, distance, ringContains, type Bounds, type Ring } from "../../../geometry/polygon.ts";
import { shifted } from "../../../geometry/reshape.ts";
import { structureAt } from "../../../import/sheet/find-structure.ts";
import { lineNear, outlineAt, type LaidSheet } from "../../../import/sheet/laid-sheet.ts";
import { centrelineOf, fitAlong, frontOf } from "../../../import/sheet/line-up.ts";
import { formatLength } from "../../../rf/units.ts";
import { setSideView } from "../../../site/drawing-edits.ts";
import type { Drawing } from "../../../site/drawing.ts";
import { decksOnSheet, pinAt, sideViewOf } from "../../../site/sheet-layout.ts";
import { currentSite, edit } from "../../shared/state/site-store.ts";
import { useView } from "../../shared/state/view-store.ts";
import { commit, nextDeckFacts, nextStructureFacts } from "./drafting.ts";
import { setEditor, useEditor, type Found, type Taking } from "./editor-store.ts";

/* Takes decks and structures from a sheet by clicks. Points are on the sheet, as site/sheet-layout.ts gives them. */

export type Step = "choose" | "centreline" | "baseline" | "level" | "place" | "type";

/** What the next click is for. */
export function stepOf({ found, noSideView, newBaseline }: Taking, drawing: Drawing): Step {
  if (!found) return "choose";
  if (found.offsetY === undefined) return "centreline";
  if (noSideView) return found.offsetX === undefined ? "place" : "type";
  return drawing.sideView && !newBaseline ? "level" : "baseline";
}

const update = (change: Partial<Taking>): void =>
  setEditor(({ taking }) => ({ taking: { ...taking, fault: undefined, queriedAt: undefined, ...change } }));
const refuse = (fault: string): void => update({ fault });

export const changeFound = (found: Found | undefined): void => update({ found });
export const setNoSideView = (noSideView: boolean): void => update({ noSideView });

const levelOf = ({ facts }: Found): number => ("z" in facts ? facts.z : facts.topZ);

/** For what is typed in the panel. Once a level is typed, no click replaces it. */
export function changeFacts(found: Found): void {
  const before = useEditor.getState().taking?.found;
  update({ found, ...(before && levelOf(before) !== levelOf(found) && { noSideView: true }) });
}

/** A click takes a line that is this near on the screen. */
export const SNAP_PX = 5;
/** A plan that is drawn within this of straight under the first one is taken to be so. */
const IN_LINE_M = 1;
/** The side view's length may differ by this share from the first plan's, which need not show the very ends. */
const SAME_SCALE = 0.15;
const SAME_STERN = 0.04;

const toCentimetres = (metres: number): number => Math.round(metres * 100) / 100 + 0;

/** The longest deck on the sheet, by which the others are lined up. */
function hullOn(drawing: Drawing): Ring | undefined {
  const lengthOf = (ring: Ring) => boundsOf(ring).maxX - boundsOf(ring).minX;
  return decksOnSheet(drawing, currentSite().vessel)
    .map(({ deck }) => deck.outline)
    .sort((a, b) => lengthOf(b) - lengthOf(a))[0];
}

/** The marks are on the plan that holds the middle of the line between them. */
const markedPlan = ({ marks: [a, b] }: Drawing, sheet: LaidSheet): Ring | undefined =>
  outlineAt(sheet.outlines, [(a.at[0] + b.at[0]) / 2, (a.at[1] + b.at[1]) / 2]);

export function sideOutline(drawing: Drawing, sheet: LaidSheet): Ring | undefined {
  const [a, b] = drawing.marks;
  const amidships = sideViewOf(drawing)?.draw([(a.at[0] + b.at[0]) / 2, 1]);
  return amidships && outlineAt(sheet.outlines, amidships);
}

/** From where to where along the ship the side view reaches. */
function sideExtentOf(drawing: Drawing, sheet: LaidSheet): [aft: number, fore: number] | undefined {
  const outline = sideOutline(drawing, sheet);
  const bounds = outline && boundsOf(outline.map((at) => sideViewOf(drawing)!.read(at)));
  return bounds && [bounds.minX, bounds.maxX];
}

/** A deck or a top may be this far outside the side view's outline, as an open platform is. */
const IN_AIR_M = 1.5;

/** Whether a shape at this level and place would be partly in empty air on the side view. */
function isInAir(
  drawing: Drawing,
  sheet: LaidSheet,
  { outline }: Found,
  z: number,
  offsetX: number,
): boolean {
  const view = sideOutline(drawing, sheet);
  const { minX, maxX } = boundsOf(outline);
  const points = [0.15, 0.5, 0.85].map((share) =>
    sideViewOf(drawing)!.draw([minX + share * (maxX - minX) - offsetX, z]),
  );
  return !!view && points.some((at) => !outlineAt([view], at, IN_AIR_M));
}

/** A new deck, or a structure if the point is on a deck that is taken already. */
export function choose(drawing: Drawing, sheet: LaidSheet, at: Vec2): void {
  const own = decksOnSheet(drawing, currentSite().vessel).findLast(({ outline }) =>
    ringContains(outline, at),
  );
  if (own) {
    const [offsetX, offsetY] = own.offset;
    const outline = structureAt(sheet, own.outline, at, offsetY);
    if (!outline)
      return refuse(
        "No closed walls were found there. Click well inside a deckhouse or funnel, or trace it by hand.",
      );
    return changeFound({
      kind: "structure",
      facts: nextStructureFacts(own.deck.z),
      outline,
      offsetX,
      offsetY,
    });
  }
  const outline = outlineAt(sheet.outlines, at);
  if (outline && outline === sideOutline(drawing, sheet))
    return refuse("That is the side view. Click a deck's plan first.");
  if (!outline)
    return refuse("No closed outline was found there. Click inside a deck's plan, or trace it by hand.");
  const hull = hullOn(drawing);
  const marked = outline === markedPlan(drawing, sheet);
  const along = hull && fitAlong(outline, hull, sideExtentOf(drawing, sheet));
  changeFound({
    kind: "deck",
    facts: nextDeckFacts(),
    outline,
    offsetX: marked ? 0 : along === undefined ? undefined : -along,
    offsetY: marked ? 0 : centrelineOf(sheet, outline),
  });
}

function setBaseline(drawing: Drawing, sheet: LaidSheet, at: Vec2, reachM: number): void {
  const [a, b] = drawing.marks.map((mark) => mark.at);
  const plan = markedPlan(drawing, sheet);
  const view = outlineAt(sheet.outlines, at, 3 + reachM);
  if (view && view === plan) return refuse("That is the plan. Click the baseline of the side view.");
  const [side, ship] = [view && boundsOf(view), boundsOf(plan ?? [a!, b!])];
  const lengthM = ship.maxX - ship.minX;
  if (side && plan && Math.abs(side.maxX - side.minX - lengthM) > SAME_SCALE * lengthM) {
    const length = (metres: number) => formatLength(metres, useView.getState().units, 0);
    return refuse(
      `That view is ${length(side.maxX - side.minX)} long and the plan is ${length(lengthM)}. Click the side view, or type the levels if it has another scale.`,
    );
  }
  // A side view is nearly always straight above the plans. One that is not is lined up by its stern.
  const offM = side && plan ? side.minX - ship.minX : 0;
  const offset: Vec2 = [
    Math.abs(offM) > SAME_STERN * lengthM ? offM : 0,
    lineNear(sheet, at, reachM) - a![1],
  ];
  update({
    newBaseline: false,
    fault: edit((site) => setSideView(site, drawing.id, pinAt(drawing, offset)))?.message,
  });
}

/** How far the sheet draws a plan from its place, if its front end belongs at `x`. */
function offsetFor({ outline }: Found, x: number): number {
  const offsetM = frontOf(outline) - x;
  return Math.abs(offsetM) <= IN_LINE_M ? 0 : offsetM;
}

/** The level and the place along the ship that a click on the side view would give. */
export function readLevel(drawing: Drawing, sheet: LaidSheet, found: Found, at: Vec2, metresPerPx: number) {
  const [x, z] = sideViewOf(drawing)!.read([at[0], lineNear(sheet, at, SNAP_PX * metresPerPx)]);
  return { z: toCentimetres(z), offsetX: found.offsetX ?? offsetFor(found, x) };
}

/** Puts what was found on the ship, as one undo step. */
export function finishFound(drawing: Drawing, found: Found): void {
  const offset: Vec2 = [found.offsetX ?? 0, found.offsetY ?? 0];
  const corners = shifted(found.outline, [-offset[0], -offset[1]]).map((at) => at.map(toCentimetres) as Vec2);
  const view = { drawingId: drawing.id, px: pinAt(drawing, offset) };
  const fault = commit(
    found.kind === "deck"
      ? { kind: "deck", facts: found.facts, corners, view }
      : { kind: "structure", facts: found.facts, corners },
    corners,
  );
  setEditor({ draft: undefined });
  if (fault) refuse(fault.text);
  else changeFound(undefined);
}

/** No ship is higher than this share of her length. */
const MOST_HEIGHT = 0.7;

function setLevel(drawing: Drawing, sheet: LaidSheet, found: Found, at: Vec2, metresPerPx: number): void {
  const { z, offsetX } = readLevel(drawing, sheet, found, at, metresPerPx);
  const side = sideBounds(drawing, sheet)!;
  if (at[0] < side.minX || at[0] > side.maxX || at[1] < side.minY || at[1] > side.maxY)
    return refuse("That is outside the side view. Click on it, or type the level.");
  const { queriedAt } = useEditor.getState().taking ?? {};
  const repeated = queriedAt && distance(queriedAt, at) <= SNAP_PX * metresPerPx;
  if (!repeated && isInAir(drawing, sheet, found, z, offsetX))
    return update({
      queriedAt: at,
      fault: `Part of this ${found.kind} would be in empty air on the side view. Click the right place, or the same place again to keep it.`,
    });
  if (found.kind === "deck") return finishFound(drawing, { ...found, offsetX, facts: { ...found.facts, z } });
  if (z <= found.facts.bottomZ) return refuse("That is not above its deck. Click the top of the structure.");
  finishFound(drawing, { ...found, facts: { ...found.facts, topZ: z } });
}

/** The part of the sheet that the side view takes, with room round it. */
export function sideBounds(drawing: Drawing, sheet: LaidSheet): Bounds | undefined {
  const side = sideViewOf(drawing);
  if (!side) return undefined;
  const { minX, maxX } = boundsOf(
    markedPlan(drawing, sheet) ?? hullOn(drawing) ?? drawing.marks.map(({ at }) => at),
  );
  const view = sideOutline(drawing, sheet);
  const room = 0.04 * (maxX - minX);
  const found = boundsOf(view ?? [side.draw([minX, 0]), side.draw([maxX, MOST_HEIGHT * (maxX - minX)])]);
  return {
    minX: found.minX - room,
    maxX: found.maxX + room,
    minY: found.minY - room,
    maxY: found.maxY + room,
  };
}

export function pick(drawing: Drawing, sheet: LaidSheet, at: Vec2, metresPerPx: number): void {
  const { taking = {} } = useEditor.getState();
  const { found } = taking;
  const step = stepOf(taking, drawing);
  if (!found) choose(drawing, sheet, at);
  else if (step === "centreline")
    changeFound({ ...found, offsetY: lineNear(sheet, at, SNAP_PX * metresPerPx) });
  else if (step === "baseline") setBaseline(drawing, sheet, at, SNAP_PX * metresPerPx);
  else if (step === "level") setLevel(drawing, sheet, found, at, metresPerPx);
  else if (step === "place") {
    const on = decksOnSheet(drawing, currentSite().vessel).find(({ outline }) => outlineAt([outline], at, 2));
    if (on) changeFound({ ...found, offsetX: offsetFor(found, at[0] - on.offset[0]) });
    else refuse("Click on a blue deck, which you have already added.");
  }
}
