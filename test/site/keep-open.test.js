import { describe, expect, test } from "vitest";
import { planMarking } from "../../src/marking/marking-plan.ts";
import { review } from "../../src/review/review.ts";
import { mustStayOpen, shutBy } from "../../src/site/keep-open.ts";
import { deck, rectangle, siteOf } from "../support/sites.js";

/** Over the public limit within 2 m. */
const source = (position) => ({
  id: "a",
  kind: "rated",
  position,
  frequencyMHz: 14250,
  safeDistanceM: 2,
  referenceMWcm2: 1,
});
const closed = (...corners) => ({ access: "none", outline: rectangle(...corners) });
const messages = (fields, wanted) =>
  review(siteOf({ antennas: [source([0, 0, 1])], ...fields }))
    .findings.filter(({ code }) => code === wanted)
    .map(({ message }) => message);

test.each([
  [{ name: "Wheelhouse" }, true],
  [{ name: "Bridge" }, true],
  [{ name: "Muster station B" }, true],
  [{ name: "Embarkation deck" }, true],
  [{ id: "boat-deck" }, true],
  [{ name: "Sun deck", keepOpen: true }, true],
  [{ name: "Boat deck", keepOpen: false }, false],
  [{ name: "Wheelhouse top" }, false],
  [{ name: "Bridge deck" }, false],
  [{ name: "Monkey island" }, false],
])("a deck with %j must stay open: %s", (fields, open) => {
  expect(mustStayOpen(deck(fields))).toBe(open);
});

test.each([
  ["beside the boat", 0, [4, 2, 6, 5], "the way to a lifeboat"],
  ["right across the deck", 0, [-6, -8, -4, 8], "the way to a lifeboat"],
  ["in a far corner", 0, [-10, -8, -6, -4], undefined],
  ["on a deck above the boat", 6, [4, 2, 6, 5], undefined],
])("a restriction %s shuts what it should", (_, z, corners, shut) => {
  const structures = [{ id: "b", look: "lifeboat", outline: rectangle(2, 6, 9, 8), bottomZ: 0.5, topZ: 3 }];
  const { vessel } = siteOf({ decks: [deck({ z })], structures });
  expect(shutBy([{ outline: rectangle(...corners), holes: [] }], vessel.decks[0], vessel)).toBe(shut);
});

describe("a place that must stay open", () => {
  test.each([[{ access: "occupational" }], [{ access: "none" }], [{ restrictions: [closed(-3, -3, 3, 3)] }]])(
    "is queried with %j",
    (fields) => {
      const said = (name) => messages({ decks: [deck({ name, ...fields })] }, "must-stay-open");
      expect(said("Muster station")).toEqual([
        expect.stringContaining("shuts people out of a muster station"),
      ]);
      expect(said("Sun deck")).toEqual([]);
    },
  );

  test("is queried where nobody is said to go into the wheelhouse", () => {
    const said = (nobody) =>
      messages(
        {
          structures: [
            { id: "w", look: "wheelhouse", outline: rectangle(5, 0, 9, 4), bottomZ: 0, topZ: 3, nobody },
          ],
        },
        "must-stay-open",
      );
    expect(said(["inside"])).toEqual([expect.stringContaining("the wheelhouse")]);
    expect(said(["top"])).toEqual([]);
  });

  test("gets no barrier", () => {
    const site = siteOf({ decks: [deck({ name: "Muster station" })], antennas: [source([0, 0, 1])] });
    const { zones } = planMarking(site, review(site));
    expect(zones).not.toEqual([]);
    for (const zone of zones) expect(zone).toMatchObject({ shuts: "a muster station", barrierM: 0 });
  });
});

describe("a restriction zone that is no longer needed", () => {
  const said = (...antennas) =>
    messages({ decks: [deck({ restrictions: [closed(-3, -3, 3, 3)] })], antennas }, "restriction-not-needed");

  test("says so once its antenna is raised", () => {
    expect(said(source([0, 0, 1]))).toEqual([]);
    expect(said(source([0, 0, 9]))).toEqual([expect.stringContaining("You can reopen it")]);
  });

  test.each([
    ["only the stress puts it over", source([0, 0, 4.1])],
    ["its antenna's place is a guess", { ...source([0, 0, 9]), guessed: ["position"] }],
    ["MF/HF reaches it", { id: "hf", kind: "hf", powerW: 150, lengthM: 8, position: [0, 0, 9] }],
  ])("is not reopened while %s", (_, antenna) => {
    expect(said(antenna)).toEqual([]);
  });
});
