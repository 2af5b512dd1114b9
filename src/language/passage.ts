import type { Wording } from "./languages.ts";
import type { Message, MessageId, Value } from "./message.ts";
import { speakerOf, type Said, type Speaker } from "./speaker.ts";

/** One sentence, or several that stand together. A string is the user's own text. */
export type Passage = Message | string | (Message | string)[];

/** A sentence that the crew's language lacks stands there in English, so that neither text leaves anything out. */
export function bothOf(speaker: Speaker, passage: Passage): Said {
  const sentences = [passage].flat().map((each) => speaker.both(each));
  const english = sentences.map((each) => each.english).join(" ");
  if (!sentences.some(({ local }) => local)) return { english };
  return { english, local: sentences.map((each) => each.local ?? each.english).join(" ") };
}

/** The English, and then any translation. */
export const textsOf = ({ english, local }: Said): string[] => (local ? [english, local] : [english]);

/** For a few words: both languages on one line. */
export const onOneLine = (speaker: Speaker, passage: Passage): string =>
  textsOf(bothOf(speaker, passage)).join(" / ");

const UNCORRECTED = speakerOf();

/** Without a speaker it is the product's own English, as the report and JSON give it. */
export const inEnglish = (passage: Passage, speaker = UNCORRECTED): string =>
  bothOf(speaker, passage).english;

/** Of every sentence, and of those within them. */
export const idsIn = (value: Value): MessageId[] =>
  Array.isArray(value)
    ? value.flatMap(idsIn)
    : typeof value === "object" && "id" in value
      ? [value.id, ...Object.values(value.values ?? {}).flatMap(idsIn)]
      : [];

const MOST_NAMED = 5;

/** A speaker for one paper. Once that is written, `warnings` says which of its sentences have no translation. */
export function speakerForPaper(paper: string, wording?: Wording): Speaker & { warnings(): string[] } {
  const speaker = speakerOf(wording);
  const used = new Set<MessageId>();
  function both(message: Message | string): Said {
    for (const id of idsIn(message)) used.add(id);
    return speaker.both(message);
  }
  function warnings(): string[] {
    const local = wording?.local;
    const lacking = local ? [...used].filter((id) => !Object.hasOwn(local.sentences, id)) : [];
    if (!local || lacking.length === 0) return [];
    const named = lacking.slice(0, MOST_NAMED);
    return [
      `${local.name} lacks ${lacking.length} of the ${used.size} sentences on ${paper}, so they are in English only: ` +
        `${named.join(", ")}${lacking.length > MOST_NAMED ? " and others" : ""}. Add them to that language.`,
    ];
  }
  return { ...speaker, both, warnings };
}
