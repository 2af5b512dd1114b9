import * as z from "zod";
import { distance } from "../geometry/polygon.ts";
import type { Mark } from "../geometry/sheet.ts";
import {
  between,
  expecting,
  Id,
  listOf,
  Name,
  Point2,
  record,
  uniqueIds,
  whenValid,
} from "../input/fields.ts";

export const MAX_IMAGE_BYTES = 30e6;
export const MAX_IMAGE_SIDE_PX = 16_000;
const MIN_MARK_GAP_PX = 20;
const MIN_MARK_GAP_M = 0.5;

/** The start of a data URL, up to and including the format's own signature. */
const EMBEDDED_IMAGE = /^data:image\/(png;base64,iVBORw0KGg|jpeg;base64,\/9j\/)/;

/** Only the start and the length are looked at, because a site is checked again on every edit. */
const EmbeddedImage = z.string(expecting("an embedded PNG or JPEG")).superRefine((image, context) => {
  if (!EMBEDDED_IMAGE.test(image.slice(0, 40))) {
    const message =
      "This is not an embedded PNG or JPEG. Give a base64 data URL of one; links and SVG are not taken.";
    context.addIssue({ code: "custom", message });
  } else if (image.length > (MAX_IMAGE_BYTES * 4) / 3 + 40) {
    context.addIssue({
      code: "custom",
      message: `The image is over ${MAX_IMAGE_BYTES / 1e6} MB. Give a smaller one.`,
    });
  }
});

const Pixel = z.tuple(
  [between(-1e7, 1e7, "pixels"), between(-1e7, 1e7, "pixels")],
  expecting("[right, down] in pixels"),
);
const KnownPoint = record({ px: Pixel, at: Point2 });

/** Why two marks cannot set a scale, if they cannot. */
export function marksFault([first, second]: readonly [Mark, Mark]): string | undefined {
  if (distance(first.px, second.px) < MIN_MARK_GAP_PX) {
    return `The two points are under ${MIN_MARK_GAP_PX} pixels apart on the drawing. Choose points far apart.`;
  }
  return distance(first.at, second.at) < MIN_MARK_GAP_M
    ? `The two points are under ${MIN_MARK_GAP_M} m apart on the ship. Check the figures given for them.`
    : undefined;
}

/** A general-arrangement drawing to trace over. It is never assessed. */
export const Drawing = record({
  id: Id,
  name: Name,
  image: EmbeddedImage.describe("A PNG or JPEG as a base64 data URL."),
  widthPx: between(1, MAX_IMAGE_SIDE_PX, "pixels"),
  heightPx: between(1, MAX_IMAGE_SIDE_PX, "pixels"),
  marks: z
    .tuple([KnownPoint, KnownPoint], expecting("two known points"))
    .superRefine((marks, context) => {
      const message = marksFault(marks);
      if (message) context.addIssue({ code: "custom", message });
    }, whenValid)
    .describe("Two points of the image, in pixels from its top left corner, and where they are on the ship."),
  decks: listOf(record({ id: Id, px: Pixel }), 2000, "decks")
    .superRefine(uniqueIds, whenValid)
    .default([])
    .describe("The decks drawn on this sheet, each with the pixel where the first mark falls in its view."),
  sideView: record({ px: Pixel })
    .optional()
    .describe("Where level 0 is on the side view, at the x of the first mark."),
});
export type Drawing = z.infer<typeof Drawing>;
