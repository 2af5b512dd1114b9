import { meets, span, type BoxTree } from "./box-tree.ts";
import { SEAM_M, type Body } from "./plates.ts";
import { Tube, type End } from "./tube.ts";

/*
 * A path is in shadow when metal cuts its whole tube. In the tube's upright section, each body leaves rectangles
 * where it spans the tube's full width. The tube is cut if one of them, or a chain of them, reaches from one side
 * of it to the other. Whatever cannot be shown this way counts as open.
 */

interface Piece {
  s0: number;
  s1: number;
  h0: number;
  h1: number;
  /** A wall that crosses the tube somewhere from s0 to s1, not metal all the way between. */
  slanted: boolean;
  /** 1 and 2 for the two sides of the tube that it reaches. */
  sides: number;
}

const BOTH = 3;
const tube = new Tube();
/** These lists are reused, since the test runs a million times a check. */
const pieces: Piece[] = [];
let pieceCount = 0;
const bit = (side: number): number => (side > 0 ? 1 : side < 0 ? 2 : 0);

/** Keeps a piece that lies between the ends. True if it cuts the tube alone. */
function keep(s0: number, s1: number, h0: number, h1: number, slanted: boolean): boolean {
  if (s0 > s1 || h0 > h1) return false;
  const rising = tube.dz > 0;
  const sides = slanted
    ? bit(tube.sideOf(s0, s1, h1)) | bit(tube.sideOf(s0, s1, h0))
    : bit(rising ? tube.sideOf(s0, s0, h1) : tube.sideOf(s1, s1, h1)) |
      bit(rising ? tube.sideOf(s1, s1, h0) : tube.sideOf(s0, s0, h0));
  if (sides === BOTH) return true;
  const piece = (pieces[pieceCount++] ??= { s0, s1, h0, h1, slanted, sides });
  piece.s0 = s0;
  piece.s1 = s1;
  piece.h0 = h0;
  piece.h1 = h1;
  piece.slanted = slanted;
  piece.sides = sides;
  return false;
}

/** Keeps the parts of a rectangle that are clear of both ends: beside them, or between their levels. */
function keepBetween(s0: number, s1: number, h0: number, h1: number): boolean {
  const { dz, ball, fromRise, toRise } = tube;
  const first = Math.max(s0, tube.fromHalf + ball);
  const last = Math.min(s1, tube.planM - tube.toHalf);
  if (first === s0 && last === s1) return keep(s0, s1, h0, h1, false);
  const past0 = dz > 0 ? Math.max(h0, fromRise + ball) : h0;
  const past1 = dz > 0 ? h1 : Math.min(h1, -fromRise - ball);
  const short0 = dz > 0 ? h0 : Math.max(h0, dz + toRise);
  const short1 = dz > 0 ? Math.min(h1, dz - toRise) : h1;
  const low = Math.max(past0, short0);
  const high = Math.min(past1, short1);
  if (low === h0 && high === h1) return keep(s0, s1, h0, h1, false);
  return (
    keep(s0, s1, low, high, false) ||
    keep(first, last, h0, h1, false) ||
    (first > s0 && keep(s0, last, past0, past1, false)) ||
    (last < s1 && keep(first, s1, short0, short1, false))
  );
}

/** Where edges lie within the tube's width, in order: start, end, and 1 if the edge crosses its middle. */
let crossings = new Float64Array(0);

function insertCrossing(count: number, start: number, end: number, crosses: number): void {
  let at = 3 * count;
  for (; at > 0 && crossings[at - 3]! > start; at -= 3)
    for (let i = at; i < at + 3; i++) crossings[i] = crossings[i - 3]!;
  crossings[at] = start;
  crossings[at + 1] = end;
  crossings[at + 2] = crosses;
}

/** Gathers a body's pieces. True if one cuts the tube alone. */
function cutBy(body: Body, asideM: number, aboveM: number): boolean {
  if (!meets(tube, body, asideM, aboveM)) return false;
  const widthM = tube.widthBetween(span.from, span.to);
  const { edges, z0, z1 } = body;
  const { x, y, ux, uy } = tube;
  const h0 = z0 - tube.z;
  const h1 = z1 - tube.z;
  if (crossings.length < edges.length) crossings = new Float64Array(edges.length);
  let count = 0;
  for (let i = 0; i < edges.length; i += 4) {
    const wa = (edges[i + 1]! - y) * ux - (edges[i]! - x) * uy;
    const wb = (edges[i + 3]! - y) * ux - (edges[i + 2]! - x) * uy;
    if (Math.min(wa, wb) >= widthM || Math.max(wa, wb) <= -widthM) continue;
    const sa = (edges[i]! - x) * ux + (edges[i + 1]! - y) * uy;
    const sb = (edges[i + 2]! - x) * ux + (edges[i + 3]! - y) * uy;
    const slope = (sb - sa) / (wb - wa);
    const start = Math.abs(wa) > widthM ? sa + (Math.sign(wa) * widthM - wa) * slope : sa;
    const end = Math.abs(wb) > widthM ? sa + (Math.sign(wb) * widthM - wa) * slope : sb;
    const crosses = wa > 0 !== wb > 0;
    insertCrossing(count++, Math.min(start, end), Math.max(start, end), crosses ? 1 : 0);
    if (!crosses || h1 === h0) continue;
    // The tube may be narrower at this wall than over the whole body.
    const middle = sa - wa * slope;
    const steep = Math.abs(slope);
    let localM = Math.min(widthM, tube.widthOver(middle - steep * widthM, middle + steep * widthM));
    localM = Math.min(localM, tube.widthOver(middle - steep * localM, middle + steep * localM));
    const s0 = middle - steep * localM;
    const s1 = middle + steep * localM;
    const between = s0 >= tube.fromHalf + tube.ball && s1 <= tube.planM - tube.toHalf;
    if (between && Math.min(Math.abs(wa), Math.abs(wb)) >= localM && keep(s0, s1, h0, h1, true)) return true;
  }
  let reached = -Infinity;
  let inside = 0;
  for (let i = 0; i < 3 * count; i += 3) {
    const start = crossings[i]!;
    if (inside && start > reached && keepBetween(reached, start, h0, h1)) return true;
    reached = Math.max(reached, crossings[i + 1]!);
    inside ^= crossings[i + 2]!;
  }
  return false;
}

const spans = (a: Piece, b: Piece): boolean => a.s0 <= b.s0 + SEAM_M && a.s1 >= b.s1 - SEAM_M;

/** Whether two pieces meet across the tube's whole width, and inside the tube. */
function joined(a: Piece, b: Piece): boolean {
  const [s0, s1] = [Math.max(a.s0, b.s0), Math.min(a.s1, b.s1)];
  const [h0, h1] = [Math.max(a.h0, b.h0), Math.min(a.h1, b.h1)];
  if (s0 > s1 + SEAM_M || h0 > h1 + SEAM_M) return false;
  // Two slanted walls over the same stretch may still lean opposite ways.
  if (a.slanted ? b.slanted || !spans(b, a) : b.slanted && !spans(a, b)) return false;
  const side = tube.sideOf(s0, s1, h0);
  return side === 0 || side !== tube.sideOf(s0, s1, h1);
}

function chainCuts(): boolean {
  let reached = 0;
  for (let i = 0; i < pieceCount; i++) reached |= pieces[i]!.sides;
  if (reached !== BOTH) return false;
  const all = pieces.slice(0, pieceCount);
  const chain = all.filter(({ sides }) => sides === 1);
  for (const link of chain) {
    for (const next of all) {
      if (chain.includes(next) || !joined(link, next)) continue;
      if (next.sides === 2) return true;
      chain.push(next);
    }
  }
  return false;
}

const asideOf = (from: End, to: End): number => Math.max(from.half, to.half) + tube.marginM;
const aboveOf = (from: End, to: End): number => Math.max(from.rise, to.rise) + tube.marginM;

/** The bodies that could shadow any part of `to`; none if no straight line to it can meet one. */
export function bodiesBetween(
  bodies: BoxTree<Body>,
  from: End,
  to: End,
  wavelengthM: number,
  beforeM = 0,
  afterM = 0,
): Body[] {
  tube.set(from, to, wavelengthM, beforeM, afterM);
  const near = bodies.near(tube, asideOf(from, to), aboveOf(from, to));
  const [asideM, aboveM] = [Math.max(from.half, to.half), Math.max(from.rise, to.rise)];
  return near.some((body) => meets(tube, body, asideM, aboveM)) ? near : [];
}

/**
 * Whether every straight line from one end to the other passes through the bodies, at least two first-Fresnel radii
 * inside their edge. `beforeM` and `afterM` are the rest of a path of which this is one leg.
 */
export function inShadow(
  bodies: Body[],
  from: End,
  to: End,
  wavelengthM: number,
  beforeM = 0,
  afterM = 0,
): boolean {
  if (bodies.length === 0) return false;
  tube.set(from, to, wavelengthM, beforeM, afterM);
  const asideM = asideOf(from, to);
  const aboveM = aboveOf(from, to);
  pieceCount = 0;
  // Those on the middle line first: one of them must play a part, and is often enough.
  for (const body of bodies)
    if (meets(tube, body, SEAM_M, SEAM_M) && cutBy(body, asideM, aboveM)) return true;
  if (pieceCount === 0) return false;
  for (const body of bodies)
    if (!meets(tube, body, SEAM_M, SEAM_M) && cutBy(body, asideM, aboveM)) return true;
  return chainCuts();
}
