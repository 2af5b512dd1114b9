import { quote } from "../input/fields.ts";
import { InputError } from "../input/input-error.ts";
import ENGLISH from "../language/catalogues/en.json";
import { isMessageId, sentenceFault } from "../language/check-sentence.ts";
import { ENGLISH_TAG, isBuiltIn, type Sentences } from "../language/languages.ts";
import type { ShipLanguage } from "./languages.ts";
import type { Site } from "./site.ts";

export const shipLanguage = ({ languages }: Site, tag: string): ShipLanguage =>
  languages?.find(({ id }) => id === tag) ?? { id: tag, sentences: {} };

/** The English that the sentences of one language stand for. A translation follows the ship's corrected English. */
export const originalsFor = (site: Site, tag: string): Sentences => ({
  ...ENGLISH,
  ...(tag !== ENGLISH_TAG && shipLanguage(site, ENGLISH_TAG).sentences),
});

/** A language that comes with the product is stored only while the user has changed something in it. */
export function changeLanguage(site: Site, tag: string, change: Partial<ShipLanguage>): Site {
  const changed = { ...shipLanguage(site, tag), ...change };
  const unchanged =
    (tag === ENGLISH_TAG || isBuiltIn(tag)) &&
    !changed.checkedBy &&
    Object.keys(changed.sentences).length === 0;
  const languages = [
    ...(site.languages ?? []).filter(({ id }) => id !== tag),
    ...(unchanged ? [] : [changed]),
  ];
  return { ...site, languages: languages.length > 0 ? languages : undefined };
}

/** `given` is what comes with the product. A sentence that is empty, or the same as that, is no correction, unless it is confirmed for a changed English one. */
export function correctSentences(site: Site, tag: string, typed: Sentences, given: Sentences): Site {
  const sentences = new Map(Object.entries(shipLanguage(site, tag).sentences));
  for (const [id, text] of Object.entries(typed)) {
    const sentence = text.replace(/[\s\p{Cc}]+/gu, " ").trim();
    sentences.delete(id);
    const confirms = tag !== ENGLISH_TAG && Object.hasOwn(shipLanguage(site, ENGLISH_TAG).sentences, id);
    if (sentence === "" || (sentence === given[id] && !confirms)) continue;
    const fault = isMessageId(id)
      ? sentenceFault(id, sentence)
      : "No sentence has this id. Copy the id from a saved table.";
    if (fault) throw new InputError(fault, ["languages", tag, id], `Sentence ${quote(id)}`);
    sentences.set(id, sentence);
  }
  return changeLanguage(site, tag, { sentences: Object.fromEntries(sentences) });
}

export function addLanguage(site: Site, tag: string, name: string): Site {
  if (tag === ENGLISH_TAG || isBuiltIn(tag) || site.languages?.some(({ id }) => id === tag))
    throw new InputError(`${quote(tag)} is already in the list. Choose it there, or give another code.`);
  if (name.trim() === "")
    throw new InputError("The name is missing. Give the language's name, such as Polish.");
  return { ...changeLanguage(site, tag, { name: name.trim() }), crewLanguage: tag };
}

export function removeLanguage(site: Site, tag: string): Site {
  const languages = site.languages?.filter(({ id }) => id !== tag);
  return {
    ...site,
    crewLanguage: site.crewLanguage === tag ? undefined : site.crewLanguage,
    languages: languages?.length ? languages : undefined,
  };
}

/** The sentences whose English was corrected and whose translation was not, so that they are shown in English only. */
export function correctedInEnglishOnly(site: Site, tag: string): string[] {
  const { sentences } = shipLanguage(site, tag);
  return Object.keys(shipLanguage(site, ENGLISH_TAG).sentences).filter((id) => !Object.hasOwn(sentences, id));
}
