import Papa from "papaparse";
import { expect, test } from "vitest";
import { signsCsv } from "../../src/export/signs-csv.ts";
import { writeSigns } from "../../src/export/signs/write-signs.ts";
import { radioNotices } from "../../src/marking/radio-notices.ts";
import { packInputOf } from "../support/pack-input.js";
import { FONTS, readPdf } from "../support/pdf.js";
import { dish, siteOf } from "../support/sites.js";

const EXCEPTION = "never apply to distress, urgency or safety calls";
const whip = (id, fields) => ({
  id,
  kind: "whip",
  band: "VHF",
  lengthM: 1.3,
  position: [0, 0, 20],
  ...fields,
});
const hf = (fields) => ({ id: "HF", kind: "hf", powerW: 250, lengthM: 8, position: [5, 0, 8], ...fields });

test("each rule that limits a radio has a notice, with the exception for distress on the page and in the schedule", async () => {
  const antennas = [
    hf({ clearFirst: true }),
    whip("Short", { dutyCycle: 1 / 3 }),
    whip("Paired", { transmitGroup: "g" }),
    whip("Sat-C", { band: "L", eirpDbw: 16, transmitGroup: "g" }),
  ];
  const input = packInputOf(siteOf({ antennas }));
  const { pages } = await readPdf((await writeSigns(input, FONTS)).bytes);
  const rows = Papa.parse(signsCsv(input), { header: true, skipEmptyLines: true }).data.filter(({ Sign }) =>
    Sign.startsWith("N"),
  );
  expect(rows.map(({ Sources }) => Sources)).toEqual(["HF", "Short", "Paired", "Sat-C"]);
  const rules = [
    /within 9\.2 m.*Check these places: deck.*keeps watch.*deep burns.*Tankers/,
    /2 minutes in any 6/,
    /same time as Sat-C/,
    /same time as Paired/,
  ];
  for (const [i, { Page, Instruction }] of rows.entries()) {
    expect(pages[Page - 1].text).toMatch(rules[i]);
    expect(pages[Page - 1].text.toLowerCase()).toContain(EXCEPTION);
    expect(Instruction).toContain(EXCEPTION);
  }
});

test("there is no notice for a rule that the ship has not taken, nor for what is no distress radio", () => {
  const antennas = [
    hf(),
    whip("VHF"),
    whip("AIS", { band: "AIS", dutyCycle: 0.02 }),
    dish({ dutyCycle: 0.5 }),
  ];
  expect(radioNotices(siteOf({ antennas }))).toEqual([]);
});
