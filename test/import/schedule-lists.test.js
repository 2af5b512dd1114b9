import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { flagsFor, parseAnswer } from "../../src/import/schedule/answers.ts";
import { readSchedule } from "../../src/import/schedule/read-schedule.ts";
import { withAnswer } from "../../src/import/schedule/schedule.ts";
import { readSheets } from "../../src/import/schedule/sheet.ts";
import { withFormat } from "../../src/import/schedule/number-format.ts";
import { readSite } from "../../src/site/read-site.ts";

const bytesOf = (path) => readFileSync(new URL(`../cases/${path}`, import.meta.url));
const WORKED = readSite(bytesOf("worked.site.json"));

async function read(file, answers = [], settings = {}) {
  const [sheet] = await readSheets(bytesOf(`schedules/${file}`));
  const start = { merge: "replace", ...settings };
  const { columns } = readSchedule(sheet, WORKED, start);
  const given = answers.map((answer) => parseAnswer(answer, columns, sheet.rows.length));
  return readSchedule(sheet, WORKED, given.reduce(withAnswer, start));
}

const at = (...position) => ({ position });
const kinds = (...all) => all.map((kind) => ({ kind }));
const VSAT = { kind: "dish", diameterM: 1, frequencyMHz: 14250, gainDbi: 41.6, powerW: 8 };
const KU = { kind: "dish", diameterM: 1, band: "Ku", powerW: 8 };
const PORT = at(12.5, 3.5, 14.4);
const STARBOARD = at(12.5, -3.5, 14.4);

test.each([
  ["zone-elevation.csv", [{ noTransmitZones: [{ startDeg: 190, stopDeg: 170, maxElevationDeg: 10 }] }]],
  ["side-column.csv", [at(20, -8, 18)]],
  ["format-side.xlsx", [at(20, -8, 18)]],
  ["blockage-not-muted.csv", [{ noTransmitZones: [] }], /is not used/],
  ["cable-loss.csv", [{ lineLossDb: 0 }], /ahead of the amplifier/],
  [
    "dual-band.csv",
    [
      { powerW: 2, gainDbi: 41 },
      { ...at(1, 0, 13.2), frequencyMHz: 30000, gainDbi: 47, powerW: 20 },
    ],
    /2 bands/,
  ],
  ["x-from-bow.csv", [at(1, 0, 13.2)], /from x = 40 m/],
  ["format-dbw.xlsx", [{ powerW: expect.closeTo(39.81, 2) }]],
  ["gain-in-db.csv", [{ gainDbi: 8.15 }], /taken as dBd/],
  [
    "words-in-cells.csv",
    [{ ...PORT, diameterM: 1.03, powerW: 8 }, { ...STARBOARD, gainDbi: 43.2 }, { frequencyMHz: 29000 }],
  ],
  ["receive-only.csv", kinds("dish", "receiver", "receiver", "receiver")],
  ["mf-hf.csv", [{ kind: "whip" }, { kind: "hf", frequencyMHz: 1.6, powerW: 250, lengthM: 8 }]],
  [
    "radars.csv",
    [
      { kind: "radar", peakKw: 25, scannerLengthM: 1.9812 },
      { kind: "radar", peakKw: 30 },
    ],
  ],
  ["untyped-whips.csv", kinds("whip", "whip", "whip")],
  [
    "two-distances.csv",
    [
      {
        distances: [
          { distanceM: 0.9, mWcm2: 10 },
          { distanceM: 9, mWcm2: 1 },
        ],
      },
    ],
  ],
  ["eirp-only.csv", [{ kind: "dish", eirpDbw: 50.1 }]],
  ["german.csv", [{ ...VSAT, ...PORT }]],
  ["norwegian.csv", [{ ...VSAT, ...PORT }]],
  ["merged.xlsx", [{ powerW: 8 }, { diameterM: 1, frequencyMHz: 14250, gainDbi: 41, powerW: 16 }]],
  ["two-level.xlsx", [{ ...VSAT, ...at(12, 3, 14) }]],
  [
    "integrator.csv",
    [KU, { band: "Ku", powerW: 16 }, { band: "Ka", powerW: 5, ...at(12, -3, 14) }, { kind: "receiver" }],
  ],
  [
    "radio-survey.csv",
    [
      { kind: "whip", powerW: 25 },
      { kind: "hf", powerW: 150 },
      ...kinds("receiver", "receiver", "whip", "whip"),
    ],
  ],
  ["navigation.csv", [{ band: "X", scannerLengthM: 2.4, peakKw: 25 }, { band: "S" }, { kind: "receiver" }]],
  [
    "dutch.csv",
    [
      { ...KU, ...at(12.25, -3.5, 14.4) },
      { kind: "whip", ...at(32, 2, 17) },
    ],
  ],
  [
    "spanish.csv",
    [
      { ...KU, ...STARBOARD },
      { kind: "receiver", ...at(16, 2, 14) },
    ],
  ],
  ["french.csv", [{ ...STARBOARD, eirpDbw: 50.1 }]],
  ["italian.csv", [{ ...VSAT, ...STARBOARD }, PORT]],
  [
    "yacht.csv",
    [
      { kind: "panel", sizeM: 0.57, ...at(15.24, 1.524, 15.24) },
      { band: "Ka", diameterM: 0.6096, ...at(12.192, -3.048, 15.24) },
    ],
  ],
  [
    "two-row-header.csv",
    [
      { band: "Ku", powerW: 25, gainDbi: 48.5 },
      { band: "C", powerW: 40, gainDbi: 41.7 },
    ],
  ],
])("%s imports with no question", async (file, expected, note = /^/) => {
  const { questions, antennas, notes } = await read(file);
  expect(questions).toEqual([]);
  expect(antennas).toMatchObject(expected);
  expect(notes.join("\n")).toMatch(note);
});

test("a placeholder is no transmit group", async () => {
  for (const word of ["No", "0", "TBC", "?", "Nein", "yes"]) {
    const { antennas } = await read("group-no.csv", [`I2=${word}`, `I3=${word}`]);
    expect(antennas.map(({ transmitGroup }) => transmitGroup)).toEqual([undefined, undefined]);
  }
});

test.each([
  ["name-only.csv", ["3=skip", "5=skip"], ["3=skip", "5=skip"], [{ name: "VSAT 1" }, { name: "VSAT 3" }]],
  ["hidden-struck.xlsx", ["3=keep"], ["3=skip"], [{ name: "VSAT 1" }, { name: "VSAT 3" }]],
  [
    "zone-in-tenths.csv",
    ["I2=VALUE"],
    ["I2=-20 to 20"],
    [{ noTransmitZones: [{ startDeg: 340, stopDeg: 20 }] }],
  ],
  [
    "model-only.csv",
    ["2.diameterM=VALUE", "2.frequencyMHz=VALUE", "2.powerW=VALUE --answer 3.powerW=VALUE"],
    ["2.diameterM=1", "2.frequencyMHz=Ku", "2.powerW=8", "3.eirpDbw=22 dBW"],
    [KU, { kind: "whip", band: "L", eirpDbw: 22 }],
  ],
  [
    "refit.csv",
    ["H=ignore", '"C4=3 port"', "5=keep", "G6=VALUE"],
    ["C4=3 port", "H=ignore", "G5=25", "5=keep", "G6=8"],
    [at(12, 3, 14), { powerW: 25 }, KU],
  ],
])("%s asks all its questions at once", async (file, flags, answers, expected) => {
  const { questions } = await read(file);
  expect(questions.map((question) => flagsFor(question)[0])).toEqual(flags.map((flag) => `--answer ${flag}`));
  expect(await read(file, answers)).toMatchObject({ questions: [], antennas: expected });
});

test("a zone in tenths is given in degrees, and a hidden row is named", async () => {
  expect((await read("zone-in-tenths.csv")).questions[0].text).toMatch(/342°: write "342 to 348 below 41"/);
  expect((await read("hidden-struck.xlsx")).notes.join()).toMatch(/Row 2 is hidden/);
});

test("a yard's list needs only its frame spacing and two sizes", async () => {
  expect((await read("yard-list.csv")).questions.map((question) => flagsFor(question)[0])).toEqual([
    "--frame-spacing M",
    "--answer 4.diameterM=VALUE",
    "--answer 5.scannerLengthM=VALUE",
  ]);
  expect(
    await read("yard-list.csv", ["4.diameterM=1", "5.scannerLengthM=2"], { frameSpacingM: 0.6 }),
  ).toMatchObject({
    questions: [],
    antennas: [
      { ...KU, ...at(25.5, 3.5, 28.4) },
      { kind: "radar", peakKw: 25, ...at(28.8, 0, 31.2) },
      { kind: "whip", powerW: 25, ...at(27.45, -4.2, 29) },
      ...kinds("receiver", "hf"),
    ],
  });
});

test.each([
  [-8, '0.0" PS";0.0" SB"', "8 SB"],
  [-8, '0.0" m";0.0" m"', "-8 m"],
  [-8, "0.00;[Red]\\-0.00", "-8"],
  [42, '"Fr. "0', "Fr. 42"],
  [0.5, "0%", "50%"],
])("%d in the format %s is %s", (value, code, shown) => {
  expect(withFormat(value, code, String)).toBe(shown);
});
