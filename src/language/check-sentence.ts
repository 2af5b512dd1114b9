import ENGLISH from "./catalogues/en.json";
import type { MessageId } from "./message.ts";
import { compile } from "./speaker.ts";

/** The parts of intl-messageformat's syntax tree that are read here. */
interface Part {
  type: number;
  value?: string;
  options?: Record<string, { value: Part[] }>;
}
const [TEXT, PLAIN, NUMBER, CHOICE, PLURAL] = [0, 1, 2, 5, 6];

/** Each name in braces, with the ways in which it is used. */
function usesIn(parts: Part[], uses = new Map<string, Set<number>>()): Map<string, Set<number>> {
  for (const { type, value, options = {} } of parts) {
    if (type !== TEXT && value !== undefined)
      uses.set(value, (uses.get(value) ?? new Set<number>()).add(type));
    for (const option of Object.values(options)) usesIn(option.value, uses);
  }
  return uses;
}

const usesOf = (sentence: string) => usesIn(compile(sentence, "en").getAst() as Part[]);

export const isMessageId = (id: string): id is MessageId => Object.hasOwn(ENGLISH, id);

/** Why a sentence cannot stand for the one with this id, if it cannot. It must keep every name and figure. */
export function sentenceFault(id: MessageId, sentence: string): string | undefined {
  if (sentence.trim() === "") return "It is empty. Write the sentence, or remove the correction.";
  let uses;
  try {
    uses = usesOf(sentence);
  } catch {
    return "Its braces { } do not match those of the original. Copy them as they are, and change only the words.";
  }
  const wanted = usesOf(ENGLISH[id]);
  const lost = [...wanted.keys()].find((name) => !uses.has(name));
  if (lost) return `It leaves out {${lost}}. Put that where the name or the figure belongs.`;
  for (const [name, ways] of uses) {
    const original = wanted.get(name);
    if (!original) return `{${name}} is not in the original. Take it out.`;
    const counts = original.has(NUMBER) || original.has(PLURAL);
    const allowed = [PLAIN, ...(counts ? [NUMBER, PLURAL] : []), ...(original.has(CHOICE) ? [CHOICE] : [])];
    if ([...ways].some((way) => !allowed.includes(way)))
      return `{${name}} is used in another way than in the original. Copy it as it is.`;
  }
  return undefined;
}
