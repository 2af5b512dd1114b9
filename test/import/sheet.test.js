import { describe, expect, test } from "vitest";
import { placementOf, sheetToShip } from "../../src/geometry/sheet.ts";
import { structureAt } from "../../src/import/sheet/find-structure.ts";
import { findViews } from "../../src/import/sheet/find-views.ts";
import { laidSheet, lineNear, outlineAt } from "../../src/import/sheet/laid-sheet.ts";
import { centrelineOf, fitAlong, frontOf } from "../../src/import/sheet/line-up.ts";
import { fitToMarks, recalibrate } from "../../src/site/drawing-edits.ts";
import { decksOnSheet, sideViewOf } from "../../src/site/sheet-layout.ts";
import { furthestOutsideM } from "../support/outline-errors.js";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";
import {
  BASELINE,
  deckNamed,
  DECKS,
  FUNNEL,
  HOUSE,
  INSIDE,
  onSheet,
  pictureOfSheet,
  pixelsFor,
} from "../support/tanker-sheet.js";

const MAIN = deckNamed("main").offset;
/** Where a point of the ship is drawn in a view, on a sheet that is laid by its main deck. */
const drawn = (at, offset) => onSheet(at, [offset[0] - MAIN[0], offset[1] - MAIN[1]]);

describe.each([
  ["clean", { pxPerM: 14 }],
  ["scanned", { pxPerM: 14, scanned: true }],
  ["scanned and turned 1.5°", { pxPerM: 14, scanned: true, turnDeg: 1.5 }],
  ["clean, with the bow to the left", { pxPerM: 10, turnDeg: 180 }],
])("on a sheet that is %s", (_, options) => {
  const views = findViews(pictureOfSheet(options));
  const toPx = pixelsFor(options);
  const marksAt = (pixels) => pixels.map((px, i) => ({ px, at: [120 * i, 0] }));
  const truly = placementOf(marksAt([0, 120].map((x) => toPx(onSheet([x, 0], MAIN)))));
  const sheet = laidSheet(views, truly);
  const found = ({ name, offset }) => outlineAt(sheet.outlines, drawn(INSIDE[name], offset));
  const known = ({ outline }, offset) => outline.map((at) => drawn(at, offset));

  test.each(DECKS)("the $name deck's outline leaves out no deck, and adds little", (deck) => {
    const [lostM, addedM] = [
      furthestOutsideM(known(deck, deck.offset), found(deck)),
      furthestOutsideM(found(deck), known(deck, deck.offset)),
    ];
    expect(lostM).toBeLessThan(0.1);
    expect(addedM).toBeLessThan(0.8);
    expect(found(deck).length).toBeLessThanOrEqual(30);
  });

  test.each([FUNNEL, HOUSE])(
    "a structure on the $deck deck takes no deck that is outside it",
    (structure) => {
      const deck = deckNamed(structure.deck);
      const outline = structureAt(
        sheet,
        found(deck),
        drawn([13.5, 0.9], deck.offset),
        deck.offset[1] - MAIN[1],
      );
      const whole = known(structure, deck.offset);
      expect(furthestOutsideM(outline, whole)).toBeLessThan(0.1);
      expect(furthestOutsideM(whole, outline)).toBeLessThan(0.8);
    },
  );

  test("one click on the main deck gives its stern and its bow", () => {
    const ends = views.ends[sheet.outlines.indexOf(found(DECKS[0]))].map((px) => sheetToShip(truly, px));
    expect(Math.hypot(...ends[0])).toBeLessThan(0.5);
    expect(Math.hypot(ends[1][0] - 120, ends[1][1])).toBeLessThan(0.5);
  });

  test("each plan finds its centreline, and only those with the hull's curved sides find their place along it", () => {
    for (const deck of DECKS.slice(1)) {
      expect(Math.abs(centrelineOf(sheet, found(deck)) - (deck.offset[1] - MAIN[1]))).toBeLessThan(0.12);
      const along = fitAlong(found(deck), found(DECKS[0]));
      if (["poop", "forecastle"].includes(deck.name))
        expect(Math.abs(along - (MAIN[0] - deck.offset[0]))).toBeLessThan(0.3);
      else expect(along).toBeUndefined();
    }
  });

  test("a click 0.4 m off a deck line takes the line, and one far from any line is left as it is", () => {
    const levelAt = (at) => lineNear(sheet, drawn(at, BASELINE), 0.7) - drawn([0, 0], BASELINE)[1];
    expect(Math.abs(levelAt([27.9, 22.6]) - 22.2)).toBeLessThan(0.08);
    expect(Math.abs(levelAt([60, 10.6]) - 11)).toBeLessThan(0.08);
    expect(levelAt([60, 5])).toBeCloseTo(5);
  });

  test("the paper between the views is no deck, and open deck is no structure", () => {
    for (const at of [
      [60, -16],
      [135, 0],
      [60, -45],
    ])
      expect(outlineAt(sheet.outlines, at)).toBeUndefined();
    const deck = deckNamed("forecastle");
    expect(
      structureAt(sheet, found(deck), drawn([106, 5], deck.offset), deck.offset[1] - MAIN[1]),
    ).toBeUndefined();
  });
});

test.each([255, 0])("a sheet that is all of lightness %d does not fail", (value) => {
  const { outlines } = findViews({ width: 300, height: 200, grey: new Uint8Array(60_000).fill(value) });
  expect(outlines).toEqual([]);
});

test("the front of a plan leaves out a frame number that touches it, but not a pointed bow", () => {
  const bumped = [
    [0, -5],
    [10, -5],
    [10, -1],
    [11.1, -1],
    [11.1, 1],
    [10, 1],
    [10, 5],
    [0, 5],
  ];
  expect(Math.abs(frontOf(bumped) - 10)).toBeLessThan(0.06);
  expect(
    frontOf([
      [0, -8],
      [10, 0],
      [0, 8],
    ]),
  ).toBe(10);
});

test("a forecastle on a raked stem is not pulled aft onto the bow below it", () => {
  const bowAt = (tipX, fromX) => [
    [fromX, -5],
    [tipX - 10, -5],
    [tipX, 0],
    [tipX - 10, 5],
    [fromX, 5],
  ];
  const hull = bowAt(46.5, 0);
  // It really ends at 48 m. Drawn straight under the hull it stays there; drawn 60 m along, its place must be asked.
  expect(fitAlong(bowAt(48, 30), hull, [0, 48])).toBe(0);
  expect(fitAlong(bowAt(108, 90), hull, [0, 48])).toBeUndefined();
  expect(fitAlong(bowAt(106.5, 88.5), hull, [0, 46.5])).toBeCloseTo(-60, 1);
});

describe("a side view", () => {
  // 10 pixels to the metre, with the stern at pixel 100, 500 and the baseline 300 pixels higher.
  const drawing = {
    id: "sheet",
    marks: [
      { px: [100, 500], at: [0, 0] },
      { px: [900, 500], at: [80, 0] },
    ],
    decks: [{ id: "upper", px: [300, 700] }],
    sideView: { px: [100, 200] },
  };
  const read = (each, px) =>
    sideViewOf(each)
      .read(sheetToShip(placementOf(each.marks), px))
      .map((m) => +m.toFixed(6));

  test("gives x and the level, with the bow either way", () => {
    expect(read(drawing, [350, 80])).toEqual([25, 12]);
    const marks = [
      { px: [900, 500], at: [0, 0] },
      { px: [100, 500], at: [80, 0] },
    ];
    expect(read({ ...drawing, marks, sideView: { px: [900, 200] } }, [650, 80])).toEqual([25, 12]);
  });

  test("stays where it is drawn when the scale is set again from other points", () => {
    const marks = [
      { px: [300, 450], at: [20, 5] },
      { px: [900, 500], at: [80, 0] },
    ];
    expect(read(recalibrate({ drawings: [drawing] }, "sheet", marks).drawings[0], [350, 80])).toEqual([
      25, 12,
    ]);
  });

  test("heights that were read from it follow a new scale, and typed ones stay", () => {
    const marks = [drawing.marks[0], { px: [900, 500], at: [100, 0] }];
    const ship = siteOf({ decks: [deck({ z: 12 })], antennas: [dish({ position: [4, 0, 16] })] });
    const [read, typed] = [true, false].map((withHeights) =>
      fitToMarks(ship, drawing.marks, marks, withHeights),
    );
    expect([read.vessel.decks[0].z, read.antennas[0].position]).toEqual([15, [5, 0, 20]]);
    expect([typed.vessel.decks[0].z, typed.antennas[0].position]).toEqual([12, [5, 0, 16]]);
  });

  test("a deck is drawn on the sheet in its own view", () => {
    const [{ outline }] = decksOnSheet(drawing, {
      decks: [{ id: "upper", outline: rectangle(0, -1, 2, 1) }],
    });
    expect(outline).toEqual(rectangle(20, -21, 22, -19));
  });
});
