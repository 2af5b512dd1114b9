import { expect, test } from "vitest";
import { describePeak, describeSparePower, describeStanding } from "../../src/exposure/describe.ts";
import { assess } from "../../src/index.ts";
import { formatPercent } from "../../src/rf/units.ts";
import { deck, rectangle, siteOf } from "../support/sites.js";

test("shares of a limit and spare power are shown up to ten times", () => {
  expect([6.52, 10, 10.01, 521.28].map(formatPercent)).toEqual([
    "652 %",
    "1,000 %",
    "over 1,000 %",
    "over 1,000 %",
  ]);
  expect([2, 5, 26.7].map(describeSparePower)).toEqual([
    "58 % more power",
    "3.1 times the power",
    "10 times the power",
  ]);
});

test.each([
  [{ access: "none" }],
  [{ restrictions: [{ access: "none", outline: rectangle(-11, -9, 11, 9) }] }],
])("a deck with %j reads Closed, and has no peak", (fields) => {
  const site = siteOf({ decks: [deck(fields)] });
  const [result] = assess(site).decks;
  expect(describeStanding(result, site)).toBe("Closed");
  expect(describePeak(result)).toBeUndefined();
});
