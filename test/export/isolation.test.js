import { expect, test } from "vitest";
import { bridgeTable } from "../../src/export/isolation/bridge-table.ts";
import { isolationSheet } from "../../src/export/isolation/isolation-sheet.ts";
import { writeReport } from "../../src/export/report/write-report.ts";
import { METRIC } from "../../src/rf/units.ts";
import { Work } from "../../src/site/work.ts";
import { FONTS, readPdf } from "../support/pdf.js";
import { dish, siteOf } from "../support/sites.js";
import { inputOf } from "./report-input.js";

const OPTIONS = {
  fonts: FONTS,
  units: METRIC,
  version: "9.8.7",
  date: new Date(2026, 2, 14),
  permitNumber: "PTW-7",
};

test.each([
  [1, "A4", 1],
  [4, "Letter", 1],
  [8, "Letter", 2],
  [25, "A4", 3],
])("%i transmitters on %s take %i pages, with a row and a tag each", async (count, paper, pages) => {
  const antennas = Array.from({ length: count }, (_, i) => dish({ id: `d${i}`, name: `Антенна-${i}x` }));
  const sheet = await isolationSheet(
    siteOf({ antennas, marking: { paper } }),
    Work.parse({ at: [10, 0, 8] }),
    OPTIONS,
  );
  const { text } = await readPdf(sheet.bytes);
  const times = (words) => text.split(words).length - 1;
  expect(text).toContain(`Page 1 of ${pages}`);
  expect([times("DO NOT TRANSMIT"), times("PTW-7")]).toEqual([count, count + 1]);
  expect(antennas.map(({ name }) => times(name))).toEqual(antennas.map(() => 2));
});

test("each radar that is isolated, and nothing else, has the order of its two switches", async () => {
  const radar = (id, position) => ({
    id,
    kind: "radar",
    band: "X",
    peakKw: 12,
    scannerLengthM: 1.8,
    position,
  });
  const site = siteOf({
    antennas: [dish(), radar("near", [10, 0, 9]), radar("also", [10, 1, 8]), radar("far", [-10, 0, 3])],
    workPlaces: [{ id: "m", name: "Mast", at: [10, 0, 8] }],
  });
  for (const { bytes } of [
    await isolationSheet(site, site.workPlaces[0], OPTIONS),
    await bridgeTable(site, OPTIONS),
  ]) {
    const { text } = await readPdf(bytes);
    const named = [
      ...text.matchAll(
        /(dish|near|also|far)\s+Within reach of the work\.[\s_]+Switch off the transmitter,\s+then\s+the\s+motor/g,
      ),
    ];
    expect(named.map(([, name]) => name)).toEqual(["near", "also"]);
    expect(text.split("Switch off the transmitter")).toHaveLength(3);
  }
});

test("the report tables saved places only where there are some, and a place with no answer says so", async () => {
  const textOf = async (workPlaces) =>
    (await readPdf((await writeReport(inputOf(siteOf({ workPlaces })), FONTS)).bytes)).text;
  expect(await textOf()).not.toContain("What to isolate");
  expect(
    await textOf([
      { id: "m", name: "Mast", at: [10, 0, 8] },
      { id: "q", name: "Quay", at: [900, 0, 8] },
    ]),
  ).toMatch(/Mast\s+public\s+A1\s+Quay\s+public\s+No answer/);
});
