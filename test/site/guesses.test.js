import { expect, test } from "vitest";
import { scheduleCsv } from "../../src/export/schedule-csv.ts";
import { readSchedule } from "../../src/import/schedule/read-schedule.ts";
import { sheetFromText } from "../../src/import/schedule/sheet.ts";
import { AntennaType, CATALOGUE, figuresOf, guessesIn } from "../../src/site/catalogue.ts";
import { removeAntenna } from "../../src/site/edits.ts";
import { guessesAfter } from "../../src/site/guesses.ts";
import { parseSite } from "../../src/site/read-site.ts";
import { deck, siteOf } from "../support/sites.js";

const vsat = {
  id: "vsat",
  position: [0, 0, 9],
  diameterM: 1,
  frequencyMHz: 14250,
  gainDbi: 39.9,
  powerW: 16,
};
const vhf = { id: "vhf", kind: "whip", position: [3, 0, 9], frequencyMHz: 156.8, gainDbi: 3, powerW: 25 };
const site = siteOf({ decks: [deck()], antennas: [{ ...vsat, guessed: ["position", "powerW"] }, vhf] });
const [dish] = site.antennas;
const imported = (text, into = site, merge) => readSchedule(sheetFromText(text), into, { merge });

test.each([
  [{ powerW: 8 }, ["position"]],
  [{ diameterM: 1.2 }, ["position", "powerW", "gainDbi"]],
  [{ frequencyMHz: 29_500 }, ["position", "powerW", "gainDbi"]],
  [{ frequencyMHz: 14_000 }, ["position", "powerW"]],
  [{ diameterM: 1.2, gainDbi: 43 }, ["position", "powerW"]],
])("entering %o leaves %o guessed", (fields, guessed) => {
  expect(guessesAfter(dish, { ...dish, ...fields }, Object.keys(fields))).toEqual(guessed);
});

test("a saved type keeps its guessed figures, and a catalogue type lends guesses", () => {
  const type = AntennaType.parse({ id: "own", name: "Own", source: "", ...figuresOf(dish) });
  expect(guessesIn(type)).toEqual(["powerW"]);
  for (const each of CATALOGUE)
    expect(guessesIn(each)).toContain(each.dish.gainDbi === undefined ? "efficiency" : "gainDbi");
});

test("guesses survive a schedule's export and import, and an update settles only what it gives", () => {
  for (const merge of ["replace", "update"])
    expect(imported(scheduleCsv(site.antennas), site, merge).antennas).toEqual(site.antennas);
  expect(imported("id,power (W),diameter (m)\nvsat,8,1.2").antennas[0].guessed).toEqual([
    "position",
    "gainDbi",
  ]);
});

test("an antenna cannot be taken from under a reading that is over its limit alone", () => {
  // The public limit is 0.2 mW/cm² at VHF and 1 mW/cm² in the Ku band.
  const read = (fields) =>
    parseSite({ ...site, readings: [{ id: "M1", at: [3, 0, 1.5], mWcm2: 0.6, ...fields }] });
  expect(() => removeAntenna(read(), "vhf")).toThrow("M1 is judged by the limit for vhf");
  expect(() => removeAntenna(read({ antennaIds: ["vsat"] }), "vsat")).toThrow("M1");
  expect(removeAntenna(read({ antennaIds: ["vsat"] }), "vhf").antennas).toHaveLength(1);
  expect(removeAntenna(read({ mWcm2: 0.1 }), "vhf").antennas).toHaveLength(1);
  expect(imported(scheduleCsv([dish]), read(), "replace").questions[0].text).toContain("M1");
});
