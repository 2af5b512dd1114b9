import { expect, test } from "vitest";
import { startPdf } from "../../src/export/pdf/document.ts";
import { writeDuties } from "../../src/export/report/duties.ts";
import { Flow } from "../../src/export/report/flow.ts";
import { FONTS, readPdf } from "../support/pdf.js";
import { deck, dish, siteOf } from "../support/sites.js";
import { inputOf } from "./report-input.js";

async function dutiesOf(input, paper = "A4") {
  const pdf = startPdf({ title: "Duties", paper, fonts: FONTS, date: input.date });
  writeDuties(new Flow(pdf), input, []);
  return readPdf((await pdf.finish()).bytes);
}

const HF = { id: "hf", name: "Main HF", kind: "hf", position: [-8, 0, 20], powerW: 150, lengthM: 8 };
const VHF = {
  id: "vhf",
  name: "Bridge VHF",
  kind: "whip",
  position: [8, 0, 20],
  frequencyMHz: 156.8,
  powerW: 25,
  gainDbi: 3,
};

test("it answers each heading of the risk assessment, from this ship's results", async () => {
  const antennas = [dish({ name: "VSAT", position: [0, 0, 1] }), HF, VHF];
  const decks = [deck({ name: "Monkey island", access: "occupational" })];
  const { text } = await dutiesOf(inputOf(siteOf({ antennas, decks })));
  for (const letter of "abcdefghijk") expect(text).toContain(`(${letter})`);
  expect(text).toContain("frequency: Main HF (A2) and Bridge VHF (A3).");
  // 3.57 mW/cm² in the beam is under the FCC's 5 for workers, and over its 1 for the public.
  expect(text).toContain("It may be exceeded at Monkey island");
  expect(text).toContain("They are not the regulations' action levels");
  expect(text).toContain("MF/HF is not in that sum");
  expect(text).not.toMatch(/compli/i);
});

test("a clear ship under the EU's limits is still not said to meet the regulations", async () => {
  const { text } = await dutiesOf(
    inputOf(siteOf({ antennas: [dish({ position: [0, 0, 30] })], standard: "eu" })),
  );
  expect(text).toContain("It does not show that the regulations are met");
  expect(text).toContain("No listed transmitter is below 3 GHz");
  expect(text).not.toMatch(/compli|not the regulations' action levels/i);
});

test("a ship with nothing assessed gets no all-clear", async () => {
  const { text } = await dutiesOf(inputOf(siteOf({ antennas: [] })));
  expect(text).not.toMatch(/No deck in use is|No zone over/);
});

test("500 antennas and long names fit one page of the shorter paper", async () => {
  const { site, assessment, ...rest } = inputOf(
    siteOf({ antennas: [dish({ position: [0, 0, 1] }), HF], standard: "safety-code-6" }),
  );
  const many = (one) =>
    Array.from({ length: 500 }, (_, i) => ({ ...one, id: `${i}`, name: `${i}${"W".repeat(190)}` }));
  const findings = ["not-muted", "beam-not-followed", "keep-away", "guessed"].map((code) => ({
    code,
    severity: "violation",
  }));
  const decks = many({ ...assessment.decks[0], access: "occupational" });
  const input = {
    ...rest,
    site: { ...site, antennas: many(site.antennas[1]) },
    assessment: { ...assessment, decks, placesInDoubt: decks, findings },
  };
  const { pages, text } = await dutiesOf(input, "Letter");
  expect(pages).toHaveLength(1);
  expect(text).toContain("495 more");
});
