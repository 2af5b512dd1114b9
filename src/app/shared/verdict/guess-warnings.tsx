import { listed } from "../../../exposure/describe.ts";
import type { Antenna } from "../../../site/antenna.ts";
import { guessedWords } from "../../../site/guesses.ts";
import { nameOf } from "../../../site/site.ts";
import { useSite } from "../state/site-store.ts";
import { setView } from "../state/view-store.ts";
import { change } from "../state/change-antenna.ts";

function stillGuessed(antenna: Antenna): string {
  const words = guessedWords(antenna);
  return `${listed(words, Infinity)} ${words.length > 1 ? "are" : "is"} still a guess`;
}

/** Beside an antenna's fields: what the user has yet to correct. */
export function GuessWarning({ antenna }: { antenna: Antenna }) {
  if (!antenna.guessed?.length) return null;
  return (
    <p className="callout warning">
      <strong>Its {stillGuessed(antenna)}.</strong> Give this antenna's own figures
      {antenna.guessed.includes("position") && ", and its height once it is in place"}.{" "}
      <button className="link" onClick={() => change(antenna, { guessed: undefined })}>
        They are right as shown
      </button>
    </p>
  );
}

/** Wherever the verdict is acted on: every antenna with a guess left in it. */
export function GuessWarnings() {
  return useSite()
    .antennas.filter(({ guessed }) => guessed?.length)
    .map((antenna) => (
      <p key={antenna.id} className="callout warning">
        {nameOf(antenna)}: its {stillGuessed(antenna)}.{" "}
        <button className="link" onClick={() => setView({ task: "antennas", selectedAntennaId: antenna.id })}>
          Correct it
        </button>
      </p>
    ));
}
