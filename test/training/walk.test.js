import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { deckAt, levelsWithZones, zoneAt } from "../../src/training/levels.ts";
import { walkStart } from "../../src/training/walk-start.ts";
import { groundsOf, stride } from "../../src/training/walking.ts";
import { meterFor } from "../../src/exposure/probe.ts";
import { distanceTo } from "../../src/geometry/polygon.ts";
import { parseSite } from "../../src/site/read-site.ts";
import { packInputOf } from "../support/pack-input.js";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";

/** The default deck is x ±10, y ±8, and a walker's centre keeps 0.25 m from every edge. */
function floorAt(z, fields) {
  const site = siteOf({ antennas: [], ...fields });
  return groundsOf(packInputOf(site)).find((each) => each.z === z && each.name.includes("deck"));
}
const near = ([x, y]) => [expect.closeTo(x, 2), expect.closeTo(y, 2)];

describe("a stride", () => {
  const { floor } = floorAt(0);

  test("goes along the relative bearing", () => {
    expect(stride(floor, [0, 0], 0, 3)).toEqual(near([3, 0]));
    expect(stride(floor, [0, 0], 90, 3)).toEqual(near([0, -3]));
  });

  test("stops at the rail, slides along it and ends in the corner", () => {
    expect(stride(floor, [0, 0], 180, 50)).toEqual(near([-9.75, 0]));
    expect(stride(floor, [0, -7], 45, 6 * Math.SQRT2)).toEqual(near([6, -7.75]));
    expect(stride(floor, [0, 0], 45, 100)).toEqual(near([9.75, -7.75]));
  });

  test("passes neither a 2 cm wall nor a hole, however long", () => {
    const walled = floorAt(0, {
      decks: [deck({ holes: [rectangle(-5, -1, -4, 1)] })],
      structures: [{ id: "wall", outline: rectangle(4, -3, 4.02, 3), bottomZ: 0, topZ: 2 }],
    });
    expect(stride(walled.floor, [0, 0], 0, 30)).toEqual(near([3.75, 0]));
    expect(stride(walled.floor, [0, 0], 180, 30)).toEqual(near([-3.75, 0]));
  });

  test("keeps out of a low radome, but passes under one on the deck above", () => {
    const antennas = [dish({ position: [0, 0, 1.5], radomeDiameterM: 2 })];
    const low = floorAt(0, { antennas }).floor;
    for (let metres = 0; metres < 10; metres += 0.25)
      expect(Math.hypot(...stride(low, [-5, 0.1], 0, metres))).toBeGreaterThan(1);
    const under = floorAt(-3, { antennas, decks: [deck(), deck({ id: "lower-deck", z: -3 })] }).floor;
    expect(stride(under, [-5, 0], 0, 5)).toEqual(near([0, 0]));
  });

  test.each([
    ["crosses to a deck a step up", { z: 0.3, outline: rectangle(10, -8, 20, 8) }, 19.75, "next"],
    ["does not climb a storey", { z: 2.5, outline: rectangle(10, -8, 20, 8) }, 9.75, "deck"],
    ["does not jump a gap", { z: 0, outline: rectangle(10.1, -8, 20, 8) }, 9.75, "deck"],
  ])("%s", (_, next, x, id) => {
    const joined = floorAt(0, { decks: [deck(), deck({ id: "next", ...next })] });
    const end = stride(joined.floor, [0, 0], 0, 50);
    expect(end).toEqual(near([x, 0]));
    expect(deckAt(joined, end).id).toBe(id);
  });
});

test("every piece of deck that cannot be reached from another is offered, unless it is too narrow", () => {
  const site = siteOf({
    antennas: [],
    decks: [
      deck(),
      deck({ id: "island", outline: rectangle(20, 0, 25, 5) }),
      deck({ id: "ledge", outline: rectangle(30, 0, 30.4, 9) }),
    ],
    structures: [{ id: "house", outline: rectangle(-1, -8, 1, 8), bottomZ: 0, topZ: 3 }],
  });
  expect(
    groundsOf(packInputOf(site))
      .map(({ name }) => name)
      .sort((a, b) => a.localeCompare(b)),
  ).toEqual(["deck, part 1", "deck, part 2", "island"]);
});

test.each(["ferry", "cruise-ship"])(
  "on the %s, every walk starts outside the zones and leads into one",
  (name) => {
    const site = parseSite(
      JSON.parse(readFileSync(new URL(`../../models/${name}.site.json`, import.meta.url))),
    );
    const meter = meterFor(site, "envelope");
    const levels = levelsWithZones(groundsOf(packInputOf(site)));
    expect(levels.length).toBeGreaterThan(0);
    for (const level of levels) {
      const { floor } = level;
      const { at, bearingDeg } = walkStart(level, site);
      expect(zoneAt(level, at)).toBeUndefined();
      expect(distanceTo(level.zones, at)).toBeGreaterThan(1.5);
      const path = Array.from({ length: 100 }, (_, i) => stride(floor, at, bearingDeg, i * 0.2));
      const ratios = path.map((point) => meter.standingAt([...point, level.z]).generalRatio);
      expect(ratios[0]).toBeLessThan(1);
      expect(Math.max(...ratios)).toBeGreaterThan(1);
      for (const point of path) expect(distanceTo(deckAt(level, point).places, point)).toBe(0);
    }
  },
);

test.each([
  ["is all zone", [dish({ position: [0, 0, 1.5] })]],
  ["has no zone", []],
])("a walk starts on the deck of a ship that %s", (_, antennas) => {
  const site = siteOf({ antennas });
  const [ground] = groundsOf(packInputOf(site));
  const { at } = walkStart(ground, site);
  expect(Math.abs(at[0])).toBeLessThan(9.76);
  expect(Math.abs(at[1])).toBeLessThan(7.76);
});
