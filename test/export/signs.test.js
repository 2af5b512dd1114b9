import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { signsCsv } from "../../src/export/signs-csv.ts";
import { antennaLabels } from "../../src/marking/antenna-label.ts";
import { signWording } from "../../src/marking/sign-wording.ts";
import { writeSigns } from "../../src/export/signs/write-signs.ts";
import { inEnglish } from "../../src/language/passage.ts";
import { densityAt } from "../../src/rf/density.ts";
import { modelDish } from "../../src/rf/dish.ts";
import { packInputOf } from "../support/pack-input.js";
import { FONTS, readPdf } from "../support/pdf.js";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";

/** As 100 W in free space, once the deck's 2.56 is counted. At 146 MHz: 0.2 mW/cm² at √(100 / 4π·2) = 1.995 m, and 1 mW/cm² at 0.892 m. */
const whip = (fields) => ({
  id: "VHF",
  kind: "whip",
  position: [0, 0, 1],
  frequencyMHz: 146,
  gainDbi: 0,
  powerW: 100 / 2.56,
  ...fields,
});
const ladderAt = (at) => ({ entrances: [{ id: "a", kind: "ladder", at }] });
const FEET = { length: "ft", density: "W/m²" };

async function printed(fields, units) {
  const input = packInputOf(siteOf(fields), units);
  const { bytes, warnings } = await writeSigns(input, FONTS);
  return { input, warnings, ...(await readPdf(bytes)) };
}

describe("signs", () => {
  test("each page carries what a sign must, and matches its row of the schedule", async () => {
    const { pages, input, warnings } = await printed({
      antennas: [whip({ powerW: 100 })],
      marking: { contact: "Bridge, ext. 200" },
    });
    const rows = Papa.parse(signsCsv(input), { header: true, skipEmptyLines: true }).data;
    expect(pages).toHaveLength(input.plan.signs.length + 1);
    expect(rows).toHaveLength(pages.length);
    expect(new Set(rows.map((row) => row["Signal word"]))).toEqual(new Set(["NOTICE", "WARNING"]));
    for (const row of rows) {
      const { text, items, width } = pages[row.Page - 1];
      expect(width).toBeCloseTo(595.28);
      expect(items[0].text).toBe(row["Signal word"]);
      for (const words of [
        row.Instruction.toUpperCase(),
        "Source VHF",
        "pacemaker",
        "ext. 200",
        ` ${row.Sign} `,
      ])
        expect(text).toContain(words);
    }
    expect(warnings).toEqual([]);
  });

  test("a missing contact and a missing glyph are warned of", async () => {
    const { warnings } = await printed({ antennas: [whip({ name: "배" })], marking: { contact: "  " } });
    expect(warnings).toEqual([expect.stringContaining("No contact"), expect.stringContaining("U+BC30")]);
  });

  test("the longest names stay on a Letter page, and overprint nothing", async () => {
    const name = "Κεραία Антенна Ålesund ".repeat(9).slice(0, 200);
    const { pages, warnings } = await printed({
      name,
      decks: [deck({ name: "W".repeat(200) })],
      antennas: [whip({ name })],
      marking: { paper: "Letter", contact: "Мостик 200 ".repeat(27) },
    });
    for (const { items, width, height, text } of pages) {
      expect([width, height]).toEqual([612, 792]);
      expect(text).toContain(`Source ${name}`);
      for (const [i, a] of items.entries()) {
        expect(a.x > 20 && a.x + a.width < width - 20 && a.y + a.height < height - 15, a.text).toBe(true);
        const across = (b) => a.x + 1 < b.x + b.width && b.x + 1 < a.x + a.width;
        const down = (b) => a.y + 1 < b.y + b.height && b.y + 1 < a.y + a.height;
        expect(
          items.slice(i + 1).filter((b) => across(b) && down(b)),
          a.text,
        ).toEqual([]);
      }
    }
    expect(warnings).toEqual([expect.stringContaining("cut short")]);
  });

  test.each([
    ["general", [9, 7, 0], "Keep out of marked zones", "marked zones on the deck beyond"],
    ["none", [9, 7, 0], "No entry while antennas transmit", "marked zones on the deck beyond"],
    ["general", [0.2, 0, 0], "No entry while antennas transmit", "danger is beyond this sign"],
  ])("on a deck with access %s, a ladder at %j says: %s", (access, at, headline, where) => {
    const { site, plan } = packInputOf(
      siteOf({ decks: [deck({ access })], antennas: [whip()], marking: ladderAt(at) }),
    );
    const wording = signWording(
      plan.signs.find(({ reason }) => reason === "ladder"),
      site,
      plan.zones,
    );
    expect(inEnglish(wording.headline)).toBe(headline);
    expect(inEnglish(wording.hazard)).toContain(where);
    expect(inEnglish(wording.actions)).toContain("An emergency or a muster always comes first");
  });

  test("a deck that is one whole zone is closed at its way in", () => {
    const decks = [deck({ outline: rectangle(1.2, -0.3, 1.8, 0.3) })];
    const { site, plan } = packInputOf(siteOf({ decks, antennas: [whip()] }));
    expect(plan.signs.map((sign) => inEnglish(signWording(sign, site, plan.zones).headline))).toEqual([
      "RF-trained workers only",
    ]);
  });

  test("the schedule keeps formulas as text and figures as numbers", () => {
    const site = siteOf({ antennas: [whip({ name: "=1+1", position: [-3.048, 0, 30.48] })] });
    expect(signsCsv(packInputOf(site, FEET))).toMatch(/x \(ft\).*\r\nL1,.*,-10,0,100,,'=1\+1,/);
  });
});

describe("antenna labels", () => {
  test("give the filing's 64.19 m, rounded up, in the user's units", async () => {
    const filed = { antennas: [dish({ diameterM: 1.5, gainDbi: 45.1, position: [0, 0, 30] })] };
    const reachM = Math.sqrt((16 * 10 ** 4.51) / (4 * Math.PI * 10));
    expect(reachM).toBeCloseTo(64.19, 2);
    const { text } = await printed(filed);
    expect(text).toContain("SWITCH OFF THE TRANSMITTER BEFORE YOU OPEN THE DOME");
    expect(text).toContain("Up to 64.2 m along the beam, and 1.6 m beside the beam");
    expect((await printed(filed, FEET)).text).toContain("Up to 210.6 ft along the beam");
  });

  test("include the margin", async () => {
    const antennas = [whip({ position: [0, 0, 30] })];
    expect((await printed({ antennas })).text).toMatch(/Within 2\.0 m\b.* Within 0\.9 m\b/);
    expect((await printed({ antennas, marginDb: 10 })).text).toMatch(
      /margin of 10 dB.*Within 6\.4 m\b.* Within 2\.9 m\b/,
    );
  });

  // At 0.2 m these give 0.25, 5.1 and 51 times the worker limit.
  test.each([
    [0.5, "notice"],
    [10, "caution"],
    [100, "warning"],
  ])("a %d W whip gets a %s", (powerW, level) => {
    expect(antennaLabels(siteOf({ antennas: [whip({ powerW })] }))[0].level).toBe(level);
  });

  test("a rated source gives its maker's distance", async () => {
    const radar = {
      id: "Radar",
      kind: "rated",
      position: [0, 0, 30],
      frequencyMHz: 9410,
      safeDistanceM: 4.6,
      referenceMWcm2: 1,
    };
    expect((await printed({ antennas: [radar] })).text).toContain("(1 mW/cm²) Within 4.6 m");
  });

  // 4ηP/A in the near field, falling as 1/r from D²/4λ = 11.88 m: 35.7 W/m² is down to 25 at 16.97 m.
  test("a radome gives the distances to 100, 25 and 10 W/m²", async () => {
    const { text } = await printed({ antennas: [dish()] });
    expect(text).toContain("100 W/m² in the dome 25 W/m² to 17.0 m 10 W/m² to 35.3 m");
  });

  test("two bands in one radome get one label, for their sum", () => {
    const ka = dish({ id: "ka", frequencyMHz: 30000, gainDbi: 46 });
    const labels = antennaLabels(siteOf({ antennas: [dish(), ka] }));
    expect(labels).toHaveLength(1);
    const [ku, high] = siteOf({ antennas: [dish(), ka] }).antennas.map(modelDish);
    const sumAt = (rangeM) => densityAt(ku, rangeM, rangeM) + densityAt(high, rangeM, rangeM);
    const { reachM } = labels[0].regions.general;
    expect(sumAt(reachM * 1.0001)).toBeLessThan(1);
    expect(sumAt(reachM * 0.9999)).toBeGreaterThan(1);
    expect(antennaLabels(siteOf({ antennas: [dish(), { ...ka, position: [5, 0, 3] }] }))).toHaveLength(2);
  });

  test("MF/HF is signed with the ship's own distance, and a receiver is not signed", async () => {
    const hf = { id: "HF", kind: "hf", position: [0, 0, 9], lengthM: 8, keepAwayM: 3 };
    const antennas = [{ id: "GPS", kind: "receiver", position: [4, 0, 3] }, hf];
    expect(antennaLabels(siteOf({ antennas })).map(({ antenna }) => antenna.id)).toEqual(["HF"]);
    const { text } = await printed({ antennas });
    expect(text).toContain("Over the public limit Within 3.0 m");
    expect(text).toMatch(/deep burns.*Tankers: earth or disconnect/);
    // With no watts, the ship's own distance is all that is known.
    expect(text).toContain("DRAFT");
  });

  // Stopped, 25 W from 2.4 m by 20° has a gain of 2,426 at 9.5 GHz: √(25 × 2426 / 4π·10) = 21.97 m.
  test("the picture on a radar's label takes no credit for turning", () => {
    const radar = { id: "X", kind: "radar", position: [0, 0, 9], band: "X", peakKw: 25, scannerLengthM: 2.4 };
    const [label] = antennaLabels(siteOf({ antennas: [{ ...radar, state: "turning" }] }));
    // 2.7 × 25 W / (2.4 m × 0.349 × 10 W/m²).
    expect(label.regions.general.reachM).toBeCloseTo(8.057, 2);
  });

  test("a dish within both limits still gets a label", async () => {
    const { text } = await printed({ antennas: [dish({ powerW: 1 })] });
    expect(text).toContain("The danger is inside the dome");
  });

  test.each([4, 16, 125, 2000])("at %d W, no point over the limit is wider than the label says", (powerW) => {
    const site = siteOf({ antennas: [dish({ powerW })] });
    const model = modelDish(site.antennas[0]);
    const { reachM, asideM } = antennaLabels(site)[0].regions.general;
    const alongs = Array.from({ length: 2000 }, (_, i) => [(i * reachM) / 2000, (i - 1000) / 100]).flat();
    const overAt = (aside) => alongs.some((along) => densityAt(model, Math.hypot(along, aside), along) > 1);
    expect(overAt(asideM * 1.0001)).toBe(false);
    expect(overAt(asideM * 0.96)).toBe(true);
    expect(densityAt(model, asideM * 1.0001, -asideM * 1.0001)).toBeLessThanOrEqual(1);
  });
});

describe("drafts", () => {
  const rated = {
    id: "Radar",
    kind: "rated",
    position: [0, 0, 1],
    frequencyMHz: 9400,
    safeDistanceM: 4,
    referenceMWcm2: 1,
  };

  test("every page says so while a figure is guessed, and the label does not credit the maker", async () => {
    const { pages } = await printed({ antennas: [{ ...rated, guessed: ["safeDistanceM"] }] });
    for (const { text } of pages) expect(text).toContain("DRAFT");
    expect(pages.at(-1).text).toContain("come from guessed figures");
    expect(pages.at(-1).text).not.toContain("the maker");
  });

  test("no page says so once the figures are confirmed", async () => {
    const { pages } = await printed({ antennas: [rated] });
    expect(pages.map(({ text }) => text).join()).not.toMatch(/DRAFT|guess/);
    expect(pages.at(-1).text).toContain("maker's safe distance");
  });
});
