import { useState } from "react";
import { counted } from "../../../exposure/describe.ts";
import { answerPlace, sharedAnswers, type Answer } from "../../../site/answer-place.ts";
import type { OtherPlace } from "../../../site/other-place.ts";
import { startPicking } from "../stage/pick-places.ts";
import { notify, notifyError } from "../state/notices.ts";
import { useResult } from "../state/results.ts";
import { edit, useSite } from "../state/site-store.ts";
import { setView } from "../state/view-store.ts";

const WORDS: Record<Answer, { label: string; done: string }> = {
  deck: { label: "Yes: make it a deck", done: "now checked as a deck" },
  nobody: { label: "Nobody goes there", done: "nobody goes there while the antennas transmit" },
  solid: { label: "Its walls are solid metal", done: "its walls are unbroken metal, with no windows" },
};

/** Leaves room for a number within the longest name that a site may hold. */
const NAME_LENGTH = 190;

const subjectOf = (places: OtherPlace[]): string =>
  places.length === 1 ? places[0]!.name : counted(places.length, "place");

interface Props {
  places: OtherPlace[];
  /** Offers a name for the decks that "yes" makes. */
  naming?: boolean;
}

/** The answers to "Can anyone be here?". Each is one undo step, however many places it is for. */
export function PlaceAnswers({ places, naming }: Props) {
  const site = useSite();
  const { status } = useResult();
  const [name, setName] = useState("");

  function give(answer: Answer): void {
    const error = edit((before) =>
      places.reduce((changed, place) => answerPlace(changed, place, answer, name.trim()), before),
    );
    if (error) return notifyError("The answer was not stored", error);
    notify({ kind: "done", text: `${subjectOf(places)}: ${WORDS[answer].done}. Undo takes it back.` });
    setName("");
    // Or they would come back picked after an undo, and take the next answer too.
    setView(({ pickedPlaceIds }) => ({ pickedPlaceIds: pickedPlaceIds && [] }));
  }

  return (
    <fieldset
      className="answers"
      aria-label={`Can anyone be here? ${subjectOf(places)}`}
      disabled={status === "stale" || places.length === 0}
    >
      {naming && (
        <input
          type="text"
          aria-label="Name for the new deck"
          placeholder="Name for the new deck (optional)"
          maxLength={NAME_LENGTH}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
      )}
      {sharedAnswers(site, places).map((answer) => (
        <button key={answer} onClick={() => give(answer)}>
          {WORDS[answer].label}
        </button>
      ))}
    </fieldset>
  );
}

/** Starts picking, if more than one place is in doubt. */
export function PickSeveral({ first }: { first?: OtherPlace }) {
  const { assessment } = useResult();
  if (!assessment || assessment.placesInDoubt.length < 2) return null;
  return (
    <button className="link" onClick={() => startPicking(first ? [first.id] : [])}>
      Answer for several places at once
    </button>
  );
}
