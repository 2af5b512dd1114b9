import { ENGLISH_TAG, isBuiltIn } from "../language/languages.ts";
import type { Site } from "../site/site.ts";

const MACHINE_NOTE = "common.machineMade";

/**
 * All that the site adds to a paper which has these sentences: its language, whether that is marked as machine-made,
 * and the corrections to those sentences. A paper is out of date when this changes.
 */
export function wordingUsed({ crewLanguage = ENGLISH_TAG, languages = [] }: Site, ids: string[]): unknown {
  const languageOf = (tag: string) => languages.find(({ id }) => id === tag);
  const machineMade = isBuiltIn(crewLanguage) && !languageOf(crewLanguage)?.checkedBy?.trim();
  const used = [...new Set([...ids, ...(machineMade ? [MACHINE_NOTE] : [])])].sort();
  const corrections = [ENGLISH_TAG, crewLanguage].map((tag) => {
    const sentences = languageOf(tag)?.sentences ?? {};
    return used.filter((id) => Object.hasOwn(sentences, id)).map((id) => [id, sentences[id]]);
  });
  return [crewLanguage, machineMade, corrections];
}

/** The same, for a paper that may have any sentence whose id matches. */
export const wordingOfAreas = (site: Site, areas: RegExp): unknown =>
  wordingUsed(
    site,
    (site.languages ?? [])
      .flatMap(({ sentences }) => Object.keys(sentences))
      .filter((id) => areas.test(id) && id !== MACHINE_NOTE),
  );
