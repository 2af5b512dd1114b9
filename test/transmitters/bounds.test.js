import { describe, expect, test } from "vitest";
import { SEED } from "../support/arbitraries.js";
import { assess } from "../../src/exposure/assess.ts";
import { allowedMWcm2, emittersOf, reachOf } from "../../src/exposure/emitter.ts";
import { meterFor, stayTime } from "../../src/exposure/probe.ts";
import { advise } from "../../src/fixes/advise.ts";
import { CATALOGUE } from "../../src/site/catalogue.ts";
import { changeAntenna } from "../../src/site/edits.ts";
import { Antenna, kindOf } from "../../src/transmitters/kinds.ts";
import { savingOf } from "../../src/transmitters/saving.ts";
import { siteOf } from "../support/sites.js";

const FCC = { standard: "fcc", marginDb: 0 };
const BANDS = { C: [5850, 6725], X: [7900, 8400], Ku: [13750, 14500], Ka: [27500, 31000] };
const raw = (fields) => ({ id: "a", position: [0, 0, 0], ...fields });
const make = (fields) => Antenna.parse(raw(fields));
const refusal = (fields) => Antenna.safeParse(raw(fields)).error.issues[0].message;
const shipWith = (...antennas) =>
  siteOf({ antennas: antennas.map((each, i) => raw({ id: `a${i}`, ...each })) });
const patternOf = (fields, pointed = true) =>
  emittersOf(
    {
      ...FCC,
      vessel: { decks: [], structures: [] },
      motion: { rollDeg: 10, pitchDeg: 3 },
      antennas: [make(fields)],
    },
    pointed ? "pointed" : "envelope",
  )[0].pattern;
const rangeTo = (antenna, mWcm2) =>
  kindOf(antenna).law.reachM(antenna, { ...FCC, allowed: { general: 1, occupational: mWcm2 } }).occupational;
const perfectGain = (diameterM, mhz) => ((Math.PI * diameterM * mhz) / 299.792458) ** 2;

let seed = SEED;
const random = (from = 0, to = 1) => from + ((seed = (seed * 48271) % 2147483647) / 2147483647) * (to - from);
const spread = (from, to) => from * (to / from) ** random();
/** A point at a range, mostly close to the bow line, where a dish's beam is. */
function pointAt(rangeM) {
  const [off, round] = [random() < 0.5 ? spread(0.003, 3) : Math.acos(random(-1, 1)), random(0, 2 * Math.PI)];
  return [Math.cos(off), Math.sin(off) * Math.cos(round), Math.sin(off) * Math.sin(round)].map(
    (v) => v * rangeM,
  );
}
function leastRatio(bound, real) {
  const points = Array.from({ length: 150 }, () => pointAt(spread(0.1, 1000)));
  return Math.min(...points.map((point) => bound.at(...point) / real.at(...point)));
}

describe.each(Object.entries(BANDS))("in band %s", (band, [bottom, top]) => {
  const LEVEL = { minElevationDeg: 0 };
  test.each(["powerW", "eirpDbw"])("a dish known by its %s is nowhere under a real one", (by) => {
    for (let i = 0; i < 60; i++) {
      const [diameterM, efficiency, powerW] = [spread(0.45, 3.7), random(0.5, 0.8), spread(2, 400)];
      const eirpDbw = 10 * Math.log10(powerW * efficiency * perfectGain(diameterM, (bottom + top) / 2));
      const bound = patternOf({ ...LEVEL, diameterM, band, [by]: { powerW, eirpDbw }[by] });
      for (const frequencyMHz of [bottom, random(bottom, top), top])
        expect(
          leastRatio(bound, patternOf({ ...LEVEL, diameterM, frequencyMHz, efficiency, powerW })),
        ).toBeGreaterThan(1 - 1e-9);
    }
  });

  test.each(["powerW", "eirpDbw"])(
    "a panel known by its %s is nowhere in its cone under an aperture that fits its face",
    (by) => {
      for (let i = 0; i < 40; i++) {
        const [sizeM, efficiency, powerW] = [spread(0.3, 1.2), random(0.5, 1), spread(1, 40)];
        const diameterM = sizeM * random(0.5, 1);
        const eirpDbw = 10 * Math.log10(powerW * efficiency * perfectGain(diameterM, (bottom + top) / 2));
        const bound = patternOf({
          kind: "panel",
          sizeM,
          band,
          scanLimitDeg: 60,
          [by]: { powerW, eirpDbw }[by],
        });
        const real = patternOf({
          ...LEVEL,
          diameterM,
          frequencyMHz: random(bottom, top),
          efficiency,
          powerW,
        });
        for (let rangeM = 0.05; rangeM < 300; rangeM *= 1.2)
          expect(bound.at(0, 0, rangeM) / real.at(rangeM, 0, 0)).toBeGreaterThan(1 - 1e-9);
      }
    },
  );
});

test.each(CATALOGUE)("the nameplate of $name reaches at least as far as its filing", ({ dish }) => {
  const band = Object.keys(BANDS).find(
    (key) => dish.frequencyMHz >= BANDS[key][0] && dish.frequencyMHz <= BANDS[key][1],
  );
  const [bound, filed] = [make({ diameterM: dish.diameterM, band, powerW: dish.powerW }), make(dish)];
  for (const limit of [1, 5]) expect(rangeTo(bound, limit)).toBeGreaterThanOrEqual(rangeTo(filed, limit));
});

describe("against the makers' figures, cited in docs/equipment.md", () => {
  // The lengths are assumed, and short for each power.
  test.each([
    [4, 1.2, 0.28, 0.09],
    [6, 1.2, 0.35, 0.11],
    [12, 1.2, 0.49, 0.15],
    [25, 1.8, 0.52, 0.17],
  ])("a turning radar of %d kW", (peakKw, scannerLengthM, to10, to100) => {
    const radar = make({ kind: "radar", band: "X", state: "turning", peakKw, scannerLengthM });
    expect(rangeTo(radar, 1)).toBeGreaterThanOrEqual(to10);
    expect(rangeTo(radar, 10)).toBeGreaterThanOrEqual(to100);
    expect(rangeTo(radar, 1)).toBeLessThan(3 * to10);
  });

  // Simrad's distances follow the far-field formula, which is too high near a scanner. The law can be shorter.
  test.each([
    [2, 0.45, 1.4, 0.5],
    [4, 0.6, 2.8, 0.9],
    [6, 0.9, 3.5, 1.1],
    [10, 1.2, 9, 2.9],
    [25, 1.8, 17.4, 5.5],
  ])(
    "a stopped radar of %d kW reaches its maker's distances once they are typed",
    (peakKw, scannerLengthM, to10, to100) => {
      const nameplate = { kind: "radar", band: "X", peakKw, scannerLengthM };
      expect(rangeTo(make(nameplate), 1) / to10).toBeGreaterThan(0.6);
      expect(rangeTo(make(nameplate), 1) / to10).toBeLessThan(3);
      const distances = [
        { distanceM: to10, mWcm2: 1 },
        { distanceM: to100, mWcm2: 10 },
      ];
      const typed = make({ ...nameplate, distances, distancesState: "stopped" });
      expect(rangeTo(typed, 1)).toBeGreaterThan(to10 - 1e-9);
      expect(rangeTo(typed, 10)).toBeGreaterThan(to100 - 1e-9);
    },
  );

  test("turning distances are never taken for stopped ones", () => {
    const radar = { kind: "radar", band: "X", scannerLengthM: 6.4, distances: [{ distanceM: 2, mWcm2: 1 }] };
    expect(rangeTo(make({ ...radar, state: "turning" }), 1)).toBe(2);
    expect(rangeTo(make(radar), 1)).toBeGreaterThan(5);
    expect(rangeTo(make({ ...radar, distancesState: "stopped" }), 1)).toBe(2);
    // A 1.2 m scanner of 4 kW: 4 W × 1340 / 4π is 10 W/m² at 6.5 m, but its maker's mean power is lower.
    const small = make({ ...radar, scannerLengthM: undefined, distances: [{ distanceM: 0.28, mWcm2: 1 }] });
    expect(rangeTo(small, 1)).toBeGreaterThan(6.5);
  });

  test.each([
    [{ diameterM: 1.03, band: "Ku", eirpDbw: 54.3 }, 47],
    [{ kind: "whip", band: "VHF" }, 3],
  ])("%j reaches %d m", (fields, metres) => {
    expect(reachOf(make(fields), FCC).general).toBeGreaterThanOrEqual(metres);
    expect(reachOf(make(fields), FCC).general).toBeLessThan(1.6 * metres);
  });

  test("a VHF whip of 3 dBi reaches Raymarine's 1.8 m, and as far as one of 9 dBi", () => {
    const reachM = (gainDbi) => reachOf(make({ kind: "whip", band: "VHF", gainDbi }), FCC).general;
    expect(reachM(3)).toBeGreaterThan(1.8);
    expect(reachM(3)).toBe(reachM(9));
  });

  test("several distances are each met, and between them the law is above any aperture's", () => {
    // An aperture with 20 mW/cm² to 1 m, 1/r to 4 m and 1/r² beyond.
    const real = (r) => Math.min(20, 20 / r, 80 / r ** 2);
    const distances = [9, 2, 5.5].map((distanceM) => ({ distanceM, mWcm2: real(distanceM) }));
    const rated = { kind: "rated", frequencyMHz: 9410, distances };
    for (const { distanceM, mWcm2 } of distances)
      expect(rangeTo(make(rated), mWcm2)).toBeCloseTo(distanceM, 9);
    for (let r = 0.1; r < 30; r *= 1.1)
      expect(patternOf(rated).at(r, 0, 0) / real(r)).toBeGreaterThan(1 - 1e-9);
  });
});

const DISTANCES = [
  { distanceM: 17.4, mWcm2: 1 },
  { distanceM: 5.5, mWcm2: 10 },
];
const FLEET = [
  { diameterM: 1, band: "Ku", powerW: 8 },
  { diameterM: 2.4, band: "C", eirpDbw: 60 },
  { kind: "panel", sizeM: 0.6, band: "Ku", powerW: 4, scanLimitDeg: 60 },
  { kind: "panel", sizeM: 0.5, band: "Ka", eirpDbw: 45 },
  { kind: "radar", band: "X", peakKw: 25, scannerLengthM: 2.4 },
  { kind: "radar", band: "S", meanPowerW: 30, scannerLengthM: 3.6, state: "turning" },
  { kind: "radar", band: "X", distances: DISTANCES, distancesState: "stopped", scannerLengthM: 2.1 },
  { kind: "rated", frequencyMHz: 14250, safeDistanceM: 4, referenceMWcm2: 1 },
  { kind: "whip", band: "VHF", lengthM: 1.2 },
  { kind: "whip", band: "L", eirpDbw: 20 },
];

describe.each(FLEET)("%j", (fields) => {
  test("is read back unchanged", () => {
    expect(Antenna.parse(JSON.parse(JSON.stringify(make(fields))))).toEqual(make(fields));
  });

  test("never rises along a ray, stays under its bound, and does not run away", () => {
    const pattern = patternOf(fields, false);
    let worst = 0;
    for (let i = 0; i < 2000; i++) {
      const [x, y, z] = pointAt(spread(0.01, 200));
      const [here, farther, half] = [pattern.at(x, y, z), spread(1.001, 3), spread(0.01, 5)];
      const most = pattern.most(
        x + random(-half, half),
        y + random(-half, half),
        half,
        z - random(),
        z + random(),
        0,
      );
      worst = Math.max(worst, pattern.at(x * farther, y * farther, z * farther) / here, here / most);
    }
    expect(worst).toBeLessThan(1 + 1e-6);
    expect(pattern.at(0, 0, 0) / allowedMWcm2(make(fields), FCC).general).toBeLessThan(500);
  });

  test("is within its limit just beyond its reach, and over it just inside", () => {
    const [pattern, antenna] = [patternOf(fields, false), make(fields)];
    const strongest = (r) => Math.max(pattern.at(r, 0, 0), pattern.at(0, 0, r));
    const [{ general: reachM }, { general: limit }] = [reachOf(antenna, FCC), allowedMWcm2(antenna, FCC)];
    expect(strongest(reachM * 1.001)).toBeLessThanOrEqual(limit);
    expect(strongest(reachM * 0.999)).toBeGreaterThan(limit);
  });
});

describe("a bound", () => {
  const dish = make({ diameterM: 1, band: "Ku", eirpDbw: 50 });

  test("follows its inputs, and gives way to a figure", () => {
    expect(Antenna.parse({ ...dish, eirpDbw: 40 }).powerW).toBeCloseTo(dish.powerW / 10, 9);
    expect(Antenna.parse({ ...dish, band: "Ka" }).frequencyMHz).toBe(27500);
    expect(Antenna.parse({ ...dish, gainDbi: 40 }).efficiency).toBeUndefined();
    expect(Antenna.parse({ ...dish, powerW: 40 })).toMatchObject({
      powerW: 40,
      efficiency: 0.8,
      bounded: ["frequencyMHz", "efficiency"],
    });
    const [same] = changeAntenna({ antennas: [dish] }, "a", { efficiency: 0.5 }).antennas;
    expect(Antenna.parse(same).bounded).toEqual(["frequencyMHz", "powerW"]);
  });

  test("allows green, and says what a data sheet could save", () => {
    const site = shipWith({ diameterM: 1, band: "Ku", powerW: 25, position: [0, 0, 20] });
    expect(assess(site).verdict).toBe("compliant");
    const { nowM, typicalM } = savingOf(site.antennas[0], {
      ...FCC,
      allowed: { general: 1, occupational: 5 },
    });
    expect(nowM).toBeCloseTo(Math.sqrt((25 * 0.8 * perfectGain(1, 14500)) / (40 * Math.PI)), 6);
    expect(typicalM / nowM).toBeCloseTo(Math.sqrt(0.6 / 0.8), 6);
  });

  test("of power is cut by lowering the EIRP", () => {
    const site = shipWith({ diameterM: 1, band: "Ku", eirpDbw: 54, position: [0, 0, 1.5] });
    const antennas = advise(site, ["power"]).proposals[0].changes.map(({ after }) => after);
    expect(antennas[0].eirpDbw).toBeLessThan(54);
    expect(assess(shipWith(antennas[0])).verdict).toBe("compliant");
  });
});

test.each([
  [{ diameterM: 1, frequencyMHz: 14250, powerW: 8 }, /Give the gain/],
  [{ diameterM: 1, band: "Ku" }, /watts, or the EIRP/],
  [{ diameterM: 1, band: "C", frequencyMHz: 14250, powerW: 8 }, /not in band C/],
  [{ diameterM: 1, band: "Ku", powerW: 1, eirpDbw: 55 }, /more than 1 W can give/],
  [{ diameterM: 1, band: "Ku", powerW: 8, bounded: ["diameterM"] }, /has no worst-case value/],
  [{ kind: "radar", band: "X", peakKw: 0.2, scannerLengthM: 1.8 }, /solid-state/],
  [{ kind: "radar", band: "X", peakKw: 12 }, /scanner's length/],
  [{ kind: "whip", band: "L" }, /dome's label, the EIRP in dBW, or the power in watts/],
  [{ kind: "whip", frequencyMHz: 2.182, powerW: 250, gainDbi: 0 }, /^(?:(?!2182).)*"hf"/],
  [{ kind: "hf", frequencyMHz: 2182 }, /enter 2.182/],
  [{ kind: "rated", frequencyMHz: 9410, safeDistanceM: 3 }, /Give the density/],
])("%j is refused", (fields, message) => expect(refusal(fields)).toMatch(message));

test("a panel is a hundred times weaker under its face than over it", () => {
  const panel = patternOf(FLEET[2]);
  expect(panel.at(0, 0, -2)).toBeLessThan(panel.at(0, 0, 2) / 100);
  expect(panel.at(5, 0, 3)).toBeCloseTo(panel.at(0, 0, Math.hypot(5, 3)), 9);
});

describe("MF/HF and receivers", () => {
  const VHF = { kind: "whip", band: "VHF", position: [0, 0, 20] };
  const hf = (fields) => ({ kind: "hf", name: "HF", position: [0, 0, 8], lengthM: 8, ...fields });
  const codes = (list) => list.map(({ code }) => code);

  test("alone are not green, with no watts", () => {
    expect(assess(shipWith(hf({ keepAwayM: 1 }), { kind: "receiver" })).verdict).toBe("in-doubt");
    expect(assess(shipWith({ kind: "receiver" })).verdict).toBe("nothing-assessed");
  });

  // The element's foot is 2 m over people's heads, and 1 W reaches less than 1 m.
  test.each([
    [undefined, false],
    [2.1, true],
    [1.9, false],
  ])("with the ship's own distance of %s m, the doubt is %s", (keepAwayM, doubted) => {
    const { verdict, findings } = assess(shipWith(VHF, hf({ powerW: 1, keepAwayM }), { kind: "receiver" }));
    expect(verdict).toBe(doubted ? "in-doubt" : "compliant");
    expect(codes(findings).includes("keep-away")).toBe(doubted);
    expect(codes(findings)).not.toContain("muted");
  });

  test("change neither the sum nor the time to stay", () => {
    const [alone, all] = [shipWith(VHF), shipWith(VHF, hf({ frequencyMHz: 2.182 }), { kind: "receiver" })];
    expect(meterFor(all, "envelope").atPoint([1, 0, 19])).toEqual(
      meterFor(alone, "envelope").atPoint([1, 0, 19]),
    );
    expect(stayTime({ occupationalRatio: 2, shares: [] }, all)).toEqual({ seconds: 180, periodMinutes: 6 });
  });
});
