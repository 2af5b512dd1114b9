import { Vector3 } from "three";
import { directionOf, pointingAlong, subtract, toRad, type Vec3 } from "../../geometry/frame.ts";
import type { CameraPose, Projection } from "../view-props.ts";

export const FIELD_OF_VIEW_DEG = 32;
/** Half the height of the view, for each metre of distance. */
export const HALF_VIEW = Math.tan(toRad(FIELD_OF_VIEW_DEG / 2));

/** From the subject toward the camera. The bow is to the right in all three. */
export const VIEW_FROM: Record<Projection, Vec3> = {
  perspective: directionOf({ azimuthDeg: 118, elevationDeg: 36 }),
  plan: directionOf({ azimuthDeg: 90, elevationDeg: 89.999 }),
  profile: directionOf({ azimuthDeg: 90, elevationDeg: 0 }),
};

/** The share of the view that a framed subject takes. */
const FILL = 0.92;
const SKY_BIAS = 0.12;

export const poseAt = (target: Vec3, from: Vec3, distanceM: number): CameraPose => ({
  target,
  position: new Vector3(...target).addScaledVector(new Vector3(...from), distanceM).toArray(),
});

/** The closest pose that shows every point, from a projection's usual side unless another is given. */
export function poseShowing(
  points: Vec3[],
  projection: Projection,
  aspect: number,
  from = VIEW_FROM[projection],
): CameraPose {
  const back = new Vector3(...from);
  const right = new Vector3(0, 0, 1).cross(back).normalize();
  const up = back.clone().cross(right);
  const vectors = points.map((point) => new Vector3(...point));
  const most = (measure: (point: Vector3) => number) => Math.max(...vectors.map(measure));
  const middleM = (most((point) => point.dot(back)) - most((point) => -point.dot(back))) / 2;
  const nearness = (point: Vector3) => (projection === "perspective" ? point.dot(back) - middleM : 0);

  // Each side of the view is a plane; push a facing pair in until both touch, and they meet at the camera.
  const fit = (axis: Vector3, slope: number) => {
    const high = most((point) => point.dot(axis) + slope * nearness(point));
    const low = most((point) => -point.dot(axis) + slope * nearness(point));
    return { centreM: (high - low) / 2, distanceM: (high + low) / (2 * slope) };
  };
  const across = fit(right, HALF_VIEW * aspect * FILL);
  const upright = fit(up, HALF_VIEW * FILL);
  const distanceM = Math.max(across.distanceM, upright.distanceM);

  // With height to spare, the ship sits a little low: the beams and the legend are above it.
  const heightOf = (point: Vector3) => (point.dot(up) - upright.centreM) / (1 - nearness(point) / distanceM);
  const [topM, bottomM] = [most(heightOf), -most((point) => -heightOf(point))];
  const spareM = Math.max(0, 2 * HALF_VIEW * FILL * distanceM - (topM - bottomM));
  const raisedM = upright.centreM + (topM + bottomM) / 2 + SKY_BIAS * spareM;
  const target = right.multiplyScalar(across.centreM).addScaledVector(up, raisedM);
  return poseAt(target.addScaledVector(back, middleM).toArray(), from, distanceM);
}

/** What a view is to show. It is kept, so that the pose can follow the view's shape. */
export interface Subject {
  points: Vec3[];
  /** The first of these that takes little more room is shown too. */
  contexts?: Vec3[][];
  /** The sides from which it may be seen in 3D. */
  sides?: Side[];
  /** What should be large in the picture. Without it, the middle of the view is. */
  mainPoint?: Vec3;
  /** How many of the things that matter are hidden from a camera at this place. */
  hiddenFrom?(camera: Vec3): number;
}

export interface Side {
  from: Vec3;
  /** How many times nearer the camera must come from here, to be as good as from the best side. */
  costFactor: number;
}

/** From astern, a ship fits an upright screen. */
const SHIP_SIDES: Side[] = [
  { from: VIEW_FROM.perspective, costFactor: 1 },
  { from: directionOf({ azimuthDeg: 158, elevationDeg: 42 }), costFactor: 1.35 },
];
/** The context is worth standing this much further off. */
const CONTEXT_WORTH = 1.2;
const HIDDEN_COST_FACTOR = 1.8;

/** The pose that shows every point, and the main one as large as it can. */
export function poseFor(subject: Subject, projection: Projection, aspect: number): CameraPose {
  const { points, contexts = [], mainPoint } = subject;
  const turns = projection === "perspective";
  const sides = turns ? (subject.sides ?? SHIP_SIDES) : [{ from: VIEW_FROM[projection], costFactor: 1 }];
  const distanceOf = ({ position, target }: CameraPose) =>
    Math.hypot(...subtract(position, (turns && mainPoint) || target));
  const choices = sides
    .map(({ from, costFactor }) => {
      const bare = poseShowing(points, projection, aspect, from);
      return { from, bare, cost: costFactor * distanceOf(bare) };
    })
    .sort((a, b) => a.cost - b.cost);
  let best = { ...choices[0]!, cost: Infinity };
  for (const choice of choices) {
    if (choice.cost >= best.cost) break;
    const cost = choice.cost * HIDDEN_COST_FACTOR ** (subject.hiddenFrom?.(choice.bare.position) ?? 0);
    if (cost < best.cost) best = { ...choice, cost };
  }
  return (
    contexts
      .map((context) => poseShowing([...points, ...context], projection, aspect, best.from))
      .find((pose) => distanceOf(pose) <= CONTEXT_WORTH * distanceOf(best.bare)) ?? best.bare
  );
}

/** A direction from which a subject is not hidden, as near the present one as can be found. */
export function clearSide(present: Vec3, isClear: (from: Vec3) => boolean): Vec3 {
  const { azimuthDeg, elevationDeg } = pointingAlong(present);
  const sides = [Math.max(elevationDeg, 25), 50, 8].flatMap((heightDeg) =>
    [0, 45, -45, 90, -90, 135, -135, 180].map((turnDeg) =>
      directionOf({ azimuthDeg: azimuthDeg + turnDeg, elevationDeg: heightDeg }),
    ),
  );
  return sides.find(isClear) ?? sides[0]!;
}
