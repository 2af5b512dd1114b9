import { quote } from "../../input/fields.ts";
import { InputError } from "../../input/input-error.ts";
import { plain } from "./cells.ts";

const ANGLE = String.raw`(-?\d+(?:[.,]\d+)?(?:e-\d+)?) ?(?:°|deg)?`;
const ZONE = new RegExp(
  String.raw`^(?:az\.? ?)?${ANGLE} ?(?:-|~|to|bis|til|tot|[aà]) ?${ANGLE}(?: ?(?:below|under|unter|onder|up to|@|el ?<|<) ?${ANGLE})?$`,
  "i",
);

const degrees = (text: string): number => +text.replace(",", ".");
const bearing = (angle: number): number => (angle < 0 && angle >= -180 ? angle + 360 : angle);

/**
 * No-transmit zones written as "340 to 20 below 30; 90 to 120". `tops` are the ceilings from a column of their
 * own: one for all the zones, or one each.
 */
export function readZones(cell: string, tops = ""): Record<string, number>[] {
  const split = (text: string) =>
    plain(text)
      .split(/;|, /)
      .map((part) => part.trim())
      .filter(Boolean);
  const parts = split(cell);
  const ceilings = split(tops).map((top) => new RegExp(`^(?:below |< ?)?${ANGLE}$`, "i").exec(top)?.[1]);
  if (ceilings.includes(undefined) || (ceilings.length > 1 && ceilings.length !== parts.length)) {
    throw new InputError(
      `The elevation ${quote(tops)} is not one ceiling for each zone. A zone must mute all below its ceiling.`,
    );
  }
  return parts.map((part, i) => {
    const [, start, stop, top] = ZONE.exec(part) ?? [];
    if (!start || !stop)
      throw new InputError(`${quote(part)} is not a zone. Write zones as "340 to 20 below 30; 90 to 120".`);
    const [from, to] = [degrees(start), degrees(stop)];
    const ceiling = Math.min(
      ...[top, ceilings[i] ?? ceilings[0]].flatMap((each) => (each ? degrees(each) : [])),
    );
    if (Math.max(from, to) > 360 && Math.max(from, to) <= 3600) {
      const below = !top ? "" : ` below ${degrees(top) / 10}`;
      throw new InputError(
        `${quote(part)} is past 360°. If it is in tenths of a degree, ${from} is ${from / 10}°: write "${from / 10} to ${to / 10}${below}".`,
      );
    }
    return {
      startDeg: bearing(from),
      stopDeg: bearing(to),
      maxElevationDeg: ceiling === Infinity ? 90 : ceiling,
    };
  });
}
