import { expect, test } from "vitest";
import { PEDESTAL_BANDS_M, sitingAt, sitingMap } from "../../src/fixes/siting-map.ts";
import { assess } from "../../src/exposure/assess.ts";
import { areaOf } from "../../src/geometry/polygon.ts";
import { changeAntenna } from "../../src/site/edits.ts";
import { RAD } from "../support/reference.js";
import { deck, dish, rectangle, siteOf as stressedSiteOf } from "../support/sites.js";

const siteOf = (fields) => stressedSiteOf({ stress: { rollDeg: 0, pitchDeg: 0, powerDb: 0 }, ...fields });
const compliesAt = (site, position) => assess(changeAntenna(site, "dish", { position })).compliant;
const house = { id: "house", outline: rectangle(2, -3, 8, 3), bottomZ: 0, topZ: 3 };

test("a place needs the height at which the lowest beam's sleeve clears a head at the far edge", () => {
  // Rolled 15°, the beam dips 10° abeam: 2 + reach·tan 10° + 1/cos 10°, rounded up.
  const site = siteOf({ decks: [deck({ outline: rectangle(-0.5, -8, 0.5, 8) })], motion: { rollDeg: 15 } });
  for (const y of [0, 3, -7]) {
    const exactM = 2 + (8 + Math.abs(y)) * Math.tan(10 * RAD) + 1 / Math.cos(10 * RAD);
    expect(sitingAt(site, site.antennas[0], [0, y, 0]).pedestalM).toBe(Math.ceil(exactM * 10) / 10);
  }
});

test("the stress adds its roll to the pedestal, and the bands of a radome move together", () => {
  const site = siteOf({
    decks: [deck({ outline: rectangle(-0.5, -8, 0.5, 8) })],
    antennas: [dish(), dish({ id: "ka", frequencyMHz: 29500, gainDbi: 47, powerW: 16 })],
    motion: { rollDeg: 15 },
    stress: { rollDeg: 3, pitchDeg: 0, powerDb: 0 },
  });
  const { pedestalM, assessment } = sitingAt(site, site.antennas[0], [0, 0, 0]);
  expect(pedestalM).toBe(Math.ceil((2 + 8 * Math.tan(13 * RAD) + 1 / Math.cos(13 * RAD)) * 10) / 10);
  expect(assessment.compliant).toBe(true);
});

test("the map gives what the full check gives at each height, with another dish summed", () => {
  const site = siteOf({
    decks: [deck(), deck({ id: "roof", z: 3, outline: house.outline })],
    structures: [house],
    antennas: [dish(), dish({ id: "other", position: [-8, 0, 2.7], powerW: 3 })],
    motion: { rollDeg: 10, pitchDeg: 3 },
  });
  const { cells, aloneOn } = sitingMap(site, site.antennas[0]);
  expect(aloneOn).toEqual([]);
  const tried = cells.filter((_, i) => i % 41 === 0);
  for (const { at, pedestalM } of tried) {
    const [x, y, z] = at;
    expect(pedestalM).toBe(
      PEDESTAL_BANDS_M.find((heightM) => compliesAt(site, [x, y, z + heightM])) ?? Infinity,
    );
  }
  expect(new Set(tried.map(({ pedestalM }) => pedestalM)).size).toBeGreaterThan(1);
});

test("the map covers each place open to the sky once, at its top level, and no hole", () => {
  const site = siteOf({ decks: [deck({ holes: [rectangle(-6, -1, -4, 1)] })], structures: [house] });
  const { cells } = sitingMap(site, site.antennas[0]);
  const areaAt = (z) => areaOf(cells.filter(({ at }) => at[2] === z));
  expect(areaAt(3)).toBeCloseTo(36, 2);
  expect(areaAt(0)).toBeCloseTo(320 - 36 - 4, 2);
});

test("a dish that complies alone must stand higher beside another, unless they take turns", () => {
  // 3 W gives 0.67 of the limit in the beam.
  const pair = (fields) =>
    siteOf({
      antennas: [
        dish({ powerW: 3, ...fields }),
        dish({ id: "other", position: [3, 0, 2.7], powerW: 3, ...fields }),
      ],
    });
  const needM = (site) => sitingAt(site, site.antennas[0], [0, 0, 0]).pedestalM;
  expect(needM(pair({ transmitGroup: "pair" }))).toBeLessThan(needM(pair()));
  expect(compliesAt(pair(), [0, 0, needM(pair())])).toBe(true);
  expect(compliesAt(pair(), [0, 0, needM(pair()) - 0.1])).toBe(false);
});

test("on a deck that another dish fails by itself, the dish is judged alone and the ship still fails", () => {
  const site = siteOf({ antennas: [dish(), dish({ id: "other", position: [5, 0, 1.5] })] });
  const single = siteOf();
  const map = sitingMap(site, site.antennas[0]);
  expect(map.aloneOn).toEqual(["deck"]);
  expect(map.cells).toEqual(sitingMap(single, single.antennas[0]).cells);
  const { pedestalM, assessment } = sitingAt(site, site.antennas[0], [0, 0, 0]);
  expect(compliesAt(single, [0, 0, pedestalM])).toBe(true);
  expect(compliesAt(single, [0, 0, pedestalM - 0.1])).toBe(false);
  expect(assessment.compliant).toBe(false);
});

test("a source that reaches past the tallest pedestal has no place", () => {
  const radar = {
    id: "radar",
    kind: "rated",
    position: [0, 0, 3],
    frequencyMHz: 9400,
    safeDistanceM: 90,
    referenceMWcm2: 1,
  };
  const site = siteOf({ antennas: [radar] });
  expect(sitingAt(site, site.antennas[0], [0, 0, 0])).toBeUndefined();
  expect(new Set(sitingMap(site, site.antennas[0]).cells.map(({ pedestalM }) => pedestalM))).toEqual(
    new Set([Infinity]),
  );
});

test("before its reflections are checked a cell is marked unfinished, and it can then only get worse", () => {
  // The beam clears heads on its way out, and comes back down off the underside of the canopy.
  const site = siteOf({
    decks: [
      deck({ outline: rectangle(-2, -1, 2, 1) }),
      deck({ id: "far", outline: rectangle(14, -1, 15, 1) }),
      deck({ id: "canopy", z: 7, access: "none", outline: rectangle(5, -1, 10, 1) }),
    ],
    antennas: [dish({ minElevationDeg: 20 })],
    motion: { rollDeg: 0, pitchDeg: 0 },
  });
  const maps = [];
  const { cells } = sitingMap(site, site.antennas[0], undefined, (map) => maps.push(map));
  expect(cells.some(({ unfinished }) => unfinished)).toBe(false);
  const wrong = maps.flatMap((map) =>
    map.cells.filter(({ pedestalM, unfinished }, i) =>
      unfinished ? pedestalM > cells[i].pedestalM : pedestalM !== cells[i].pedestalM,
    ),
  );
  expect(wrong).toEqual([]);
  const worse = cells.findIndex(({ pedestalM }, i) => pedestalM > maps[0].cells[i].pedestalM);
  const [x, y, z] = cells[worse].at;
  expect(cells[worse].pedestalM).toBe(
    PEDESTAL_BANDS_M.find((heightM) => compliesAt(site, [x, y, z + heightM])) ?? Infinity,
  );
});
