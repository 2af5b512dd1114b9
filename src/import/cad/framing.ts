import type { CadText } from "./flatten.ts";

export type Bounds = [left: number, bottom: number, right: number, top: number];

/** At most this share of the objects, on each side, can be left out as far from the drawing. */
const FAR_SHARE = 0.02;
const MAX_ROUNDS = 50;
/** Among many objects, one that is this many times the size of the rest together does not set the frame. */
const OVERSIZE = 10;
const MANY_OBJECTS = 200;

export const sizeOf = ([left, bottom, right, top]: Bounds): number => Math.max(right - left, top - bottom);

export function boundsOf(lines: number[][]): Bounds {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const line of lines) {
    for (let i = 0; i < line.length; i += 2) {
      left = Math.min(left, line[i]!);
      right = Math.max(right, line[i]!);
      bottom = Math.min(bottom, line[i + 1]!);
      top = Math.max(top, line[i + 1]!);
    }
  }
  return [left, bottom, right, top];
}

/** From one baseline to the next, in heights of a capital letter. */
export const LINE_SPACING = 5 / 3;

/** An estimate, as the font is not known here. */
export function textBounds({
  paragraphs,
  across,
  down,
  wrapWidth,
  transform: [a, b, c, d, x, y],
}: CadText): Bounds {
  const longest = Math.max(...paragraphs.map(({ length }) => length));
  const width = Math.min(longest, wrapWidth ?? Infinity);
  const height = 1 + (paragraphs.length - 1) * LINE_SPACING;
  return boundsOf(
    [-across * width, (1 - across) * width].flatMap((u) =>
      [down * height, (down - 1) * height].map((v) => [x + a * u + c * v, y + b * u + d * v]),
    ),
  );
}

const gapBetween = (a: Bounds, b: Bounds) => Math.max(a[0] - b[2], b[0] - a[2], a[1] - b[3], b[1] - a[3]);

/** The bounds of the drawing, and the few objects that lie farther from it than its own size or are oversize. */
export function mainPart(objects: Bounds[]): { bounds: Bounds; far: Bounds[] } {
  const skipped = objects.length < 4 ? 0 : Math.ceil(objects.length * FAR_SHARE);
  let bounds = [0, 1, 2, 3].map((side) =>
    Float64Array.from(objects, (object) => object[side]!)
      .sort()
      .at(side < 2 ? skipped : -1 - skipped)!,
  ) as Bounds;
  let far = objects;
  for (let round = 0, grew = true; grew && round < MAX_ROUNDS; round++) {
    const isNear = (object: Bounds) =>
      gapBetween(object, bounds) <= sizeOf(bounds) &&
      (objects.length < MANY_OBJECTS || sizeOf(object) <= OVERSIZE * sizeOf(bounds));
    const near = far.filter(isNear);
    far = far.filter((object) => !isNear(object));
    bounds = boundsOf([bounds, ...near]);
    grew = near.length > 0;
  }
  return { bounds, far };
}

/** With a white margin on every side. */
export function withMargin(bounds: Bounds): Bounds {
  const margin = 0.025 * sizeOf(bounds);
  return bounds.map((value, side) => value + (side < 2 ? -margin : margin)) as Bounds;
}
