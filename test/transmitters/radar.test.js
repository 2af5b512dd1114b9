import { describe, expect, test } from "vitest";
import { writeSigns } from "../../src/export/signs/write-signs.ts";
import { reachOf } from "../../src/exposure/emitter.ts";
import { meterFor, stayTime } from "../../src/exposure/probe.ts";
import { assess, readSite } from "../../src/index.ts";
import { reportOf } from "../export/report-input.js";
import { FONTS, readPdf } from "../support/pdf.js";
import { RAD } from "../support/reference.js";
import { readCase, siteData, siteOf } from "../support/sites.js";

const radar = (fields) => ({
  id: "r",
  kind: "radar",
  position: [0, 0, 50],
  frequencyMHz: 9410,
  peakKw: 25,
  scannerLengthM: 2,
  ...fields,
});
const shipWith = (fields, rest) => siteOf({ antennas: [radar(fields)], ...rest });

/** The law of docs/equipment.md on the level, in W/m². */
function law(state, r, { P = 25, L = 2, deg = 20 } = {}) {
  const [lambda, theta] = [299.792458 / 9410, deg * RAD];
  const h = (0.886 * lambda) / theta;
  const stopped = Math.min((4 * P) / (L * h), (2.7 * P) / (L * theta * r), (P * L * h) / (lambda * r) ** 2);
  const x = Math.min(1, L / (2 * r));
  const turning = (Math.max(1.1, Math.asin(x) / x) * P * h) / (4 * lambda * r * r);
  return state === "stopped" ? stopped : Math.min(stopped, turning);
}

test.each([
  [5, 25],
  [60, 60],
])("a 25 kW radar that is said to have a mean of %i W counts as %i W", (meanPowerW, P) => {
  const { mWcm2 } = meterFor(shipWith({ state: "stopped", meanPowerW }), "envelope").atPoint([10, 0, 50]);
  expect((10 * mWcm2) / law("stopped", 10, { P })).toBeCloseTo(1, 6);
});

describe.each(["stopped", "turning"])("a %s radar", (state) => {
  test.each([undefined, 25])("with a beam of %s° follows the law on the level", (deg) => {
    const meter = meterFor(shipWith({ state, verticalBeamwidthDeg: deg }), "envelope");
    for (const r of [0.05, 0.6, 1.05, 1.3, 1.6, 3, 10, 60, 300])
      expect((10 * meter.atPoint([r, 0, 50]).mWcm2) / law(state, r, { deg }), `${r} m`).toBeCloseTo(1, 6);
  });

  test.each([
    [undefined, 15, 0.5],
    [undefined, -30, 1 / 16],
    [undefined, -60, 0.05],
    [20, -10, 0.5],
  ])("with a beam of %s° has, %d° from its edge, %d of that", (deg, off, share) => {
    const meter = meterFor(shipWith({ state, verticalBeamwidthDeg: deg }), "envelope");
    const edgeM = (Math.sign(off) * 0.886 * (299.792458 / 9410)) / (20 * RAD) / 2;
    const [outM, upM] = [10 * Math.cos(off * RAD), edgeM + 10 * Math.sin(off * RAD)];
    const { mWcm2 } = meter.atPoint([outM, 0, 50 + upM]);
    expect((10 * mWcm2) / law(state, Math.hypot(outM, upM))).toBeCloseTo(share, 6);
  });
});

// Sperry's BridgeMaster E manual gives these distances to 10 W/m², and names no power or state.
test.each([
  ["X", 25, 1.2, 17],
  ["X", 25, 1.8, 10.5],
  ["X", 25, 2.4, 7.5],
  ["S", 30, 2.7, 7.3],
  ["S", 30, 3.7, 5.5],
])(
  "a stopped %s-band radar of %d kW and %d m is near Sperry's %d m",
  (band, peakKw, scannerLengthM, metres) => {
    const site = shipWith({ band, frequencyMHz: undefined, peakKw, scannerLengthM });
    const ratio = reachOf(site.antennas[0], site).general / metres;
    expect(ratio).toBeGreaterThan(0.9);
    expect(ratio).toBeLessThan(1.2);
  },
);

test("the label and the report give the same distances, stopped and turning", async () => {
  const report = await reportOf(shipWith({ state: "turning" }));
  const label = await readPdf((await writeSigns(report.input, FONTS)).bytes);
  for (const state of ["stopped", "turning"])
    for (const limit of [10, 50]) {
      let tenths = 1;
      while (law(state, tenths / 10) > limit) tenths++;
      const distance = `${(tenths / 10).toFixed(1)} m`;
      expect(report.text).toContain(`${distance} ${state}`);
      expect(label.text).toContain(`${distance} when it ${state === "stopped" ? "is stopped" : "turns"}`);
    }
});

describe("the EU's limit on pulses", () => {
  const data = readCase("faults/eu-pulse.site.json");

  test("puts a deck over that the mean of a turning radar would pass", () => {
    const { verdict, findings } = assess(data);
    expect(verdict).toBe("not-compliant");
    expect(findings.find(({ code }) => code === "over-limit").message).toContain("the pulses of radar");
    expect(assess({ ...data, standard: "fcc" }).verdict).toBe("compliant");
  });

  test("is judged stopped at peak power, while the density shown stays the mean", () => {
    const at = [2.2, 0, 16.8];
    const [eu, fcc] = ["eu", "fcc"].map((standard) =>
      meterFor(readSite({ ...data, standard }), "envelope").atPoint(at),
    );
    expect(eu.mWcm2).toBe(fcc.mWcm2);
    // 2.7 × 25 kW / (2 m × 0.349 × 2.2 m) is 43.9 kW/m², against 10. The aperture integral gives 21 to 33.
    expect(eu.generalRatio).toBeCloseTo(4.395, 2);
    expect([eu, fcc].map(({ shares }) => shares[0].pulse)).toEqual([true, undefined]);
  });

  test("allows no stay at all where a pulse is over the worker's limit", () => {
    const stayUnder = (standard) => {
      const site = shipWith({ state: "turning" }, { standard });
      return stayTime(meterFor(site, "envelope").atPoint([0.6, 0, 50]), site).seconds;
    };
    expect(stayUnder("eu")).toBe(0);
    expect(stayUnder("fcc")).toBe(Math.floor(360 / (law("turning", 0.6) / 50)));
  });

  test.each([
    ["eu", 9410, "in-doubt"],
    ["eu", 3050, "in-doubt"],
    ["eu", 14250, "compliant"],
    ["fcc", 9410, "compliant"],
  ])("under %s leaves a rated source at %d MHz %s", (standard, frequencyMHz, verdict) => {
    const antennas = [
      { id: "r", kind: "rated", position: [0, 0, 25], frequencyMHz, safeDistanceM: 2, referenceMWcm2: 1 },
    ];
    const assessment = assess(siteData({ standard, antennas }));
    expect(assessment.verdict).toBe(verdict);
    expect(assessment.findings.some(({ code }) => code === "pulse-unknown")).toBe(verdict === "in-doubt");
  });
});
