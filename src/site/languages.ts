import * as z from "zod";
import { expecting, listOf, Name, record, text, uniqueIds, whenValid } from "../input/fields.ts";

const MOST_SENTENCES = 2000;

/** Two or three letters, as in ISO 639, and perhaps a script or a region. */
const Tag = text(20).regex(
  /^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2})?$/,
  expecting('a language code such as "pl" or "pt-BR"'),
);

/** The user's corrections to one language, or a language of their own. The sentences are checked when they are used. */
const ShipLanguage = record({
  id: Tag,
  name: Name.optional(),
  checkedBy: Name.optional().describe(
    "Who on board has read the translation. It is then no longer marked as machine-made.",
  ),
  sentences: z
    .record(text(100), text(1000), expecting("an object of sentences by their ids"))
    .refine(
      (all) => Object.keys(all).length <= MOST_SENTENCES,
      `There are too many. The most is ${MOST_SENTENCES}.`,
    )
    .default({}),
});
export type ShipLanguage = z.infer<typeof ShipLanguage>;

export const LANGUAGE_FIELDS = {
  crewLanguage: Tag.optional().describe("The language that stands beside English on all that the crew read."),
  languages: listOf(ShipLanguage, 50, "languages").superRefine(uniqueIds, whenValid).optional(),
};
