import { describe, expect, test } from "vitest";
import { writeReport } from "../../src/export/report/write-report.ts";
import { FONTS, readPdf } from "../support/pdf.js";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";
import {
  FINGERPRINT,
  inputOf,
  pageWith,
  reportOf,
  sample,
  withRestrictionsAccepted,
} from "./report-input.js";

const motion = { rollDeg: 10, pitchDeg: 3 };
const lowDish = (fields) => siteOf({ motion, antennas: [dish({ name: "Low dish" })], ...fields });
const highDish = (fields) =>
  siteOf({ motion, antennas: [dish({ name: "High dish", position: [0, 0, 12] })], ...fields });
const pageOne = async (site, units) => (await reportOf(site, units)).pages[0].text;

const ferry = await reportOf(sample("ferry"));

describe("page one", () => {
  test("gives the ferry's verdict, zones, barrier, signs and cause", () => {
    const { text } = ferry.pages[0];
    const { zones, signs } = ferry.input.plan;
    const barrierM = zones.reduce((sum, zone) => sum + Math.ceil(zone.barrierM * 10) / 10, 0);
    const count = (level) => signs.filter((sign) => sign.level === level).length;
    expect(text).toContain("Not compliant: 1 deck is over its limit");
    expect(text).toContain("Sun deck: close R1");
    expect(text).toContain(`${barrierM.toFixed(1)} m of barrier`);
    expect(text).toContain(`${count("notice")} NOTICE and ${count("caution")} CAUTION`);
    expect(text).toContain("The exposure comes from Aft VSAT (A1).");
  });

  test("names the ship and revision; places go by frame, and the EU's times and pulse limit are stated", async () => {
    const { pages, text } = await reportOf(
      lowDish({
        imoNumber: "9074729",
        callSign: "ZZZZ9",
        flag: "Malta",
        revision: "B",
        standard: "eu",
        frames: { spacingM: 0.6 },
        readings: [{ id: "m", at: [25.2, 3.5, 12], mWcm2: 0.01 }],
      }),
    );
    expect(pages[0].text).toContain("IMO 9074729 · Call sign ZZZZ9 · Flag Malta · Revision B");
    expect(pages.at(-1).text).toContain("IMO 9074729 · Revision B");
    expect(text).toContain("Fr. 42, 3.5 m to port");
    expect(text).toContain("frame 0 at x 0.00 m, 600 mm apart");
    expect(text).toContain("4.17 min");
    expect(text).toContain("A radar's pulse may reach 1,000 times the limit");
  });

  test("asks for no zone or sign on a clear ship, and promises nothing", async () => {
    const { pages, text } = await reportOf(highDish());
    expect(pages[0].text).toContain("hold only while High dish never transmits below 5°");
    expect(pages[0].text).not.toMatch(/close R|Post \d|comes from|finding|DRAFT/);
    expect(pages[0].text).toContain("a prediction, not a guarantee");
    expect(text).not.toMatch(/guaranteed|is safe/i);
  });

  test("makes compliance depend on the restrictions that were accepted", async () => {
    const report = await reportOf(withRestrictionsAccepted(lowDish()));
    expect(report.pages[0].text).toMatch(
      /Compliant, on \d conditions? .* hold only while \d zones? of \S+ (is|are) (closed|kept to trained crew)/,
    );
    expect(report.pages[0].text).toContain("Keep the accepted restrictions in force");
    expect(report.bookmarks.find(({ title }) => title.endsWith("Deck plans")).items).toHaveLength(1);
  });

  test.each([
    [{ antennas: [] }, "has no antennas", "Enter every antenna"],
    [{ decks: [] }, "has no deck to stand on", "Enter every deck"],
  ])("clears nothing when nothing was assessed: %j", async (fields, reason, action) => {
    const { pages, text } = await reportOf(siteOf(fields));
    for (const words of ["Nothing assessed", reason, action]) expect(pages[0].text).toContain(words);
    expect(text).not.toMatch(/Compliant|Complies|within both limits/);
  });

  test("qualifies the verdict with warnings", async () => {
    const text = await pageOne(highDish({ motion: {} }));
    expect(text).toContain("1 finding");
    expect(text).toContain("No ship motion is allowed for");
  });

  test("does not lead with compliance when the meter shows a limit exceeded", async () => {
    const readings = [
      { id: "low", at: [2, 0, 1], mWcm2: 0 },
      { id: "rail", at: [5, 5, 1.5], mWcm2: 2, note: "By the rail" },
    ];
    const { pages, text } = await reportOf(highDish({ readings }));
    expect(pages[0].text).toContain("In doubt: the meter read over a limit");
    expect(pages[0].text).toMatch(/M2 \(rail\), 2\.00 mW\/cm², is higher than .* and over the public limit/);
    expect(text).toMatch(/M1 low 2\.00, 0\.00, 1\.00 0\.00 [\d.]+ Within the prediction/);
    expect(text).toMatch(/M2 rail: By the rail 5\.00, 5\.00, 1\.50 2\.00 [\d.]+ Higher than predicted/);
  });
});

describe("doubt", () => {
  test("makes every page a draft, and marks a guess wherever it is printed", async () => {
    const rating = { frequencyMHz: 9410, safeDistanceM: 4, referenceMWcm2: 1 };
    const antennas = [
      dish({ position: [0, 0, 12], guessed: ["powerW"] }),
      { id: "radar", kind: "rated", position: [0, 0, 20], ...rating, guessed: ["safeDistanceM"] },
    ];
    const { pages, text } = await reportOf(highDish({ antennas }));
    for (const page of pages) expect(page.text).toContain("DRAFT: 2 antennas have guessed figures");
    for (const words of ["14250 16 (guess)", "16 W (guess)", "4.00 m (guess)"]) expect(text).toContain(words);
    expect(text).not.toMatch(/maker's/i);
  });

  test("names a hatch cover that is over the limit, and never clears its dish", async () => {
    const structures = [{ id: "hatch", name: "Hatch", outline: rectangle(4, -3, 9, 3), bottomZ: 0, topZ: 3 }];
    const { pages, text } = await reportOf(
      siteOf({ structures, antennas: [dish({ position: [0, 0, 4.5] })] }),
    );
    expect(pages[0].text).toMatch(/In doubt: .* of the public limit at Hatch, on top/);
    expect(pages.at(-1).text).toContain("DRAFT: ");
    expect(text).toContain("Places in doubt");
    expect(text).not.toContain("put no assessed deck over");
  });
});

test("the ferry's report speaks of masts and funnels once", () => {
  expect(ferry.text.match(/masts and funnels/gi)).toHaveLength(1);
});

describe("the body", () => {
  test("identifies every page, and lists each section at its page", () => {
    ferry.pages.forEach(({ text }, i) => {
      for (const words of ["radhaz-deck 9.8.7", FINGERPRINT, `Page ${i + 1} of ${ferry.pages.length}`])
        expect(text).toContain(words);
    });
    const sections = ferry.bookmarks.map(({ title }) => title).filter((title) => /^\d/.test(title));
    expect(sections).toHaveLength(8);
    for (const title of sections) {
      const page = ferry.pages.findIndex(({ items }) =>
        items.some((item) => item.text === title && item.height > 12),
      );
      expect(ferry.pages[0].text).toContain(`${title} ${page + 1}`);
    }
    expect(ferry.text.match(/Signature/g)).toHaveLength(3);
  });

  test("has a plan of each deck, and every corner and sign", () => {
    const { site, plan } = ferry.input;
    for (const { name, z } of site.vessel.decks)
      expect(ferry.text).toContain(`${name}, level ${z.toFixed(1)} m`);
    const sheetOf = (deckId) =>
      pageWith(ferry, `${site.vessel.decks.find(({ id }) => id === deckId).name}, level`);
    for (const { deckId, outline } of plan.zones)
      for (const [x, y] of outline)
        expect(sheetOf(deckId).text).toContain(`(${x.toFixed(2)}, ${y.toFixed(2)})`);
    for (const { label, level, deckId } of plan.signs) {
      const { text, items } = sheetOf(deckId);
      expect(text).toContain(`${label} ${level.toUpperCase()}`);
      expect(items.some((item) => item.text === label && item.height < 7)).toBe(true);
    }
  });

  test("draws plans to the scale that it states, with the bow to the right", async () => {
    const { text, items } = pageWith(await reportOf(lowDish()), "deck, level");
    const ratio = Number(/Scale 1:(\d+)/.exec(text)[1]);
    const row = items.find((item) => item.text === "-10" && item.x > 72).y;
    const middleOf = (tick) =>
      items.filter((item) => item.text === tick && item.y === row).map(({ x, width }) => x + width / 2)[0];
    expect(((middleOf("10") - middleOf("-10")) / 72) * 0.0254 * ratio).toBeCloseTo(20, 2);
  });

  test("gives no-transmit zones as a controller takes them, and the lowest beams", async () => {
    const noTransmitZones = [
      { startDeg: 340, stopDeg: 20, maxElevationDeg: 30 },
      { startDeg: 80, stopDeg: 100 },
    ];
    const { text } = await reportOf(
      highDish({ antennas: [dish({ position: [0, 0, 12], noTransmitZones })] }),
    );
    expect(text).toContain("1 340° 20° 40° Below 30°, from the horizon");
    expect(text).toContain("2 80° 100° 20° At every elevation");
    // Ahead, 30° less 3° of pitch; astern, 5° less the pitch; to port, 5° less 10° of roll.
    // To starboard, 3° of pitch leans the sector off the beam from atan(sin 10° / tan 3°) = 73.2° up, less the roll.
    expect(text).toMatch(/A1 dish 27\.0° (6[12]\.\d|63\.[0-2])° 2\.0° -5\.0°/);
  });

  test("states the assumptions, in the reader's units and on the chosen paper", async () => {
    const site = lowDish({ marginDb: 3, marking: { paper: "Letter" } });
    const { pages, text } = await reportOf(site, { length: "ft", density: "W/m²" });
    expect([pages[0].width, pages[0].height]).toEqual([612, 792]);
    expect(pages[0].text).toMatch(/\d ft²/);
    expect(text).not.toMatch(/mW\/cm²|\d m²/);
    for (const words of [
      "Roll to ±10° and pitch to ±3°",
      "3 dB: exposure on deck is multiplied by 2",
      "Person height 6.56 ft",
      "14250 MHz 10 W/m² 30 min 50 W/m² 6 min",
      "For MF/HF radio: fields in rooms, and contact currents and burns",
    ])
      expect(text).toContain(words);
  });

  test("is the same file for the same input", async () => {
    const input = inputOf(highDish());
    const [first, second] = [await writeReport(input, FONTS), await writeReport(input, FONTS)];
    expect(Buffer.compare(first.bytes, second.bytes)).toBe(0);
    expect((await readPdf(first.bytes)).title).toBe("Radio-frequency hazard report: Test");
  });
});

describe("users' text", () => {
  test("prints accented, Greek and Cyrillic names, and neutralises control characters", async () => {
    const { pages, warnings } = await reportOf({ ...highDish(), name: "Île Ωκεανός\nПалуба\u202e (\\)" });
    expect(pages[0].text).toContain("Île Ωκεανός Палуба (\\)");
    expect(warnings).toEqual([]);
  });

  test("warns of glyphs that the font lacks and of right-to-left names", async () => {
    const { warnings } = await reportOf(highDish({ name: "배 שלום" }));
    expect(warnings).toEqual([
      expect.stringContaining("배 (U+BC30)"),
      expect.stringContaining("Right-to-left text (שלום)"),
    ]);
  });

  test("keeps a large ship with long names on the page, with no text over other text", async () => {
    const long = (start) => `${start} ${"Ωμέγα Палуба très longue ".repeat(9)}`.slice(0, 199) + "x";
    const whip = (i) => ({
      id: `w${i}`,
      name: long(`Whip${i}`),
      kind: "whip",
      position: [i * 2, 0, i % 10 ? 30 : 2],
      frequencyMHz: 157,
      gainDbi: 3,
      powerW: 25,
    });
    const site = siteOf({
      name: "W".repeat(200),
      notes: "A long note. ".repeat(700),
      decks: Array.from({ length: 40 }, (_, i) =>
        deck({ id: `d${i}`, name: long(`Deck${i}`), outline: rectangle(i * 3, -2, i * 3 + 2, 2) }),
      ),
      antennas: [
        dish({ name: long("Dish"), position: [0, 0, 40] }),
        ...Array.from({ length: 30 }, (_, i) => whip(i)),
      ],
    });
    const { pages, text } = await reportOf(site);
    expect(pages[0].text).toMatch(/Not compliant.* Actions .* \d+ findings .* \d+ more in section 1/);
    expect(text.match(/A long note\./g).length).toBeGreaterThan(690);
    const withDeckRows = pages.filter((page) => /Open to anyone [\d,.]+ %/.test(page.text));
    expect(withDeckRows.length).toBeGreaterThan(1);
    for (const page of withDeckRows) expect(page.text).toContain("Deck Level Access");

    const count = (page, pattern) => page.text.match(pattern)?.length ?? 0;
    // No plan is parted from its heading.
    for (const page of pages)
      expect(count(page, /Scale 1:/g)).toBeGreaterThanOrEqual(count(page, /, level 0\.0 m/g));

    const meet = (a, b) =>
      a.x + 0.5 < b.x + b.width &&
      b.x + 0.5 < a.x + a.width &&
      a.y + 0.5 < b.y + b.height &&
      b.y + 0.5 < a.y + a.height;
    const faults = pages.flatMap(({ items, width, height }, page) =>
      items
        .filter(
          (item, i) =>
            item.x < 36 ||
            item.x + item.width > width - 36 ||
            item.y + item.height > height - 18 ||
            items.slice(0, i).some((other) => meet(item, other)),
        )
        .map((item) => `page ${page + 1}: ${item.text}`),
    );
    expect(faults).toEqual([]);
  }, 60_000);
});
