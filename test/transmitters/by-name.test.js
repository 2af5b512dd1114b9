import { expect, test } from "vitest";
import { readSchedule } from "../../src/import/schedule/read-schedule.ts";
import { readSheets } from "../../src/import/schedule/sheet.ts";
import { assess } from "../../src/index.ts";
import { Antenna, KINDS } from "../../src/transmitters/kinds.ts";
import { siteData, siteOf } from "../support/sites.js";

/** The antenna that "Add antenna" makes from an entry and its answers. */
function entered(kind, title, answers) {
  const entry = KINDS.find(({ id }) => id === kind).form.entries.find((each) => each.title === title);
  return Antenna.parse({ id: "a", kind, position: [0, 0, 20], ...entry.fieldsFrom(answers) });
}

const listed = async (...rows) =>
  readSchedule(
    (await readSheets(Buffer.from(["Name,x,y,z,Power (W)", ...rows].join("\n"))))[0],
    siteOf({ antennas: [] }),
    {},
  );

test.each([
  ["Flat High Performance", 0.575, 70],
  ["Performance (Gen 3)", 0.609, 70],
  ["Standard (Gen 3) or Enterprise", 0.594, 55],
  ["Mini", 0.299, 55],
])("Starlink %s needs only the lean of its mount", (model, sizeM, halfViewDeg) => {
  const antenna = entered("panel", "Starlink", { model, leanDeg: 8 });
  expect(antenna).toMatchObject({
    sizeM,
    band: "Ku",
    powerW: 4.1,
    dutyCycle: 0.33,
    scanLimitDeg: halfViewDeg + 8,
  });
  expect(antenna.source).toContain("second-hand");
  expect(assess(siteData({ antennas: [antenna] })).conditions.map(({ code }) => code)).toContain(
    "duty-cycle",
  );
  expect(entered("panel", "Starlink", { model }).scanLimitDeg ?? 90).toBeGreaterThanOrEqual(90);
});

test("Inmarsat-C needs no figure, and takes the top of 14 ± 2 dBW", () => {
  expect(entered("whip", "Inmarsat-C", {})).toMatchObject({
    band: "L",
    eirpDbw: 16,
    source: expect.stringContaining("JUE-87"),
  });
});

test("an L-band dome is asked for its label first", () => {
  const { questions } = KINDS.find(({ id }) => id === "whip").form.entries.find(
    ({ title }) => title === "L-band dome",
  );
  expect(questions[0].either.map(({ fields }) => fields.map(({ field }) => field))).toEqual([
    ["distances", "radomeDiameterM"],
    ["eirpDbw"],
    ["powerW", "radomeDiameterM"],
  ]);
});

test.each([
  ["Starlink Flat High Performance", { kind: "panel", sizeM: 0.575, powerW: 4.1, dutyCycle: 0.33 }],
  ["Starlink Mini", { kind: "panel", sizeM: 0.299, powerW: 4.1, dutyCycle: 0.33 }],
  ["Inmarsat-C", { kind: "whip", band: "L", eirpDbw: 16 }],
  ["Sat-C No. 2", { kind: "whip", band: "L", eirpDbw: 16 }],
])("a schedule's row that names %s and gives no power takes its figures", async (name, figures) => {
  expect((await listed(`${name},1,2,20,`)).antennas).toMatchObject([
    { ...figures, source: expect.any(String) },
  ]);
});

test("a row that names Starlink and no model is not guessed at", async () => {
  const { antennas, questions } = await listed("Starlink,1,2,20,");
  expect(antennas).toBeUndefined();
  expect(questions).not.toEqual([]);
});

test("a row's own power is never replaced by that of its name", async () => {
  expect((await listed("Inmarsat-C,1,2,20,70")).antennas).toMatchObject([{ powerW: 70 }]);
});
