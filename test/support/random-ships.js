// Small ships with a dish among walls, from a seed.
import fc from "fast-check";
import { real } from "./arbitraries.js";
import { rectangle } from "./sites.js";

const turned = (outline, angle) => {
  const [cx, cy] = [0, 1].map(
    (axis) => outline.reduce((sum, corner) => sum + corner[axis], 0) / outline.length,
  );
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return outline.map(([x, y]) => [
    cx + (x - cx) * cos - (y - cy) * sin,
    cy + (x - cx) * sin + (y - cy) * cos,
  ]);
};

/** Each takes the ship's half-breadth and a source of numbers, and gives outlines with their bottoms and tops. */
const LAYOUTS = {
  "twin funnels": (half, n) => {
    const [x, length, width, top] = [n(12, 18), n(3, 10), n(1.5, 3), n(7, 15)];
    return [rectangle(x, half - width, x + length, half), rectangle(x, -half, x + length, width - half)].map(
      (outline) => [outline, 0, top],
    );
  },
  alleyway: (half, n) => [
    [rectangle(n(4, 10), -half + n(0, 3), n(14, 17), half - n(0, 3)), 0, n(5, 14)],
    [rectangle(n(23, 26), -half + n(0, 3), n(30, 38), half - n(0, 3)), 0, n(5, 14)],
  ],
  "L-shaped house": (half, n) => {
    const [x, y, aft] = [n(23, 27), n(3, half - 1), n(10, 18)];
    const outline = [
      [x, -half],
      [36, -half],
      [36, half],
      [aft, half],
      [aft, y],
      [x, y],
    ];
    return [[outline, 0, n(5, 13)]];
  },
  overhang: (half, n) => {
    const [x, top] = [n(27, 32), n(7, 14)];
    return [
      [rectangle(x, -half + 2, 38, half - 2), 0, top],
      [rectangle(x - n(1, 5), -half, 38, half), top, top + n(0.3, 3)],
    ];
  },
  "slanted blocks": (half, n) =>
    [n(8, 13), n(27, 33)].map((x) => {
      const y = n(3 - half, half - 3);
      return [turned(rectangle(x - n(1, 3), y - n(1, 3), x + n(1, 3), y + n(1, 3)), n(0, 3)), 0, n(6, 15)];
    }),
};

export const LAYOUT_NAMES = Object.keys(LAYOUTS);

function shipFrom(layout, solid, shares) {
  const n = (min, max) => min + (max - min) * shares.pop();
  const half = n(6, 10);
  const structures = LAYOUTS[layout](half, n).map(([outline, bottomZ, topZ], i) => ({
    id: `s${i}`,
    outline,
    bottomZ,
    topZ,
    look: "funnel",
    ...(solid && { solid }),
  }));
  return {
    format: "radhaz-site",
    version: 1,
    name: layout,
    vessel: {
      decks: [
        {
          id: "main",
          z: 0,
          outline: rectangle(0, -half, n(40, 60), half),
          access: "general",
          ...(solid && { solid }),
        },
      ],
      structures,
    },
    antennas: [
      {
        id: "vsat",
        position: [n(18.5, 21.5), n(-1.8, 1.8), 3],
        diameterM: n(0.6, 1.5),
        frequencyMHz: 14250,
        efficiency: 0.65,
        powerW: n(8, 60),
        minElevationDeg: 5,
        noTransmitZones: [],
      },
    ],
    motion: { rollDeg: Math.round(n(5, 20)), pitchDeg: Math.round(n(0, 5)) },
  };
}

/** Ships of every layout, with plate marked and not, each with its dish raised until its deck is just within the limit. */
export function randomShips(count, seed, assess) {
  return fc
    .sample(fc.array(real(0, 1), { minLength: 30, maxLength: 30 }), { seed, numRuns: count })
    .map((shares, i) => {
      const site = shipFrom(LAYOUT_NAMES[i % LAYOUT_NAMES.length], i % 2 === 0, shares);
      const [dish] = site.antennas;
      const at = (z) => ({ ...site, antennas: [{ ...dish, position: dish.position.with(2, z) }] });
      let [low, high] = [2, 34];
      while (high - low > 0.25) {
        const middle = (low + high) / 2;
        if (assess(at(middle)).decks[0].compliant) high = middle;
        else low = middle;
      }
      return at(high);
    });
}
