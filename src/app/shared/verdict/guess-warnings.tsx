import type { ReactNode } from "react";
import { GUESSED_VESSEL, listed } from "../../../exposure/describe.ts";
import { isDish, type Antenna } from "../../../site/antenna.ts";
import { guessedWords, isUnsettled } from "../../../site/guesses.ts";
import { bandsOf } from "../../../site/radome.ts";
import { nameOf } from "../../../site/site.ts";
import { confirmHeights, heightQuery } from "../../../site/unlikely-height.ts";
import { edit, useSite } from "../state/site-store.ts";
import { setView, useUnits } from "../state/view-store.ts";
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

/** Beside an antenna's position: a height that is more likely a slip than a fact. */
export function HeightWarning({ antenna }: { antenna: Antenna }) {
  const query = heightQuery(useSite(), antenna, useUnits());
  if (!query) return null;
  // The bands of one radome are confirmed together.
  const confirm = () =>
    edit((site) => confirmHeights(site, isDish(antenna) ? bandsOf(antenna, site.antennas) : [antenna]));
  return (
    <p className="callout warning">
      <strong>Check its height.</strong> {query}{" "}
      <button className="link" onClick={confirm}>
        This height is right
      </button>
    </p>
  );
}

function Unsettled({ antennaId, children }: { antennaId?: string; children: ReactNode }) {
  return (
    <p className="callout warning">
      {children}{" "}
      <button
        className="link"
        onClick={() =>
          setView(
            antennaId === undefined ? { task: "decks" } : { task: "antennas", selectedAntennaId: antennaId },
          )
        }
      >
        Correct it
      </button>
    </p>
  );
}

/** Wherever the verdict is acted on: all that has yet to be confirmed. */
export function GuessWarnings() {
  const site = useSite();
  return (
    <>
      {site.vessel.guessed && <Unsettled>{GUESSED_VESSEL}</Unsettled>}
      {site.antennas
        .filter((antenna) => isUnsettled(site, antenna))
        .map((antenna) => (
          <Unsettled key={antenna.id} antennaId={antenna.id}>
            {nameOf(antenna)}: its {antenna.guessed?.length ? stillGuessed(antenna) : "height is unlikely"}.
          </Unsettled>
        ))}
    </>
  );
}
