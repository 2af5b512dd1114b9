import { placementOf } from "../../src/geometry/sheet.ts";
import { structureAt } from "../../src/import/sheet/find-structure.ts";
import { findViews } from "../../src/import/sheet/find-views.ts";
import { laidSheet, outlineAt } from "../../src/import/sheet/laid-sheet.ts";
import { furthestOutsideM } from "../support/outline-errors.js";
import {
  deckNamed,
  DECKS,
  FUNNEL,
  HOUSE,
  INSIDE,
  onSheet,
  pictureOfSheet,
  pixelsFor,
} from "../support/tanker-sheet.js";
import { median } from "./measure.js";

/* Found outlines against the known ones, on pictures of the tanker sheet that the tests do not use. */

const SHEETS = 12;
const KINDS = {
  clean: (i) => ({ pxPerM: 10 + 1.5 * i }),
  scanned: (i) => ({ pxPerM: 12 + i, scanned: true, seed: 3000 + i }),
  "scanned and turned": (i) => ({
    pxPerM: 12 + i,
    scanned: true,
    seed: 4000 + i,
    turnDeg: (-1) ** i * (0.3 + 0.1 * i),
  }),
};
/** An error under this is within the width of a line. */
const SLIGHT_M = 0.1;

for (const [kind, optionsOf] of Object.entries(KINDS)) {
  const [decks, structures] = [[], []];
  for (let i = 0; i < SHEETS; i++) {
    const options = optionsOf(i);
    const marks = [0, 100].map((x) => ({ px: pixelsFor(options)([x, 0]), at: [x, 0] }));
    const sheet = laidSheet(findViews(pictureOfSheet(options)), placementOf(marks));
    const found = ({ name, offset }) => outlineAt(sheet.outlines, onSheet(INSIDE[name], offset));
    const errors = (outline, truly, offset) => {
      const known = truly.map((at) => onSheet(at, offset));
      return outline && { lostM: furthestOutsideM(known, outline), addedM: furthestOutsideM(outline, known) };
    };
    for (const deck of DECKS) decks.push(errors(found(deck), deck.outline, deck.offset));
    for (const { deck: name, outline } of [FUNNEL, HOUSE]) {
      const deck = deckNamed(name);
      const taken =
        found(deck) && structureAt(sheet, found(deck), onSheet([13.5, 0.9], deck.offset), deck.offset[1]);
      structures.push(errors(taken, outline, deck.offset));
    }
  }
  for (const { name, all, unsafe, safe } of [
    { name: "decks", all: decks, unsafe: "lostM", safe: "addedM" },
    { name: "structures", all: structures, unsafe: "addedM", safe: "lostM" },
  ]) {
    const found = all.filter(Boolean);
    const worst = (key) => Math.max(...found.map((each) => each[key])).toFixed(2);
    console.log(
      `${kind}, ${name}: ${found.length} of ${all.length} found; ${found.filter((each) => each[unsafe] > SLIGHT_M).length} err the unsafe way, by up to ${worst(unsafe)} m; ` +
        `the safe way, median ${median(found.map((each) => each[safe])).toFixed(2)} m and most ${worst(safe)} m`,
    );
  }
}
