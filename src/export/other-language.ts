import { ENGLISH_TAG, type Wording } from "../language/languages.ts";
import type { Site } from "../site/site.ts";

/** For the small print of a paper that is not in the ship's language. No revision and no tick stands for such a copy. */
export function otherLanguageMark({ crewLanguage = ENGLISH_TAG }: Site, wording?: Wording): string[] {
  const tag = wording?.local?.tag ?? ENGLISH_TAG;
  return tag === crewLanguage ? [] : [`Extra copy in ${tag}; the site file has ${crewLanguage}`];
}
