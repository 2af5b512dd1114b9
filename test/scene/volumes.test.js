import { describe, expect, test } from "vitest";
import { reachOutlines } from "../../src/exposure/reach-outline.ts";
import { pointingAlong } from "../../src/geometry/frame.ts";
import { beamRadiusM, stretchesOf } from "../../src/scene/antennas/beam-profile.ts";
import { beamSketch } from "../../src/scene/antennas/beam-sketch.ts";
import { elevationConeSketch, reachSketch } from "../../src/scene/antennas/guide-sketches.ts";
import { sweptSketch } from "../../src/scene/antennas/swept-sketch.ts";
import { FILLS } from "../../src/scene/paint/sketch.ts";
import { siteOf } from "../support/sites.js";

/** A 2 m dish at a wavelength of 0.1 m. */
const dish = { diameterM: 2, nearFieldExtentM: 10, farFieldStartM: 24, widensFromM: 24 };

function cornersOf({ corners, paints }, fill) {
  const all = Array.from({ length: corners.length / 3 }, (_, i) => corners.slice(3 * i, 3 * i + 3));
  return all.filter((_, i) => FILLS[paints[2 * i]] === fill);
}
const most = (corners, measure) => Math.max(...corners.map(measure));
const least = (corners, measure) => Math.min(...corners.map(measure));
const range = (at) => Math.hypot(...at);
const aside = ([, y, z]) => Math.hypot(y, z);

describe("the beam", () => {
  test.each([
    [3, 1],
    [10, 1],
    [22.5, 1.5],
    [24, Math.sqrt(2.4)],
    [48, 2 * Math.sqrt(2.4)],
  ])("at %d m has a radius of %d m", (rangeM, radiusM) => {
    expect(beamRadiusM(dish, rangeM)).toBeCloseTo(radiusM, 12);
  });

  test("changes state at each safe distance, within a region too", () => {
    const stretches = stretchesOf(dish, { occupational: 15, general: 30 });
    expect(stretches.map(({ region, state, fromM }) => [region, state, fromM])).toEqual([
      ["reflector", "occupational", 0],
      ["nearField", "occupational", 1],
      ["transition", "occupational", 10],
      ["transition", "general", 15],
      ["farField", "general", 24],
      ["farField", "within", 30],
    ]);
  });

  test("can be over a limit at the reflector alone", () => {
    const states = stretchesOf(dish, { occupational: 0, general: 1 }).map(({ state }) => state);
    expect(states).toEqual(["general", "within", "within", "within"]);
  });

  test("is painted to the safe distances, with a sleeve only where it is over a limit", () => {
    const sketch = beamSketch(dish, { occupational: 15, general: 36 }, true);
    const [red, amber, clear] = ["occupational", "general", "within"].map((fill) => cornersOf(sketch, fill));
    expect([most(red, ([x]) => x), least(amber, ([x]) => x)]).toEqual([15, 15]);
    expect([most(amber, ([x]) => x), least(clear, ([x]) => x)]).toEqual([36, 36]);
    expect(most(red, aside)).toBeCloseTo(2);
    expect(most(amber, aside)).toBeCloseTo(3);
    expect(
      most(
        clear.filter(([x]) => x === 36),
        aside,
      ),
    ).toBeCloseTo(1.5 * Math.sqrt(2.4));
  });
});

describe("the swept volume", () => {
  const reachM = { occupational: 8, general: 20 };
  const sector = (startDeg, stopDeg, deg) => ({ startDeg, stopDeg, elevationDegAt: () => deg });
  const sleeveDeg = (Math.asin(2 / 20) * 180) / Math.PI;
  const rimOf = (sectors) =>
    cornersOf(sweptSketch(dish, sectors, reachM), "general")
      .filter((at) => range(at) > 19.99)
      .map(pointingAlong);

  test("reaches each safe distance", () => {
    const sketch = sweptSketch(dish, [sector(0, 360, 5)], reachM);
    expect(most(cornersOf(sketch, "general"), range)).toBeCloseTo(20);
    expect(most(cornersOf(sketch, "occupational"), range)).toBeCloseTo(8);
  });

  test("hangs one sleeve below the lowest beam", () => {
    expect(least(rimOf([sector(0, 360, -10)]), (at) => at.elevationDeg)).toBeCloseTo(-10 - sleeveDeg);
  });

  test("leaves out a muted sector, less the sleeve at each edge", () => {
    const level = rimOf([sector(0, 60, 0), sector(120, 360, 0)]).filter((at) => at.elevationDeg < 5);
    const clearDeg = least(level, (at) => Math.abs(at.azimuthDeg - 90));
    expect(clearDeg).toBeCloseTo(30 - sleeveDeg, 1);
  });

  test("passes over a zone with a ceiling", () => {
    const rim = rimOf([sector(0, 60, 0), sector(60, 120, 40), sector(120, 360, 0)]);
    const abeam = rim.filter((at) => Math.abs(at.azimuthDeg - 90) < 10);
    expect(least(abeam, (at) => at.elevationDeg)).toBeCloseTo(40 - sleeveDeg);
  });

  test("is empty for a dish that is muted all round", () => {
    expect(sweptSketch(dish, [], reachM)).toMatchObject({ corners: [], lines: [] });
  });
});

test("the minimum-elevation cone rises at the minimum elevation", () => {
  const corners = cornersOf(elevationConeSketch(5, 1), "guide");
  for (const extreme of [least, most])
    expect(extreme(corners, (at) => pointingAlong(at).elevationDeg)).toBeCloseTo(5);
});

/** The corners of the space over the public limit, as it is drawn round an antenna. */
function drawnRound(figures, cage = false) {
  const site = siteOf({ antennas: [{ id: "a", position: [0, 0, 30], ...figures }] });
  return cornersOf(reachSketch(reachOutlines(site.antennas[0], site), cage), "general");
}
const outward = ([x, y]) => Math.hypot(x, y);
const upward = ([, , z]) => z;

test("a rated source reaches 1/√10 as far outside its beam", () => {
  const corners = drawnRound({
    kind: "rated",
    frequencyMHz: 9410,
    safeDistanceM: 10,
    referenceMWcm2: 1,
    verticalBeamwidthDeg: 20,
  });
  const above = (deg) => corners.filter((at) => Math.abs(pointingAlong(at).elevationDeg) > deg);
  expect(most(above(14.9), range)).toBeCloseTo(10);
  expect(most(above(20.1), range)).toBeCloseTo(Math.sqrt(10));
});

test("a panel reaches as far at its scan limit as straight up, and hardly at all below its face", () => {
  const corners = drawnRound({ kind: "panel", band: "Ku", sizeM: 0.6, powerW: 20, scanLimitDeg: 70 });
  const at = (deg) =>
    most(
      corners.filter((each) => Math.abs(pointingAlong(each).elevationDeg - deg) < 1),
      range,
    );
  expect(at(90)).toBeGreaterThan(20);
  expect(at(25)).toBeCloseTo(at(90));
  expect(at(-30)).toBeLessThan(at(90) / 10);
});

test("a VHF whip is drawn 3.0 m sideways and 1.2 m past each end", () => {
  const corners = drawnRound({ kind: "whip", band: "VHF", lengthM: 2 });
  expect(most(corners, outward)).toBeCloseTo(3.05, 2);
  expect(
    least(
      corners.filter((at) => outward(at) < 0.01),
      upward,
    ),
  ).toBeCloseTo(-1 - 1.236, 2);
});

test("the keep-clear distance of MF/HF is drawn round the whole whip", () => {
  const corners = drawnRound({ kind: "hf", powerW: 1, lengthM: 8, keepAwayM: 3 }, true);
  expect(most(corners, outward)).toBeCloseTo(3);
  expect([least(corners, upward), most(corners, upward)]).toEqual([-7, 7]);
});
