// Files as each release wrote them. Never edit one: every later release must open it whole.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { isMessageId, sentenceFault } from "../../src/language/check-sentence.ts";
import { meshOf } from "../../src/site/model.ts";
import { asFitted } from "../../src/site/planned.ts";
import { restoreOption, restoreRevision } from "../../src/site/revisions.ts";
import { loadWording } from "../../src/site/wording.ts";
import { readSite } from "../../src/site/read-site.ts";

test("a site file of release 1.0.0 opens whole", () => {
  const text = readFileSync(new URL("1.0.0.site.json", import.meta.url), "utf8");
  const site = readSite(text);
  expect(site).toMatchObject(JSON.parse(text));
  expect([...meshOf(site.model).positions]).toEqual([-20, -8, 0, 20, -8, 0, 20, 8.5, 0.25]);
});

test("a site file of release 1.2.0 opens whole", () => {
  const text = readFileSync(new URL("1.2.0.site.json", import.meta.url), "utf8");
  expect(readSite(text)).toMatchObject(JSON.parse(text));
});

const fileOf = (name) => readFileSync(new URL(name, import.meta.url), "utf8");

test("the record and the wording that release 1.2.0 stored can still be used", async () => {
  const site = readSite(fileOf("1.2.0.site.json"));
  const heightIn = ({ antennas }) => antennas.find(({ id }) => id === "iridium").position[2];
  const revisions = site.revisions.map((revision) => restoreRevision(site, revision).site);
  const option = restoreOption(site, site.options[0]).site;
  expect([site, asFitted(site), ...revisions, option].map(heightIn)).toEqual([14, 13, 13, 14, 13]);
  expect((await loadWording(site)).local).toMatchObject({
    machineMade: false,
    sentences: { "common.notice": "ATENCIÓN" },
  });
});

test("a correction to any sentence of release 1.2.0 still fits: no id or name in braces has changed", () => {
  const sentences = Object.entries(JSON.parse(fileOf("1.2.0.sentences.json")));
  expect(sentences.filter(([id, sentence]) => !isMessageId(id) || sentenceFault(id, sentence))).toEqual([]);
});
