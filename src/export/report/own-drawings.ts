import { boxPath, ringsPath } from "../../drawing/figure.ts";
import { difference, fill, grow } from "../../geometry/clip.ts";
import { ringsOf, type Ring } from "../../geometry/polygon.ts";
import { placementOf, sheetToShip, type Placement } from "../../geometry/sheet.ts";
import { InputError } from "../../input/input-error.ts";
import { viewOfDeck } from "../../site/drawing-edits.ts";
import type { Drawing } from "../../site/drawing.ts";
import { areaIn } from "../../site/places.ts";
import type { Site } from "../../site/site.ts";
import type { Deck } from "../../site/vessel.ts";
import { inkImage, openImage, type PdfImage } from "../images/pdf-image.ts";
import type { Flow } from "./flow.ts";
import type { Viewport } from "./viewport.ts";
import { shortened } from "./words.ts";

/* The ship's own drawings, under the deck plans. */

/** Enough to show the deck's own edge, and too little to reach the next view on the sheet. */
const MARGIN_M = 0.3;
const OPACITY = 0.4;

const CAPTION =
  "The pale lines are the ship's own drawing. They are only for finding the place, and are not part of the check.";

/** By a drawing's id: its image, or a note on why it is left out. */
export type OwnDrawings = Map<string, { drawing: Drawing; image: PdfImage } | { note: string }>;

/** One deck's view on a sheet. */
export interface Underlay {
  drawing: Drawing;
  image: PdfImage;
  placement: Placement;
  /** Where on the ship it shows. */
  within: Ring[];
}

/** Reads only the drawings that some deck has its view on. */
export async function openDrawings(doc: PDFKit.PDFDocument, site: Site): Promise<OwnDrawings> {
  const wanted = new Set(site.vessel.decks.map(({ id }) => viewOfDeck(site, id)?.drawingId));
  const opened: OwnDrawings = new Map();
  for (const [index, drawing] of (site.drawings ?? []).entries()) {
    if (!wanted.has(drawing.id)) continue;
    try {
      opened.set(drawing.id, { drawing, image: await openImage(doc, drawing.image, `Drawing${index}`) });
    } catch (error) {
      const why =
        error instanceof InputError
          ? error.message
          : "Its image is damaged. Remove the drawing and add it again.";
      opened.set(drawing.id, { note: `The drawing “${shortened(drawing.name, 70)}” is not shown. ${why}` });
    }
  }
  return opened;
}

export const drawingWarnings = (drawings: OwnDrawings): string[] =>
  [...drawings.values()].flatMap((each) => ("note" in each ? [each.note] : []));

/** The views of the decks that share a plan, and what to say under it. No view shows on another deck, or over another view. */
export function underlaysOf(
  group: Deck[],
  site: Site,
  drawings: OwnDrawings,
): { underlays: Underlay[]; notes: string[] } {
  const underlays: Underlay[] = [];
  const notes = new Set<string>();
  for (const deck of group) {
    const view = viewOfDeck(site, deck.id);
    const opened = view && drawings.get(view.drawingId);
    if (!opened) continue;
    notes.add("note" in opened ? opened.note : CAPTION);
    if ("note" in opened) continue;
    const own = fill([deck.outline]);
    const others = group.filter((other) => other !== deck).flatMap((other) => ringsOf(areaIn(other)));
    const taken = [
      ...ringsOf(difference(others, ringsOf(areaIn(deck)))),
      ...underlays.flatMap(({ within }) => within),
    ];
    underlays.push({
      ...opened,
      placement: placementOf(opened.drawing.marks, view.px),
      within: ringsOf(difference(ringsOf(grow(own, MARGIN_M)), taken)),
    });
  }
  return { underlays, notes: [...notes] };
}

export function drawUnderlays({ doc }: Flow, view: Viewport, underlays: Underlay[]): void {
  for (const { drawing, image, placement, within } of underlays) {
    if (within.length === 0) continue;
    const { widthPx, heightPx } = drawing;
    const onPage = (right: number, down: number) => view.at(sheetToShip(placement, [right, down]));
    const [[x, y], right, down] = [onPage(0, 0), onPage(widthPx, 0), onPage(0, heightPx)];
    doc.save();
    doc.path(boxPath(view.frame)).clip();
    doc.path(ringsPath(within.map((ring) => ring.map(view.at)))).clip("even-odd");
    doc.transform(right[0] - x, right[1] - y, down[0] - x, down[1] - y, x, y);
    inkImage(doc, image, { width: 1, height: 1 }, OPACITY);
    doc.restore();
  }
}
