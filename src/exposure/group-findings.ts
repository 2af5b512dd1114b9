import type { Site } from "../site/site.ts";
import type { Finding } from "./assessment.ts";
import { antennaNames, counted, listed } from "./describe.ts";

/** Like findings, shown and counted as one wherever a person reads them. */
export interface FindingGroup extends Pick<Finding, "code" | "severity" | "message"> {
  members: Finding[];
}

/** How to say several findings of one code at once. `names` are those of their antennas. */
const SUMMARIES: Record<string, (names: string, count: number) => string> = {
  "beam-strike": (names) => `The beams of ${names} can bounce off the ship and reach people.`,
  "behind-unmarked": (_, count) =>
    `Parts of the zones lie behind ${count} decks or structures. Mark as solid those that are unbroken metal plate.`,
  "second-bounce": (names) => `The beams of ${names} can bounce more than once and reach people.`,
  guessed: (names) => `${names}: some figures are guesses. Confirm or correct them.`,
  "roof-not-assessed": (_, count) =>
    `${count} tops that are not decks are over the public limit. Can anyone be there?`,
  "room-not-assessed": (_, count) =>
    `${count} rooms or balconies are over the public limit; glass does not shield. Can anyone be there?`,
  "ladder-not-assessed": (_, count) =>
    `People on ${count} ladders would be over their limit. Can anyone be there?`,
  "deck-buried": (_, count) =>
    `${count} parts of decks lie inside structures and are over the public limit. Can anyone be there?`,
  "deck-covered": (_, count) => `Holes or structures cover the whole of ${count} decks.`,
  "reading-higher": (_, count) =>
    `The meter read higher than predicted at ${counted(count, "place")}. Trust the meter there.`,
  "reading-over": (_, count) =>
    `The meter read over a limit at ${counted(count, "place")}. Keep people away from them.`,
  "restriction-not-needed": (_, count) => `${count} decks have restriction zones that are no longer needed.`,
};

/** Up to this many violations of a kind are each worth their own line. */
const FEW_VIOLATIONS = 3;

/** Findings join when they say the same of different antennas, or when their code has a summary. */
export function groupFindings(findings: Finding[], site: Site): FindingGroup[] {
  const textOf = ({ message, antennaId }: Finding) => {
    const prefix = antennaId === undefined ? undefined : `${antennaNames([antennaId], site)[0]}: `;
    return prefix && message.startsWith(prefix) ? message.slice(prefix.length) : message;
  };
  const alike = new Map<string, Finding[]>();
  for (const finding of findings) {
    const { code, severity } = finding;
    const key = JSON.stringify([code, severity, code in SUMMARIES || textOf(finding)]);
    alike.set(key, [...(alike.get(key) ?? []), finding]);
  }
  return [...alike.values()].flatMap((members) => {
    const { code, severity } = members[0]!;
    if (members.length <= (severity === "violation" ? FEW_VIOLATIONS : 1))
      return members.map((one) => ({ code, severity, message: one.message, members: [one] }));
    const ids = members.flatMap(({ antennaId }) => antennaId ?? []);
    const names = listed(antennaNames(ids, site), 4);
    const message =
      SUMMARIES[code]?.(names, members.length) ?? `${names && `${names}: `}${textOf(members[0]!)}`;
    return [{ code, severity, message, members }];
  });
}
