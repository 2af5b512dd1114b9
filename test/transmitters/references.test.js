// Holds each law between two lines: never under a reference worked out apart from src/, and within a factor of it
// where people stand. That is 1 m or more, on the level, from a whip or from the circle that a scanner sweeps.
// `npm run bench -- laws` computes the references, and docs/accuracy.md gives the method.
import { describe, expect, test } from "vitest";
import { antennaLabels } from "../../src/marking/antenna-label.ts";
import { inEnglish } from "../../src/language/passage.ts";
import { assess } from "../../src/index.ts";
import { hfComparisons, radarComparisons, summarise, whipComparisons } from "../bench/reference/compare.js";
import { deck, readCase, siteData, siteOf } from "../support/sites.js";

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

/** In W/m², for VHF. */
const LIMITS = { general: 2, occupational: 10 };
const POLES = ["VHF whip, on a pole", "VHF whip, on a resonant pole"];
const UNKNOWN_WALL = "VHF whip, by a wall not in the site";

/** What 25 W on a metal pole can give at a distance from the pole. */
const poleWM2 = (clearM) => (2.56 * 25 * 0.25) / (4 * Math.PI * clearM ** 2);

test("every comparison has its lines", () => {
  expect(LINES.map(([name]) => name)).toEqual(Object.keys(comparisons));
});

describe.each(LINES)("%s", (name, figures, medianFactor, greatestFactor) => {
  const { count, under, median, greatest } = summarise(comparisons[name]);

  test(`answers to ${figures} reference figures`, () => {
    expect(count).toBe(figures);
  });

  if (![...POLES, UNKNOWN_WALL].includes(name))
    test("is under none of them", () => {
      expect(under).toEqual([]);
    });

  test(`where people stand, is within ${medianFactor} × at the median and ${greatestFactor} × at worst`, () => {
    expect(median).toBeLessThanOrEqual(medianFactor);
    expect(greatest).toBeLessThanOrEqual(greatestFactor);
  });
});

// Raising the law for a resonant pole would close the deck under every whip. The product states a distance instead.
describe.each(POLES)("%s", (name) => {
  const samples = comparisons[name];

  test("the greater of the law and the pole's own field is under no reference figure", () => {
    const withPole = samples.map((each) => ({ ...each, law: Math.max(each.law, poleWM2(each.clearM)) }));
    expect(summarise(withPole).under).toEqual([]);
  });
});

test("each place by a pole that is over a limit where the law is not lies within the stated distance", () => {
  const missed = POLES.flatMap((name) => comparisons[name]).filter(({ law, reference }) =>
    Object.values(LIMITS).some((limit) => reference > limit && law <= limit),
  );
  expect(missed.length).toBeGreaterThan(10);
  for (const antenna of new Set(missed.map((each) => each.antenna))) {
    const fields = { decks: [deck({ z: 0 })], antennas: [{ id: "a", ...antenna }] };
    const { message } = assess(siteData(fields)).conditions.find(({ code }) => code === "whip-pole");
    const [, stated] = message.match(/^nobody stays within ([\d.]+) m of a metal pole/);
    expect(inEnglish(antennaLabels(siteOf(fields))[0].actions.flat())).toContain(
      `Keep ${stated} m from the pole`,
    );
    // √(2.56 × 25 × 0.25 / (4π × 2)) is 0.798 m.
    expect(stated).toBe("0.8");
    expect(missed.filter((each) => each.antenna === antenna && each.clearM > Number(stated))).toEqual([]);
  }
});

test("by a wall that is not in the site, the law is under only far below the limit, and by little", () => {
  for (const { where, law, reference, matters } of comparisons[UNKNOWN_WALL]) {
    if (!matters || law >= reference) continue;
    expect(reference, where).toBeLessThan(LIMITS.general / 4);
    expect(reference / law, where).toBeLessThanOrEqual(1.3);
  }
});

test("the whip law is over every body mean of a second NEC-2 model", () => {
  const { whips } = readCase("reference/whips-second-model.json");
  const samples = Object.values(
    whipComparisons({ cases: whips, wall: readCase("reference/whips.json").wall }),
  ).flat();
  expect(samples).toHaveLength(whips.flatMap(({ places }) => places).length);
  expect(summarise(samples).under).toEqual([]);
});
