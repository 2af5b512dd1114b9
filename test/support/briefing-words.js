import { speakerOf } from "../../src/language/speaker.ts";
import { listingOf } from "../../src/training/text.ts";

export const { english } = speakerOf();

export function lineInEnglish(line) {
  const { text, names } = listingOf(line);
  return [english(text), ...(names.length > 0 ? [names.map(english).join("; ")] : [])].join(" ");
}

/** All that a step says, line by line. */
export const linesOfStep = ({ title, lines, notes = [], cards = [], shows }) =>
  [
    title,
    ...lines,
    ...notes,
    ...cards.flatMap((card) => [card.heading, ...card.lines]),
    ...(shows.tags ?? []).map(({ text }) => text),
  ].map(lineInEnglish);

export const wordsOf = (step) => linesOfStep(step).join(" ");
