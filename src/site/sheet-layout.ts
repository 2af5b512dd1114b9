import type { Vec2 } from "../geometry/frame.ts";
import type { Ring } from "../geometry/polygon.ts";
import { shifted } from "../geometry/reshape.ts";
import { placementOf, sheetToShip, shipToSheet } from "../geometry/sheet.ts";
import type { Drawing } from "./drawing.ts";
import type { Deck, Vessel } from "./vessel.ts";

/* Where a ship's parts are on a whole sheet. Points on the sheet are in metres, as its two marks lay it on the ship. */

/** From a place on the ship to where the view with this pin draws it. */
function offsetOf({ marks }: Drawing, px: Vec2): Vec2 {
  const [x, y] = sheetToShip(placementOf(marks), px);
  return [x - marks[0].at[0], y - marks[0].at[1]];
}

/** The pin of a view that draws the ship this far from where the marks do. */
export const pinAt = ({ marks }: Drawing, [dx, dy]: Vec2): Vec2 =>
  shipToSheet(placementOf(marks), [marks[0].at[0] + dx, marks[0].at[1] + dy]);

export interface DrawnDeck {
  deck: Deck;
  offset: Vec2;
  outline: Ring;
}

/** The decks that have a view on a sheet, in the order of the ship's. */
export const decksOnSheet = (drawing: Drawing, { decks }: Vessel): DrawnDeck[] =>
  decks.flatMap((deck) => {
    const view = drawing.decks.find(({ id }) => id === deck.id);
    const offset = view && offsetOf(drawing, view.px);
    return offset ? [{ deck, offset, outline: shifted(deck.outline, offset) }] : [];
  });

export interface SideView {
  /** The ship's x and z at a point of the sheet. */
  read(at: Vec2): Vec2;
  /** The point of the sheet for an x and z. */
  draw(place: Vec2): Vec2;
}

export function sideViewOf(drawing: Drawing): SideView | undefined {
  if (!drawing.sideView) return undefined;
  const [dx] = offsetOf(drawing, drawing.sideView.px);
  const [, baseY] = sheetToShip(placementOf(drawing.marks), drawing.sideView.px);
  // A sheet with the bow to the left lies upside down.
  const [right, across] = placementOf(drawing.marks).step;
  const up = right < -Math.abs(across) ? -1 : 1;
  return { read: ([x, y]) => [x - dx, up * (y - baseY)], draw: ([x, z]) => [x + dx, baseY + up * z] };
}
