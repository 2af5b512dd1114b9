import { quote } from "../input/fields.ts";
import { InputError } from "../input/input-error.ts";
import { isMessageId, sentenceFault } from "../language/check-sentence.ts";
import { ENGLISH_TAG, isBuiltIn, LANGUAGES, type Sentences, type Wording } from "../language/languages.ts";
import type { Site } from "./site.ts";

const CATALOGUES: Record<keyof typeof LANGUAGES, () => Promise<{ default: Sentences }>> = {
  es: () => import("../language/catalogues/es.json"),
  fil: () => import("../language/catalogues/fil.json"),
  hi: () => import("../language/catalogues/hi.json"),
  id: () => import("../language/catalogues/id.json"),
  ru: () => import("../language/catalogues/ru.json"),
  uk: () => import("../language/catalogues/uk.json"),
  zh: () => import("../language/catalogues/zh.json"),
};

type Spoken = Pick<Site, "crewLanguage" | "languages">;

/** What comes with the product. A language that the user added has nothing. */
export const loadCatalogue = async (tag: string): Promise<Sentences> =>
  isBuiltIn(tag) ? (await CATALOGUES[tag]()).default : {};

/** Those that can stand beside English on this ship, each with its English name. */
export const languagesOf = ({ languages = [] }: Spoken): [tag: string, name: string][] => [
  ...Object.entries(LANGUAGES),
  ...languages.flatMap(({ id, name }): [string, string][] =>
    id === ENGLISH_TAG || isBuiltIn(id) ? [] : [[id, name?.trim() || id]],
  ),
];

function correctionsOf({ languages = [] }: Spoken, tag: string): Sentences {
  const index = languages.findIndex(({ id }) => id === tag);
  const sentences = languages[index]?.sentences ?? {};
  for (const [id, sentence] of Object.entries(sentences)) {
    const fault = isMessageId(id)
      ? sentenceFault(id, sentence)
      : "No sentence has this id. Correct the id, or remove it.";
    if (fault)
      throw new InputError(
        `${quote(sentence)} cannot be used. ${fault}`,
        ["languages", index, "sentences", id],
        `languages (${tag}), sentence ${quote(id)}`,
      );
  }
  return sentences;
}

/** The ship's words, with `tag` beside English. Throws `InputError` for an unknown language or a faulty correction. */
export async function loadWording(site: Spoken, tag = site.crewLanguage): Promise<Wording> {
  const english = correctionsOf(site, ENGLISH_TAG);
  if (tag === undefined || tag === ENGLISH_TAG) return { english };
  const known = new Map(languagesOf(site));
  const name = known.get(tag);
  if (name === undefined)
    throw new InputError(
      `${quote(tag)} is not a language of this ship. Give one of ${[ENGLISH_TAG, ...known.keys()].join(", ")}.`,
    );
  const machineMade = isBuiltIn(tag) && !site.languages?.find(({ id }) => id === tag)?.checkedBy?.trim();
  // A translation of the old English would give the crew another rule than the one beside it.
  const given = Object.entries(await loadCatalogue(tag)).filter(([id]) => !Object.hasOwn(english, id));
  return {
    english,
    local: {
      tag,
      name,
      machineMade,
      sentences: { ...Object.fromEntries(given), ...correctionsOf(site, tag) },
    },
  };
}
