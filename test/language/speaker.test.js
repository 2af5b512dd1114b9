import { describe, expect, test } from "vitest";
import { readSentenceTable } from "../../src/import/sentence-table.ts";
import { sentenceFault } from "../../src/language/check-sentence.ts";
import { safeDistance, say } from "../../src/language/message.ts";
import { speakerOf } from "../../src/language/speaker.ts";
import { METRIC } from "../../src/rf/units.ts";
import { readSite } from "../../src/site/read-site.ts";
import {
  addLanguage,
  changeLanguage,
  correctSentences,
  removeLanguage,
} from "../../src/site/wording-edits.ts";
import { loadWording } from "../../src/site/wording.ts";
import { writeSite } from "../../src/site/write-site.ts";
import { siteOf } from "../support/sites.js";

const MORE = say("common.more", { count: 3 });

test("a figure has each language's decimal mark, is rounded up, and has no thousands mark", () => {
  const sentences = { "common.more": "{count}" };
  const speaker = speakerOf({ english: sentences, local: { tag: "es", sentences } });
  expect(speaker.both(say("common.more", { count: safeDistance(12345.61, METRIC) }))).toEqual({
    english: "12345.7 m",
    local: "12345,7 m",
  });
});

test("a name with braces or angle brackets stays text, and a list is joined in each language", () => {
  const sentences = { "common.more": "<b>{count}</b>" };
  const speaker = speakerOf({ english: sentences, local: { tag: "id", sentences } });
  expect(speaker.both(say("common.more", { count: ["{a}", "<i>"] }))).toEqual({
    english: "<b>{a} and <i></b>",
    local: "<b>{a} dan <i></b>",
  });
});

test("a translation is marked as machine-made until someone on board has checked it", async () => {
  const site = siteOf({ crewLanguage: "ru" });
  expect(speakerOf(await loadWording(site)).machineNote.english).toContain("machine translation");
  expect(
    speakerOf(await loadWording(changeLanguage(site, "ru", { checkedBy: "Bosun" }))).machineNote,
  ).toBeUndefined();
  expect(
    speakerOf(await loadWording(changeLanguage(site, "es", { checkedBy: "Bosun" }))).machineNote,
  ).toBeDefined();
});

test("corrections and an added language are kept with the ship, and English stands alone where one lacks a sentence", async () => {
  let site = addLanguage(siteOf(), "pl", "Polish");
  site = correctSentences(site, "pl", { "common.more": "jeszcze {count}" }, {});
  site = correctSentences(site, "en", { "common.more": "{count} others" }, {});
  const speaker = speakerOf(await loadWording(readSite(writeSite(site))));
  expect([speaker.both(MORE), speaker.both(say("common.notice")), speaker.machineNote]).toEqual([
    { english: "3 others", local: "jeszcze 3" },
    { english: "NOTICE" },
    undefined,
  ]);
  expect(correctSentences(removeLanguage(site, "pl"), "en", { "common.more": " " }, {})).toEqual(siteOf());
});

test.each([
  ["some more", /leaves out \{count\}/],
  ["{count} more {than}", /\{than\} is not in the original/],
  ["{count more", /braces/],
  ["{count, date} more", /another way/],
])("the correction %j is refused", async (sentence, fault) => {
  expect(sentenceFault("common.more", sentence)).toMatch(fault);
  const site = siteOf({ languages: [{ id: "en", sentences: { "common.more": sentence } }] });
  await expect(loadWording(site)).rejects.toThrow(/languages \(en\), sentence "common.more"/);
});

test("a changed English sentence loses its old translation until that is confirmed", async () => {
  const changed = correctSentences(siteOf({ crewLanguage: "es" }), "en", { "common.notice": "STOP" }, {});
  const confirmed = correctSentences(
    changed,
    "es",
    { "common.notice": "AVISO" },
    { "common.notice": "AVISO" },
  );
  const said = async (site) => speakerOf(await loadWording(site)).both(say("common.notice"));
  expect([await said(changed), await said(confirmed)]).toEqual([
    { english: "STOP" },
    { english: "STOP", local: "AVISO" },
  ]);
});

test("an unknown language or sentence is refused", async () => {
  await expect(loadWording(siteOf(), "xx")).rejects.toThrow(
    /"xx" is not a language.*es, fil, hi, id, ru, uk, zh/,
  );
  await expect(
    loadWording(siteOf({ languages: [{ id: "en", sentences: { constructor: "x" } }] })),
  ).rejects.toThrow(/No sentence has this id/);
});

describe("a table of sentences", () => {
  const read = (text) => readSentenceTable(new TextEncoder().encode(text), "ru");

  test("is read with commas or semicolons", () => {
    expect(read('\uFEFFid,original,text (ru)\r\na,One,"Один, два"\r\n')).toEqual({ a: "Один, два" });
    expect(read("id;original;text (ru)\na;One;Один, два\nb;Two;\n")).toEqual({ a: "Один, два", b: "" });
  });

  test.each([
    ["id,original,text (uk)\na,One,Один", /"text \(ru\)"/],
    ["id,original,text (ru)\na,One,Один, два", /Row 2.*4 cells/],
    ["id,original,text (ru)\na,One,????", /CSV UTF-8/],
    ["id,original,text (ru)\na,One,x\na,One,y", /Row 3.*twice/],
    ['id,original,text (ru)\na,One,"x\nb,Two,y', /quotation mark/],
  ])("is refused where it would lose text: %j", (text, fault) => expect(() => read(text)).toThrow(fault));
});
