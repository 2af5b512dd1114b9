import { existsSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import * as acad from "@node-projects/acad-ts";
import { DxfWriter, point3d } from "@tarikjabiri/dxf";
import { describe, expect, test } from "vitest";
import { cadPages } from "../../src/import/cad/cad-pages.ts";
import { flatten } from "../../src/import/cad/flatten.ts";
import { readCad } from "../../src/import/cad/read-cad.ts";
import { at, block, dxf, entity, insert, label, layer, line, outline } from "../support/dxf-files.js";

const TOLERANCE = 0.001;
const MIRRORED = [210, 0, 220, 0, 230, -1];
const KEEL = line([0, 0], [100, 0]);

const pagesOf = (bytes) => cadPages(readCad(bytes));

function drawn(bytes, page = 0) {
  const content = pagesOf(bytes)[page];
  const [lines, texts] = [[], []];
  flatten(content, TOLERANCE, { lines: (more) => lines.push(...more), text: (text) => texts.push(text) });
  const points = lines.flat().flatMap((x, i, all) => (i % 2 ? [] : [[x, all[i + 1]]]));
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const box = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  return { name: content.name, notes: content.notes, lines, texts, points, box };
}

const near = (values) => values.map((value) => expect.closeTo(value, 2));
const hatch = (...edge) => entity("HATCH", 2, "SOLID", 70, 1, 91, 1, 92, 1, 93, 1, ...edge, 97, 0, 75, 0);

describe("what is drawn", () => {
  test.each([
    ["a circle", entity("CIRCLE", ...at([5, 1]), 40, 2), [3, -1, 7, 3]],
    ["an arc through 0°", entity("ARC", ...at([5, 0]), 40, 2, 50, 270, 51, 90), [5, -2, 7, 2]],
    ["a mirrored arc", entity("ARC", ...at([5, 0]), 40, 2, 50, 0, 51, 90, ...MIRRORED), [-7, 0, -5, 2]],
    [
      "a bulge",
      outline([
        [0, 0, 1],
        [4, 0],
      ]),
      [0, -2, 4, 0],
    ],
    [
      "a clockwise bulge on the closing edge",
      outline([
        [0, 0],
        [4, 0, -0.5],
      ]),
      [0, -1, 4, 0],
    ],
    [
      "a mirrored polyline",
      outline(
        [
          [1, 0, 1],
          [5, 0],
        ],
        ...MIRRORED,
      ),
      [-5, -2, -1, 0],
    ],
    [
      "a polyline of release 12",
      [
        entity("POLYLINE", 66, 1, 70, 0),
        entity("VERTEX", ...at([0, 0]), 42, 1),
        entity("VERTEX", ...at([4, 0])),
        entity("SEQEND"),
      ],
      [0, -2, 4, 0],
    ],
    [
      "a closed, mirrored polyline of release 12",
      [
        entity("POLYLINE", 66, 1, 70, 1, ...MIRRORED),
        entity("VERTEX", ...at([0, 0])),
        entity("VERTEX", ...at([4, 0]), 42, 1),
        entity("SEQEND"),
      ],
      [-4, 0, 0, 2],
    ],
    [
      "a mirrored ellipse, whose centre stays where it is",
      entity("ELLIPSE", ...at([10, 0]), ...at([4, 0], 11), ...MIRRORED, 40, 0.5, 41, 0, 42, Math.PI),
      [6, -2, 14, 0],
    ],
    ["a clockwise arc of a hatch", hatch(72, 2, ...at([0, 0]), 40, 2, 50, 0, 51, 90, 73, 0), [0, -2, 2, 0]],
    [
      "an ellipse of a hatch",
      hatch(72, 3, ...at([50, 0]), ...at([4, 0], 11), 40, 0.5, 50, 0, 51, 360, 73, 1),
      [46, -2, 54, 2],
    ],
  ])("%s", (_, shape, box) => expect(drawn(dxf([shape])).box).toEqual(near(box)));

  test("a weighted spline keeps to the circle that it stands for", () => {
    const knots = [0, 0, 0, 1, 1, 1].flatMap((knot) => [40, knot]);
    const controls = [...at([10, 0]), 30, 0, ...at([10, 10]), 30, 0, ...at([0, 10]), 30, 0];
    const { points, box } = drawn(
      dxf([entity("SPLINE", 70, 4, 71, 2, ...knots, 41, 1, 41, Math.SQRT1_2, 41, 1, ...controls)]),
    );
    expect(box).toEqual(near([0, 0, 10, 10]));
    points.slice(1).forEach(([x, y], i) => {
      const middle = Math.hypot((x + points[i][0]) / 2, (y + points[i][1]) / 2);
      expect(Math.abs(middle - 10)).toBeLessThan(TOLERANCE);
    });
  });

  test("a block is placed by its base point, scale, turn, array and mirror, inside another too", () => {
    const blocks = [block("Rail", [line([1, 1], [2, 1])], [1, 1]), block("Pair", [insert("Rail", [3, 0])])];
    const linesOf = (placed) => drawn(dxf([placed], { blocks })).lines;
    expect(linesOf(insert("Rail", [10, 0], 41, 2, 50, 90, 70, 2, 44, 5))).toEqual([
      near([10, 0, 10, 2]),
      near([10, 5, 10, 7]),
    ]);
    expect(linesOf(insert("Pair", [10, 1], 41, 2, ...MIRRORED))).toEqual([near([-16, 1, -18, 1])]);
  });

  test("a block may have the name of a layer", () => {
    const file = dxf([insert("Keel", [0, 0], 8, "Keel")], {
      blocks: [block("Keel", [KEEL])],
      layers: [layer("Keel")],
    });
    expect(drawn(file)).toMatchObject({ lines: [[0, 0, 100, 0]], notes: [] });
  });

  test("a dimension is drawn from its block", () => {
    const dimension = entity("DIMENSION", 2, "*D1", ...at([9, 9]), 70, 1, 100, "AcDbAlignedDimension");
    expect(drawn(dxf([dimension], { blocks: [block("*D1", [KEEL])] })).lines).toEqual([[0, 0, 100, 0]]);
  });

  test("text keeps its letters and place, and loses its formatting", () => {
    const { texts } = drawn(
      dxf([
        label("갑판 45%%d", [1, 2], 3, 50, 90),
        entity("MTEXT", ...at([5, 6]), 40, 2, 71, 5, 1, String.raw`{\fArial|b0;MAIN}\P\H2x;DECK \S1#2;`),
      ]),
    );
    expect(texts).toMatchObject([
      { paragraphs: ["갑판 45°"], transform: near([0, 3, -3, 0, 1, 2]) },
      { paragraphs: ["MAIN", "DECK 1/2"], across: 0.5, down: 0.5, transform: near([2, 0, 0, 2, 5, 6]) },
    ]);
  });

  test("a block's attribute stays where the file puts it", () => {
    const placed = insert("Tag", [50, 0], 5, "A1", 66, 1);
    const attribute = entity("ATTRIB", 5, "A2", 330, "A1", ...at([51, 2]), 40, 1, 1, "C-12", 2, "ROOM");
    const { texts } = drawn(dxf([placed, attribute], { blocks: [block("Tag", [KEEL])] }));
    expect(texts).toMatchObject([{ transform: near([1, 0, 0, 1, 51, 2]) }]);
  });

  test("a DWG file gives its blocks and layouts", () => {
    const point = (x, y) => new acad.XYZ(x, y, 0);
    const document = new acad.CadDocument();
    const rail = new acad.BlockRecord("Rail");
    rail.blockEntity.basePoint = point(1, 2);
    rail.entities.add(new acad.Line(point(1, 2), point(31, 4)));
    document.entities.add(Object.assign(new acad.Insert(rail), { insertPoint: point(10, 0) }));
    document.paperSpace.entities.add(new acad.Line(point(0, 0), point(420, 0)));
    const file = acad.DwgWriter.writeToBuffer(document);
    expect([0, 1].map((page) => drawn(file, page))).toMatchObject([
      { name: "Model space", lines: [[10, 0, 40, 2]] },
      { name: expect.stringMatching(/^Layout/), lines: [[0, 0, 420, 0]] },
    ]);
  });

  test("a DXF file of release 2007, from another writer", () => {
    const writer = new DxfWriter();
    writer.addLayer("Rail", 7);
    writer.addLayer("Pipes", -7);
    writer.addBlock("Rail").addLine(point3d(0, 0), point3d(30, 2));
    writer.addInsert("Rail", point3d(10, 0), { layerName: "Rail" });
    writer.addLine(point3d(0, 0), point3d(1, 1), { layerName: "Pipes" });
    writer.addPolyline3D(
      [point3d(0, 0, 1), point3d(4, 0, 2), point3d(4, 3, 3)].map((point) => ({ point })),
      { flags: 9 },
    );
    writer.addMText(point3d(5, 6), 2, "갑판", { rotation: 90 });
    expect(drawn(Buffer.from(writer.stringify()))).toMatchObject({
      lines: [
        [10, 0, 40, 2],
        [0, 0, 4, 0, 4, 3, 0, 0],
      ],
      texts: [{ paragraphs: ["갑판"], transform: near([0, 2, -2, 0, 5, 6]) }],
      notes: [expect.stringContaining("Pipes (1)")],
    });
  });

  test.each([
    [
      "a byte-order mark and Windows line ends",
      (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
    ],
    ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
    ["the header's code page", (text) => Buffer.from(text, "latin1")],
  ])("a DXF file saved with %s", (_, save) => {
    const { texts } = drawn(save(dxf([label("Brücke", [0, 0], 1)]).toString()));
    expect(texts[0].paragraphs).toEqual(["Brücke"]);
  });
});

describe("what is left out is told", () => {
  const frames = Array.from({ length: 200 }, (_, i) => line([2600 + i / 2, 0], [2600 + i / 2, 20]));
  const FRAME = near([2600 - 2.4875, -2.4875, 2699.5 + 2.4875, 22.4875]);

  test("a small object far away", () => {
    expect(pagesOf(dxf([...frames, line([0, 0], [1, 0])]))).toMatchObject([
      { frame: FRAME, notes: ["Left out of the picture: 1 object far outside the drawing."] },
    ]);
  });

  test.each([
    ["a large object far away", KEEL],
    ["a line from the origin", line([0, 0], [2650, 0])],
  ])("%s gets a page that shows everything", (_, far) => {
    const [main, whole] = pagesOf(dxf([...frames, far]));
    expect(main).toMatchObject({ frame: FRAME, notes: [expect.stringContaining("next page")] });
    expect(whole.frame[0]).toBeLessThan(0);
  });

  test("but a plan of one line beside the rest stays in the picture", () => {
    const [page] = pagesOf(
      dxf([
        ...frames,
        outline([
          [2600, 60],
          [2700, 60],
          [2700, 80],
        ]),
      ]),
    );
    expect(page.notes).toEqual([]);
    expect(page.frame[3]).toBeGreaterThan(80);
  });

  test("frozen and switched-off layers, in blocks too", () => {
    const layers = [layer("Old", { frozen: true }), layer("Pipes", { off: true }), layer("Hull")];
    const blocks = [block("Pump", [line([0, 1], [1, 1]), line([0, 2], [1, 2], 8, "Hull")])];
    const placed = ["Old", "Pipes"].map((name) => insert("Pump", [0, 0], 8, name));
    const { lines, notes } = drawn(dxf([...placed, line([0, 3], [1, 3], 8, "Pipes")], { layers, blocks }));
    expect(lines).toEqual([[0, 2, 1, 2]]);
    expect(notes).toEqual(["Hidden in the file, and not drawn: 3 objects. Layers: Pipes (2), Old (1)."]);
  });

  test("a drawing with every layer switched off is drawn", () => {
    const file = dxf([line([0, 0], [9, 0], 8, "Hull")], { layers: [layer("Hull", { off: true })] });
    expect(drawn(file)).toMatchObject({
      lines: [[0, 0, 9, 0]],
      notes: [expect.stringContaining("switched off")],
    });
  });

  test("unknown kinds, other files and impossible coordinates", () => {
    const odd = [
      entity("SHIPPART", 8, "0"),
      entity("SHIPPART", 8, "0"),
      insert("Hull", [0, 0]),
      line([0, 0], [1e300, 0]),
    ];
    const { lines, notes } = drawn(dxf([KEEL, ...odd], { blocks: [block("Hull", [], [0, 0], 4)] }));
    expect(lines).toHaveLength(1);
    expect(notes).toEqual([
      expect.stringMatching(
        /^4 objects cannot be drawn: .* \(2\), drawing kept in another file \(1\), LINE \(1\)\.$/,
      ),
    ]);
  });

  test("paper space is a page of its own", () => {
    const file = dxf([KEEL, line([0, 0], [0, 297], 67, 1)]);
    expect([0, 1].map((page) => drawn(file, page))).toMatchObject([
      { name: "Model space", lines: [[0, 0, 100, 0]] },
      { name: "Paper space", lines: [[0, 0, 0, 297]] },
    ]);
  });
});

describe("refusals ask for a PDF", () => {
  const nested = (depth, copies, inmost = KEEL) =>
    dxf([insert("B0", [0, 0])], {
      blocks: Array.from({ length: depth }, (_, i) =>
        block(`B${i}`, i === depth - 1 ? [inmost] : Array(copies).fill(insert(`B${i + 1}`, [0, 0]))),
      ),
    });
  const changed = (from, to) =>
    Buffer.from(
      dxf([line([0, 0], [1.5, 0])])
        .toString()
        .replace(from, to),
    );

  test.each([
    ["no objects", () => dxf([]), "No drawing was found"],
    ["only a 3D solid", () => dxf([entity("3DSOLID")]), "3D solid or surface \\(1\\)"],
    ["a cut-off DXF", () => dxf([KEEL]).subarray(0, -20), "cut off"],
    ["a section with no end", () => changed("0\nENDSEC\n0\nEOF", "0\nEOF"), "cut off"],
    ["a decimal comma", () => changed("1.5", "1,5"), '"1,5"'],
    ["a damaged DWG", () => Buffer.from("AC1027".padEnd(4000, "x")), "cannot be read"],
    ["a block inside itself", () => nested(2, 1, insert("B0", [0, 0])), '"B0" contains itself'],
    ["blocks 33 deep", () => nested(33, 1), "32 deep"],
    ["blocks that double 30 times", () => nested(31, 2, entity("SHIPPART", 8, "0")), "2,000,000 objects"],
    ["a huge array", () => nested(2, 1, insert("B0", [0, 0], 70, 30000, 71, 30000)), "900,000,000 times"],
    ["too many letters", () => nested(12, 2, label("x".repeat(9000), [0, 0], 1)), "10,000,000 points"],
  ])("%s", (_, file, message) =>
    expect(() => pagesOf(file())).toThrow(new RegExp(`${message}.*Ask for a PDF`)),
  );

  test("blocks 32 deep are drawn", () => expect(drawn(nested(32, 1)).lines).toHaveLength(1));
});

const DRAWINGS = process.env.RADHAZ_DRAWINGS ?? "../shared/drawings";

describe.skipIf(!existsSync(DRAWINGS))("third-party drawings", () => {
  const read = (name) => readFileSync(`${DRAWINGS}/${name}`);

  test("the tanker has the same frame as DWG and as DXF", () => {
    const [[fromDwg], [fromDxf]] = [read("oil-tanker.dwg"), gunzipSync(read("oil-tanker.dxf.gz"))].map(
      pagesOf,
    );
    expect(fromDxf.frame).toEqual(near(fromDwg.frame));
    expect(fromDwg.frame[2] - fromDwg.frame[0]).toBeLessThan(2 * 127);
  });

  test("the unreadable file", () => expect(() => pagesOf(read("unreadable.dwg"))).toThrow(/Ask for a PDF/));
});
