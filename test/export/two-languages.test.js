import { describe, expect, test } from "vitest";
import { bridgeTable } from "../../src/export/isolation/bridge-table.ts";
import { isolationSheet } from "../../src/export/isolation/isolation-sheet.ts";
import { makePack } from "../../src/export/pack.ts";
import { signsCsv } from "../../src/export/signs-csv.ts";
import { writeSigns } from "../../src/export/signs/write-signs.ts";
import ENGLISH from "../../src/language/catalogues/en.json";
import { METRIC } from "../../src/rf/units.ts";
import { loadWording } from "../../src/site/wording.ts";
import { packInputOf } from "../support/pack-input.js";
import { FONTS, readPdf } from "../support/pdf.js";
import { dish, siteOf } from "../support/sites.js";

const OPTIONS = { fonts: FONTS, units: METRIC, version: "9.8.7", date: new Date(2026, 2, 14) };
const VHF = { id: "VHF", kind: "whip", band: "VHF", lengthM: 1.3, powerW: 100, position: [4, 0, 1] };
const HF = { id: "HF", kind: "hf", powerW: 250, lengthM: 8, position: [5, 0, 8], clearFirst: true };
const shipWith = (fields) =>
  siteOf({
    antennas: [dish(), VHF, HF],
    marking: { contact: "Bridge", paper: "Letter" },
    workPlaces: [{ id: "m", name: "Mast", at: [5, 0, 3] }],
    ...fields,
  });

/** Each word becomes a Cyrillic one that is 40 % longer. What stands in braces is kept. */
function lengthened(sentence) {
  let depth = 0;
  return sentence.replace(/[{}]|[A-Za-z']+/g, (part) => {
    depth += { "{": 1, "}": -1 }[part] ?? 0;
    return /[{}]/.test(part) || depth % 2
      ? part
      : "перевод".repeat(4).slice(0, Math.round(1.4 * part.length));
  });
}
const LONG = {
  crewLanguage: "ru",
  languages: [
    {
      id: "ru",
      sentences: Object.fromEntries(Object.entries(ENGLISH).map(([id, text]) => [id, lengthened(text)])),
    },
  ],
};
const POLISH = {
  id: "pl",
  name: "Polish",
  sentences: { "common.warning": "OSTRZEŻENIE", "tag.headline": "NIE NADAWAĆ" },
};

/** With one sign of each level. */
async function signsOf(site, lang) {
  const input = { ...packInputOf(site), wording: await loadWording(site, lang) };
  const signs = [...new Map(input.plan.signs.map((sign) => [sign.level, sign])).values()];
  const { bytes, warnings } = await writeSigns({ ...input, plan: { ...input.plan, signs } }, FONTS);
  return { input, signs, warnings, ...(await readPdf(bytes)) };
}

describe("signs", () => {
  test("with long words, nothing is cut short, overprinted or tiny, and both headlines are large", async () => {
    const { pages, signs, warnings } = await signsOf(shipWith(LONG));
    expect(warnings).toEqual([]);
    for (const [page, { items, text, width }] of pages.entries()) {
      expect(text).toContain("This is a machine translation");
      expect(text).not.toContain("Extra copy");
      const large = items.filter(({ height }) => height >= (page < signs.length ? 24 : 15));
      // A signal word and a headline in each language.
      for (const script of [/^[A-Z :,-]+$/, /^[А-Я :,-]+$/])
        expect(large.filter((item) => script.test(item.text)).length, text).toBeGreaterThanOrEqual(2);
      for (const [i, a] of items.entries()) {
        expect(a.height, a.text).toBeGreaterThan(6.5);
        expect(a.x > 20 && a.x + a.width < width - 20, a.text).toBe(true);
        const across = (b) => a.x + 1 < b.x + b.width && b.x + 1 < a.x + a.width;
        const down = (b) => a.y + 1 < b.y + b.height && b.y + 1 < a.y + a.height;
        expect(
          items.slice(i + 1).filter((b) => across(b) && down(b)),
          a.text,
        ).toEqual([]);
      }
    }
  });

  test("a language of the user's that lacks sentences is warned of, and a copy in it says that it is extra", async () => {
    const { text, warnings } = await signsOf(shipWith({ crewLanguage: "en", languages: [POLISH] }), "pl");
    expect(text).toContain("WARNING OSTRZEŻENIE");
    expect(text).toContain("Extra copy in pl; the site file has en");
    expect(text).not.toContain("machine translation");
    expect(warnings).toEqual([expect.stringMatching(/^Polish lacks \d+ of the \d+ sentences on the signs/)]);
  });

  test("a correction to the English is on the sign and in the schedule", async () => {
    const sentences = { "label.hfHeadline": "Hands off", "common.notice": "INFO" };
    const { text, input } = await signsOf(shipWith({ languages: [{ id: "en", sentences }] }));
    expect(text).toContain("HANDS OFF");
    expect(signsCsv(input)).toContain("Hands off");
    expect(text + signsCsv(input)).not.toMatch(/NOTICE|high voltage/i);
  });
});

describe("isolation papers", () => {
  test("are in the site's language, and a distress radio's tag says what to do in distress", async () => {
    const site = shipWith({ crewLanguage: "pl", languages: [POLISH] });
    const { bytes, warnings, isolation } = await isolationSheet(site, site.workPlaces[0], OPTIONS);
    const { text } = await readPdf(bytes);
    expect(text.split("DO NOT TRANSMIT NIE NADAWAĆ")).toHaveLength(isolation.isolate.length + 1);
    // VHF and HF.
    expect(text.split("In distress, use another radio")).toHaveLength(3);
    expect(warnings).toEqual([expect.stringContaining("sentences on the isolation sheet")]);
  });

  test("carry the note on machine translation on every page", async () => {
    const site = shipWith(LONG);
    for (const { bytes, warnings } of [
      await isolationSheet(site, site.workPlaces[0], OPTIONS),
      await bridgeTable(site, OPTIONS),
    ]) {
      expect(warnings).toEqual([]);
      for (const { text } of (await readPdf(bytes)).pages)
        expect(text).toContain("This is a machine translation");
    }
  });
});

test.each([
  [{}, "xx", /"xx" is not a language/],
  [
    { languages: [{ id: "en", sentences: { "label.within": "Near." } }] },
    undefined,
    /leaves out \{distance\}/,
  ],
])("no paper is made for %j in %s", async (fields, lang, message) => {
  const site = shipWith(fields);
  await expect(makePack(site, { ...OPTIONS, lang })).rejects.toThrow(message);
  await expect(isolationSheet(site, site.workPlaces[0], { ...OPTIONS, lang })).rejects.toThrow(message);
});
