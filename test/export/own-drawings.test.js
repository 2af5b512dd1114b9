import { getDocument, OPS, Util } from "pdfjs-dist/legacy/build/pdf.mjs";
import { expect, test } from "vitest";
import { greyPng } from "../../src/export/images/grey-png.ts";
import { underlaysOf } from "../../src/export/report/own-drawings.ts";
import { writeReport } from "../../src/export/report/write-report.ts";
import { boundsOf } from "../../src/geometry/polygon.ts";
import { FONTS, readPdf } from "../support/pdf.js";
import { pngOf } from "../support/png.js";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";
import { inputOf } from "./report-input.js";

const greysOf = ({ width, height, rows }) =>
  Array.from({ length: width * height }, (_, i) => {
    const [x, y] = [i % width, Math.floor(i / width)];
    return (rows[y * Math.ceil(width / 2) + (x >> 1)] >> (x % 2 ? 0 : 4)) & 15;
  });

/** One of sixteen greys. */
const greyAt = (x, y) => (x * x + 5 * y) % 16;
const ramp = Array.from({ length: 16 }, (_, grey) => 17 * grey);

test.each([
  ["grey", { type: 0 }, (grey) => [17 * grey]],
  ["grey of 4 bits", { type: 0, depth: 4 }, (grey) => [grey]],
  ["black and white", { type: 0, depth: 1 }, (grey) => [grey % 2], (grey) => 15 * (grey % 2)],
  [
    "grey with black clear",
    { type: 0, chunks: { tRNS: [0, 0] } },
    (grey) => [17 * grey],
    (grey) => grey || 15,
  ],
  ["colour of 16 bits", { type: 2, depth: 16 }, (grey) => Array(3).fill(0x1111 * grey)],
  ["a palette", { type: 3, chunks: { PLTE: ramp.flatMap((v) => [v, v, v]) } }, (grey) => [grey]],
  ["a clear palette", { type: 3, chunks: { PLTE: Array(48).fill(0), tRNS: ramp } }, (grey) => [15 - grey]],
  ["grey with alpha", { type: 4 }, (grey) => [0, 255 - 17 * grey]],
  ["colour with alpha", { type: 6 }, (grey) => [0, 0, 0, 255 - 17 * grey]],
])(
  "a PNG in %s is read as greys on white, interlaced or not",
  async (_, format, samples, seen = (grey) => grey) => {
    const expected = Array.from({ length: 13 * 11 }, (_, i) => seen(greyAt(i % 13, Math.floor(i / 13))));
    for (const interlaced of [false, true]) {
      const file = pngOf({
        width: 13,
        height: 11,
        ...format,
        interlaced,
        pixel: (x, y) => samples(greyAt(x, y)),
      });
      expect(greysOf(await greyPng(file))).toEqual(expected);
    }
  },
);

test("a reduced image keeps a line one pixel wide", async () => {
  const file = pngOf({ width: 9, height: 3, type: 0, pixel: (x) => [x === 4 ? 0 : 255] });
  expect(greysOf(await greyPng(file, 3))).toEqual([15, 0, 15]);
});

const PNG = pngOf({ width: 100, height: 200, pixel: (x, y) => [17 * greyAt(x, y), 0, 0, 255] });
/** The parts of a JPEG of 100 by 200 grey pixels, with no picture in them. */
const JPEG = Buffer.from(
  `ffd8ffdb004300${"01".repeat(64)}ffc0000b0800c8006401011100ffda0008010100003f000000ffd9`,
  "hex",
);
const urlOf = (bytes) =>
  `data:image/${bytes[0] === 0xff ? "jpeg" : "png"};base64,${bytes.toString("base64")}`;

/** The bow is at the top of the sheet, at 0.2 m to a pixel. The fore deck's view is 50 pixels right of the aft deck's. */
const siteWith = (bytes, decks = ["aft", "fore"]) =>
  siteOf({
    decks: [
      deck({ id: "aft", outline: rectangle(0, -4, 10, 4) }),
      deck({ id: "fore", outline: rectangle(10, -4, 20, 4) }),
      deck({ id: "upper", z: 3, outline: rectangle(0, -2, 4, 2) }),
    ],
    antennas: [dish({ position: [0, 0, 30], powerW: 1 })],
    drawings: [
      {
        id: "ga",
        name: "GA",
        image: urlOf(bytes),
        widthPx: 100,
        heightPx: 200,
        marks: [
          { px: [25, 150], at: [0, 0] },
          { px: [25, 50], at: [20, 0] },
        ],
        decks: decks.map((id, i) => ({ id, px: [25 + 50 * i, 150] })),
      },
    ],
  });

async function reportWith(...given) {
  const { bytes, warnings } = await writeReport(inputOf(siteWith(...given)), FONTS);
  const images = Buffer.from(bytes).toString("latin1").split("/Subtype /Image").length - 1;
  return { bytes, warnings, images, ...(await readPdf(bytes)) };
}

/** The matrix of each image drawn on a page. */
async function imagesOn(bytes, number) {
  const pdf = await getDocument({ data: bytes.slice(), verbosity: 0 }).promise;
  const { fnArray, argsArray } = await (await pdf.getPage(number)).getOperatorList();
  const [stack, found] = [[[1, 0, 0, 1, 0, 0]], []];
  for (const [i, op] of fnArray.entries()) {
    if (op === OPS.save) stack.push(stack.at(-1));
    if (op === OPS.restore) stack.pop();
    if (op === OPS.transform) stack.push(Util.transform(stack.pop(), argsArray[i]));
    if (op === OPS.paintImageXObject) found.push(stack.at(-1));
  }
  await pdf.destroy();
  return found;
}

test("two decks on one plan each get their own view of a turned sheet, which the report holds once", async () => {
  const { bytes, images, pages, text, warnings } = await reportWith(PNG);
  expect([images, warnings]).toEqual([1, []]);
  // The upper deck has no view, and so no caption.
  expect(text.split("the ship's own drawing").length - 1).toBe(1);
  const drawn = await imagesOn(bytes, 1 + pages.findIndex((page) => page.text.includes("own drawing")));
  expect(drawn).toHaveLength(2);
  const [aft, fore] = drawn;
  const perM = aft[2] / 40;
  expect(perM).toBeGreaterThan(0);
  // Right on the sheet is to starboard, down the page, and up the sheet is to the bow.
  [0, -20, 40, 0].forEach((metres, i) => expect(aft[i] / perM).toBeCloseTo(metres, 3));
  expect((fore[4] - aft[4]) / perM).toBeCloseTo(0, 3);
  expect((fore[5] - aft[5]) / perM).toBeCloseTo(10, 3);
});

test("a view shows 0.3 m round its deck, but not on a neighbour, even one that has no view", () => {
  const site = siteWith(PNG, ["aft"]);
  const drawings = new Map([["ga", { drawing: site.drawings[0], image: {} }]]);
  const { underlays } = underlaysOf(site.vessel.decks.slice(0, 2), site, drawings);
  expect(underlays).toHaveLength(1);
  const corners = underlays[0].within.flat();
  expect(boundsOf(corners)).toMatchObject({ minX: -0.3, minY: -4.3, maxY: 4.3 });
  expect(corners.filter(([x, y]) => x > 10 && Math.abs(y) < 4)).toEqual([]);
  expect(corners).toContainEqual([10, 4]);
});

test("a JPEG is held once, and a drawing that no deck is on is left out", async () => {
  expect(await reportWith(JPEG)).toMatchObject({ images: 1, warnings: [] });
  expect(await reportWith(PNG.subarray(0, 60), [])).toMatchObject({ images: 0, warnings: [] });
});

const changed = (at, ...bytes) =>
  Buffer.concat([PNG.subarray(0, at), Buffer.of(...bytes), PNG.subarray(at + bytes.length)]);

test.each([
  ["a PNG that is cut off", PNG.subarray(0, PNG.length / 2), "is damaged"],
  ["a PNG with a wrong checksum", changed(PNG.length - 18, PNG.at(-18) ^ 1), "is damaged"],
  ["a PNG with no header", PNG.subarray(0, 12), "is damaged"],
  ["a PNG that claims a vast size", changed(16, 0, 16, 0, 0), "is 1048576 by 200 pixels"],
  ["a JPEG that is cut off", JPEG.subarray(0, -2), "is damaged"],
])("%s gives a note and a plan without it", async (_, bytes, why) => {
  const { images, text, warnings } = await reportWith(bytes);
  const note = `The drawing “GA” is not shown. Its image ${why}`;
  expect(images).toBe(0);
  expect(warnings).toEqual([expect.stringContaining(note)]);
  expect(text).toContain(note);
  expect(text).not.toContain("own drawing");
});
