import type { FramePlace, Frames } from "../../site/frames.ts";

/* A lengthened ship has lettered frames between two numbered ones: 60, 60A, 60B, 61. */

const LETTERED = /^(?:#|\p{L}{2,8}\.? ?)??(\d{1,4})? ?-?([a-z])(?: ?([+-]) ?(\d{1,5}) ?(?:mm)?)?$/iu;
/** Yards differ on whether they leave out I, so later letters have no sure place. */
const SURE_LETTERS = "abcdefgh";

export const isLetteredFrame = (text: string): boolean => LETTERED.test(text);

/** Each added section, which a frame table holds as one frame space at least twice as long as the one before. */
const sectionsOf = ({ spacingM, changes = [] }: Frames) =>
  changes.flatMap(({ fromFrame, spacingM: lengthM }, i) => {
    const stepM = changes[i - 1]?.spacingM ?? spacingM;
    return changes[i + 1]?.fromFrame === fromFrame + 1 && lengthM >= 2 * stepM
      ? { fromFrame, lengthM, stepM }
      : [];
  });

/** The place of "Fr. 60C", or of "Fr. C" on a ship with one added section, if the frame table shows it. */
export function letteredPlace(text: string, frames: Frames): FramePlace | undefined {
  const [, number, letter = "?", sign, mm = 0] = LETTERED.exec(text) ?? [];
  const [section, ...others] = sectionsOf(frames).filter(({ fromFrame }) => !number || fromFrame === +number);
  const steps = SURE_LETTERS.indexOf(letter.toLowerCase()) + 1;
  if (!section || others.length > 0 || steps === 0 || steps * section.stepM > section.lengthM - 1e-6)
    return undefined;
  return {
    frame: section.fromFrame,
    offsetM: steps * section.stepM + (sign === "-" ? -Number(mm) : Number(mm)) / 1000,
  };
}
