import type { Finding } from "../../exposure/assessment.ts";
import { describeDeck } from "../../exposure/describe.ts";
import { groupFindings, type FindingGroup } from "../../exposure/group-findings.ts";
import { LIMIT_NAMES } from "../../exposure/hazard-state.ts";
import {
  compareReadings,
  describeNotMuted,
  tierPassedBy,
  type ComparedReading,
} from "../../exposure/survey.ts";
import { AS_FITTED as UNTIL_DONE } from "../../review/as-fitted.ts";
import { formatDensity } from "../../rf/units.ts";
import type { PackInput } from "../pack-input.ts";
import { AS_FITTED, AS_PLANNED, fittedLayout, hasPlannedWork } from "./layouts.ts";
import { readingTag, shortened } from "./words.ts";

/** Decks and readings are worded here, to carry tags and the reader's units. */
function findingsOfLayout(
  { site, assessment, units }: PackInput,
  readings: ComparedReading[],
): FindingGroup[] {
  function wordsOf({ code, message, deckId, readingId }: Finding): string {
    const deck = code === "over-limit" && assessment.decks.find(({ id }) => id === deckId);
    if (deck) return `${describeDeck(deck, site, units)}.`;
    const reading = readings.find(({ id }) => id === readingId);
    if (!reading) return message;
    const tier = tierPassedBy(reading, site);
    const faults = [
      reading.higher && `higher than the ${formatDensity(reading.predictedMWcm2, units)} predicted`,
      tier && `over the ${LIMIT_NAMES[tier]}`,
    ];
    const result = reading.notMuted
      ? describeNotMuted(reading, site)
      : `is ${faults.filter(Boolean).join(", and ")}.`;
    return (
      `Survey reading ${readingTag(readings.indexOf(reading))} (${shortened(reading.id)}), ` +
      `${formatDensity(reading.mWcm2, units)}, ${result}`
    );
  }
  return groupFindings(
    assessment.findings.map((finding) => ({ ...finding, message: wordsOf(finding) })),
    site,
  );
}

/** The list that every output shows. While work is planned, a finding of only one layout says which. */
export function findingsIn(input: PackInput, readings: ComparedReading[]): FindingGroup[] {
  if (!hasPlannedWork(input)) return findingsOfLayout(input, readings);
  const fitted = findingsOfLayout(fittedLayout(input), readings);
  // These only repeat the findings of the fitted layout, which are listed here themselves.
  const planned = findingsOfLayout(input, compareReadings(input.site)).filter(
    ({ code }) => code !== UNTIL_DONE,
  );
  const isIn = (groups: FindingGroup[], { message }: FindingGroup) =>
    groups.some((each) => each.message === message);
  const titled = (title: string, group: FindingGroup) => ({
    ...group,
    message: `${title}: ${group.message}`,
  });
  return [
    ...fitted.map((group) => (isIn(planned, group) ? group : titled(AS_FITTED, group))),
    ...planned.filter((group) => !isIn(fitted, group)).map((group) => titled(AS_PLANNED, group)),
  ];
}

/** Whether this finding is a reading over the limit of the place where it was taken, or a failure to mute. */
export const isReadOver = ({ readingId, severity }: Finding): boolean =>
  readingId !== undefined && severity === "violation";
