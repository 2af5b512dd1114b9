import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sentenceFault } from "../../src/language/check-sentence.ts";
import ENGLISH from "../../src/language/catalogues/en.json";
import { LANGUAGES } from "../../src/language/languages.ts";
import { compile } from "../../src/language/speaker.ts";
import { loadCatalogue } from "../../src/site/wording.ts";

const SOURCE = new URL("../../src/", import.meta.url);
const SCRIPTS = { hi: /\p{Script=Devanagari}/u, ru: /[ыэъё]/, uk: /[іїє]/, zh: /\p{Script=Han}/u };

const partsOf = (parts) =>
  parts.flatMap((part) => [
    part,
    ...Object.values(part.options ?? {}).flatMap(({ value }) => partsOf(value)),
  ]);
const figuresIn = (sentence) => (sentence.replace(/\{[^{}]*\}/g, "").match(/\d{2,}/g) ?? []).sort();

test("the source uses every English sentence", () => {
  const source = readdirSync(SOURCE, { recursive: true })
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => readFileSync(new URL(path.replaceAll("\\", "/"), SOURCE), "utf8"))
    .join("\n");
  const starts = [...source.matchAll(/`([a-z]+\.[\w.-]*)\$\{/g)].map(([, start]) => start);
  const unused = Object.keys(ENGLISH).filter(
    (id) => !source.includes(`"${id}"`) && !starts.some((start) => id.startsWith(start)),
  );
  expect(unused).toEqual([]);
});

describe.each(Object.keys(LANGUAGES))("the catalogue for %s", async (tag) => {
  const sentences = await loadCatalogue(tag);
  const wrong = (isWrong) => Object.keys(sentences).filter((id) => isWrong(sentences[id], id));

  test("has every sentence, with the names and figures of the English", () => {
    expect(Object.keys(sentences)).toEqual(Object.keys(ENGLISH));
    expect(wrong((sentence, id) => sentenceFault(id, sentence))).toEqual([]);
    expect(wrong((sentence, id) => String(figuresIn(sentence)) !== String(figuresIn(ENGLISH[id])))).toEqual(
      [],
    );
  });

  test("has each plural form that its whole numbers need", () => {
    const rules = new Intl.PluralRules(tag);
    const needed = new Set(Array.from({ length: 120 }, (_, count) => rules.select(count)));
    const lacksOne = ({ pluralType, options }) => pluralType && "few" in options !== needed.has("few");
    expect(wrong((sentence) => partsOf(compile(sentence, tag).getAst()).some(lacksOne))).toEqual([]);
  });

  test("is not left in English, and is in its own script", () => {
    expect(
      wrong((sentence, id) => sentence === ENGLISH[id] && /[a-z]+ [a-z]+ [a-z]+/.test(sentence)),
    ).toEqual([]);
    const text = Object.values(sentences).join(" ");
    expect(Object.keys(SCRIPTS).filter((other) => SCRIPTS[other].test(text))).toEqual(
      tag in SCRIPTS ? [tag] : [],
    );
  });
});
