import { closeLadder, withModelAnswers } from "../../../site/answer-place.ts";
import { ladderName } from "../../../site/ladder-places.ts";
import { markingOf } from "../../../site/marking.ts";
import { formatLength } from "../../../rf/units.ts";
import type { ModelAnswer } from "../../../site/model.ts";
import { edit, useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { Tick } from "../../shared/ui/choices.tsx";
import { Section } from "../../shared/ui/section.tsx";

function wordsFor({ part, answer }: ModelAnswer): string {
  if (answer === "solid") return "Solid metal walls round the 3D model's room";
  return part === "top" ? "Nobody goes on the 3D model's surface" : "Nobody goes into the 3D model's room";
}

/** The answers for ladders and for parts of the 3D model, each of which can be taken back here. */
export function GivenAnswers() {
  const site = useSite();
  const units = useUnits();
  const ladders = markingOf(site).entrances.filter(({ kind, closed }) => kind === "ladder" && closed);
  const answers = site.model?.answers ?? [];
  if (ladders.length + answers.length === 0) return null;
  return (
    <Section title="Your answers for ladders and the 3D model" folded>
      {ladders.map((ladder) => (
        <Tick
          key={ladder.id}
          label={`${ladderName(ladder)} is closed`}
          checked
          onChange={() => edit((before) => closeLadder(before, ladder.id, false))}
        />
      ))}
      {answers.map((answer, i) => (
        <Tick
          key={i}
          label={`${wordsFor(answer)} at ${answer.at.map((metres, axis) => `${"xyz"[axis]} ${formatLength(metres, units)}`).join(", ")}`}
          checked
          onChange={() => edit((before) => withModelAnswers(before, answers.toSpliced(i, 1)))}
        />
      ))}
    </Section>
  );
}
