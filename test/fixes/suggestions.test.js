import { describe, expect, test } from "vitest";
import { advise } from "../../src/fixes/advise.ts";
import { describeSuggestion } from "../../src/fixes/describe-suggestion.ts";
import { cures, recommend } from "../../src/fixes/plan.ts";
import { acceptSuggestion, suggest } from "../../src/fixes/suggest.ts";
import { review } from "../../src/review/review.ts";
import { deck, rectangle, siteOf } from "../support/sites.js";

const vhf = (fields) => ({ id: "vhf", kind: "whip", band: "VHF", position: [0, 0, 4.5], ...fields });

describe("a figure to look up", () => {
  const overLimit = (fields) =>
    review(siteOf({ antennas: [vhf(fields)] })).findings.find(({ code }) => code === "over-limit");

  test("is named where a bound is what puts a deck over, with what it could save", () => {
    // A whip of 6 m ends 1.5 m over the deck. One of 1.3 m ends 1.85 m over people's heads.
    const { lookUp, message } = overLimit({});
    expect(lookUp).toMatchObject({ figure: "the length", antennaIds: ["vhf"], typicalAreaM2: 0 });
    expect(message).toContain("For vhf, look up the length: a typical value would clear it.");
    expect(overLimit({ lengthM: 1.3 })).toBeUndefined();
  });

  test("is named where it would leave the area, but cut the peak", () => {
    // Under a whip of 1.3 m whose foot is 0.85 m over heads: 2.56 × 25 × 0.6 / (4π × 0.85²) is 4.23 W/m², against 2.
    const decks = [deck({ outline: rectangle(-0.3, -0.3, 0.3, 0.3) })];
    const { findings } = review(siteOf({ decks, antennas: [vhf({ position: [0, 0, 3.5] })] }));
    expect(findings[0].lookUp.typicalAreaM2).toBeCloseTo(0.36, 6);
    expect(findings[0].lookUp.typicalRatio / 2.115).toBeCloseTo(1, 1);
  });

  test.each([[{ lengthM: 6 }], [{ position: [0, 0, 1.5] }]])(
    "is not named for %j, where no answer would help",
    (fields) => {
      expect(overLimit(fields)).not.toHaveProperty("lookUp");
    },
  );
});

describe("what to try first", () => {
  const site = siteOf({
    decks: [deck({ name: "Monkey island", outline: rectangle(-9, -6, 9, 6) })],
    structures: [{ id: "locker", outline: rectangle(1, 1, 3, 3), bottomZ: 0, topZ: 2.2, solid: true }],
    antennas: [vhf(), { id: "hf", kind: "hf", powerW: 150, lengthM: 8, position: [-8, 0, 8] }],
  });
  const suggestions = suggest(site, review(site));
  const byKind = (wanted) => suggestions.find(({ kind }) => kind === wanted);

  test("is who goes there, then a figure, then rules", () => {
    expect(suggestions.map(({ kind }) => kind)).toEqual([
      "nobody",
      "look-up",
      "talk-time",
      "trained",
      "closed",
      "rope-off",
      "clear-first",
    ]);
  });

  test("changes only what each one says, once it is accepted", () => {
    const accepted = (kind) => acceptSuggestion(site, byKind(kind));
    expect(accepted("nobody").vessel.structures[0].nobody).toEqual(["top"]);
    expect(accepted("look-up")).toBe(site);
    expect(accepted("talk-time").antennas).toEqual([
      { ...site.antennas[0], dutyCycle: 2 / 6 },
      site.antennas[1],
    ]);
    expect(accepted("trained").vessel.decks).toEqual([{ ...site.vessel.decks[0], access: "occupational" }]);
    expect(accepted("closed").vessel.decks).toEqual([{ ...site.vessel.decks[0], access: "none" }]);
    expect(accepted("clear-first").antennas).toEqual([
      site.antennas[0],
      { ...site.antennas[1], clearFirst: true },
    ]);
    expect(review(accepted("rope-off")).decks[0].compliant).toBe(true);
  });

  test.each(["talk-time", "clear-first"])("says of %s that it never applies to distress", (kind) => {
    expect(describeSuggestion(byKind(kind), site).text).toContain(
      "never applies to distress, urgency or safety calls",
    );
  });

  test("never restricts a muster station", () => {
    const muster = siteOf({ decks: [deck({ name: "Muster platform" })], antennas: [vhf({ lengthM: 6 })] });
    expect(suggest(muster, review(muster)).map(({ kind }) => kind)).toEqual(["talk-time"]);
    const [{ options, refusals }] = recommend(muster).steps;
    expect(options.map(({ remedy }) => remedy)).not.toContain("restrict");
    expect(refusals).toContainEqual({
      remedy: "restrict",
      reason: expect.stringContaining("a muster station"),
    });
  });
});

describe("a raise of over 4 m", () => {
  // With 1 dB of stress and a density that falls as 1/r, it must go 9 m × 1.259 over people's heads.
  const site = siteOf({
    antennas: [
      {
        id: "a",
        kind: "rated",
        position: [0, 0, 3],
        frequencyMHz: 14250,
        safeDistanceM: 9,
        referenceMWcm2: 1,
      },
    ],
  });

  test("is listed and not recommended", () => {
    const plan = recommend(site);
    expect(plan.steps[0].chosen).toBeUndefined();
    expect(plan.steps[0].options.find(({ remedy }) => remedy === "height").notRecommended).toContain(
      "over 4 m",
    );
    expect(cures(plan)).toBe(false);
  });

  test("is still given to whoever asks for it", () => {
    expect(cures(recommend(site, { choices: { a: "height" } }))).toBe(true);
    const [{ changes }] = advise(site, ["height"]).proposals;
    expect(changes[0].after.position[2]).toBe(13.4);
  });
});

test("less power is not recommended for a distress radio, however little it takes", () => {
  const plan = recommend(siteOf({ antennas: [vhf({ lengthM: 1.3, position: [0, 0, 3.85] })] }));
  const [{ chosen, options }] = plan.steps;
  expect(chosen.remedy).toBe("height");
  expect(options.find(({ remedy }) => remedy === "power").notRecommended).toContain("full power");
});
