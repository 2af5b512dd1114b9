import { dayOf } from "../input/day.ts";
import type { Assessment } from "../exposure/assessment.ts";
import { InputError } from "../input/input-error.ts";
import { kindOf, type Antenna } from "../site/antenna.ts";
import type { Difference } from "../site/difference.ts";
import { RADIO_KINDS } from "../site/record.ts";
import { lastRevision, nextRevisionName, restoreRevision, stateOf, withRevision } from "../site/revisions.ts";
import { frequencyOf, isDistressRadio, isKeptClear } from "../site/roles.ts";
import type { Site } from "../site/site.ts";
import { changesBetween, type Change } from "./describe-changes.ts";

/* Issuing a revision, and telling whether its papers are still true. */

export type RadioKind = (typeof RADIO_KINDS)[number];

const RADIO_NAMES: Record<RadioKind, string> = { radar: "radar", vhf: "VHF radio", hf: "MF/HF radio" };

/** "radar or VHF radio". */
export const eitherRadio = (kinds: RadioKind[]): string =>
  new Intl.ListFormat("en-GB", { type: "disjunction" }).format(kinds.map((kind) => RADIO_NAMES[kind]));

const VHF_BELOW_MHZ = 300;
const IS_KIND: Record<RadioKind, (antenna: Antenna) => boolean> = {
  radar: (antenna) => !!kindOf(antenna).scanner?.(antenna)?.radar,
  vhf: (antenna) =>
    isDistressRadio(antenna) && !isKeptClear(antenna) && frequencyOf(antenna)! < VHF_BELOW_MHZ,
  hf: isKeptClear,
};

/** What most ships carry and this list lacks. */
export const radiosLacking = ({ antennas }: Site): RadioKind[] =>
  RADIO_KINDS.filter((kind) => !antennas.some(IS_KIND[kind]));

/** What must be answered before a revision is issued. A small vessel has no IMO number, so a call sign is enough. */
export const missingForIssue = (site: Site): { identity: boolean; radios: RadioKind[] } => ({
  identity: !site.imoNumber?.trim() && !site.callSign?.trim(),
  radios: radiosLacking(site).filter((kind) => !site.notCarried?.includes(kind)),
});

export interface Issue {
  author: string;
  date: Date;
  /** Without it, the next in the series. */
  name?: string;
  note?: string;
}

/** The site with itself as its latest revision. `assessment` is its full check. Throws `InputError` if an answer is missing. */
export function issueRevision(
  site: Site,
  { verdict, asFitted }: Assessment,
  { author, date, name, note }: Issue,
): Site {
  const { identity, radios } = missingForIssue(site);
  if (verdict === "nothing-assessed")
    throw new InputError(
      "Nothing was assessed, so no revision can be issued. Add the decks and the antennas.",
    );
  if (identity)
    throw new InputError("Missing. Give the ship's IMO number, or its callSign if it has none.", [
      "imoNumber",
    ]);
  if (radios.length > 0) {
    throw new InputError(
      `The list has no ${eitherRadio(radios)}. Add what the ship carries. If the list is complete, give "notCarried": ${JSON.stringify(radiosLacking(site))}.`,
      ["antennas"],
    );
  }
  return withRevision(site, {
    id: name?.trim() || nextRevisionName(site),
    date: dayOf(date),
    author: author.trim(),
    note: note?.trim() || undefined,
    verdict,
    verdictAsFitted: asFitted?.verdict,
  });
}

/** No issued paper shows where the ship is today, where a dish points at this moment, or where an antenna's switch is. */
export const isOnPaper = ({ path }: Difference): boolean =>
  path[0] !== "voyage" && !(path[0] === "antennas" && (path[2] === "pointing" || path[2] === "switchedAt"));

/** The changes that make the last revision's papers out of date. Undefined if none was issued. It runs no check, so it is quick. */
export function changesSinceIssue(site: Site): Change[] | undefined {
  const revision = lastRevision(site);
  return (
    revision &&
    changesBetween({ before: restoreRevision(site, revision).state, after: stateOf(site) }).filter(isOnPaper)
  );
}
