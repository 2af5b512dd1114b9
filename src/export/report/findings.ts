import type { Finding } from "../../exposure/assessment.ts";
import { describeDeck } from "../../exposure/describe.ts";
import { groupFindings, type FindingGroup } from "../../exposure/group-findings.ts";
import { LIMIT_NAMES } from "../../exposure/hazard-state.ts";
import { describeNotMuted, tierPassedBy, type ComparedReading } from "../../exposure/survey.ts";
import { formatDensity } from "../../rf/units.ts";
import type { PackInput } from "../pack-input.ts";
import { readingTag, shortened } from "./words.ts";

/** The list that every output shows. Decks and readings are worded here, to carry tags and the reader's units. */
export function findingsIn(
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

/** Whether this finding is a reading over the limit of the place where it was taken, or a failure to mute. */
export const isReadOver = ({ readingId, severity }: Finding): boolean =>
  readingId !== undefined && severity === "violation";
