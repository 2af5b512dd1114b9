import * as acad from "@node-projects/acad-ts";
import type { Matrix4 } from "three";
import { arcPoints, bulgedPoints, closedLine, ellipsePoints, splineLines, sweepOf, TURN } from "./curves.ts";
import { planeOf, vectorOf, type Place } from "./placement.ts";

export interface EntityLines {
  lines: Iterable<Place[]>;
  /** The plane that the points are given in, if they are not in the drawing's own axes. */
  plane?: Matrix4;
}

function* hatchEdgeLines(edge: acad.HatchBoundaryPathEdge, tolerance: number): Generator<Place[]> {
  if (edge instanceof acad.HatchBoundaryPathLine) yield [edge.start, edge.end];
  else if (edge instanceof acad.HatchBoundaryPathPolyline) {
    const corners = edge.vertices.map((location) => ({ location, bulge: location.z }));
    yield bulgedPoints(corners, true, tolerance);
  } else if (edge instanceof acad.HatchBoundaryPathSpline) {
    const { degree, knots, weights, fitPoints } = edge;
    const controlPoints = edge.controlPoints.map(({ x, y }) => ({ x, y }));
    yield* splineLines({ degree, knots, weights, fitPoints, controlPoints, isClosed: false }, tolerance);
  } else if (edge instanceof acad.HatchBoundaryPathArc || edge instanceof acad.HatchBoundaryPathEllipse) {
    const [major, ratio] =
      edge instanceof acad.HatchBoundaryPathArc
        ? [{ x: edge.radius, y: 0 }, 1]
        : [edge.majorAxisEndPoint, edge.minorToMajorRatio];
    // The angles of a clockwise edge are measured clockwise too.
    const across = edge.counterClockWise ? ratio : -ratio;
    const minor = { x: -major.y * across, y: major.x * across };
    const { center, startAngle, endAngle } = edge;
    yield ellipsePoints(center, [major, minor], startAngle, sweepOf(startAngle, endAngle), tolerance);
  }
}

function* hatchLines({ paths }: acad.Hatch, tolerance: number): Generator<Place[]> {
  for (const { edges } of paths) for (const edge of edges) yield* hatchEdgeLines(edge, tolerance);
}

/** Each parallel line lies along the corner's mitre, at the distance stored first. */
function parallelLines({ vertices, flags }: acad.MLine): Place[][] {
  return (vertices[0]?.segments ?? []).map((_, line) => {
    const points = vertices.map(({ position, miter, segments }) =>
      vectorOf(position).addScaledVector(vectorOf(miter), segments[line]?.parameters[0] ?? 0),
    );
    return flags & acad.MLineFlags.Closed ? closedLine(points) : points;
  });
}

/** A surface, although the file stores it as a polyline. */
export const isMesh = (entity: acad.Entity): boolean =>
  entity instanceof acad.Polyline &&
  (entity.flags & (acad.PolylineFlags.PolygonMesh | acad.PolylineFlags.PolyfaceMesh)) !== 0;

function polylineLines(entity: acad.Polyline, tolerance: number): EntityLines {
  if (isMesh(entity)) return { lines: [] };
  const corners = [...entity.vertices]
    .filter((vertex) => vertex instanceof acad.Vertex)
    .filter(({ flags }) => !(flags & acad.VertexFlags.SplineFrameControlPoint));
  if (entity instanceof acad.Polyline2D) {
    const plane = planeOf(entity.normal, entity.elevation);
    return { lines: [bulgedPoints(corners, entity.isClosed, tolerance)], plane };
  }
  const points = corners.map(({ location }) => location);
  return { lines: [entity.isClosed ? closedLine(points) : points] };
}

/** The lines of an object that is neither text nor a block. There are none for a kind that is not drawn. */
export function entityLines(entity: acad.Entity, tolerance: number): EntityLines {
  if (entity instanceof acad.Line) return { lines: [[entity.startPoint, entity.endPoint]] };
  if (entity instanceof acad.Point) return { lines: [[entity.location, entity.location]] };
  if (entity instanceof acad.Circle) {
    const [start, sweep] =
      entity instanceof acad.Arc
        ? [entity.startAngle, sweepOf(entity.startAngle, entity.endAngle)]
        : [0, TURN];
    const points = arcPoints(entity.center, entity.radius, start, sweep, tolerance);
    return { lines: [points], plane: planeOf(entity.normal) };
  }
  if (entity instanceof acad.Ellipse) {
    const { center, majorAxisEndPoint: major, startParameter: start, endParameter: end } = entity;
    const minor = vectorOf(entity.normal)
      .normalize()
      .cross(vectorOf(major))
      .multiplyScalar(entity.radiusRatio);
    // A whole turn is often stored rounded up.
    const sweep = end - start >= TURN ? TURN : sweepOf(start, end);
    return { lines: [ellipsePoints(center, [major, minor], start, sweep, tolerance)] };
  }
  if (entity instanceof acad.LwPolyline) {
    const points = bulgedPoints(entity.vertices, entity.isClosed, tolerance);
    return { lines: [points], plane: planeOf(entity.normal, entity.elevation) };
  }
  if (entity instanceof acad.Polyline2D || entity instanceof acad.Polyline3D)
    return polylineLines(entity, tolerance);
  if (entity instanceof acad.Spline) return { lines: splineLines(entity, tolerance) };
  if (entity instanceof acad.MLine) return { lines: parallelLines(entity) };
  if (entity instanceof acad.Leader) return { lines: [entity.vertices] };
  if (entity instanceof acad.Hatch) {
    return { lines: hatchLines(entity, tolerance), plane: planeOf(entity.normal, entity.elevation) };
  }
  if (entity instanceof acad.Solid || entity instanceof acad.Face3D) {
    const { firstCorner: a, secondCorner: b, thirdCorner: c, fourthCorner: d } = entity;
    return entity instanceof acad.Solid
      ? { lines: [[a, b, d, c, a]], plane: planeOf(entity.normal) }
      : { lines: [[a, b, c, d, a]] };
  }
  return { lines: [] };
}
