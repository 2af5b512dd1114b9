import { readdirSync, readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { flagsFor, parseAnswer } from "../../src/import/schedule/answers.ts";
import { readSchedule } from "../../src/import/schedule/read-schedule.ts";
import { withAnswer } from "../../src/import/schedule/schedule.ts";
import { readSheets } from "../../src/import/schedule/sheet.ts";
import { assess } from "../../src/index.ts";
import { parseSite } from "../../src/site/read-site.ts";

const FOLDER = new URL("../cases/schedules/", import.meta.url);
const outline = JSON.parse("[[28,-2],[32,-2],[32,2],[28,2]]");
const ship = (vessel, more) =>
  parseSite({
    format: "radhaz-site",
    version: 1,
    name: "Test",
    motion: { rollDeg: 1, pitchDeg: 1 },
    vessel,
    antennas: [],
    ...more,
  });
const decks = [{ id: "d", z: 20, access: "general", outline }];
const DECK = ship({ decks });
const afloat = (waterlineZ) => ship({ decks, hull: { outline, waterlineZ, topZ: 9 } });

/** The source is a file's name, a table's text or a workbook's bytes. */
async function read(source, answers = [], site = DECK) {
  const named = /^[\w-]+\.(csv|xlsx)$/.test(source);
  const [sheet] = await readSheets(named ? readFileSync(new URL(source, FOLDER)) : Buffer.from(source));
  const { columns } = readSchedule(sheet, site);
  const choices = answers.map((each) => parseAnswer(each, columns, sheet.rows.length)).reduce(withAnswer, {});
  const schedule = readSchedule(sheet, site, choices);
  const asked = schedule.questions.map((each) => `${each.text} [${flagsFor(each).join(" | ")}]`);
  return { ...schedule, sheet, asked };
}

const VSAT = { Name: "VSAT", x: 10, y: 0, z: 21, Diameter: 1, Band: "Ku", Power: 8 };
function table(changes, rows = 1) {
  const cells = Object.entries({ ...VSAT, ...changes }).filter(([, value]) => value !== undefined);
  const line = (part) => cells.map((cell) => cell[part]).join("\t");
  return [line(0), ...Array(rows).fill(line(1))].join("\n");
}

const cell = (text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
const row = (...cells) => `<row>${cells.join("")}</row>`;
const link = (id, type, path) => `<Relationship Id="${id}" Type="http://x/${type}" Target="${path}"/>`;

/** One VSAT, whose power is the cell given. */
function workbook(power, { settings = "", note, at = "G2", other = "" } = {}) {
  const rows =
    row(...Object.keys(VSAT).map(cell)) + row(...Object.values(VSAT).slice(0, -1).map(cell), power);
  const parts = {
    "xl/workbook.xml": `<workbook><sheets><sheet name="S1" r:id="a"/><sheet name="S2" r:id="b"/></sheets>${settings}</workbook>`,
    "xl/_rels/workbook.xml.rels":
      link("a", "worksheet", "worksheets/1.xml") + link("b", "worksheet", "/xl/2.xml"),
    "xl/styles.xml": '<cellXfs><xf numFmtId="0"/><xf numFmtId="16"/></cellXfs>',
    "xl/sharedStrings.xml": "<sst><si><r><t>1</t></r><r><t>6 W</t></r><rPh><t>7</t></rPh></si></sst>",
    "xl/worksheets/1.xml": `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
    "xl/2.xml": `<worksheet><sheetData>${other}</sheetData></worksheet>`,
    "xl/worksheets/_rels/1.xml.rels": note ? link("c", "comments", "../comments1.xml") : "",
    "xl/comments1.xml": `<author>Mate 2</author><comment ref="${at}" authorId="0"><t>Mate 2: ${note}</t></comment>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}
const EIGHT = "<c><v>8</v></c>";
const LONG = "The cable runs along the rail. ".repeat(200);

describe("one question, and its answer settles it", () => {
  test.each([
    ["error-cell.xlsx", /"Power \(W\)"\): "#REF!" is not a value.*F2=VALUE/, "F2=100", [{ powerW: 100 }]],
    ["error-row.xlsx", /Row 3 has no values.*3=skip/, "3=skip", [{ name: "Dish 1" }, { name: "Dish 3" }]],
    ["formula-no-value-power.xlsx", /=2\*50 \(not calculated\)/, "F2=100", [{ powerW: 100 }]],
    ["formula-placeholder-zero.xlsx", /=60\*0.7/, "B2=42", [{ position: [42, 2, 20] }]],
    ["cell-comment.xlsx", /G2 has the note "Amplifier changed to 40 W".*G2=VALUE/, "G2=40", [{ powerW: 40 }]],
    ["radome-size.csv", /size of the radome.*E2=VALUE/, "E2=1.03", [{ diameterM: 1.03 }]],
    ["radome-size.csv", /2=keep/, "2=keep", [{ diameterM: 1.38 }]],
    ["solid-state-loop.csv", /\[--answer 2.meanPowerW=VALUE/, "2.meanPowerW=25", [{ meanPowerW: 25 }]],
    ["lettered-frame.csv", /lettered frame.*2.x=VALUE/, "2.x=37.8", [{ position: [37.8, 0, 16] }]],
    ["above-waterline.csv", /no hull.*level=Z/, "level=6", [{ position: [20, 0, 18] }]],
  ])("%s", async (file, question, answer, antennas) => {
    expect((await read(file)).asked).toEqual([expect.stringMatching(question)]);
    expect(await read(file, [answer])).toMatchObject({ asked: [], antennas });
  });

  test.each([
    ["an error as a group", table({ "Transmit group": "#N/A" }), /"#N\/A" is not a value/, "H2=-"],
    ["an error as a side", table({ Side: "#BEZUG!" }), /is not a value/, "H2=port"],
    ["an error as a header", table({ "#REF!": 40 }), /What is column H/, "H=ignore"],
    ["a row of errors", `${table({})}\n#REF!\t#REF!\t#REF!`, /Row 3 has no values/, "3=skip"],
    ["an error in a footnote", `${table({})}\nNote:\t#NAME?`, /Row 3: the remark/, "3=keep"],
    ["a long remark", table({ Remarks: `${LONG}BUC is now 40 W` }), /later: .*40 w/, "2=keep"],
    ["a long footnote", `${table({})}\nNote: ${LONG}BUC is now 40 W`, /later: .*40 w/, "3=keep"],
    ["a long row on its own", `${table({})}\n${LONG}A VSAT stands aft`, /Row 3 holds only/, "3=skip"],
    [
      "a receive frequency headed Tx",
      table({ Band: undefined, "Tx freq": 11700 }),
      /Ku band receives/,
      "G2=Ku",
    ],
    ["another band's receive frequency", table({ Frequency: "19.7 GHz" }), /Ka band receives/, "H2=14.25"],
    [
      "a result that may be old",
      workbook("<c><f>A1</f><v>8</v></c>", { settings: '<calcPr fullCalcOnLoad="1"/>' }),
      /not calculated/,
      "G2=8",
    ],
    ["a shared formula", workbook('<c t="str"><f t="shared" si="0"/></c>'), /not calculated/, "G2=8"],
    [
      "a figure shown as a date",
      workbook('<c s="1"><v>45413</v></c>'),
      /"2024-05-01" is not a number/,
      "G2=1.5",
    ],
    ["a note with no figure", workbook(EIGHT, { note: "Doubled at the refit" }), /G2 has the note/, "2=keep"],
    ["a note on a header", workbook(EIGHT, { note: "in dBW", at: "G1" }), /G1 has the note/, "1=keep"],
    ["a note below the table", workbook(EIGHT, { note: "Second VSAT aft", at: "A9" }), /A9 has/, "9=keep"],
  ])("%s", async (_, source, question, answer) => {
    expect((await read(source)).asked).toEqual([expect.stringMatching(question)]);
    expect((await read(source, [answer])).asked).toEqual([]);
  });
});

describe("no question", () => {
  const dishes = [{ position: [1, 0, 30] }, { position: [2, 0, 30] }];
  test.each([
    ["panel-two-sides.csv", [{ kind: "panel", sizeM: 0.575 }]],
    ["surveyor-headers.csv", [{ kind: "whip", position: [24, 3, 36.5], lengthM: 1.2 }]],
    ["no-cell-refs.xlsx", [{ position: [10, 2, 20], powerW: 8, noTransmitZones: [{ startDeg: 160 }] }]],
    ["empty-rows.xlsx", dishes],
  ])("%s", async (file, antennas) => {
    expect(await read(file)).toMatchObject({ asked: [], antennas });
  });

  test.each([
    ["three sides", table({ Name: "Panel", Diameter: "30.3 × 51 × 4 cm" }), { sizeM: 0.51 }],
    [
      "a dish's own size in a radome",
      table({ Name: "VSAT radome", Diameter: undefined, Reflector: 1 }),
      { diameterM: 1 },
    ],
    ["an error as a weight", table({ Weight: "#REF!" }), { powerW: 8 }],
    ["a long harmless remark", table({ Remarks: LONG }), { powerW: 8 }],
    [
      "C band's receive range",
      table({ Band: "3.4-4.2 GHz", Diameter: 2.4 }),
      { band: "C", frequencyMHz: 6725 },
    ],
    ["receive and transmit", table({ Band: "11.7 / 14.25 GHz" }), { name: "VSAT", frequencyMHz: 14250 }],
    [
      "a TV dish",
      table({ Name: "TVRO", Band: "11.7 GHz", Power: "" }),
      { kind: "receiver", frequencyMHz: 11700 },
    ],
    [
      "a space between thousands",
      table({ Name: "Aft", Band: "14 250 MHz" }),
      { kind: "dish", band: "Ku", frequencyMHz: 14250 },
    ],
    ["a point between thousands", table({ Band: "14.250 MHz" }), { band: "Ku", frequencyMHz: 14250 }],
    ["a calculated formula", workbook("<c><f>2*50</f><v>100</v></c>"), { powerW: 100 }],
    ["text in runs", workbook('<c t="s"><v>0</v></c>'), { powerW: 16 }],
    ["a harmless note", workbook(EIGHT, { note: "Seen on the label, 12.3.2024" }), { powerW: 8 }],
  ])("%s", async (_, source, antenna) => {
    expect(await read(source)).toMatchObject({ asked: [], antennas: [antenna] });
  });
});

test("a receive frequency gives the band, in which the dish does not comply", async () => {
  const { antennas, notes } = await read("receive-band.csv");
  expect(antennas).toMatchObject([{ band: "Ku", frequencyMHz: 14500 }]);
  expect(notes.join()).toContain("Ku band receives");
  expect(assess({ ...DECK, antennas }).verdict).toBe("not-compliant");
  const [withGain] = (await read(table({ Band: "11.7 GHz", Gain: 39 }))).antennas;
  expect(withGain.gainDbi).toBeUndefined();
});

test("a height counts from the level that is named", async () => {
  const zOf = async (...given) => (await read(...given)).antennas?.[0].position[2];
  expect(await zOf("above-waterline.csv", [], afloat(6))).toBe(18);
  expect(await zOf(`Heights are above the waterline\n${table({})}`, [], afloat(6))).toBe(27);
  expect(await zOf("surveyor-headers.csv", [], afloat(6))).toBe(36.5);
  expect(await zOf("surveyor-headers.csv", [], afloat(0))).toBeUndefined();
  expect(await zOf("surveyor-headers.csv", ["level=-6.5"], afloat(0))).toBe(30);
});

test("a lettered frame lies in the frame table's added section", async () => {
  const changes = [
    { fromFrame: 60, spacingM: 6.6 },
    { fromFrame: 61, spacingM: 0.6 },
  ];
  const site = ship({ decks }, { frames: { spacingM: 0.6, changes } });
  const xOf = async (Frame) =>
    (await read(table({ x: undefined, Frame }), [], site)).antennas?.[0].position[0];
  const frames = ["Fr. C", "60A+300", "#60 b", "62", "50A", "60K"];
  expect(await Promise.all(frames.map(xOf))).toEqual([37.8, 36.9, 37.2, 43.2, undefined, undefined]);
});

test.each([
  "EIRP (dBW/4kHz)",
  "EIRP density (dBW)",
  "ERP (W)",
  "Power (mW)",
  "Power per carrier",
  "Tx/Rx gain",
  "x aft",
])("%s is not offered as another quantity", async (title) => {
  const { asked } = await read(table({ Power: undefined, [title]: 22 }));
  expect(asked[0]).toMatch(/^What is column G.*\[--answer G=ignore\]$/);
});

test("eirp-density.csv needs the power", async () => {
  expect((await read("eirp-density.csv")).asked.join()).not.toContain("eirpDbw");
  expect((await read("eirp-density.csv", ["G=ignore", "2.powerW=8"])).antennas).toMatchObject([
    { powerW: 8 },
  ]);
});

test("a column that every row needs is asked for once", async () => {
  expect((await read(table({ x: undefined }, 3))).asked).toEqual([
    expect.stringMatching(/^Rows 2, 3, 4: there is no column for "x forward"/),
  ]);
});

test("a sheet that is too long is refused only if it is the one read", async () => {
  const [first, second] = await readSheets(workbook(EIGHT, { other: row(EIGHT).repeat(5001) }));
  expect(readSchedule(first, DECK).antennas).toHaveLength(1);
  expect(readSchedule(second, DECK).questions).toMatchObject([
    { text: expect.stringMatching(/"S2" has over 5000 rows/) },
  ]);
});

test("every answer that is offered settles its question, when it is typed as shown", async () => {
  const cases = [
    ...readdirSync(FOLDER)
      .filter((file) => file !== "empty-rows.xlsx")
      .map((file) => [file, []]),
    [table({ Power: undefined }), ["2.eirpDbw=48"]],
    [table({ Power: "48 EIRP" }), []],
    [table({ Name: "Radar", Band: "50" }), []],
    [table({ Band: undefined, "Tx freq": 11700 }), []],
  ];
  for (const [source, given] of cases) {
    for (const question of (await read(source, given)).questions) {
      for (const way of flagsFor(question).filter((each) => !/VALUE|=[XZ]$|^--frame/.test(each))) {
        const typed = way
          .split("--answer ")
          .slice(1)
          .map((each) => each.trim().replaceAll('"', ""));
        const after = await read(source, given.concat(typed));
        expect(
          after.questions.map(({ text }) => text),
          way,
        ).not.toContain(question.text);
      }
    }
  }
});
