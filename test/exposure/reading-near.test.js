import { expect, test } from "vitest";
import { highestReadingNear } from "../../src/exposure/reading-near.ts";
import { siteOf } from "../support/sites.js";

test("a person is told of the highest reading within 3 m, and of none on another deck or further off", () => {
  const readings = [
    ["low", [0.4, 0, 1.5], 0.2],
    ["high", [0, 2.9, 1], 2.1],
    ["far", [3.1, 0, 1], 9],
    ["above", [0, 0, 4], 9],
    ["below", [0, 0, -1], 9],
  ].map(([id, at, mWcm2]) => ({ id, at, mWcm2 }));
  expect(highestReadingNear(siteOf({ readings }), [0, 0, 0]).id).toBe("high");
  expect(highestReadingNear(siteOf({ readings }), [-8, 0, 0])).toBeUndefined();
});
