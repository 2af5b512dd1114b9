import { say } from "../../language/message.ts";
import { doubtAboutZones, whereRules } from "../rules/ship-rules.ts";
import { linesOf } from "../text.ts";
import { worstPlaces } from "../worst-places.ts";
import { emergencyStep, exposedStep } from "./action-steps.ts";
import { aloftStep } from "./aloft-step.ts";
import { wholeShip } from "./framing.ts";
import { ruleSteps } from "./rule-steps.ts";
import { antennasStep } from "./ship-steps.ts";
import type { Step, Subject } from "./step.ts";
import { allSignsStep } from "./zone-steps.ts";

/** Zones go by their decks, so their number does not lengthen it. A ship with none still gets a slide. */
function placeSteps(subject: Subject): Step[] {
  const { site, assessment } = subject;
  const title = say("induction.places");
  const steps = ruleSteps("places", title, whereRules(subject), site);
  const [first, ...rest]: Step[] = steps;
  const notes = linesOf(
    doubtAboutZones(assessment) ?? (site.motion.rollDeg === 0 && say("roll.none")),
  );
  if (first) return [{ ...first, notes }, ...rest];
  const shows = { layers: [], frame: wholeShip(site, 30) };
  return [{ key: "places:1", title, lines: [say("verdict.checkedOnly")], notes, shows }];
}

/**
 * The five-minute induction for someone new on board. It has no units and no numbers of zones or standards. The
 * trainer's order and hidden steps do not apply to it, so that no place is left out.
 */
export function inductionSteps(subject: Subject): Step[] {
  return [
    { ...antennasStep(subject), notes: [] },
    allSignsStep(subject.site),
    ...placeSteps(subject),
    emergencyStep(subject),
    { ...aloftStep({ ...subject, aloft: [] }), cards: undefined },
    exposedStep(subject, worstPlaces(subject)),
    { key: "quiz", title: say("brief.quiz"), lines: [], shows: "quiz" },
  ];
}
