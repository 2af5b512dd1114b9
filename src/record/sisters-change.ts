import { listed } from "../exposure/describe.ts";
import { METRIC, type Units } from "../rf/units.ts";
import { differences, LISTS, type Difference } from "../site/difference.ts";
import { describeChange, type Change, type Pair } from "./describe-changes.ts";

/* What of a lead ship's change is offered to her sisters. */

/** What each ship keeps as her own, by field. */
const OWN: Record<string, string> = {
  name: "the ship's name",
  "vessel.name": "the ship's name",
  imoNumber: "the IMO number",
  callSign: "the call sign",
  flag: "the flag",
  revision: "the revision",
  notes: "the notes",
  notCarried: "what the ship does not carry",
  readings: "the survey readings",
  voyage: "the voyage",
  "marking.contact": "the contact on the signs",
  briefing: "the briefing",
  crewLanguage: "the crew's language",
  languages: "the changed sentences",
  drawings: "the drawings",
  model: "the 3D model",
  "vessel.confirmedHeights": "the confirmed heights",
};

export interface LeadChange {
  /** The lead ship before and after, as `stateOf` gives them. */
  pair: Pair;
  changes: Change[];
  /** What else differs between the two, and stays with the lead ship. */
  notCarriedOver: string[];
}

export const isGuessList = ({ path }: Difference): boolean => path[0] === "antennas" && path[2] === "guessed";

const namesIn = (list: unknown): string[] => (list ?? []) as string[];
const hasMore = (list: unknown, other: unknown): boolean =>
  namesIn(list).some((field) => !namesIn(other).includes(field));

function ownPart(difference: Difference): string | undefined {
  const { path, before, after } = difference;
  const field = path.slice(0, 2).join(".");
  if (field === "vessel.guessed") return after ? undefined : "the confirmation of the decks";
  if (isGuessList(difference))
    return hasMore(before, after) ? "the confirmation of guessed figures" : undefined;
  return OWN[field] ?? OWN[path[0]!];
}

/** `pair` holds the lead ship before and after, as `stateOf` gives them. Whether the work is done on her does not count. */
export function leadChange(pair: Pair, units: Units = METRIC): LeadChange {
  const all = differences(pair.before, pair.after).filter(({ path }) => path[0] !== "planned");
  return {
    pair,
    changes: all
      .filter((each) => (isGuessList(each) ? hasMore(each.after, each.before) : !ownPart(each)))
      .map((each) => describeChange(each, pair, units)),
    notCarriedOver: [...new Set(all.flatMap((each) => ownPart(each) ?? []))],
  };
}

export const describeNotCarriedOver = ({ notCarriedOver }: LeadChange): string | undefined =>
  notCarriedOver.length > 0
    ? `Not carried over, because each ship keeps her own: ${listed(notCarriedOver, Infinity)}.`
    : undefined;

/** The path of the antenna, deck or other item that a path lies in. A field of the site stands for itself. */
export function itemPathOf(path: string[]): string[] {
  const list = path.findIndex((key) => LISTS.has(key));
  return path.slice(0, list < 0 ? 2 : list + 2);
}
