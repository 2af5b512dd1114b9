import { say } from "../../language/message.ts";
import { doubtAboutZones, whereRules } from "../rules/ship-rules.ts";
import type { Rule } from "../rules/rule.ts";
import { linesOf } from "../text.ts";
import { worstPlaces } from "../worst-places.ts";
import { emergencyStep, exposedStep } from "./action-steps.ts";
import { aloftStep } from "./aloft-step.ts";
import { wholeShip } from "./framing.ts";
import { ruleSteps } from "./rule-steps.ts";
import { antennasStep } from "./ship-steps.ts";
import type { Step, Subject } from "./step.ts";
import { allSignsStep } from "./zone-steps.ts";

/** The rule on poles names no place on the ship, and goes with the slide on masts and ladders. */
const isOnPoles = ({ text }: Rule): boolean => typeof text === "object" && text.id === "rule.poles";

/** Zones go by their decks, so their number does not lengthen it. A ship with none still gets a slide. */
function placeSteps(subject: Subject, rules: Rule[]): Step[] {
  const { site, assessment } = subject;
  const title = say("induction.places");
  const [first, ...rest] = ruleSteps("places", title, rules, site);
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
  const rules = whereRules(subject);
  const aloft = aloftStep({ ...subject, aloft: [] });
  return [
    antennasStep(subject),
    allSignsStep(subject.site),
    ...placeSteps(subject, rules.filter((rule) => !isOnPoles(rule))),
    emergencyStep(subject),
    { ...aloft, lines: [...aloft.lines, ...rules.filter(isOnPoles).map(({ text }) => text)], cards: undefined },
    exposedStep(subject, worstPlaces(subject)),
    { key: "quiz", title: say("brief.quiz"), lines: [], shows: "quiz" },
  ];
}
