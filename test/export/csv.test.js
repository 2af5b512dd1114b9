import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { writeCsv } from "../../src/export/csv.ts";
import { scheduleCsv } from "../../src/export/schedule-csv.ts";
import { readSchedule } from "../../src/import/schedule/read-schedule.ts";
import { readSheets } from "../../src/import/schedule/sheet.ts";
import { parseSite, readSite } from "../../src/site/read-site.ts";
import { fieldNamesOf, KINDS } from "../../src/transmitters/kinds.ts";

async function expectRoundTrip(site) {
  const [sheet] = await readSheets(Buffer.from(scheduleCsv(site.antennas)));
  const { questions, antennas } = readSchedule(sheet, site, { merge: "replace" });
  expect(questions).toEqual([]);
  expect(antennas).toEqual(site.antennas);
}

const siteWith = (antennas) =>
  parseSite({ format: "radhaz-site", version: 1, name: "Test", vessel: { decks: [] }, antennas });
const COMMON = {
  name: "Aft",
  position: [1.234, -2.5, 1 / 3],
  transmitGroup: "=pair",
  switchedAt: "=Rack 2, RX only side",
  frequencyMHz: 14250,
};
const TRANSMITTER = { powerW: 1.125, lineLossDb: 0.5, dutyCycle: 0.25 };
const DISH = {
  guessed: ["position", "frequencyMHz"],
  ...COMMON,
  ...TRANSMITTER,
  id: "dish",
  kind: "dish",
  diameterM: 1,
  gainDbi: 39.9,
  efficiency: 0.45,
  feedDiameterM: 0.05,
  radomeDiameterM: 1.3,
  pointing: { azimuthDeg: 90, elevationDeg: 12 },
  minElevationDeg: 10,
  controller: "seatel-4009",
  maxZones: 2,
  minZoneWidthDeg: 5,
  zoneReference: "deck",
  noTransmitZones: [
    { startDeg: 340, stopDeg: 20.5, maxElevationDeg: -3 },
    { startDeg: 0, stopDeg: 360 },
  ],
};
const WHIP = {
  guessed: ["position", "frequencyMHz"],
  ...COMMON,
  ...TRANSMITTER,
  id: "whip",
  kind: "whip",
  frequencyMHz: 40,
  gainDbi: -2,
  lengthM: 1.2,
};
const RATED = {
  guessed: ["position", "frequencyMHz"],
  ...COMMON,
  id: "rated",
  kind: "rated",
  safeDistanceM: 2.5,
  referenceMWcm2: 1,
  verticalBeamwidthDeg: 22,
};
const PLACED = {
  name: "Aft",
  position: [1, 2, 3],
  transmitGroup: "pair",
  switchedAt: "Bridge, panel 3",
  source: "Manual, page 4",
  guessed: ["position"],
};
const distances = [
  { distanceM: 0.9, mWcm2: 10 },
  { distanceM: 9, mWcm2: 1 },
];
const OTHERS = [
  { kind: "dish", diameterM: 1, band: "Ka", eirpDbw: 50 },
  { kind: "whip", band: "L", eirpDbw: 15 },
  { kind: "whip", band: "L", distances },
  { kind: "whip", band: "L", powerW: 7, radomeDiameterM: 0.4 },
  { kind: "whip", band: "VHF", name: "TV mast" },
  { kind: "rated", frequencyMHz: 9410, distances },
  { kind: "panel", sizeM: 0.5, band: "Ku", eirpDbw: 38 },
  { kind: "panel", sizeM: 0.5, frequencyMHz: 14250, ...TRANSMITTER, scanLimitDeg: 60 },
  { kind: "radar", band: "X", peakKw: 25, scannerLengthM: 2, verticalBeamwidthDeg: 22, state: "turning" },
  {
    kind: "radar",
    frequencyMHz: 3050,
    meanPowerW: 20,
    scannerLengthM: 3.6,
    distances,
    distancesState: "stopped",
  },
  {
    kind: "hf",
    frequencyMHz: 2.182,
    powerW: 250,
    lengthM: 8,
    keepAwayM: 3,
    dutyCycle: 0.5,
    clearFirst: true,
  },
  { kind: "receiver", frequencyMHz: 0.518, diameterM: 0.6 },
];

test("text cannot run as a formula or split a cell, and numbers stay numbers", () => {
  expect(writeCsv([["=1+1", "@a", "-b", -2.5, undefined, 'c "d", e', "f;=g"]])).toBe(
    `\uFEFF'=1+1,'@a,'-b,-2.5,,"c ""d"", e","f;=g"\r\n`,
  );
});

test("every field of every kind comes back from CSV", async () => {
  const site = siteWith([
    DISH,
    WHIP,
    RATED,
    ...OTHERS.map((figures, i) => ({ ...PLACED, id: `a${i}`, ...figures })),
  ]);
  for (const { id: kind } of KINDS) {
    const used = site.antennas.filter((antenna) => antenna.kind === kind).flatMap(Object.keys);
    expect(fieldNamesOf({ kind }).filter((field) => field !== "bounded" && !used.includes(field))).toEqual(
      [],
    );
  }
  await expectRoundTrip(site);
});

test("awkward names and ids come back unchanged", async () => {
  const names = [
    "=SUM(A1)",
    "+1",
    "-",
    "@x",
    "'=x",
    "'a",
    " padded ",
    'a, "b"; c',
    "two\nlines",
    "Total",
    "#1",
    "007",
    "天线",
    "\t=x",
  ];
  await expectRoundTrip(siteWith(names.map((name) => ({ ...DISH, id: name, name }))));
});

test.each(["cruise-ship", "ferry", "supply-vessel", "tanker"])(
  "the %s's antennas come back",
  async (name) => {
    await expectRoundTrip(readSite(readFileSync(new URL(`../../models/${name}.site.json`, import.meta.url))));
  },
);
