import { describe, expect, test } from "vitest";
import { assess } from "../../src/index.ts";
import { deck, readCase, rectangle, siteData } from "../support/sites.js";

/** Its foot is on the deck, unless it is moved. */
const hf = (fields) => ({ id: "hf", kind: "hf", powerW: 150, lengthM: 8, position: [0, 0, 4], ...fields });
const judged = (fields, rest) => assess(siteData({ antennas: [hf(fields)], ...rest }));
const distances = (...args) => {
  const [{ generalM, occupationalM }] = judged(...args).keepClear;
  return [generalM, occupationalM];
};
const codes = (list) => list.map(({ code }) => code);
const ICNIRP = { standard: "icnirp-2020" };

describe("the keep-clear distance", () => {
  test.each([
    [150, "fcc", 7.1, 3.2],
    [150, "icnirp-2020", 11.6, 7.3],
    [250, "fcc", 9.2, 4.1],
    [250, "icnirp-2020", 13.4, 8.7],
  ])("of an 8 m whip with %d W under %s is %d m, and %d m for workers", (powerW, standard, ...expected) => {
    for (const [i, metres] of distances({ powerW }, { standard }).entries())
      expect(Math.abs(metres - expected[i])).toBeLessThan(0.1);
  });

  test("is the ship's own, where that is the greater", () => {
    const [generalM] = distances({});
    expect(distances({ keepAwayM: 5 })).toEqual([generalM, 5]);
    expect(distances({ keepAwayM: 20 })).toEqual([20, 20]);
    expect(distances({ keepAwayM: 1 })).toEqual(distances({}));
  });

  test("with no length is the worst of the whips from 5 to 12 m", () => {
    const [generalM] = distances({ lengthM: undefined });
    for (const lengthM of [5, 6.5, 8, 12]) expect(generalM).toBeGreaterThanOrEqual(distances({ lengthM })[0]);
  });

  test("shrinks with a duty as with less power, but not where a limit holds at every instant", () => {
    expect(distances({ dutyCycle: 0.5 })).toEqual(distances({ powerW: 75 }));
    expect(distances({ dutyCycle: 0.1 }, ICNIRP)).toEqual(distances({}, ICNIRP));
    expect(codes(judged({ dutyCycle: 0.5 }).conditions)).toContain("duty-cycle");
  });

  test("grows with the margin as with more power", () => {
    expect(distances({}, { marginDb: 10 })).toEqual(distances({ powerW: 1500 }));
  });
});

describe("the verdict", () => {
  const ALOFT = { position: [0, 0, 30] };

  test.each([
    ["no watts", { powerW: undefined }],
    ["no watts, even with the rule and a distance", { powerW: undefined, clearFirst: true, keepAwayM: 5 }],
    ["a wire and no distance of the ship's own", { lengthM: 20 }],
  ])("is in doubt with %s", (_, fields) => {
    const { verdict, findings } = judged({ ...ALOFT, ...fields });
    expect(verdict).toBe("in-doubt");
    expect(codes(findings)).toContain("keep-clear-unknown");
  });

  test("gives no distance without watts", () => {
    expect(distances({ powerW: undefined })).toEqual([null, null]);
  });

  test("is green for a wire that is beyond the ship's own distance", () => {
    expect(judged({ ...ALOFT, lengthM: 20, keepAwayM: 15 }).verdict).toBe("compliant");
  });

  test("is in doubt with 250 W on a public deck, until the ship takes the rule", () => {
    const data = readCase("faults/hf-on-public-deck.site.json");
    const before = assess(data);
    expect(before).toMatchObject({ verdict: "in-doubt", keepClear: [{ deckIds: ["main"] }] });
    expect(before.findings.find(({ code }) => code === "keep-away").message).toContain("keep 9.2 m");

    data.antennas[0].clearFirst = true;
    const after = assess(data);
    expect(after).toMatchObject({ verdict: "compliant", keepClear: [{ deckIds: ["main"] }] });
    expect(after.conditions.find(({ code }) => code === "clear-first").message).toMatch(
      /leave main before hf transmits.*distress/,
    );
  });

  const square = (access, half) => ({ access, outline: rectangle(-half, -half, half, half) });
  test.each([
    [{ access: "none" }, "compliant"],
    [{ access: "occupational" }, "in-doubt"],
    [{ access: "occupational", restrictions: [square("none", 3.3)] }, "compliant"],
    [{ access: "occupational", restrictions: [square("none", 3)] }, "in-doubt"],
    [{ restrictions: [square("none", 3.3), square("occupational", 7.2)] }, "compliant"],
    [{ restrictions: [square("none", 3.3), square("occupational", 6.9)] }, "in-doubt"],
  ])("on a deck with %j is %s", (fields, verdict) => {
    expect(judged({}, { decks: [deck(fields)] }).verdict).toBe(verdict);
  });

  test("counts the whole roof that carries the whip, however far its open part is", () => {
    const roof = deck({
      id: "roof",
      z: 20,
      outline: rectangle(-10, -8, 30, 8),
      restrictions: [square("none", 12)],
    });
    const reached = (decks) => judged({ position: [0, 0, 24] }, { decks }).keepClear[0].deckIds;
    expect(reached([deck(), roof])).toEqual(["roof"]);
    expect(reached([roof])).toEqual([]);
  });

  test("has a reserve that holds when it is typed back in as the margin, and little more does", () => {
    // The foot is 10 m over people's heads.
    const fields = { position: [0, 0, 16] };
    const { powerDb } = judged(fields).reserve;
    expect(powerDb).toBeGreaterThan(1);
    expect(judged(fields, { marginDb: powerDb }).verdict).toBe("compliant");
    expect(judged(fields, { marginDb: powerDb + 0.2 }).verdict).toBe("in-doubt");
  });
});
