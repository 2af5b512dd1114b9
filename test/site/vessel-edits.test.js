import { describe, expect, test } from "vitest";
import { completedByMirror, withoutRepeats } from "../../src/geometry/reshape.ts";
import { snap } from "../../src/geometry/snap.ts";
import { moveLevel } from "../../src/site/move-shapes.ts";
import { parseSite } from "../../src/site/read-site.ts";
import { addRoofDeck, changeDeck, copyDeck, copyStructure, roofIsDeck } from "../../src/site/vessel-edits.ts";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";

const block = (id, outline, bottomZ, topZ) => ({ id, outline, bottomZ, topZ });
const site = siteOf({
  decks: [deck(), deck({ id: "top", z: 3, outline: rectangle(0, -4, 8, 4) })],
  structures: [
    block("house", rectangle(0, -4, 8, 4), 0, 3),
    block("mast", rectangle(1, 1, 2, 2), 3, 6),
    block("pole", rectangle(1, 1, 1.5, 1.5), 6, 7),
    block("elsewhere", rectangle(30, 0, 32, 2), 3, 5),
  ],
  antennas: [
    dish({ id: "aft", position: [-5, 0, 2] }),
    dish({ id: "roof", position: [6, 0, 5] }),
    dish({ id: "high", position: [1.2, 1.2, 8] }),
  ],
});
const [main, top] = site.vessel.decks;
const [house, mast] = site.vessel.structures;
const levels = ({ vessel, antennas }) => ({
  decks: vessel.decks.map(({ z }) => z),
  structures: vessel.structures.map(({ bottomZ, topZ }) => [bottomZ, topZ]),
  antennas: antennas.map(({ position }) => position[2]),
});

describe("a new level for a deck", () => {
  test("carries what stands on it and stretches what holds it up", () => {
    expect(levels(moveLevel(site, top, 4))).toEqual({
      decks: [0, 4],
      structures: [
        [0, 4],
        [4, 7],
        [7, 8],
        [3, 5],
      ],
      antennas: [2, 6, 9],
    });
  });
  test("leaves the deck above, and what stands on that", () => {
    expect(levels(moveLevel(site, main, -1))).toEqual({
      decks: [-1, 3],
      structures: [
        [-1, 3],
        [3, 6],
        [6, 7],
        [3, 5],
      ],
      antennas: [1, 5, 8],
    });
  });
  test("gives a valid ship even when it passes another deck", () => {
    expect(levels(parseSite(moveLevel(site, main, 10))).structures[0]).toEqual([10, 13]);
    expect(levels(parseSite(moveLevel(site, top, -2))).structures[0]).toEqual([0, 3]);
  });
});

describe("the hull", () => {
  const hulled = (outline) => ({
    ...site,
    vessel: { ...site.vessel, hull: { outline, waterlineZ: -3, topZ: 0 } },
  });
  const longer = { outline: rectangle(-10, -8, 20, 8) };
  test("follows the deck that is its top", () => {
    expect(changeDeck(hulled(main.outline), "deck", longer).vessel.hull).toEqual({
      ...longer,
      waterlineZ: -3,
      topZ: 0,
    });
  });
  test("is dropped only when another deck within it is reshaped", () => {
    const wide = hulled(rectangle(-12, -9, 12, 9));
    expect(changeDeck(wide, "deck", longer).vessel.hull).toBeUndefined();
    expect(changeDeck(wide, "deck", { access: "none" }).vessel.hull).toBe(wide.vessel.hull);
    expect(changeDeck(wide, "top", longer).vessel.hull).toBe(wide.vessel.hull);
  });
});

test("copies go one level up or to the other side, under ids of their own", () => {
  expect(parseSite(copyDeck(site, top, "above")).vessel.decks[2]).toMatchObject({
    id: "deck-2",
    z: 5.8,
    outline: top.outline,
  });
  expect(copyStructure(site, mast, "above").vessel.structures[4]).toMatchObject({ bottomZ: 6, topZ: 9 });
  expect(copyStructure(site, mast, "opposite").vessel.structures[4].outline).toEqual(rectangle(1, -2, 2, -1));
});

test("a roof counts as a deck only when a deck covers it", () => {
  expect([house, mast].map((each) => roofIsDeck(site.vessel, each))).toEqual([true, false]);
  expect(roofIsDeck(changeDeck(site, "top", { outline: rectangle(0, -4, 6, 4) }).vessel, house)).toBe(false);
  expect(addRoofDeck(site, mast).vessel.decks[2]).toMatchObject({
    z: 6,
    access: "general",
    outline: mast.outline,
  });
});

test("half an outline is completed without doubling the corners on the centreline", () => {
  expect(
    completedByMirror([
      [0, 0],
      [0, 4],
      [8, 4],
      [10, 0.02],
    ]),
  ).toEqual([
    [0, 0],
    [0, 4],
    [8, 4],
    [10, 0],
    [8, -4],
    [0, -4],
  ]);
  expect(
    completedByMirror([
      [0, 4],
      [8, -4],
    ]),
  ).toBeUndefined();
  expect(
    withoutRepeats([
      [0, 0],
      [1, 0],
      [1, 0],
      [1, 1],
      [0, 0],
    ]),
  ).toEqual([
    [0, 0],
    [1, 0],
    [1, 1],
  ]);
});

test.each([
  ["a corner", [5.2, 5.2], [5.03, 5.07]],
  ["the centreline", [8.3, 0.15], [8.5, 0]],
  ["a right angle", [1.2, 7.1], [1.11, 7]],
  ["the grid", [3.3, -2.2], [3.5, -2]],
])("a point snaps to %s", (_, point, expected) => {
  expect(
    snap(point, { corners: [[5.03, 5.07]], neighbours: [[1.11, 2.22]], reachM: 0.4, gridM: 0.5 }),
  ).toEqual(expected);
});
