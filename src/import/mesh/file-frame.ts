import { InputError } from "../../input/input-error.ts";
import type { TriangleMesh } from "../../site/mesh-text.ts";

export const METRES_PER_UNIT = { m: 1, cm: 0.01, mm: 0.001, ft: 0.3048, in: 0.0254 };
export type Unit = keyof typeof METRES_PER_UNIT;

export const AXES = ["+x", "-x", "+y", "-y", "+z", "-z"] as const;
export type Axis = (typeof AXES)[number];

/** How a file's numbers relate to the ship. */
export interface FileFrame {
  /** A unit, or the metres in one unit of a model drawn to no scale. */
  units: Unit | number;
  up: Axis;
  bow: Axis;
}

export const metresPer = (units: FileFrame["units"]): number =>
  typeof units === "number" ? units : METRES_PER_UNIT[units];
export const axisIndex = (axis: Axis): number => AXES.indexOf(axis) >> 1;
export const axisAlong = (index: number, positive: boolean): Axis => AXES[2 * index + (positive ? 0 : 1)]!;
const signOf = (axis: Axis): number => (axis.startsWith("+") ? 1 : -1);

/**
 * The mesh turned and scaled about the file's own origin, never mirrored. Corners that fall on the same
 * millimetre become one vertex, which makes an STL about six times smaller.
 */
export function toShipFrame(
  { positions, indices }: TriangleMesh,
  { units, up, bow }: FileFrame,
): TriangleMesh {
  const [along, upward] = [axisIndex(bow), axisIndex(up)];
  if (along === upward)
    throw new InputError(`The bow cannot be ${bow} while up is ${up}. Give two different axes.`);
  const across = 3 - along - upward;
  const mm = 1000 * metresPer(units);
  const portSign = signOf(up) * signOf(bow) * ((upward + 1) % 3 === along ? 1 : -1);
  const [toX, toY, toZ] = [mm * signOf(bow), mm * portSign, mm * signOf(up)];

  const points = new Int32Array(positions.length);
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(positions.length))).fill(-1);
  let count = 0;
  const welded = indices.map((vertex) => {
    const x = Math.round(positions[3 * vertex + along]! * toX) | 0;
    const y = Math.round(positions[3 * vertex + across]! * toY) | 0;
    const z = Math.round(positions[3 * vertex + upward]! * toZ) | 0;
    const hash = Math.imul(x, 0x9e3779b1) + Math.imul(y, 0x85ebca6b) + Math.imul(z, 0xc2b2ae35);
    for (let slot = hash ^ (hash >>> 15); ; slot++) {
      const known = slots[slot & (slots.length - 1)]!;
      if (known < 0) {
        points.set([x, y, z], 3 * count);
        return (slots[slot & (slots.length - 1)] = count++);
      }
      if (points[3 * known] === x && points[3 * known + 1] === y && points[3 * known + 2] === z) return known;
    }
  });
  return { positions: new Float32Array(3 * count).map((_, i) => points[i]! / 1000), indices: welded };
}
