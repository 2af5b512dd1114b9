// A main beam followed off flat faces by plain rays, sharing no code with the product.
import { density, dot, inRing, mayTransmit, unit } from "./reference.js";
import { apart, moved, platesIn, struck } from "./rays.js";

const STEP_M = 0.1;
const MOST_BOUNCES = 6;
const HEAD_M = 2;

/** Each face is met from the side of its normal. */
function facesIn({ decks, structures }) {
  const level = ({ outline, solid }, z, up) => ({
    normal: [0, 0, up],
    point: [0, 0, z],
    holds: ([x, y]) => inRing(outline, x, y),
    solid,
  });
  const walls = ({ outline, bottomZ, topZ, solid }) =>
    outline.map(([ax, ay], i) => {
      const [bx, by] = outline[(i + 1) % outline.length];
      const length = Math.hypot(bx - ax, by - ay);
      const along = ([x, y]) => ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / length;
      return {
        normal: [(by - ay) / length, (ax - bx) / length, 0],
        point: [ax, ay, 0],
        holds: (at) => at[2] >= bottomZ && at[2] <= topZ && along(at) >= 0 && along(at) <= length,
        solid,
      };
    });
  return [
    ...decks.flatMap((deck) => [level(deck, deck.z, 1), level(deck, deck.z, -1)]),
    ...structures.flatMap((each) => [
      level(each, each.topZ, 1),
      level(each, each.bottomZ, -1),
      ...walls(each),
    ]),
  ];
}

/** The point of a rectangle that is nearest to another. */
const nearestIn = ([first, , opposite], point) =>
  [0, 1].map((axis) => Math.max(first[axis], Math.min(opposite[axis], point[axis])));

/** The lowest elevation over the deck at which a dish that has no zones may transmit on a bearing. */
function lowestOn(dish, bearing, { rollDeg, pitchDeg }) {
  const attitudes = [-rollDeg, 0, rollDeg].flatMap((roll) =>
    [-pitchDeg, 0, pitchDeg].map((pitch) => [roll, pitch]),
  );
  let [low, high] = [-45, 45];
  while (high - low > 0.001) {
    const middle = (low + high) / 2;
    if (attitudes.some(([roll, pitch]) => mayTransmit(dish, bearing, middle, roll, pitch))) high = middle;
    else low = middle;
  }
  return high;
}

/**
 * The highest share of the public limit, 1 mW/cm², that a reflection of the site's first dish gives anyone on a deck.
 * A person is in the beam when its axis passes through them, or past them within the radius of its sleeve.
 * Outlines run anticlockwise, and decks are rectangles.
 */
export function reflectedByRays({ vessel, antennas: [dish], motion }, stepDeg = 1) {
  const faces = facesIn(vessel);
  const plates = platesIn(vessel);
  const stands = ({ z }, [x, y]) =>
    !vessel.structures.some((each) => each.bottomZ <= z && each.topZ > z && inRing(each.outline, x, y));
  let rangeM = 1;
  while (density(dish, rangeM, 0) > 1) rangeM++;
  const farFieldM = (0.6 * dish.diameterM ** 2 * dish.frequencyMHz) / 299.792458;
  const sleeveAt = (pathM) => dish.diameterM * Math.max(1, pathM / farFieldM);
  let most = 0;

  function expose(from, way, goneM, lengthM) {
    for (let t = STEP_M / 2; t < lengthM && density(dish, goneM + t, 0) > Math.max(1, most); t += STEP_M) {
      const axis = moved(from, way, t);
      for (const deck of vessel.decks) {
        const person = [...nearestIn(deck.outline, axis), Math.min(axis[2], deck.z + HEAD_M)];
        const gapM = apart(axis, person);
        if (axis[2] < deck.z || gapM >= sleeveAt(goneM + t) || !stands(deck, person)) continue;
        if (gapM === 0 || !struck(plates, axis, person))
          most = Math.max(most, density(dish, goneM + t + gapM, 0));
      }
    }
  }

  function follow(from, way, goneM, bounces) {
    const hits = faces
      .filter(({ normal }) => dot(normal, way) < 0)
      .map((face) => ({
        face,
        t: (dot(face.normal, face.point) - dot(face.normal, from)) / dot(face.normal, way),
      }))
      .filter(({ face, t }) => t > 1e-6 && goneM + t < rangeM && face.holds(moved(from, way, t)));
    const stopM = Math.min(rangeM - goneM, ...hits.filter(({ face }) => face.solid).map(({ t }) => t));
    if (bounces > 0) expose(from, way, goneM, stopM);
    for (const { face, t } of bounces < MOST_BOUNCES ? hits : [])
      if (t <= stopM)
        follow(
          moved(from, way, t),
          moved(way, face.normal, -2 * dot(way, face.normal)),
          goneM + t,
          bounces + 1,
        );
  }

  // The lowest rays come nearest to people, so they are the closest together.
  for (let bearing = 0.03; bearing < 360; bearing += stepDeg / 10)
    follow(dish.position, unit(bearing, lowestOn(dish, bearing, motion)), 0, 0);
  for (let bearing = stepDeg / 3; bearing < 360; bearing += stepDeg)
    for (
      let elevation = lowestOn(dish, bearing, motion);
      elevation < 90;
      elevation += elevation < 30 ? stepDeg : 2 * stepDeg
    )
      follow(dish.position, unit(bearing, elevation), 0, 0);
  return most;
}
