import { describe, expect, test } from "vitest";
import { imageHeader } from "../../src/app/tasks/decks/image-header.ts";
import { placementOf, sheetToShip, shipToSheet, slidPin } from "../../src/geometry/sheet.ts";
import {
  addDrawing,
  recalibrate,
  removeDrawing,
  setDeckView,
  viewOfDeck,
} from "../../src/site/drawing-edits.ts";
import { readSite } from "../../src/site/read-site.ts";
import { exposureInputs } from "../../src/site/site.ts";
import { removeDeck } from "../../src/site/vessel-edits.ts";
import { writeSite } from "../../src/site/write-site.ts";
import { siteOf } from "../support/sites.js";

const PNG =
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";
const marks = (a, b, lengthM = 80) => [
  { px: a, at: [0, 0] },
  { px: b, at: [lengthM, 0] },
];
const drawing = (fields) => ({
  id: "ga",
  name: "GA",
  image: `data:image/png;base64,${PNG}`,
  widthPx: 1000,
  heightPx: 800,
  marks: marks([100, 600], [900, 600]),
  decks: [],
  ...fields,
});
const withDrawing = (fields) => siteOf({ drawings: [drawing(fields)] });
const near = (point) => point.map((value) => expect.closeTo(value, 9));

describe("placing a sheet", () => {
  test.each([
    ["right", [100, 600], [900, 600], [300, 550]],
    ["left", [900, 600], [100, 600], [700, 650]],
    ["up", [500, 900], [500, 100], [450, 700]],
    ["along a 3-4-5 slope", [0, 0], [640, 480], [190, 80]],
  ])("finds 20 m forward and 5 m to port with the bow pointing %s", (_, stern, bow, px) => {
    const placement = placementOf(marks(stern, bow));
    expect(sheetToShip(placement, px)).toEqual(near([20, 5]));
    expect(shipToSheet(placement, [20, 5])).toEqual(near(px));
  });

  test("takes any two points", () => {
    const placement = placementOf([
      { px: [100, 100], at: [-10, 4] },
      { px: [300, 180], at: [10, -4] },
    ]);
    expect(sheetToShip(placement, [200, 140])).toEqual(near([0, 0]));
  });

  test("slides to a view 300 pixels up the sheet", () => {
    expect(slidPin(placementOf(drawing().marks), [42, 30], [42, 0])).toEqual(near([100, 300]));
  });
});

describe("drawings in a site", () => {
  const lined = setDeckView(withDrawing(), "deck", { drawingId: "ga", px: [100, 300] });

  test("are saved once, with each deck's view, and are not assessed", () => {
    const text = writeSite(lined);
    expect(text.split(PNG)).toHaveLength(2);
    expect(viewOfDeck(readSite(text), "deck")).toEqual({ drawingId: "ga", px: [100, 300] });
    expect(exposureInputs(lined)).not.toHaveProperty("drawings");
  });

  test("forget a removed deck, and leave no trace when removed", () => {
    expect(removeDeck(lined, "deck").drawings[0].decks).toEqual([]);
    expect(writeSite(removeDrawing(lined, "ga"))).toBe(writeSite(siteOf()));
  });

  test("keep a deck's view through a new scale or new known points", () => {
    const pin = (newMarks) => viewOfDeck(recalibrate(lined, "ga", newMarks), "deck").px;
    expect(pin(marks([102, 600], [900, 600], 90))).toEqual([100, 300]);
    expect(pin([{ px: [300, 600], at: [20, 0] }, drawing().marks[1]])).toEqual(near([300, 300]));
  });

  test.each(["plan.png", "data:image/svg+xml;base64,PHN2Zy8+", "data:image/png;base64,PHN2Zy8+"])(
    "refuse %s",
    (image) => {
      expect(() => withDrawing({ image })).toThrow(/not an embedded PNG or JPEG/);
    },
  );

  test("refuse marks that give no scale, and images past the limits", () => {
    expect(() => withDrawing({ marks: marks([5, 5], [6, 5]) })).toThrow(/20 pixels apart/);
    expect(() => withDrawing({ marks: marks([5, 5], [600, 5], 0) })).toThrow(/0.5 m apart/);
    const large = drawing({ image: drawing().image.padEnd(41e6, "A") });
    expect(() => withDrawing(large)).toThrow(/over 30 MB/);
    expect(() => addDrawing({ drawings: [large, large, large] }, large)).toThrow(/over 100 MB/);
  });
});

describe("image files", () => {
  const png = Buffer.from(PNG, "base64");
  // A thumbnail's end marker, a 640 by 480 frame, a scan and the true end.
  const jpeg = Buffer.from(
    "ffd8" + "ffe10004ffd9" + "ffc0000b0801e0028001011100" + "ffda00020102" + "ffd9",
    "hex",
  );

  test("give their size without being decoded", () => {
    expect(imageHeader(png)).toEqual({ type: "image/png", widthPx: 1, heightPx: 1 });
    expect(imageHeader(jpeg)).toEqual({ type: "image/jpeg", widthPx: 640, heightPx: 480 });
    expect(imageHeader(Buffer.from("<svg/>"))).toBeUndefined();
  });

  test("are refused wherever they are cut off", () => {
    for (const file of [png, jpeg]) {
      for (let end = 4; end < file.length; end++)
        expect(() => imageHeader(file.subarray(0, end))).toThrow(/cut off/);
    }
  });
});
