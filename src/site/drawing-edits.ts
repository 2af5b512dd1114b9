import type { Vec2 } from "../geometry/frame.ts";
import { distance } from "../geometry/polygon.ts";
import { metresPerPixel, placementOf, sheetToShip, shipToSheet } from "../geometry/sheet.ts";
import { InputError } from "../input/input-error.ts";
import type { Drawing } from "./drawing.ts";
import { relocate } from "./relocate.ts";
import type { Site } from "./site.ts";

/** Keeps a saved site well under the size that can be opened again. */
const MAX_TOTAL_BYTES = 100e6;

/** One view on a sheet: the drawing, and the pixel where its first mark falls. */
export interface SheetView {
  drawingId: string;
  px: Vec2;
}

export function addDrawing(site: Site, drawing: Drawing): Site {
  const drawings = [...(site.drawings ?? []), drawing];
  if (drawings.reduce((sum, { image }) => sum + image.length * 0.75, 0) > MAX_TOTAL_BYTES) {
    throw new InputError(
      `The ship's drawings would come to over ${MAX_TOTAL_BYTES / 1e6} MB. Remove one first.`,
    );
  }
  return { ...site, drawings };
}

export function removeDrawing(site: Site, id: string): Site {
  const drawings = site.drawings?.filter((drawing) => drawing.id !== id);
  return { ...site, drawings: drawings?.length ? drawings : undefined };
}

const marksAnotherPoint = ([old]: Drawing["marks"], [first]: Drawing["marks"]): boolean =>
  distance(old.px, first.px) > 0 && distance(old.at, first.at) > 0;

/** Scales, turns and shifts the ship so that it stays on its drawing under new marks. Levels stay, unless `withHeights`. */
export function fitToMarks(
  site: Site,
  old: Drawing["marks"],
  marks: Drawing["marks"],
  withHeights = false,
): Site {
  const { at } = (marksAnotherPoint(old, marks) ? marks : old)[0];
  const [from, to] = [{ ...placementOf(old, marks[0].px), at }, placementOf(marks)];
  return relocate(site, {
    plan: (place) => sheetToShip(to, shipToSheet(from, place)),
    heightsBy: withHeights ? metresPerPixel(to) / metresPerPixel(from) : 1,
  });
}

/** Sets a drawing's scale again. Each deck keeps its own view on the sheet. */
export function recalibrate(site: Site, id: string, marks: Drawing["marks"]): Site {
  function remarked(drawing: Drawing): Drawing {
    const old = drawing.marks[0];
    const anotherPoint = marksAnotherPoint(drawing.marks, marks);
    function pin(px: Vec2): Vec2 {
      if (anotherPoint) return shipToSheet(placementOf(drawing.marks, px), marks[0].at);
      // A small move corrects the mark in its own view; a large one puts it in another deck's view.
      const corrected = distance(old.px, marks[0].px) < distance(old.px, drawing.marks[1].px) / 20;
      return corrected && distance(px, old.px) === 0 ? marks[0].px : px;
    }
    const { decks, sideView } = drawing;
    // The side view follows the first mark along the ship only.
    const alongTo = (px: Vec2) =>
      anotherPoint ? shipToSheet(placementOf(drawing.marks, px), [marks[0].at[0], old.at[1]]) : px;
    return {
      ...drawing,
      marks,
      decks: decks.map((deck) => ({ ...deck, px: pin(deck.px) })),
      sideView: sideView && { px: alongTo(sideView.px) },
    };
  }
  return {
    ...site,
    drawings: site.drawings?.map((drawing) => (drawing.id === id ? remarked(drawing) : drawing)),
  };
}

export const setSideView = (site: Site, id: string, px: Vec2): Site => ({
  ...site,
  drawings: site.drawings?.map((drawing) => (drawing.id === id ? { ...drawing, sideView: { px } } : drawing)),
});

export function viewOfDeck({ drawings = [] }: Site, deckId: string | undefined): SheetView | undefined {
  for (const drawing of drawings) {
    const deck = drawing.decks.find(({ id }) => id === deckId);
    if (deck) return { drawingId: drawing.id, px: deck.px };
  }
  return undefined;
}

/** Remembers where a deck is drawn, or forgets it. */
export const setDeckView = (site: Site, deckId: string, view: SheetView | undefined): Site => ({
  ...site,
  drawings: site.drawings?.map((drawing) => ({
    ...drawing,
    decks: [
      ...drawing.decks.filter(({ id }) => id !== deckId),
      ...(drawing.id === view?.drawingId ? [{ id: deckId, px: view.px }] : []),
    ],
  })),
});
