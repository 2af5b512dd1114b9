import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isolate } from "../../src/aloft/isolate.ts";
import { withoutSettings } from "../../src/aloft/sources.ts";
import { assess } from "../../src/exposure/assess.ts";
import { basisOf, emittersOf } from "../../src/exposure/emitter.ts";
import { fieldOf, ratioAt } from "../../src/exposure/field.ts";
import { METRIC } from "../../src/rf/units.ts";
import { kindOf } from "../../src/site/antenna.ts";
import { parseSite } from "../../src/site/read-site.ts";
import { Work } from "../../src/site/work.ts";
import { modelPanel } from "../../src/transmitters/panel/law.ts";
import { deck, dish, readCase, rectangle, siteOf } from "../support/sites.js";

const fault = (name) => parseSite(readCase(`faults/${name}.site.json`));

describe("the minimum elevation", () => {
  test("is a condition even at the usual 5°", () => {
    expect(assess(fault("min-elevation"))).toMatchObject({
      verdict: "compliant",
      conditions: [
        { code: "minimum-elevation", antennaId: "vsat", message: "vsat never transmits below 5°" },
      ],
    });
  });

  test("earns no credit aloft: a gantry cab level with the dish has it isolated", () => {
    const { isolate: off, ratioBefore } = isolate(fault("gantry-cab"), Work.parse({ at: [5, -25, 18.5] }));
    expect(off).toEqual(["vsat"]);
    expect(ratioBefore).toBeGreaterThan(3.4);
  });

  test.each([
    [20, 0],
    [5, 0],
    [0, 0],
    [-10, -10],
  ])("of %d° is taken aloft as %d°", (minElevationDeg, taken) => {
    const [antenna] = siteOf({ antennas: [dish({ minElevationDeg })] }).antennas;
    expect(withoutSettings(antenna).minElevationDeg).toBe(taken);
  });
});

const at = (distanceM, mWcm2 = 1) => [{ distanceM, mWcm2 }];
const RADAR = { kind: "radar", band: "X", scannerLengthM: 2 };
const STOPPED = { ...RADAR, distancesState: "stopped", distances: at(4.2) };
const TURNING = { ...RADAR, state: "turning", distancesState: "turning", distances: at(2) };
const DOME = { kind: "whip", band: "L", distances: at(1) };
const OTHER = { kind: "rated", frequencyMHz: 9400, distances: at(2) };
const PANEL = { kind: "panel", sizeM: 0.5, frequencyMHz: 14_500, powerW: 2 };
const KINDS = [
  STOPPED,
  TURNING,
  DOME,
  OTHER,
  PANEL,
  { ...RADAR, distances: at(0.3) },
  { ...RADAR, peakKw: 12 },
  { ...OTHER, distances: at(0.1, 10), verticalBeamwidthDeg: 20 },
  { kind: "whip", band: "VHF", lengthM: 1.3 },
  { kind: "whip", band: "L", eirpDbw: 10 },
  { kind: "hf", powerW: 20, lengthM: 6 },
  { diameterM: 0.6, band: "Ku", powerW: 4 },
];
const alone = (fields, rest) => siteOf({ antennas: [{ id: "a", position: [0, 0, 0], ...fields }], ...rest });
const levelRatio = (site, rangeM) => ratioAt(fieldOf(emittersOf(site, "envelope"), "general"), rangeM, 0, 0);

describe("beyond a maker's distance", () => {
  // The far field starts at 0.6·D²/λ: 76 m for the scanner, 2.71 m for a 0.9 m dome, 0.3 m for a 0.3 m one.
  test.each([
    ["a stopped scanner falls as 1/r in its near field", STOPPED, 42, 0.1],
    ["and as 1/r² in its far field", STOPPED, 152, 4.2 / 76 / 4],
    ["a turning scanner falls as 1/r²", TURNING, 20, 0.01],
    ["a dome of no given size falls as 1/r at first", DOME, 2, 0.5],
    ["and soon as 1/r²", DOME, 10, 0.0271],
    ["a small dome falls as 1/r²", { ...DOME, radomeDiameterM: 0.3 }, 10, 0.01],
    ["a source of unknown size falls as 1/r", OTHER, 40, 0.05],
    ["but in L band as a dome does", { ...OTHER, frequencyMHz: 1675, distances: at(1) }, 10, 0.0271],
  ])("%s", (_, fields, rangeM, ratio) => expect(levelRatio(alone(fields), rangeM) / ratio).toBeCloseTo(1, 1));

  test("the report's working follows the law under a margin", () => {
    const site = alone(STOPPED, { marginDb: 10 });
    const [radar] = site.antennas;
    const working = kindOf(radar).words.working(radar, METRIC, basisOf(radar, site));
    expect(working.range(0.1)).toEqual(["R·S/limit", "4.2 × 10 / 1"]);
    expect(working.method).toMatch(/1\/r² only beyond 7[56]\.\d m/);
  });
});

test("a square panel has the gain of its whole face", () => {
  // 4π × 0.25 m² / (0.020675 m)²
  expect(modelPanel(alone(PANEL).antennas[0]).gain).toBeCloseTo(7349, -1);
});

describe("reserve", () => {
  test("beyond a maker's distance is within 0.3 dB of the aperture integral's 4.3 dB", () => {
    const site = fault("reserve-distances");
    const { powerDb } = assess(site).reserve;
    expect(Math.abs(powerDb - 4.3)).toBeLessThanOrEqual(0.3);
    expect(assess({ ...site, marginDb: powerDb }).verdict).toBe("compliant");
  });

  test("a margin of 20 dB is a hundred times the exposure, at any range and of any kind", () => {
    for (const fields of KINDS.filter(({ kind }) => kind !== "hf"))
      for (const rangeM of [0.01, 0.5, 3, 30, 300])
        expect(
          levelRatio(alone(fields, { marginDb: 20 }), rangeM) / levelRatio(alone(fields), rangeM),
        ).toBeCloseTo(100, 6);
  });

  test("survives being typed back in", () => {
    const tenths = (min, max) => fc.integer({ min: min * 10, max: max * 10 }).map((count) => count / 10);
    const antenna = fc.tuple(fc.constantFrom(...KINDS), tenths(-20, 5), tenths(4, 25));
    const ship = fc.record({
      placed: fc.array(antenna, { minLength: 1, maxLength: 2 }),
      marginDb: fc.oneof(fc.constant(0), tenths(0, 12)),
      standard: fc.constantFrom("fcc", "eu"),
      rollDeg: tenths(0, 15),
    });
    let tried = 0;
    const holds = ({ placed, rollDeg, ...rest }) => {
      const site = siteOf({
        ...rest,
        motion: { rollDeg, pitchDeg: 2 },
        decks: [deck({ outline: rectangle(0, -3, 8, 3) })],
        antennas: placed.map(([fields, x, z], i) => ({ ...fields, id: `a${i}`, position: [x, i, z] })),
      });
      const { compliant, reserve } = assess(site);
      if (!compliant) return;
      tried++;
      const typed = [
        { marginDb: site.marginDb + reserve.powerDb },
        { motion: { rollDeg: reserve.rollDeg, pitchDeg: 2 } },
      ];
      for (const change of typed) expect(assess(parseSite({ ...site, ...change })).verdict).toBe("compliant");
    };
    fc.assert(fc.property(ship, holds), { seed: 65, numRuns: 80 });
    expect(tried).toBeGreaterThan(30);
  });

  test("and the site's own margin come to no more than a site can have", () => {
    const site = siteOf({ antennas: [dish({ position: [0, 0, 25], powerW: 0.001 })], marginDb: 12.3 });
    expect(assess(site).reserve.powerDb).toBe(17.7);
  });
});
