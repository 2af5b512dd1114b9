import { ENGLISH_TAG, type Wording } from "../language/languages.ts";
import type { Site } from "../site/site.ts";

/**
 * For the small print of a paper that is not in the ship's language. No revision and no tick stands for such a copy.
 * A ship that has neither a language nor a revision has nothing that the copy could be mistaken for.
 */
export function otherLanguageMark({ crewLanguage, revisions }: Site, wording?: Wording): string[] {
  const tag = wording?.local?.tag ?? ENGLISH_TAG;
  const own = crewLanguage ?? (revisions?.length ? ENGLISH_TAG : tag);
  return tag === own ? [] : [`Extra copy in ${tag}; the site file has ${own}`];
}
