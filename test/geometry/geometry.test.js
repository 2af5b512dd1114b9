import fc from "fast-check";
import { expect, test } from "vitest";
import { difference, fill, grow, intersection, overlaps } from "../../src/geometry/clip.ts";
import { withFewerCorners } from "../../src/geometry/fewer-corners.ts";
import { directionOf, pointingAlong, wrapDeg } from "../../src/geometry/frame.ts";
import { areaOf, contains, distanceTo, findSelfCrossing, signedArea } from "../../src/geometry/polygon.ts";
import { completedByMirror } from "../../src/geometry/reshape.ts";
import { spansAlong } from "../../src/geometry/section.ts";
import { placementOf, sheetToShip, shipToSheet } from "../../src/geometry/sheet.ts";
import { simplifyOutward } from "../../src/geometry/simplify-outward.ts";
import { snap } from "../../src/geometry/snap.ts";
import { SquareUnion } from "../../src/geometry/square-union.ts";
import { tidy } from "../../src/geometry/tidy.ts";
import { rectangle } from "../support/sites.js";

const near = (values) => values.map((value) => expect.closeTo(value, 9));
const square = rectangle(0, 0, 10, 10);
const holed = { outline: square, holes: [rectangle(4, 4, 6, 6)] };

test("bearings run clockwise from the bow, with y to port", () => {
  expect(directionOf({ azimuthDeg: 90, elevationDeg: 30 })).toEqual(near([0, -Math.sqrt(3) / 2, 0.5]));
  expect(Object.values(pointingAlong([0, 2, 2]))).toEqual(near([270, 45]));
  expect([-10, 360, 725].map(wrapDeg)).toEqual([350, 0, 5]);
});

test("a hole counts in area, containment, distance and section", () => {
  expect([signedArea(square), signedArea(square.toReversed()), areaOf([holed])]).toEqual([100, -100, 96]);
  expect([contains([holed], [1, 1]), contains([holed], [5, 5])]).toEqual([true, false]);
  expect([distanceTo([holed], [1, 1]), distanceTo([holed], [5, 5]), distanceTo([holed], [13, 14])]).toEqual([
    0, 1, 5,
  ]);
  expect(spansAlong([square, ...holed.holes], [-1, 5], [1, 0]).flat()).toEqual([1, 5, 7, 11]);
});

test("a bow tie crosses itself in the middle, and a square does not", () => {
  expect(findSelfCrossing([0, 2, 1, 3].map((i) => square[i]))).toEqual([5, 5]);
  expect(findSelfCrossing(square)).toBeUndefined();
});

test("clipping gives the areas of arithmetic", () => {
  const other = rectangle(6, 7, 16, 17);
  const results = [intersection([square], [other]), difference([square], [other]), fill([square, other])];
  expect(results.map(areaOf)).toEqual([12, 88, 188]);
  expect([1, -1, -6].map((byM) => areaOf(grow(fill([square]), byM)))).toEqual([144, 64, 0]);
  expect(overlaps(fill([square]), fill([rectangle(10, 0, 20, 10)]))).toBe(false);
  expect(tidy({ outline: square, holes: [rectangle(1, 1, 1.001, 1.001)] })[0].holes).toEqual([]);
});

test("a union of squares holds just those squares", () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.nat(35)), (cells) => {
      const centreOf = (cell) => [(cell % 6) + 0.5, Math.floor(cell / 6) + 0.5];
      const union = new SquareUnion([0, 0], 1);
      for (const cell of cells) union.add(...centreOf(cell), 0.5);
      const polygons = fill(union.rings());
      expect(areaOf(polygons)).toBe(cells.length);
      expect(cells.filter((cell) => !contains(polygons, centreOf(cell)))).toEqual([]);
    }),
  );
});

test.each([
  ["simplifyOutward", (ring) => simplifyOutward(ring, 1)],
  ["withFewerCorners", (ring) => withFewerCorners(ring, (addedM2) => addedM2 < 5)],
])("%s drops corners and never gives up ground", (_, simplify) => {
  expect(simplify(square.toSpliced(1, 0, [5, 0.5]))).toEqual(square);
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 50, max: 100 }), { minLength: 8, maxLength: 40 }), (radii) => {
      const star = radii.map((radius, i) =>
        [Math.cos, Math.sin].map((part) => (radius / 10) * part((2 * Math.PI * i) / radii.length)),
      );
      expect(areaOf(difference([star], [simplify(star)]))).toBeLessThan(0.005);
    }),
  );
});

test("half an outline is mirrored, unless it lies on both sides", () => {
  expect(
    Math.abs(
      signedArea(
        completedByMirror([
          [0, 0.01],
          [0, 3],
          [10, 0],
        ]),
      ),
    ),
  ).toBe(30);
  expect(completedByMirror(rectangle(0, -1, 5, 1))).toBeUndefined();
});

test("two marks turn and scale a sheet without mirroring it", () => {
  const bowUp = placementOf([
    { px: [100, 500], at: [0, 0] },
    { px: [100, 100], at: [40, 0] },
  ]);
  expect(sheetToShip(bowUp, [50, 300])).toEqual(near([20, 5]));
  expect(shipToSheet(bowUp, [20, 5])).toEqual(near([50, 300]));
});

test("a point snaps to a corner, then to a line, then to the grid", () => {
  const targets = { corners: [[3.3, 3.3]], neighbours: [[7.13, 9]], reachM: 0.8, gridM: 0.5 };
  expect(snap([3, 3], targets)).toEqual([3.3, 3.3]);
  expect(snap([7, 0.3], targets)).toEqual([7.13, 0]);
  expect(snap([5.2, 5.3], targets)).toEqual([5, 5.5]);
});
