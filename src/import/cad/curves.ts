// Curves as lists of points. `tolerance` is how far a straight piece may lie from the true curve.
import { CatmullRomCurve3, Vector4 } from "three";
import { vectorOf, type Place } from "./placement.ts";

export const TURN = 2 * Math.PI;
const MAX_PIECES = 512;
const MAX_DEGREE = 25;

/** Anticlockwise from `start` to `end`. Equal angles make a whole turn. */
export const sweepOf = (start: number, end: number): number => {
  const sweep = (((end - start) % TURN) + TURN) % TURN;
  return sweep < 1e-12 ? TURN : sweep;
};

/** `major` and `minor` run from the centre to the curve at parameters 0 and 90°. */
export function ellipsePoints(
  centre: Place,
  [major, minor]: [Place, Place],
  start: number,
  sweep: number,
  tolerance: number,
): Place[] {
  const radius = Math.max(vectorOf(major).length(), vectorOf(minor).length());
  const step = Math.min(TURN / 16, Math.sqrt((8 * tolerance) / radius));
  const pieces = Math.min(MAX_PIECES, Math.ceil(Math.abs(sweep) / step)) || 1;
  return Array.from({ length: pieces + 1 }, (_, i) => {
    const angle = start + (sweep * i) / pieces;
    return vectorOf(centre)
      .addScaledVector(vectorOf(major), Math.cos(angle))
      .addScaledVector(vectorOf(minor), Math.sin(angle));
  });
}

export function arcPoints(centre: Place, radius: number, start: number, sweep: number, tolerance: number) {
  const [major, minor] = [vectorOf({ x: radius, y: 0 }), vectorOf({ x: 0, y: radius })];
  return ellipsePoints(centre, [major, minor], start, sweep, tolerance);
}

/** A corner's bulge is the tangent of a quarter of the angle of the arc that starts there. */
export function bulgedPoints(
  corners: { location: Place; bulge: number }[],
  closed: boolean,
  tolerance: number,
): Place[] {
  const points = corners.flatMap(({ location: { x, y }, bulge }, i) => {
    const next = corners[closed ? (i + 1) % corners.length : i + 1]?.location;
    if (!next || Math.abs(bulge) < 1e-8) return [{ x, y }];
    const offset = (1 / bulge - bulge) / 4;
    const centre = {
      x: (x + next.x) / 2 - (next.y - y) * offset,
      y: (y + next.y) / 2 + (next.x - x) * offset,
    };
    const [dx, dy] = [x - centre.x, y - centre.y];
    return arcPoints(centre, Math.hypot(dx, dy), Math.atan2(dy, dx), 4 * Math.atan(bulge), tolerance).slice(
      0,
      -1,
    );
  });
  return closed ? closedLine(points) : points;
}

export const closedLine = (points: Place[]): Place[] => [...points, ...points.slice(0, 1)];

function piecesAlong(points: Place[], tolerance: number): number {
  const length = points
    .slice(1)
    .reduce((sum, to, i) => sum + vectorOf(to).distanceTo(vectorOf(points[i]!)), 0);
  return Math.min(MAX_PIECES, Math.max(4, Math.ceil(Math.sqrt(length / tolerance))));
}

export interface SplineData {
  degree: number;
  knots: number[];
  controlPoints: Place[];
  weights: number[];
  fitPoints: Place[];
  isClosed: boolean;
}

/** De Boor's algorithm, within the knot span that starts at `span`. */
function splinePoint({ degree, knots, controlPoints, weights }: SplineData, span: number, t: number): Place {
  const first = span - degree;
  const points = controlPoints
    .slice(first, span + 1)
    .map(({ x, y, z = 0 }, i) => new Vector4(x, y, z, 1).multiplyScalar(weights[first + i] || 1));
  for (let round = 1; round <= degree; round++) {
    for (let i = degree; i >= round; i--) {
      const [from, to] = [knots[first + i]!, knots[span + 1 + i - round]!];
      points[i]!.lerp(points[i - 1]!, 1 - (t - from) / (to - from));
    }
  }
  return points[degree]!.divideScalar(points[degree]!.w);
}

/** A piece for each knot span, made only when it is asked for. None if the spline's data do not fit together. */
export function* splineLines(spline: SplineData, tolerance: number): Generator<Place[]> {
  const { degree, knots, controlPoints, fitPoints, isClosed } = spline;
  const usable = degree >= 1 && degree <= MAX_DEGREE && controlPoints.length > degree;
  // Some converters write the weights as further knots.
  if (usable && knots.length >= controlPoints.length + degree + 1) {
    for (let span = degree; span < controlPoints.length; span++) {
      const [from, to] = [knots[span]!, knots[span + 1]!];
      if (to <= from) continue;
      const pieces = piecesAlong(controlPoints.slice(span - degree, span + 1), tolerance);
      yield Array.from({ length: pieces + 1 }, (_, i) =>
        splinePoint(spline, span, from + ((to - from) * i) / pieces),
      );
    }
  } else if (fitPoints.length > 1) {
    const curve = new CatmullRomCurve3(fitPoints.map(vectorOf), isClosed, "chordal");
    const spans = fitPoints.length - (isClosed ? 0 : 1);
    for (let span = 0; span < spans; span++) {
      const pieces = piecesAlong(fitPoints.slice(span, span + 2), tolerance);
      yield Array.from({ length: pieces + 1 }, (_, i) => curve.getPoint((span + i / pieces) / spans));
    }
  }
}
