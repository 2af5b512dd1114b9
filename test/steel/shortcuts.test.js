// Each shortcut against the plain search or sum that it stands for.
import { describe, expect, test } from "vitest";
import { mayExceed, overTest } from "../../src/exposure/field.ts";
import { findPeak } from "../../src/exposure/find-peak.ts";
import { otherPlaces } from "../../src/site/other-places.ts";
import { placesOn } from "../../src/site/places.ts";
import { parseSite } from "../../src/site/read-site.ts";
import { BoxTree } from "../../src/steel/box-tree.ts";
import { rectangle } from "../support/sites.js";

let seed = 1;
const random = (min, max) => min + ((max - min) * (seed = (seed * 48271) % 2147483647)) / 2147483647;
const many = (count, item) => Array.from({ length: count }, item);

test.each([0, 3, 500])("a tree of %i boxes finds those that a scan finds", (count) => {
  const boxes = many(count, () => {
    const [minX, minY, z0] = [random(0, 50), random(0, 20), random(0, 10)];
    return { minX, minY, z0, maxX: minX + random(0, 4), maxY: minY + random(0, 4), z1: z0 + random(0, 4) };
  });
  const tree = new BoxTree(boxes);
  for (const [x, z] of many(40, () => [random(0, 50), random(0, 10)])) {
    const holds = (box) => box.minX <= x && box.maxX >= x && box.z0 <= z && box.z1 >= z;
    const numbers = (found) => found.map((box) => boxes.indexOf(box)).sort((a, b) => a - b);
    expect(numbers(tree.where(holds))).toEqual(numbers(boxes.filter(holds)));
  }
});

test("a peak search that stops sooner is never lower, and within the share that it was given", () => {
  // 5 at x = 3.3, y = 1.7, and falling with distance from there.
  const at = (gapM) => 5 / (1 + gapM);
  const hill = {
    least: (x, y) => at(Math.hypot(x - 3.3, y - 1.7)),
    most: ({ x, y, half }) => at(Math.max(0, Math.hypot(x - 3.3, y - 1.7) - 1.5 * half)) * (1 + half),
  };
  const space = { places: [{ outline: rectangle(0, 0, 9, 4), holes: [] }], z0: 0, z1: 0.01 };
  const [close, sooner] = [0.01, 0.1].map((share) => findPeak([hill], space, share, 1).ratio);
  expect(close).toBeGreaterThanOrEqual(5);
  expect(sooner).toBeGreaterThan(close);
  expect(sooner).toBeLessThanOrEqual(5.5);
});

test("a sum that stops early gives the answer of the whole sum", () => {
  const rows = many(300, () => many(4, () => random(0, 1) ** 3 * 1.2));
  const field = many(4, (_, i) => ({ least: (x) => rows[x][i], most: ({ x }) => rows[x][i] }));
  const isOver = overTest(field);
  for (const [x, row] of rows.entries()) {
    const sum = row.reduce((a, b) => a + b);
    expect(isOver([x, 0, 0])).toBe(sum > 1);
    expect(mayExceed(field, { x }, 0.3, 1)).toBe(sum > 0.7);
  }
});

describe("places that are remembered", () => {
  const site = parseSite({
    format: "radhaz-site",
    version: 1,
    name: "Barge",
    vessel: {
      decks: [{ id: "main", z: 0, outline: rectangle(0, -5, 30, 5), access: "general" }],
      structures: [{ id: "tank", look: "tank", outline: rectangle(10, -2, 14, 2), bottomZ: 0, topZ: 3 }],
    },
    antennas: [],
  });

  test("follow the person's height, and are still found after a filter left them out", () => {
    const headZ = (personHeightM) =>
      otherPlaces({ ...site, personHeightM }).find(({ id }) => id === "top:tank").headZ;
    expect(otherPlaces(site, () => false)).toEqual([]);
    expect([headZ(2), headZ(2.5)]).toEqual([5, 5.5]);
    expect(otherPlaces({ ...site, personHeightM: 2.5 }, () => false)).toEqual([]);
  });

  test("follow the structures on a deck", () => {
    const { decks, structures } = site.vessel;
    expect([structures, []].map((each) => placesOn(decks[0], each)[0].holes.length)).toEqual([1, 0]);
  });
});
