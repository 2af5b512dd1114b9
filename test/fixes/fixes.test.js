import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyChanges, FIXES } from "../../src/fixes/changes.ts";
import { advise } from "../../src/fixes/advise.ts";
import { coverWithZones } from "../../src/sky/zone-cover.ts";
import { openSkyShare } from "../../src/sky/open-sky.ts";
import { assess } from "../../src/exposure/assess.ts";
import { changeAntenna } from "../../src/site/edits.ts";
import { parseSite, readSite } from "../../src/site/read-site.ts";
import { check, dishFigures, motion, mutingRules, real } from "../support/arbitraries.js";
import { RAD } from "../support/reference.js";
import { deck, dish, readCase, rectangle, siteOf, stressed } from "../support/sites.js";

const sample = (name) => readSite(readFileSync(`models/${name}.site.json`));
const proposal = (fix, site) => advise(site, [fix]).proposals[0] ?? {};
const UNSTRESSED = { stress: { rollDeg: 0, pitchDeg: 0, powerDb: 0, zoneEdgeDeg: 0 } };
const fixed = (fix, site) => parseSite(applyChanges(site, proposal(fix, site).changes));
const complies = (site, id, change) => assess(parseSite(changeAntenna(site, id, change))).compliant;
const widthOf = ({ startDeg, stopDeg }) => (stopDeg - startDeg + 360) % 360 || 360;

test("the least height is where the sleeve of the lowest beam clears a head at the deck's edge", () => {
  // Beam 10° below the deck plane, head 8 m abeam: 2 + 8·tan 10° + 1/cos 10° = 4.43 m; at the corners, 4.51 m.
  const site = siteOf({
    decks: [deck({ outline: rectangle(-4, -8, 4, 8) })],
    motion: { rollDeg: 15 },
    ...UNSTRESSED,
  });
  const [, , z] = fixed("height", site).antennas[0].position;
  expect(z).toBeCloseTo(4.5, 6);
});

test("the least height stops below a higher deck's reach rather than going over it", () => {
  const decks = [deck(), deck({ id: "high", z: 60, outline: rectangle(50, -5, 55, 5) })];
  expect(fixed("height", siteOf({ decks, ...UNSTRESSED })).antennas[0].position[2]).toBeLessThan(3.2);
});

test("the highest power brings the near field to the limit", () => {
  // 16 W gives 3.571 mW/cm², so 4.48 W gives 1.
  expect(
    fixed("power", siteOf({ antennas: [dish({ position: [0, 0, 2.6] })], ...UNSTRESSED })).antennas[0].powerW,
  ).toBe(4.4);
});

test("a zone covers a small deck by the width of the sleeve and no more", () => {
  // Corners 10 m ahead and 1 m aside lie 5.7° off the bow, and the 1 m sleeve adds 5.7°. Heads are level with the dish.
  const site = siteOf({
    decks: [deck({ outline: rectangle(10, -1, 12, 1) })],
    antennas: [dish({ position: [0, 0, 1], maxZones: 1 })],
    ...UNSTRESSED,
  });
  expect(fixed("zones", site).antennas[0].noTransmitZones).toEqual([
    { startDeg: 348, stopDeg: 12, maxElevationDeg: 12 },
  ]);
});

describe("the ferry", () => {
  const ferry = { ...sample("ferry"), ...UNSTRESSED };
  const found = {};
  const changesOf = (fix) => (found[fix] ??= proposal(fix, ferry).changes);
  const fixedFerry = (fix) => parseSite(applyChanges(ferry, changesOf(fix)));

  test("only the bad radome changes, which cures it, and one step less does not do", () => {
    for (const fix of FIXES) {
      expect(changesOf(fix).map(({ after }) => after.id)).toEqual(["aft-vsat"]);
      expect(assess(fixedFerry(fix)).compliant, fix).toBe(true);
    }
    const [x, y, z] = fixed("height", sample("ferry")).antennas[0].position;
    expect(complies(stressed(ferry, ferry), "aft-vsat", { position: [x, y, z - 0.1] })).toBe(false);
    expect(complies(ferry, "aft-vsat", { powerW: fixedFerry("power").antennas[0].powerW + 0.1 })).toBe(false);
  });

  test("no zone can be lowered by a degree", () => {
    const zones = fixedFerry("zones").antennas[0].noTransmitZones;
    expect(zones.length).toBeGreaterThan(0);
    for (const [i, zone] of zones.entries()) {
      const noTransmitZones = zones.with(i, { ...zone, maxElevationDeg: zone.maxElevationDeg - 1 });
      expect(complies(ferry, "aft-vsat", { noTransmitZones })).toBe(false);
    }
  });
});

test("every fix for the cruise ship passes stressed", () => {
  const site = sample("cruise-ship");
  for (const { fix, changes } of advise(site).proposals)
    expect(assess(stressed(site, applyChanges(site, changes))).compliant, fix).toBe(true);
});

test("the stress is 3° of roll, 1° of pitch, 1 dB and 2° at each edge", () => {
  // 16 W gives 3.571 mW/cm², so with 1 dB more 3.559 W gives 1.
  expect(fixed("power", siteOf({ antennas: [dish({ position: [0, 0, 2.6] })] })).antennas[0].powerW).toBe(
    3.5,
  );
  const small = {
    decks: [deck({ outline: rectangle(10, -1, 12, 1) })],
    antennas: [dish({ position: [0, 0, 1] })],
  };
  const stress = { ...UNSTRESSED.stress, zoneEdgeDeg: 2 };
  expect(fixed("zones", siteOf({ ...small, stress })).antennas[0].noTransmitZones).toEqual([
    { startDeg: 346, stopDeg: 14, maxElevationDeg: 12 },
  ]);
});

test("nobody is told to raise an antenna by less than half a metre", () => {
  const site = siteOf({ antennas: [dish({ position: [0, 0, 2.95] })], ...UNSTRESSED });
  expect(fixed("height", site).antennas[0].position[2]).toBe(3.45);
});

test("four slivers are one zone", () => {
  const site = parseSite(readCase("faults/four-slivers.site.json"));
  expect(fixed("zones", site).antennas[0].noTransmitZones).toHaveLength(1);
});

test("a fix that ruins the link says so and comes last", () => {
  // A dish in a well: people all round it and 6 m above.
  const decks = [deck({ z: 6, outline: rectangle(-8, -8, 8, 8), holes: [rectangle(-4, -4, 4, 4)] })];
  const { proposals } = advise(siteOf({ decks, antennas: [dish({ position: [0, 0, 3], powerW: 8 })] }));
  expect(proposals.map(({ fix, ruinsLink }) => [fix, ruinsLink])).toEqual([
    ["power", false],
    ["height", false],
    ["zones", true],
  ]);
});

test("proposed zones comply, fit the controller and keep the present zones' muting", () => {
  const anyDish = fc
    .tuple(
      real(-12, 12),
      real(-8, 8),
      real(3.2, 6),
      dishFigures,
      mutingRules,
      fc.constantFrom({}, { maxZones: 2, minZoneWidthDeg: 5 }),
    )
    .map(([x, y, z, ...parts]) => Object.assign({ position: [x, y, z] }, ...parts));
  let found = 0;
  check(24, fc.array(anyDish, { minLength: 1, maxLength: 3 }), motion, (dishes, sea) => {
    const site = siteOf({ antennas: dishes.map((fields, i) => ({ id: `a${i}`, ...fields })), motion: sea });
    const { changes = [] } = proposal("zones", site);
    if (changes.length === 0) return;
    found++;
    expect(assess(stressed(site, parseSite(applyChanges(site, changes)))).compliant).toBe(true);
    for (const { before, after } of changes) {
      expect(after.noTransmitZones.length).toBeLessThanOrEqual(before.maxZones ?? 4);
      expect(Math.min(...after.noTransmitZones.map(widthOf))).toBeGreaterThanOrEqual(
        before.minZoneWidthDeg ?? 1,
      );
      expect(after.noTransmitZones.flatMap(Object.values).every(Number.isInteger)).toBe(true);
      expect(
        openSkyShare({ ...after, noTransmitZones: [...after.noTransmitZones, ...before.noTransmitZones] }),
      ).toBeCloseTo(openSkyShare(after), 9);
    }
  });
  expect(found).toBeGreaterThan(10);
});

test("two zones mute no more than the best of all ways to split the need", () => {
  check(
    30,
    fc.array(fc.constantFrom(-Infinity, 8, 15, 30, 60), { minLength: 12, maxLength: 12 }),
    (levels) => {
      const need = Array.from({ length: 360 }, (_, bearing) =>
        bearing < 120 ? levels[Math.floor(bearing / 10)] : -Infinity,
      );
      const depth = (deg) => Math.sin(deg * RAD) - Math.sin(5 * RAD);
      const costOf = (part) => {
        const [first, last] = [part.findIndex(Number.isFinite), part.findLastIndex(Number.isFinite)];
        return first < 0 ? 0 : 10 * (last - first + 1) * depth(Math.max(...part));
      };
      const best = Math.min(...levels.map((_, i) => costOf(levels.slice(0, i)) + costOf(levels.slice(i))));
      const zones = coverWithZones(need, { maxZones: 2, minZoneWidthDeg: 1 }, 5);
      // A narrow high zone inside a wide low one can do better than any split.
      const cost = zones.reduce((sum, zone) => sum + widthOf(zone) * depth(zone.maxElevationDeg), 0);
      expect(cost).toBeLessThanOrEqual(best + 1e-6);
      expect(cost).toBeGreaterThanOrEqual(levels.reduce((sum, level) => sum + costOf([level]), 0) - 1e-6);
    },
  );
});

test("when no fix exists, the reason names the antenna", () => {
  expect(proposal("zones", siteOf({ antennas: [dish({ position: [0, 0, 1.5] })] }))).toMatchObject({
    found: false,
    reason: expect.stringMatching(/near dish.*wherever it points/),
  });
  const radar = siteOf({
    antennas: [
      {
        id: "radar",
        kind: "rated",
        position: [0, 0, 3],
        frequencyMHz: 9400,
        safeDistanceM: 90,
        referenceMWcm2: 1,
      },
    ],
  });
  for (const fix of FIXES)
    expect(proposal(fix, radar)).toMatchObject({ found: false, reason: expect.stringContaining("radar") });
});

test("the open sky is a share by solid angle", () => {
  const [zoned] = siteOf({
    antennas: [
      dish({ minElevationDeg: 0, noTransmitZones: [{ startDeg: 270, stopDeg: 90, maxElevationDeg: 30 }] }),
    ],
  }).antennas;
  expect(openSkyShare(zoned)).toBeCloseTo(0.75, 9);
});
