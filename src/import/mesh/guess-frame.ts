import { Triangle, Vector3 } from "three";
import type { Vec3 } from "../../geometry/frame.ts";
import { InputError } from "../../input/input-error.ts";
import type { TriangleMesh } from "../../site/mesh-text.ts";
import { boxOf, type Box } from "../../site/model-grid/box.ts";
import { axisAlong, axisIndex, type Axis, type FileFrame } from "./file-frame.ts";
import { guessUnits, isSlender } from "./guess-units.ts";
import type { FileMesh } from "./read-mesh.ts";

const SAMPLES = 40_000;
const SLICES = 20;

export interface FrameGuess {
  frame: FileFrame;
  /** Why a part of the guess may be wrong. */
  doubts: Partial<Record<keyof FileFrame, string>>;
}

/** Points spread evenly over the surface, from 0 to 1 across the box, so that fine detail weighs nothing. */
function surfacePoints({ positions, indices }: TriangleMesh, { min, size }: Box): Vec3[] {
  const triangle = new Triangle();
  function areaAt(i: number): number {
    triangle.a.fromArray(positions, 3 * indices[i]!);
    triangle.b.fromArray(positions, 3 * indices[i + 1]!);
    triangle.c.fromArray(positions, 3 * indices[i + 2]!);
    return triangle.getArea();
  }
  let total = 0;
  for (let i = 0; i < indices.length; i += 3) total += areaAt(i);
  if (!(total > 0)) throw new InputError("The model's triangles have no area. Export the ship as a mesh.");
  const points: Vec3[] = [];
  for (let i = 0, passed = 0; i < indices.length; i += 3) {
    passed += areaAt(i);
    while (points.length + 0.5 < (passed / total) * SAMPLES) {
      const [u, v] = [(points.length * 0.754878) % 1, (points.length * 0.56984) % 1];
      const point = new Vector3().lerpVectors(triangle.b, triangle.c, v).lerp(triangle.a, 1 - Math.sqrt(u));
      points.push(
        point.toArray().map((value, axis) => (size[axis] ? (value - min[axis]!) / size[axis] : 0.5)) as Vec3,
      );
    }
  }
  return points;
}

function slicesOf(points: Vec3[], axis: number, count = SLICES): Vec3[][] {
  const slices = Array.from({ length: count }, (): Vec3[] => []);
  for (const point of points)
    slices[Math.max(0, Math.min(count - 1, Math.floor(point[axis]! * count)))]!.push(point);
  return slices;
}

/** 0 if the surface is spread alike on both sides of the middle, up to 1. */
function lopsidedness(points: Vec3[], axis: number): number {
  const counts = slicesOf(points, axis, 11).map(({ length }) => length);
  return (
    counts.reduce((sum, count, i) => sum + Math.abs(count - counts.at(-1 - i)!), 0) / (2 * points.length)
  );
}

/** Port mirrors starboard, but the keel does not mirror the masts. */
function upByShape(points: Vec3[], { size }: Box, along: number) {
  const [first, second] = [0, 1, 2].filter((axis) => axis !== along) as [number, number];
  const lead = lopsidedness(points, first) - lopsidedness(points, second);
  const clear = Math.abs(lead) > 0.08;
  const axis = (clear ? lead > 0 : size[first]! < size[second]!) ? first : second;
  const fifths = slicesOf(points, axis, 5).map(({ length }) => length);
  const inverted =
    10 * fifths[0]! < fifths[4]! + fifths[3]! && fifths[0]! + fifths[1]! < 0.15 * points.length;
  return { up: axisAlong(axis, !inverted), clear, sure: clear && !inverted && fifths[0]! > fifths[4]! };
}

const longestOf = ({ size }: Box, up?: Axis): number =>
  [0, 1, 2].filter((axis) => !up || axis !== axisIndex(up)).sort((a, b) => size[b]! - size[a]!)[0]!;

/** glTF says that +y is up. Only a slender hull, alike on both sides and lying another way, overrules it. */
function guessUp(points: Vec3[], box: Box, format: FileMesh["format"], bow?: Axis): [Axis, doubt?: string] {
  const along = bow ? axisIndex(bow) : longestOf(box);
  const { up, clear, sure } = upByShape(points, box, along);
  const unclear = "The shape does not show clearly which way is up.";
  if (format !== "gltf" || (bow && along === 1)) return sure ? [up] : [up, unclear];
  const across = 3 - along - axisIndex(up);
  const hull = clear && isSlender(box.size[along]!, box.size[across]!) && lopsidedness(points, across) < 0.1;
  if (hull && up !== "+y") return [up, `The file says that +y is up, but its shape is a ship with ${up} up.`];
  return up === "+y" || (!clear && along !== 1)
    ? ["+y"]
    : ["+y", "Up is taken from the file, which says +y. The shape does not confirm it."];
}

/** The bow is the narrower end, seen from above. */
function guessBow(points: Vec3[], along: number, across: number) {
  const widths = slicesOf(points, along, 2 * SLICES).map((slice) => {
    const sides = slice.map((point) => point[across]!).sort((a, b) => a - b);
    return (sides.at(-1) ?? 0) - (sides[0] ?? 0);
  });
  const [low, high] = [widths.slice(0, 4), widths.slice(-4)].map((end) => end.reduce((a, b) => a + b)) as [
    number,
    number,
  ];
  return {
    bow: axisAlong(along, high <= 1.05 * low),
    sure: Math.min(low, high) < 0.85 * Math.max(low, high),
  };
}

/** Fills in whatever the user has not `given`. */
export function guessFrame(mesh: FileMesh, given: Partial<FileFrame> = {}): FrameGuess {
  const box = boxOf(mesh);
  const points = surfacePoints(mesh, box);
  const [up, upDoubt] = given.up ? [given.up] : guessUp(points, box, mesh.format, given.bow);
  const along = given.bow ? axisIndex(given.bow) : longestOf(box, up);
  const across = 3 - along - axisIndex(up);
  const { bow, sure: bowSure } = given.bow ? { bow: given.bow, sure: true } : guessBow(points, along, across);
  const extent = { length: box.size[along]!, beam: box.size[across]!, height: box.size[axisIndex(up)]! };
  const [units, unitsDoubt] = given.units ? [given.units] : guessUnits(extent, mesh.format);

  const doubts: FrameGuess["doubts"] = {};
  if (unitsDoubt) doubts.units = unitsDoubt;
  if (upDoubt) doubts.up = upDoubt;
  if (!bowSure) doubts.bow = "The two ends are much alike, so the bow may be the other one.";
  return { frame: { units, up, bow }, doubts };
}
