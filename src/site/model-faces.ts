import { cross, dot, subtract, unitOf, type Vec3 } from "../geometry/frame.ts";
import type { TriangleMesh } from "./mesh-text.ts";
import { meshOf, type AttachedModel } from "./model.ts";

/** Triangles of a model that join at their corners and lie in one plane. */
export interface FlatPart {
  /** Of unit length. It may point either way, as a model's triangles may be wound either way. */
  normal: Vec3;
  triangles: [Vec3, Vec3, Vec3][];
  /** About how wide it is, the narrow way. It errs high for a part that is nearly square. */
  acrossM: number;
}

/** The cosine of 3°. */
const SAME_SLOPE = 0.9986;
const SAME_PLANE_M = 0.03;
/** Nothing narrower is a mirror for any dish, or a place to stand. */
const NARROWEST_M = 0.2;

/** For each vertex, the triangles that have a corner at its place, as a run of `members` from `starts[place]`. */
function trianglesByCorner({ positions, indices }: TriangleMesh) {
  const places = new Map<string, number>();
  const placeOf = Uint32Array.from({ length: positions.length / 3 }, (_, vertex) => {
    const key = `${positions[3 * vertex]} ${positions[3 * vertex + 1]} ${positions[3 * vertex + 2]}`;
    if (!places.has(key)) places.set(key, places.size);
    return places.get(key)!;
  });
  const starts = new Uint32Array(places.size + 1);
  for (const vertex of indices) starts[placeOf[vertex]! + 1]!++;
  for (let place = 0; place < places.size; place++) starts[place + 1]! += starts[place]!;
  const [next, members] = [starts.slice(), new Uint32Array(indices.length)];
  for (let i = 0; i < indices.length; i++) members[next[placeOf[indices[i]!]!]!++] = i / 3;
  return (vertex: number) => members.subarray(starts[placeOf[vertex]!], starts[placeOf[vertex]! + 1]);
}

function findParts(mesh: TriangleMesh): FlatPart[] {
  const { positions, indices } = mesh;
  const count = indices.length / 3;
  const pointOf = (i: number): Vec3 => {
    const at = 3 * indices[i]!;
    return [positions[at]!, positions[at + 1]!, positions[at + 2]!];
  };
  const cornersOf = (triangle: number): [Vec3, Vec3, Vec3] => [
    pointOf(3 * triangle),
    pointOf(3 * triangle + 1),
    pointOf(3 * triangle + 2),
  ];
  const [normals, areasM2] = [new Float32Array(3 * count), new Float32Array(count)];
  for (let triangle = 0; triangle < count; triangle++) {
    const [a, b, c] = cornersOf(triangle);
    const twice = cross(subtract(b, a), subtract(c, a));
    areasM2[triangle] = Math.hypot(...twice) / 2;
    if (areasM2[triangle]! > 0) normals.set(unitOf(twice), 3 * triangle);
  }
  const normalOf = (t: number): Vec3 => [normals[3 * t]!, normals[3 * t + 1]!, normals[3 * t + 2]!];
  const trianglesAt = trianglesByCorner(mesh);
  const taken = new Uint8Array(count);
  const parts: FlatPart[] = [];
  // The largest triangle of a part sets its plane most exactly.
  for (const seed of Uint32Array.from(areasM2.keys()).sort((a, b) => areasM2[b]! - areasM2[a]!)) {
    if (taken[seed] || areasM2[seed] === 0) continue;
    taken[seed] = 1;
    const normal = normalOf(seed);
    const offsetM = dot(normal, pointOf(3 * seed));
    const members = [seed];
    const [low, high] = [pointOf(3 * seed), pointOf(3 * seed)];
    let areaM2 = 0;
    for (const member of members) {
      areaM2 += areasM2[member]!;
      for (let i = 3 * member; i < 3 * member + 3; i++) {
        for (const [axis, value] of pointOf(i).entries())
          [low[axis], high[axis]] = [Math.min(low[axis]!, value), Math.max(high[axis]!, value)];
        for (const other of trianglesAt(indices[i]!)) {
          if (taken[other] || Math.abs(dot(normal, normalOf(other))) < SAME_SLOPE) continue;
          if (cornersOf(other).some((corner) => Math.abs(dot(normal, corner) - offsetM) > SAME_PLANE_M))
            continue;
          taken[other] = 1;
          members.push(other);
        }
      }
    }
    const acrossM = (Math.SQRT2 * areaM2) / Math.hypot(...subtract(high, low));
    if (acrossM >= NARROWEST_M) parts.push({ normal, triangles: members.map(cornersOf), acrossM });
  }
  return parts;
}

const known = new WeakMap<TriangleMesh, FlatPart[]>();

/** The flat parts of a model, the same list each time. */
export function flatPartsOf(model: AttachedModel): FlatPart[] {
  const mesh = meshOf(model);
  if (!known.has(mesh)) known.set(mesh, findParts(mesh));
  return known.get(mesh)!;
}
