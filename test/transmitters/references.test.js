// Holds each law between two lines: never under a reference worked out apart from src/, and within a factor of it
// where people stand. That is 1 m or more, on the level, from a whip or from the circle that a scanner sweeps.
// `npm run bench -- laws` computes the references, and docs/accuracy.md gives the method.
import { describe, expect, test } from "vitest";
import { hfComparisons, radarComparisons, summarise, whipComparisons } from "../bench/reference/compare.js";
import { readCase } from "../support/sites.js";

const comparisons = {
  ...whipComparisons(readCase("reference/whips.json")),
  ...radarComparisons(readCase("reference/radars.json")),
  ...hfComparisons(readCase("reference/hf.json")),
};

/** The law, how many reference figures it answers to, and the most that its median and greatest ratios may be. */
const LINES = [
  ["VHF whip, alone", 95, 13, 150],
  ["VHF whip, by a rail", 296, 11, 170],
  ["VHF whip, on a pole", 68, 20, 140],
  ["VHF whip, on a resonant pole", 116, 4, 40],
  ["VHF whip, by a wall marked solid", 314, 15, 190],
  ["VHF whip, by a wall not in the site", 314, 9, 120],
  ["Radar, stopped", 1541, 2, 52],
  ["Radar, stopped, beam width given", 1541, 1.4, 7],
  ["Radar, turning", 400, 2.4, 3.6],
  ["Radar, turning, beam width given", 400, 1.8, 2.5],
  ["MF/HF distance, FCC", 64, 1.7, 3.1],
  ["MF/HF distance, ICNIRP", 64, 1.8, 2.2],
];

test("every comparison has its lines", () => {
  expect(LINES.map(([name]) => name)).toEqual(Object.keys(comparisons));
});

describe.each(LINES)("%s", (name, figures, medianFactor, greatestFactor) => {
  const { count, under, median, greatest } = summarise(comparisons[name]);

  test(`is under none of its ${figures} reference figures`, () => {
    expect(count).toBe(figures);
    expect(under).toEqual([]);
  });

  test(`where people stand, is within ${medianFactor} × at the median and ${greatestFactor} × at worst`, () => {
    expect(median).toBeLessThanOrEqual(medianFactor);
    expect(greatest).toBeLessThanOrEqual(greatestFactor);
  });
});
