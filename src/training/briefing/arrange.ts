import { InputError } from "../../input/input-error.ts";
import { say } from "../../language/message.ts";
import { briefingOf, type OwnStep } from "../../site/briefing.ts";
import { isSummed, transmits } from "../../site/roles.ts";
import { linesOf } from "../text.ts";
import { worstPlaces } from "../worst-places.ts";
import { aloftStep } from "./aloft-step.ts";
import { beamSteps } from "./beam-steps.ts";
import { emergencyStep, exposedStep, workStep } from "./action-steps.ts";
import { antennasStep, limitsStep, otherAntennaSteps } from "./ship-steps.ts";
import type { Step, Subject } from "./step.ts";
import { verdictSteps } from "./verdict-steps.ts";
import { signSteps, zoneSteps } from "./zone-steps.ts";

export interface ArrangedStep extends Step {
  hidden: boolean;
}

export const ownKey = ({ id }: Pick<OwnStep, "id">): string => `own:${id}`;

/** Every step, in the usual order. */
function usualSteps(subject: Subject): Step[] {
  const { antennas } = subject.site;
  const places = worstPlaces(subject);
  const { regions, aiming, weather } = beamSteps(subject, places);
  return [
    antennasStep(subject),
    ...regions,
    ...(antennas.some(isSummed) ? [limitsStep(subject, regions[0])] : []),
    ...aiming,
    ...otherAntennaSteps(subject, places),
    ...verdictSteps(subject),
    ...zoneSteps(subject),
    ...signSteps(subject),
    emergencyStep(subject),
    ...weather,
    ...(antennas.some(transmits)
      ? [aloftStep(subject), workStep(subject), exposedStep(subject, places)]
      : []),
    ...briefingOf(subject.site).ownSteps.map((own) => ({
      key: ownKey(own),
      title: own.title,
      lines: linesOf(...own.caption.split("\n").map((line) => line.trim())),
      shows: own.view,
    })),
    { key: "walk", title: say("brief.walk"), lines: [], shows: "walk" },
    { key: "quiz", title: say("brief.quiz"), lines: [], shows: "quiz" },
  ];
}

/**
 * The steps for this ship in the trainer's order. One that the order does not know, such as a new zone, follows
 * the step it usually follows. A site with nothing assessed is refused: its briefing would read as an all-clear.
 */
export function arrangedSteps(subject: Subject): ArrangedStep[] {
  const nothing = subject.assessment.findings.find(({ code }) => code === "nothing-assessed");
  if (nothing) throw new InputError(`There is no briefing to give yet. ${nothing.message}`);

  const { order, hidden } = briefingOf(subject.site);
  const steps = new Map(usualSteps(subject).map((step) => [step.key, step]));
  const keys = [...new Set(order)].filter((key) => steps.has(key));
  let after = -1;
  for (const key of steps.keys()) {
    if (!keys.includes(key)) keys.splice(after + 1, 0, key);
    after = keys.indexOf(key);
  }
  return keys.map((key) => ({ ...steps.get(key)!, hidden: hidden.includes(key) }));
}
