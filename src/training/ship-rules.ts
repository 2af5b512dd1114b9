import type { Condition } from "../exposure/assessment.ts";
import { counted, listed } from "../exposure/describe.ts";

import { nameOf } from "../site/site.ts";
import type { TrainingInput } from "./levels.ts";

/** The conditions that a crew keeps by where it goes. The rest are about the equipment. */
const FOR_CREW = new Set(["restricted-deck", "restricted-zone", "nobody-goes", "permit-to-work"]);
/** The rules on MF/HF and on whips say these. */
const SAID_ELSEWHERE = new Set(["clear-first", "not-predicted", "whip-pole"]);
const MOST_ON_EQUIPMENT = 2;
const NAMES_IN_A_RULE = 4;

export interface ShipRule {
  text: string;
  /** The first condition that it stands for. */
  about: Condition;
}

export const sentenceOf = (clause: string): string => `${clause[0]!.toUpperCase()}${clause.slice(1)}.`;

/**
 * The verdict's conditions in few words. Every one that the crew must keep is given. Of those on equipment, the
 * weightiest are given and the rest counted.
 */
export function shipRules({ site, plan, assessment: { conditions } }: TrainingInput): ShipRule[] {
  const structureOf = ({ structureId }: Condition) =>
    site.vessel.structures.find(({ id }) => id === structureId);
  const closed = conditions.filter((each) => each.code === "nobody-goes" && structureOf(each));
  const keepOff = closed.flatMap((about, i) => {
    if (i % NAMES_IN_A_RULE > 0) return [];
    const names = closed.slice(i, i + NAMES_IN_A_RULE).map((each) => nameOf(structureOf(each)!));
    return [{ about, text: `Keep away from ${listed(names, Infinity)}.` }];
  });
  // "Kept to trained crew" alone would invite them into a zone that is closed to everyone.
  const hasRedZone = ({ code, deckId }: Condition) =>
    code === "restricted-deck" &&
    site.vessel.decks.some(({ id, access }) => id === deckId && access === "occupational") &&
    plan.zones.some((zone) => zone.deckId === deckId && zone.tier === "occupational");
  const asIs = (about: Condition) => ({
    about,
    text: sentenceOf(about.message) + (hasRedZone(about) ? " Nobody may enter the red part." : ""),
  });
  const crew = conditions.filter((each) => FOR_CREW.has(each.code) && !closed.includes(each)).map(asIs);
  const equipment = conditions.filter(({ code }) => !FOR_CREW.has(code) && !SAID_ELSEWHERE.has(code));
  const [about] = equipment;
  if (!about) return [...crew, ...keepOff];
  const rest = equipment.length - MOST_ON_EQUIPMENT;
  const text = [
    ...equipment.slice(0, MOST_ON_EQUIPMENT).map(({ message }) => sentenceOf(message)),
    ...(rest > 0 ? [`The report has ${counted(rest, "more rule")} for the equipment.`] : []),
  ].join(" ");
  return [...crew, ...keepOff, { about, text }];
}
