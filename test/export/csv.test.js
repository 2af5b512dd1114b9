import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { writeCsv } from "../../src/export/csv.ts";
import { scheduleCsv } from "../../src/export/schedule-csv.ts";
import { readSchedule } from "../../src/import/schedule/read-schedule.ts";
import { readSheets } from "../../src/import/schedule/sheet.ts";
import { kindOf } from "../../src/site/antenna.ts";
import { parseSite, readSite } from "../../src/site/read-site.ts";

async function expectRoundTrip(site) {
  const [sheet] = await readSheets(Buffer.from(scheduleCsv(site.antennas)));
  const { questions, antennas } = readSchedule(sheet, site, { merge: "replace" });
  expect(questions).toEqual([]);
  expect(antennas).toEqual(site.antennas);
}

const siteWith = (antennas) =>
  parseSite({ format: "radhaz-site", version: 1, name: "Test", vessel: { decks: [] }, antennas });
const COMMON = { name: "Aft", position: [1.234, -2.5, 1 / 3], transmitGroup: "=pair", frequencyMHz: 14250 };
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

test("text cannot run as a formula or split a cell, and numbers stay numbers", () => {
  expect(writeCsv([["=1+1", "@a", "-b", -2.5, undefined, 'c "d", e', "f;=g"]])).toBe(
    `\uFEFF'=1+1,'@a,'-b,-2.5,,"c ""d"", e","f;=g"\r\n`,
  );
});

test("every field of every kind comes back from CSV", async () => {
  for (const antenna of [DISH, WHIP, RATED]) {
    expect(Object.keys(antenna).toSorted()).toEqual(Object.keys(kindOf(antenna).schema.shape).toSorted());
  }
  await expectRoundTrip(siteWith([DISH, WHIP, RATED]));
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
