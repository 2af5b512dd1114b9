/** The languages that come with the product, by their tags. */
export const LANGUAGES = {
  es: "Spanish",
  fil: "Filipino",
  hi: "Hindi",
  id: "Indonesian",
  ru: "Russian",
  uk: "Ukrainian",
  zh: "Chinese",
} as const;

export const ENGLISH_TAG = "en";

export const isBuiltIn = (tag: string): tag is keyof typeof LANGUAGES => Object.hasOwn(LANGUAGES, tag);

/** Sentences in ICU message form, by id. */
export type Sentences = Record<string, string>;

/** The words of one ship's papers. It is plain data, so it can go to a worker or into the briefing's file. */
export interface Wording {
  /** The user's corrections to the English. */
  english: Sentences;
  /** The language that stands beside English, with the user's corrections. */
  local?: { tag: string; name: string; machineMade: boolean; sentences: Sentences };
}

export const ENGLISH_ONLY: Wording = { english: {} };
