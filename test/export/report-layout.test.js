import { describe, expect, test } from "vitest";
import { deckPlan } from "../../src/drawing/deck-plan.ts";
import { fitText } from "../../src/drawing/fit-text.ts";
import { describeReserve } from "../../src/exposure/describe.ts";
import { gravestOf } from "../../src/exposure/hazard-state.ts";
import { startPdf } from "../../src/export/pdf/document.ts";
import { Flow } from "../../src/export/report/flow.ts";
import { table } from "../../src/export/report/table.ts";
import { signsCsv } from "../../src/export/signs-csv.ts";
import { writeSigns } from "../../src/export/signs/write-signs.ts";
import { FONTS, readPdf } from "../support/pdf.js";
import { dish, siteOf } from "../support/sites.js";
import { inputOf, reportOf, sample } from "./report-input.js";

describe.each([
  ["ferry", 12, 10],
  ["supply-vessel", 10, 10],
])("the report of the %s", async (name, mostPages, labels) => {
  const { pages, text, input } = await reportOf(sample(name));

  test("is short, and no page is under a quarter full", () => {
    expect(pages.length).toBeLessThanOrEqual(mostPages);
    const fills = pages.map(({ items, height }) => {
      const feet = items.map((item) => item.y + item.height).filter((y) => y < height - 54);
      return (Math.max(...feet) - 60) / (height - 114);
    });
    expect(Math.min(...fills)).toBeGreaterThan(0.25);
  });

  test("starts no line with a figure's unit or mark", () => {
    const lines = pages.flatMap(({ items }) => items.map((item) => item.text));
    expect(lines.filter((line) => /^(m²?|k?W|MHz|dBi?|mW\/cm²|%|\(worst\))([ .,;]|$)/.test(line))).toEqual(
      [],
    );
  });

  test("counts the signs and labels that signs.pdf and signs.csv hold", async () => {
    const rows = signsCsv(input).split("\n");
    const signs = rows.filter((row) => /^S\d/.test(row)).length;
    expect(rows.filter((row) => /^L\d/.test(row))).toHaveLength(labels);
    const notices = input.site.antennas.filter(({ clearFirst }) => clearFirst).length;
    expect(rows.filter((row) => /^N\d/.test(row))).toHaveLength(notices);
    expect((await readPdf((await writeSigns(input, FONTS)).bytes)).pages).toHaveLength(
      signs + labels + notices,
    );
    expect(text).toContain(`${signs} Signs ${labels} Antenna labels`);
    expect(text).toContain(`Fix ${labels} antenna labels`);
    expect(text).toMatch(/NOTICE signs\s+Over the public limit/);
  });
});

test("only dishes with the same figures and the same guesses share a calculation", async () => {
  const antennas = [{}, { powerW: 16.01 }, {}, { guessed: ["powerW"] }, { position: [0, 0, 2.5] }].map(
    (fields, i) => dish({ id: `d${i + 1}`, position: [3 * i, 0, 30], ...fields }),
  );
  const { pages } = await reportOf(siteOf({ antennas }));
  const sheets = pages.map(({ text }) => text).filter((text) => text.includes("Power density by region"));
  expect(sheets).toHaveLength(3);
  expect(sheets[0]).toContain("A1, A3 and A5: 3 identical dishes A1 d1; A3 d3; A5 d5.");
  expect(sheets[0]).toContain("As installed, A5 causes or adds to exposure");
  expect(sheets[2]).toMatch(/A4 d4 Its .* is a guess/);
});

test("a narrow column or box keeps a figure whole", async () => {
  const pdf = startPdf({ title: "", paper: "A4", fonts: FONTS, date: new Date(0) });
  const columns = [1, 99].map((share) => ({ title: "A", share }));
  table(new Flow(pdf), columns, [["12,345 m² or 156 MHz (worst)", "B"]]);
  const { pages } = await readPdf((await pdf.finish()).bytes);
  expect(pages[0].items.map(({ text }) => text)).toEqual(["A", "A", "12,345 m² or", "156 MHz (worst)", "B"]);
  const { lines } = fitText("up to 12 m", { width: 90, height: 30 }, 10, (text) => text.length);
  expect(lines).toEqual(["up to", "12 m"]);
});

test("a sign names every transmitter to lock out, in type that can be read", async () => {
  const antennas = Array.from({ length: 14 }, (_, i) =>
    dish({ id: `Starboard Ku-band ${i + 1}`, position: [i, 0, 30] }),
  );
  const input = inputOf(siteOf({ antennas }));
  const antennaIds = antennas.map(({ id }) => id);
  const sign = {
    label: "S1",
    at: [0, 0, 0],
    level: "warning",
    reason: "approach",
    zoneLabels: [],
    antennaIds,
  };
  const { bytes } = await writeSigns({ ...input, plan: { ...input.plan, signs: [sign] } }, FONTS);
  const [{ text, items }] = (await readPdf(bytes)).pages;
  expect(text.match(/Ku-band \d+/g)).toHaveLength(14);
  for (const item of items.filter((each) => each.text.includes("Ku-band")))
    expect(item.height).toBeGreaterThan(11);
});

test("a deck takes its gravest state, and a no-entry zone is red to its edge", () => {
  expect(
    [[], ["general"], ["general", "occupational"]].map((tiers) => gravestOf(tiers.map((tier) => ({ tier })))),
  ).toEqual(["within", "general", "occupational"]);
  const { assessment, plan } = inputOf(siteOf({ antennas: [dish({ position: [0, 0, 2.5], powerW: 40 })] }));
  const hatched = deckPlan({ decks: assessment.decks, zones: plan.zones }).filter(({ kind }) =>
    /^(general|occupational)$/.test(kind),
  );
  const { outline, holes } = plan.zones.findLast(({ tier }) => tier === "occupational");
  expect(hatched.at(-1)).toMatchObject({ kind: "occupational", rings: [outline, ...holes] });
});

// 10^0.03 is 1.0715, 10^0.3 is 1.995 and 10^0.6 is 3.98.
test.each([
  [13, 0.3, "up to 13° of roll, or 7 % more power"],
  [13, 3, "up to 13° of roll, or 99 % more power"],
  [0, 6, "only on a level ship, with 3.9 times the power"],
  [2, 0, "up to 2° of roll, with no power to spare"],
])("a reserve of %d° and %d dB is given as a share, rounded down", (rollDeg, powerDb, words) => {
  expect(describeReserve({ rollDeg, powerDb })).toBe(`Holds ${words}`);
});
