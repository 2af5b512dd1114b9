import { METRES_PER_UNIT, type Unit } from "./file-frame.ts";
import type { FileMesh } from "./read-mesh.ts";

const [SHORTEST_SHIP_M, LONGEST_SHIP_M] = [8, 460];
/** The likeliest first. */
const UNITS: Unit[] = ["m", "mm", "ft", "cm", "in"];

export type Extent = Record<"length" | "beam" | "height", number>;

/** Long and narrow, as a ship is and a rig is not. */
export const isSlender = (length: number, beam: number): boolean => length >= 2.8 * beam;

/** What is too large for a vessel of that length. The bounds are generous rules of thumb, keel to masthead. */
function oddities({ length, beam, height }: Extent, unit: Unit): string[] {
  const scale = METRES_PER_UNIT[unit];
  const [widestM, highestM] = isSlender(length, beam)
    ? [Math.min(70, 15 + 0.2 * length * scale), Math.min(85, 25 + 0.25 * length * scale)]
    : [130, 200];
  return [
    ...(beam * scale > widestM ? [`${(beam * scale).toFixed(1)} m wide`] : []),
    ...(height * scale > highestM ? [`${(height * scale).toFixed(1)} m high`] : []),
  ];
}

/** The unit of a model whose extent is given in the file's own numbers. */
export function guessUnits(extent: Extent, format: FileMesh["format"]): [Unit, doubt?: string] {
  const metres = (unit: Unit) => extent.length * METRES_PER_UNIT[unit];
  const [best, ...others] = UNITS.filter(
    (unit) => metres(unit) >= SHORTEST_SHIP_M && metres(unit) <= LONGEST_SHIP_M,
  );
  if (!best)
    return [extent.length < SHORTEST_SHIP_M ? "m" : "mm", "No usual unit gives the length of a ship."];
  const alsoLikely = others.filter((unit) => metres(unit) >= 15);
  const lengths = alsoLikely.map(
    (unit) => ` In ${unit} the ship would be ${metres(unit).toFixed(1)} m long.`,
  );
  const odd = oddities(extent, best);
  if (odd.length > 0) {
    const size = `A ship ${metres(best).toFixed(1)} m long is seldom ${odd.join(" or ")}.`;
    return [best, `Check the units. ${size}${lengths.join("")}`];
  }
  // Only glTF has a unit, the metre.
  if (format === "gltf" ? best === "m" : alsoLikely.length === 0) return [best];
  return [best, `The units are judged from the size alone.${lengths.join("")}`];
}
