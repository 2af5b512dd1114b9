import { expect, test } from "vitest";
import { compareLayouts, summariseLayout } from "../../src/record/compare.ts";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";

const compare = (...sites) => compareLayouts(...sites.map((fields) => summariseLayout(siteOf(fields))));

test("a zone of known size is compared with none", () => {
  // At head height a source with a safe distance of 3 m puts a circle of that radius over the limit.
  const radar = (z) => ({
    id: "radar",
    kind: "rated",
    position: [0, 0, z],
    frequencyMHz: 9400,
    safeDistanceM: 3,
    referenceMWcm2: 1,
  });
  const { totalGeneralM2, overGeneralM2, barrierM, signs } = compare(
    { antennas: [radar(2)] },
    { antennas: [radar(9)] },
  );
  expect(totalGeneralM2.a).toBeGreaterThanOrEqual(9 * Math.PI);
  expect(totalGeneralM2.a).toBeLessThan(9 * Math.PI * 1.05 + 0.2 * 6 * Math.PI);
  expect(overGeneralM2).toEqual([{ name: "deck", a: totalGeneralM2.a, b: 0 }]);
  expect(barrierM.a).toBeGreaterThanOrEqual(6 * Math.PI);
  expect(signs.a).toBeGreaterThanOrEqual(2);
  expect([totalGeneralM2.b, barrierM.b, signs.b]).toEqual([0, 0, 0]);
});

test("muting half the bearings halves the sky, and a renamed dish keeps its row", () => {
  const muted = dish({ name: "Aft", noTransmitZones: [{ startDeg: 90, stopDeg: 270 }] });
  const [row, ...rest] = compare({}, { antennas: [muted] }).skyLeft;
  expect(rest).toEqual([]);
  expect(row.name).toBe("dish / Aft");
  expect(row.b / row.a).toBeCloseTo(0.5, 2);
});

test("what one side lacks, or never assessed, has no figure rather than zero", () => {
  const other = { decks: [deck({ id: "other", outline: rectangle(-5, -5, 5, 5) })] };
  expect(compare({}, other).overGeneralM2).toEqual([
    { name: "deck", a: expect.any(Number), b: undefined },
    { name: "other", a: undefined, b: expect.any(Number) },
  ]);
  const { totalGeneralM2, signs, skyLeft } = compare({}, { antennas: [] });
  expect([totalGeneralM2.b, signs.b, skyLeft[0].b]).toEqual([undefined, undefined, undefined]);
});
