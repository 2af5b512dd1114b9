import { describe, expect, test } from "vitest";
import { isolate } from "../../src/aloft/isolate.ts";
import { assess } from "../../src/exposure/assess.ts";
import { reachOf } from "../../src/exposure/emitter.ts";
import { meterFor } from "../../src/exposure/probe.ts";
import { Work } from "../../src/site/work.ts";
import { RAD } from "../support/reference.js";
import { deck, rectangle, siteOf } from "../support/sites.js";

const whip = (fields) => ({
  id: "w",
  kind: "whip",
  band: "VHF",
  lengthM: 2,
  position: [0, 0, 20],
  ...fields,
});
const shipWith = (fields, rest) => siteOf({ antennas: [whip(fields)], ...rest });
const meterOf = (...args) => {
  const meter = meterFor(shipWith(...args), "envelope");
  return (at) => 10 * meter.atPoint(at).mWcm2;
};
const reach = (fields, rest) => {
  const site = shipWith(fields, rest);
  return reachOf(site.antennas[0], site);
};

/** The law of docs/equipment.md in W/m², at d from the element and an angle off the level. */
function law(rangeM, deg, { powerW = 25, gain = 10 ** 0.9, mhz = 156 } = {}) {
  const lambda = 299.792458 / mhz;
  const d = Math.max(rangeM, lambda / (2 * Math.PI));
  const most = Math.min(
    gain,
    Math.max(1.64, 2.9 * Math.sqrt(d / lambda)),
    Math.max(1.64, 1 / Math.sin(deg * RAD)),
  );
  return (2.56 * powerW * Math.max(0.6, Math.cos(deg * RAD) ** 2 * most)) / (4 * Math.PI * d * d);
}

describe("a VHF whip of 25 W", () => {
  test.each([
    [{}, {}],
    [{ gainDbi: 0 }, {}],
    [{ gainDbi: 12 }, { gain: 10 ** 1.2 }],
    [{ lineLossDb: 10, dutyCycle: 0.5 }, { powerW: 1.25 }],
    [{ band: undefined, frequencyMHz: 157, powerW: 25, gainDbi: 3 }, { mhz: 157 }],
  ])("with %j follows the law from each end of its element", (fields, figures) => {
    const densityAt = meterOf(fields);
    for (const d of [0.1, 0.5, 1, 3, 12, 80])
      for (const deg of [0, 5, 20, 45, 70, 90])
        for (const way of [-1, 1]) {
          const at = [d * Math.cos(deg * RAD), 0, 20 + way * (1 + d * Math.sin(deg * RAD))];
          expect(densityAt(at) / law(d, deg, figures), `${d} m, ${deg}°`).toBeCloseTo(1, 6);
        }
  });

  test("is over the public limit to 3.0 m sideways, as Icom states, and to 1.2 m downward", () => {
    const densityAt = meterOf({});
    expect(
      [
        [3, 0, 20],
        [0, 3.1, 20.9],
        [0, 0, 17.8],
        [0, 0, 17.7],
      ].map((at) => densityAt(at) > 2),
    ).toEqual([true, false, true, false]);
    expect(law(reach({}).general, 0)).toBeCloseTo(2, 6);
    expect(law(reach({}).occupational, 0)).toBeCloseTo(10, 6);
  });

  test.each([
    [2, 4],
    [10, 6],
    [0.3, 0.9],
  ])("with no length, centred %d m over its deck, counts as %d m long", (z, lengthM) => {
    const [bound, given] = [undefined, lengthM].map((each) =>
      meterOf({ position: [0, 0, z], lengthM: each }),
    );
    for (const at of [
      [1, 0, 0],
      [0.5, 0, z + 4],
      [4, 2, 1.5],
    ])
      expect(bound(at)).toBe(given(at));
  });

  test("with no length is nowhere under a shorter whip", () => {
    const bound = meterOf({ position: [0, 0, 5], lengthM: undefined });
    for (const lengthM of [0.9, 2.6, 5]) {
      const real = meterOf({ position: [0, 0, 5], lengthM });
      for (const x of [0, 0.4, 2, 9])
        for (let z = 0; z < 12; z += 0.5) expect(bound([x, 0, z])).toBeGreaterThanOrEqual(real([x, 0, z]));
    }
  });

  test("by a steel wall gives the sum of its own field and its image's", () => {
    const structures = [
      { id: "wall", outline: rectangle(-3, -20, -1, 20), bottomZ: 0, topZ: 40, solid: true },
    ];
    expect(meterOf({}, { structures })([2, 0, 20]) / (law(2, 0) + law(4, 0))).toBeCloseTo(1, 3);
  });

  test("names its pole only where people can stand by it", () => {
    const codes = (rest) => assess(shipWith({}, rest)).conditions.map(({ code }) => code);
    expect(codes()).toEqual(["whip-pole"]);
    expect(codes({ decks: [deck({ access: "none" })] })).not.toContain("whip-pole");
    expect(
      codes({ decks: [deck({ restrictions: [{ access: "none", outline: rectangle(-1, -1, 1, 1) }] })] }),
    ).not.toContain("whip-pole");
  });
});

describe("AIS", () => {
  const sending = (share) => law(1, 0, { powerW: 12.5 * share, mhz: 161.975 });

  test.each([
    [1, 0.05],
    [0.5, 0.05],
    [0.02, 0.02],
  ])("with a duty of %d sends for %d of the time", (dutyCycle, share) => {
    expect(meterOf({ band: "AIS", dutyCycle })([1, 0, 20])).toBeCloseTo(sending(share), 6);
  });

  test("is a condition only under its built-in duty", () => {
    const codes = (dutyCycle) =>
      assess(shipWith({ band: "AIS", dutyCycle })).conditions.map(({ code }) => code);
    expect([1, 0.5, 0.02].map(codes)).toEqual([[], [], ["duty-cycle"]]);
  });

  test("keeps its built-in duty in work aloft, where a duty that is only a rule earns nothing", () => {
    const ratioOf = (fields) =>
      isolate(shipWith(fields), Work.parse({ at: [5, 0, 20], reachM: 2 })).ratioBefore;
    expect(ratioOf({ band: "AIS" }) / ratioOf({})).toBeCloseTo(0.025, 2);
    expect(ratioOf({ band: "AIS", dutyCycle: 0.01 })).toBe(ratioOf({ band: "AIS" }));
    expect(ratioOf({ dutyCycle: 0.1 })).toBe(ratioOf({}));
  });
});

describe("an L-band dome", () => {
  const dome = (fields) => ({ band: "L", lengthM: undefined, ...fields });
  /** To 10 W/m², with the deck's reflection. */
  const reachOfEirp = (watts) => Math.sqrt((2.56 * watts) / (4 * Math.PI * 10));

  test("reaches the distance on its label", () => {
    expect(reach(dome({ distances: [{ distanceM: 1.3, mWcm2: 1 }] })).general).toBeCloseTo(1.3, 9);
  });

  test("is known by its EIRP", () => {
    expect(reach(dome({ eirpDbw: 20 })).general).toBeCloseTo(reachOfEirp(100), 6);
  });

  test.each([
    [0.6, ((Math.PI * 0.6 * 1675) / 299.792458) ** 2],
    [0.08, 10 ** 0.5],
  ])("of 10 W and %d m has the gain of a perfect aperture, and at least 5 dBi", (radomeDiameterM, gain) => {
    expect(reach(dome({ powerW: 10, radomeDiameterM })).general).toBeCloseTo(reachOfEirp(10 * gain), 6);
  });

  test("lends its label to no VHF whip, and the finding says so", () => {
    const fields = { distances: [{ distanceM: 0.3, mWcm2: 1 }] };
    expect(reach(fields)).toEqual(reach({}));
    expect(assess(shipWith(fields)).findings.map(({ code }) => code)).toContain("not-used");
  });
});
