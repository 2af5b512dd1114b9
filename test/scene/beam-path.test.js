import { expect, test } from "vitest";
import { beamPath, beamSection, hiddenFrom } from "../../src/exposure/beam-section.ts";
import { modelDish } from "../../src/rf/dish.ts";
import { beamSketch } from "../../src/scene/antennas/beam-sketch.ts";
import { FILLS } from "../../src/scene/paint/sketch.ts";
import { readSite } from "../../src/site/read-site.ts";

const box = (x0, x1, y0, y1) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

/** A dish 10 m aft of a wall, aimed level at it. */
function facing(wall) {
  const site = readSite(
    JSON.stringify({
      format: "radhaz-site",
      version: 1,
      name: "Wall",
      vessel: {
        decks: [{ id: "deck", z: 0, access: "general", outline: box(-40, 40, -30, 30) }],
        structures: [
          { id: "Wall", outline: box(10, 14, -30, 30), bottomZ: 0, topZ: 20, solid: true, ...wall },
        ],
      },
      antennas: [
        {
          id: "dish",
          kind: "dish",
          position: [0, 0, 5],
          diameterM: 1,
          frequencyMHz: 14250,
          gainDbi: 39.9,
          powerW: 16,
          minElevationDeg: 0,
          pointing: { azimuthDeg: 0, elevationDeg: 0 },
        },
      ],
    }),
  );
  return { site, dish: site.antennas[0], vessel: site.vessel };
}

test("a beam ends at plate, and bounces as if from the dish's image", () => {
  const { dish, vessel } = facing();
  expect(beamPath(dish, vessel, [1, 0, 0]).endM).toBeCloseTo(10);
  const { bounce, struck } = beamPath(dish, vessel, [0.8, 0.6, 0]);
  expect(struck).toBe("Wall");
  expect(bounce.fromM).toBeCloseTo(12.5);
  [20, 0, 0].forEach((value, i) => expect(bounce.image[i]).toBeCloseTo(value));
  [-0.8, 0.6, 0].forEach((value, i) => expect(bounce.direction[i]).toBeCloseTo(value));
  expect([9, 11].map((x) => hiddenFrom(dish, vessel)([x, 0, 0]))).toEqual([false, true]);
});

test.each([
  ["what is not marked", { solid: undefined }],
  ["a post narrower than itself", { outline: box(10, 11, -0.2, 0.2) }],
  ["an edge that stops only half of it", { topZ: 5.1 }],
])("a beam is drawn on past %s", (_, wall) => {
  const { dish, vessel } = facing(wall);
  expect(beamPath(dish, vessel, [1, 0, 0]).endM).toBe(Infinity);
});

test("by a corner the beam ends, and only the side of its sleeve that gets past is drawn on", () => {
  // The core reaches 0.5 m to starboard and the sleeve 1 m. The wall ends at 0.8 m.
  const { dish, site, vessel } = facing({ outline: box(10, 14, -0.8, 30) });
  const { endM, spills } = beamPath(dish, vessel, [1, 0, 0]);
  expect(endM).toBeCloseTo(10);
  const reachM = { occupational: 14, general: 25 };
  const { corners } = beamSketch(modelDish(dish), reachM, true, { fromM: 0, toM: endM, spills });
  const beyond = corners.filter((_, i) => i % 3 === 1 && corners[i - 1] > 10.1);
  expect(Math.min(...beyond)).toBeCloseTo(-1);
  expect(Math.max(...beyond)).toBeLessThan(-0.7);
  const { aimed } = beamSection(dish, site, "pointed");
  expect(Math.max(...aimed.general.map(([out]) => out))).toBeCloseTo(10);
});

test("the side view keeps a sleeve that gets over the wall", () => {
  const { dish, site } = facing({ topZ: 5.8 });
  const { aimed } = beamSection(dish, site, "pointed");
  expect(Math.max(...aimed.general.map(([out]) => out))).toBeGreaterThan(20);
});

test("the side view ends the beam at the wall and turns it back", () => {
  const { dish, site } = facing();
  const { aimed, bounces, off } = beamSection(dish, site, "pointed");
  expect(off).toBe("Wall");
  expect(Math.max(...aimed.general.map(([out]) => out))).toBeCloseTo(10);
  expect(Math.min(...bounces.general.map(([out]) => out))).toBeLessThan(0);
});

test("a bounce changes colour at the unfolded safe distances", () => {
  const { corners, paints } = beamSketch(modelDish(facing().dish), { occupational: 14, general: 25 }, true, {
    fromM: 10,
    toM: 30,
  });
  const spanOf = (fill) => {
    const ranges = corners.filter((_, i) => i % 3 === 0 && FILLS[paints[(2 * i) / 3]] === fill);
    return [Math.min(...ranges), Math.max(...ranges)];
  };
  expect(["occupational", "general", "within"].map(spanOf)).toEqual([
    [10, 14],
    [14, 25],
    [25, 30],
  ]);
});
