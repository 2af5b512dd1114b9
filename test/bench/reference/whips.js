// The fields of VHF whips over a steel deck, by NEC-2. The whip stands at x = y = 0.
import { nearFields } from "./nec.js";
import { mean, rounded } from "./series.js";

const POWER_W = 25;
const FREQUENCY_MHZ = 156.8;
const FREE_SPACE_OHM = 376.73;
const BODY = { fromM: 0.1, stepM: 0.19, count: 11 };

const ELEMENT_M = 0.9;
const ELEMENTS_BY_LENGTH = new Map([
  [0.9, 1],
  [2.4, 2],
  [3.6, 3],
  [4.8, 4],
  [6, 5],
]);
const FEET_M = [0.1, 1.1, 2.1, 3.1, 4.6];
/** A pole resonates at each half wave of height, and then carries a strong current down to the deck. */
const RESONANT_FEET_M = [2.4, 3.3, 4.3, 6.2, 8.1];
const RANGES_M = [0.3, 0.5, 0.75, 1, 1.5, 2, 2.5, 3, 4, 6, 9, 12, 15];

/** A steel tube in segments of about `segmentM`. */
const tube = (from, to, radiusM = 0.02, segmentM = 0.1) => ({
  from,
  to,
  radiusM,
  segments: Math.ceil(Math.hypot(...from.map((value, i) => value - to[i])) / segmentM - 1e-9),
});

/** Half-wave elements, evenly spaced and fed in phase. */
function whip(lengthM, footM) {
  const count = ELEMENTS_BY_LENGTH.get(lengthM);
  const pitchM = count === 1 ? 0 : (lengthM - ELEMENT_M) / (count - 1);
  return Array.from({ length: count }, (_, i) => ({
    from: [0, 0, footM + i * pitchM],
    to: [0, 0, footM + i * pitchM + ELEMENT_M],
    radiusM: 0.005,
    segments: 11,
    fedSegment: 6,
  }));
}

/** Uprights and bars that stand on the deck in the plane at x. They meet at their ends, which joins them. */
function lattice({ x, widthM, heightM }, [bays, tiers], radiusM, segmentM) {
  const at = (bay, tier) => [x, widthM * (bay / bays - 0.5), (heightM * tier) / tiers];
  const wires = [];
  for (let bay = 0; bay <= bays; bay++)
    for (let tier = 1; tier <= tiers; tier++) {
      wires.push(tube(at(bay, tier - 1), at(bay, tier), radiusM, segmentM));
      if (bay < bays) wires.push(tube(at(bay, tier), at(bay + 1, tier), radiusM, segmentM));
    }
  return wires;
}

/** A quarter of a wave behind the whip, where a wall adds the most in front of it. */
const WALL = { x: -0.5, widthM: 3.2, heightM: 2.4 };
/** A mesh stands for a plate when each wire's girth equals the spacing. */
const MESH_M = 0.2;

/** It ends 5 cm under the whip, and nothing chokes the current on it. */
const pole = (footM) => [tube([0, 0, 0], [0, 0, footM - 0.05])];

const SCENES = {
  deck: { bearingsDeg: [0], steel: () => [] },
  pole: { bearingsDeg: [0], feetM: FEET_M.slice(1), steel: pole },
  "resonant pole": { bearingsDeg: [0], feetM: RESONANT_FEET_M, steel: pole },
  rail: {
    bearingsDeg: [0, 45, 90],
    steel: () => lattice({ x: -0.3, widthM: 9, heightM: 1 }, [6, 3], 0.02, 0.15),
  },
  wall: {
    bearingsDeg: [0, 45, 90],
    steel: () => {
      const cells = [WALL.widthM, WALL.heightM].map((sideM) => Math.round(sideM / MESH_M));
      return lattice(WALL, cells, MESH_M / (2 * Math.PI), MESH_M);
    },
  },
};

/** For each place [x, y]: the mean over the body and the highest point, in W/m², from E or H, whichever is more. */
export function bodyDensities({ scene, lengthM, footM }, places) {
  const wires = [...whip(lengthM, footM), ...SCENES[scene].steel(footM)];
  return nearFields({ wires, frequencyMHz: FREQUENCY_MHZ, places, heights: BODY }).map((body) => {
    const fromE = body.map(({ e2 }) => (POWER_W * e2) / FREE_SPACE_OHM);
    const fromH = body.map(({ h2 }) => POWER_W * h2 * FREE_SPACE_OHM);
    return [Math.max(mean(fromE), mean(fromH)), Math.max(...fromE, ...fromH)];
  });
}

const placesOn = (bearingsDeg) =>
  bearingsDeg.flatMap((deg) =>
    RANGES_M.map((rangeM) =>
      [Math.cos, Math.sin].map((part) => Number((rangeM * part((deg * Math.PI) / 180)).toFixed(3))),
    ),
  );

export const whipReference = () => ({
  about:
    "NEC-2 (nec2c): 25 W at 156.8 MHz over a perfect ground at z = 0. The whip stands at x = y = 0 with its foot at footM. " +
    "Each place is x, y, the mean from 0.1 to 2 m up, and the highest there, in W/m2, from E or H, whichever is more.",
  wall: WALL,
  cases: Object.entries(SCENES).flatMap(([scene, { bearingsDeg, feetM = FEET_M }]) =>
    [...ELEMENTS_BY_LENGTH.keys()].flatMap((lengthM) =>
      feetM.map((footM) => {
        const places = placesOn(bearingsDeg);
        const densities = bodyDensities({ scene, lengthM, footM }, places);
        return {
          scene,
          lengthM,
          footM,
          places: places.map((at, i) => [...at, ...densities[i].map(rounded)]),
        };
      }),
    ),
  ),
});
