import { inflateSync } from "node:zlib";
import DxfParser from "dxf-parser";

import { LineBreaker } from "linebreak";
import PDFDocument from "pdfkit";
import { describe, expect, test } from "vitest";
import { fitText } from "../../src/drawing/fit-text.ts";
import { piecesOf, wrap } from "../../src/drawing/line-breaks.ts";
import { withFonts } from "../../src/export/briefing-fonts.ts";
import { plainText, startPdf } from "../../src/export/pdf/document.ts";
import { Flow } from "../../src/export/report/flow.ts";
import { shortened } from "../../src/export/report/words.ts";
import { writeReport } from "../../src/export/report/write-report.ts";
import { signsCsv } from "../../src/export/signs-csv.ts";
import { zonesDxf } from "../../src/export/zones-dxf.ts";
import { fontFor, parseIndex } from "../../src/fonts/script-fonts.ts";
import { FONTS, readPdf } from "../support/pdf.js";
import { deck, dish, siteOf } from "../support/sites.js";
import { inputOf } from "./report-input.js";

const start = (fonts = FONTS) => startPdf({ title: "Test", paper: "a4", fonts, date: new Date(0) });
const length = (text) => text.length;

function recording() {
  const names = [];
  return { names, readFile: (name) => (names.push(name), FONTS.readFile(name)) };
}

async function printed(text, fonts, bold = false) {
  const pdf = start(fonts);
  new Flow(pdf).paragraph(text, { size: 20, bold });
  return pdf.finish();
}

/** The words that a PDF gives to a reader who copies its Devanagari. */
function spellingsIn(bytes) {
  const streams = [
    ...Buffer.from(bytes)
      .toString("latin1")
      .matchAll(/\nstream\n(x[^]*?)\nendstream/g),
  ];
  const content = streams
    .map(([, data]) => inflateSync(Buffer.from(data, "latin1")).toString("latin1"))
    .join();
  return [...content.matchAll(/ActualText <feff(\w+)>/g)].map(([, hex]) =>
    Buffer.from(hex, "hex").swap16().toString("utf16le"),
  );
}

describe("line breaks", () => {
  test("Chinese breaks only where Unicode's rules allow, and always between two characters", () => {
    const marks = "止。，、：！（）《》“”()%.-/…R1".split("");
    const texts = marks.flatMap((a) => marks.flatMap((b) => marks.map((c) => `禁${a}${b}${c}入`)));
    const wrong = texts.filter((text) => {
      const allowed = [...new LineBreaker(text)].map(({ position }) => position);
      const pieces = piecesOf(text).map((piece) => piece.trimEnd());
      let end = 0;
      return (
        pieces.join("") !== text ||
        pieces.some((piece) => !allowed.includes((end += piece.length)) || /\p{Script=Han}{2}/u.test(piece))
      );
    });
    expect(wrong).toEqual([]);
  });

  test("no space is added or lost, a closing mark starts no line, and a figure keeps its unit", () => {
    expect(wrap("禁止进入。区域 R1 危险", 4, length)).toEqual(["禁止进", "入。区域", "R1 危", "险"]);
    expect(wrap("距天线12 m以内", 6, length)).toEqual(["距天线", "12 m以内"]);
    expect(wrap("अब मत जाओ ।", 9, length)).toEqual(["अब मत", "जाओ ।"]);
  });

  test("a conjunct stays whole when a word is broken, shortened or cut short", () => {
    expect(wrap("प्रशिक्षित", 4, length)).toEqual(["प्र", "शि", "क्षि", "त"]);
    expect(shortened("प्रशिक्षित", 3)).toBe("प्रशि…");
    expect(fitText("प्रशिक्षित क्षेत्र", { width: 60, height: 9 }, 6, length).lines).toEqual(["प्रशि…"]);
  });

  test("joiners stay in Devanagari only", () => {
    expect(plainText("क्\u200dष क्\u200cष a\u200db\u202e")).toBe("क्\u200dष क्\u200cष ab");
  });
});

describe("PDFs", () => {
  test.each([false, true])("scripts share a baseline and follow on without gaps (bold: %s)", async (bold) => {
    const { bytes, warnings } = await printed("R1艏艉Палубаकमल", FONTS, bold);
    const { items } = (await readPdf(bytes)).pages[0];
    expect(warnings).toEqual([]);
    expect(items.map(({ text }) => text).join("")).toBe("R1艏艉Палубаकमल");
    for (const [i, item] of items.slice(1).entries()) {
      expect(item.y + item.height).toBeCloseTo(items[0].y + items[0].height, 3);
      expect(item.x).toBeCloseTo(items[i].x + items[i].width, 1);
    }
  });

  test("a Chinese character is one em wide, and a conjunct is narrower than its letters", () => {
    const pdf = start();
    expect(pdf.widthOf("禁止进入。", { size: 10 })).toBeCloseTo(50);
    expect(pdf.widthOf("क्ष", { size: 10 })).toBeLessThan(0.7 * pdf.widthOf("कष", { size: 10 }));
  });

  test("Hindi is copied out as it is spelt", async () => {
    const { bytes } = await printed("Zone निषिद्ध, कर्मचारियों");
    expect(spellingsIn(bytes)).toEqual(["निषिद्ध", "कर्मचारियों"]);
  });

  test("only the fonts that the text needs are read", async () => {
    const { names, readFile } = recording();
    await printed("Île Палуба 배 → 12 m²", { ...FONTS, readFile });
    expect(names).toEqual([]);
    await printed("船船", { ...FONTS, readFile });
    expect(names.join()).toMatch(/^index\.json,noto-sans-sc-\d+-400[^,]*,noto-sans-sc-\d+-700[^,]*$/);
  });

  test("a font that cannot be read leaves the English whole, and the warning says why", async () => {
    const readFile = () => {
      throw new Error("Connect and try again.");
    };
    const { bytes, warnings } = await printed("Keep out 船", { ...FONTS, readFile });
    expect((await readPdf(bytes)).text).toBe("Keep out \uFFFD");
    expect(warnings).toEqual([expect.stringMatching(/船 \(U\+8239\).*Connect and try again\.$/)]);
  });
});

test("users' names reach the report, the DXF and the CSV whole", async () => {
  const name = "ऊपरी डेक 艉甲板 Верхний";
  const input = inputOf(
    siteOf({ name: "远洋号", decks: [deck({ name })], antennas: [dish({ name: "主天线" })] }),
  );
  const { bytes, warnings } = await writeReport(input, FONTS);
  expect(warnings).toEqual([]);
  expect((await readPdf(bytes)).text.replaceAll(" ", "")).toMatch(/远洋号.*主天线/);
  expect(spellingsIn(bytes)).toContain("ऊपरी");
  expect(signsCsv(input)).toContain(name);
  const { entities } = new DxfParser().parseSync(zonesDxf(input));
  expect(entities.map(({ text }) => text).join()).toContain(name);
  expect(entities.map(({ layer }) => layer).join()).toContain("RF-D01-ऊपरी_डेक_艉甲板_ВЕРХНИЙ-");
});

test("a briefing's file gains only the fonts that its show needs", async () => {
  const file = (text) =>
    `<script>"中文"</script><script id="show" type="application/json">"${text}"</script>`;
  const { names, readFile } = recording();
  expect(await withFonts(file("Палуба"), readFile)).toBe(file("Палуба"));
  expect(names).toEqual([]);
  const html = await withFonts(file("क्षेत्र"), readFile);
  expect(names.join()).toMatch(/^index\.json,NotoSansDevanagari_400[^,]*,NotoSansDevanagari_700[^,]*$/);
  expect(html).toContain(Buffer.from(FONTS.readFile(names[2])).toString("base64"));
  expect(html.replace(/<style>[^]*<\/style>/, "")).toBe(file("क्षेत्र"));
});

test("a briefing's Chinese fonts are small, and hold the outlines of its characters unchanged", async () => {
  const html = await withFonts('<script id="show">"艉甲板，禁止进入。"</script>', FONTS.readFile);
  const faces = [...html.matchAll(/unicode-range:([^;]+);src:url\([^,]+,([^)]+)/g)];
  const index = parseIndex(FONTS.readFile("index.json"));
  const outline = (bytes, code) =>
    new PDFDocument({ font: bytes, autoFirstPage: false })["_font"].font.glyphForCodePoint(code).path.toSVG();
  for (const character of "艉禁。") {
    const code = character.codePointAt(0);
    const [, , data] = faces.find(([, range]) => range.includes(code.toString(16)));
    const [thin, whole] = [Buffer.from(data, "base64"), FONTS.readFile(fontFor(character, index).regular)];
    expect(outline(thin, code)).toBe(outline(whole, code));
    // Punctuation is in a part that goes in whole.
    if (character !== "。") expect(thin.length).toBeLessThan(whole.length / 2);
  }
});
