import { formatArea, formatLength, METRIC, type Units } from "../../rf/units.ts";
import type { Box } from "../../site/model-grid/box.ts";
import type { LeftOut } from "./find-decks.ts";

export function describeSize({ size }: Box, units: Units = METRIC): string {
  const [length, beam, height] = size.map((metres) => formatLength(metres, units));
  return `${length} long, ${beam} wide and ${height} high`;
}

/** A sentence for each kind of surface that is no deck. */
export function describeLeftOut({ places, small, enclosedM2 }: LeftOut, units: Units = METRIC): string[] {
  const sentences: string[] = [];
  if (places > 0) {
    sentences.push(
      `Smaller surfaces, such as funnel tops and ledges: ${places}. They are checked too, and you are asked about one ` +
        "only if it is over the limit.",
    );
  }
  if (small[0]) {
    const total = formatArea(
      small.reduce((sum, { areaM2 }) => sum + areaM2, 0),
      units,
    );
    const place = small[0].at
      .map((metres, axis) => `${"xyz"[axis]} ${formatLength(metres, units)}`)
      .join(", ");
    sentences.push(
      `Left out as too small or narrow to stand on: ${small.length} level ${small.length === 1 ? "surface" : "surfaces"}, ` +
        `${total} in all. The largest, ${formatArea(small[0].areaM2, units)}, is at ${place}.`,
    );
  }
  if (enclosedM2 > 0)
    sentences.push(`Left out as inside the hull or a closed house: ${formatArea(enclosedM2, units)}.`);
  return sentences;
}
