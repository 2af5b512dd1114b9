import type { PlaceInDoubt } from "../../../exposure/assessment.ts";
import { answerPlace, answersFor, type Answer } from "../../../site/answer-place.ts";
import { notify, notifyError } from "../state/notices.ts";
import { useResult } from "../state/results.ts";
import { edit, useSite } from "../state/site-store.ts";

const WORDS: Record<Answer, { label: string; done: string }> = {
  deck: { label: "Yes: make it a deck", done: "now checked as a deck" },
  nobody: { label: "Nobody goes there", done: "nobody goes there while the antennas transmit" },
  solid: { label: "Its walls are solid metal", done: "its walls are unbroken metal, with no windows" },
};

function give(place: PlaceInDoubt, answer: Answer): void {
  const error = edit((site) => answerPlace(site, place, answer));
  if (error) notifyError("The answer was not stored", error);
  else notify({ kind: "done", text: `${place.name}: ${WORDS[answer].done}. Undo takes it back.` });
}

/** The answers to "Can anyone be here?". Each is one undo step. */
export function PlaceAnswers({ place }: { place: PlaceInDoubt }) {
  const site = useSite();
  const { status } = useResult();
  return (
    <fieldset
      className="answers"
      aria-label={`Can anyone be here? ${place.name}`}
      disabled={status === "stale"}
    >
      {answersFor(site, place).map((answer) => (
        <button key={answer} onClick={() => give(place, answer)}>
          {WORDS[answer].label}
        </button>
      ))}
    </fieldset>
  );
}
