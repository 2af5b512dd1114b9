import * as z from "zod";
import { expecting, Id, listOf, Name, oneOf, record, text, uniqueIds, whenValid } from "../input/fields.ts";

/* What a site keeps about itself: planned work, issued revisions and saved options. All are stored as differences. */

const Path = listOf(Id, 6, "steps")
  .refine((path) => path.length > 0, "It is empty. Name a field.")
  .describe('Field names, with an id in place of a place in a list: ["antennas", "aft", "powerW"].');

/** A value here is checked when the site that holds it is put together, so that a long record opens quickly. */
const Stored = z.unknown().optional();

const PlannedChange = record({
  path: Path,
  before: Stored.describe("What is on board now. Without it, there is nothing yet."),
});
export type PlannedChange = z.infer<typeof PlannedChange>;

const StoredChanges = listOf(record({ path: Path, after: Stored }), 50_000, "changes");
const Day = z.iso.date(expecting("a date such as 2026-03-31"));
const Filled = (field: typeof Name, what: string) => field.regex(/\S/, expecting(what));

const Revision = record({
  id: Filled(text(40), "a letter or a number"),
  date: Day,
  author: Filled(Name, "a name"),
  note: text(500).optional(),
  verdict: oneOf(["compliant", "not-compliant", "in-doubt"]),
  verdictAsFitted: oneOf(["compliant", "not-compliant", "in-doubt", "nothing-assessed"]).optional(),
  changes: StoredChanges.describe("From the revision before it. The first holds the whole site."),
});
export type Revision = z.infer<typeof Revision>;

const Option = record({
  id: Filled(text(100), "a name"),
  date: Day,
  from: text(40).optional().describe("The revision that its changes start from."),
  changes: StoredChanges,
});
export type Option = z.infer<typeof Option>;

const Done = record({
  id: Id.describe("A checksum of the sign's place and words, or of the dish's zones."),
  text: text(1000).describe("What it is and where, so that a sign can be found when it has to come down."),
  date: Day,
});

export const RADIO_KINDS = ["radar", "vhf", "hf"] as const;

export const RECORD = {
  notCarried: listOf(oneOf(RADIO_KINDS), RADIO_KINDS.length, "kinds")
    .optional()
    .describe("What the ship is confirmed not to have."),
  planned: listOf(PlannedChange, 20_000, "planned changes")
    .optional()
    .describe("Changes that the site already shows, and that are not yet done on board."),
  done: listOf(Done, 10_000, "ticks").optional().describe("Signs that are posted and zones that are proved."),
  revisions: listOf(Revision, 1000, "revisions").superRefine(uniqueIds, whenValid).optional(),
  options: listOf(Option, 100, "options").superRefine(uniqueIds, whenValid).optional(),
};
