import { listed } from "../exposure/describe.ts";
import type { Units } from "../rf/units.ts";
import { differences, hasOwner, isSameValue, valueAt, type Difference } from "../site/difference.ts";
import type { Site } from "../site/site.ts";
import { subjectOf, type Change } from "./describe-changes.ts";
import { describeValue, fieldName } from "./describe-value.ts";
import { isGuessList, itemPathOf, type LeadChange } from "./sisters-change.ts";
import { matchItem, type Item } from "./sisters-match.ts";

/* What the lead ship's changes to one antenna, deck or other item come to on a sister. */

/** A change that was not made. `before` and `after` are the lead ship's. */
export interface Conflict extends Pick<Change, "message" | "id" | "field" | "before" | "after"> {
  hers?: unknown;
}

export interface ItemOutcome {
  id: string;
  name: string;
  /** At her own paths. They are made together or not at all. */
  edits: Difference[];
  conflicts: Conflict[];
  /** What to check once the edits are made. */
  notes: string[];
}

/** A sister as `stateOf` gives her, and as she is on board. */
export interface Sister {
  state: Site;
  fitted: Site;
}

/** Fields that may differ between two ships' copies of one thing. */
const INCIDENTAL = ["id", "pointing", "source", "switchedAt", "guessed"];

const differingFields = (a: object, b: object): string[] =>
  differences({ antennas: [{ ...a, id: "", kind: "" }] }, { antennas: [{ ...b, id: "", kind: "" }] })
    .map(({ path }) => path[2]!)
    .concat((a as Item).kind === (b as Item).kind ? [] : "kind")
    .filter((field) => !INCIDENTAL.includes(field));

const guessesOf = (item: Item | undefined): string[] => (item?.guessed ?? []) as string[];

/** Her own guesses stay. A figure that she shares with the lead ship is a guess if it is a new one there, or comes from there. */
function guessesFor(hers: Item, result: Item, was: Item, is: Item): string[] {
  const copied = guessesOf(is).filter(
    (field) =>
      isSameValue(result[field], is[field]) &&
      (!guessesOf(was).includes(field) || !isSameValue(hers[field], result[field])),
  );
  return [...new Set([...guessesOf(hers), ...copied])];
}

/** Where a dish points at the moment is no conflict. It must only be allowed, both as planned and as fitted. */
function pointingFor(result: Item, fitted: Item | undefined): unknown {
  const pointing = result.pointing as { elevationDeg: number } | undefined;
  const minimums = [result, fitted].map((dish) => (dish?.minElevationDeg ?? -Infinity) as number);
  return pointing && { ...pointing, elevationDeg: Math.max(pointing.elevationDeg, ...minimums) };
}

/** `changes` all lie in one item, or are one field of the site. */
export function outcomeFor(
  changes: Change[],
  { pair }: LeadChange,
  { state, fitted }: Sister,
  units: Units,
): ItemOutcome {
  const leadPath = itemPathOf(changes[0]!.path);
  const { id, name, noun } = subjectOf(changes[0]!.path, pair);
  const outcome: ItemOutcome = { id, name, edits: [], conflicts: [], notes: [] };
  const { edits, conflicts, notes } = outcome;
  const show = (field: string, value: unknown) => describeValue(field, value, units);
  function leaveAlone(reason: string, values?: Partial<Conflict>): ItemOutcome {
    conflicts.push({ message: `${name}: ${reason}.`, id, ...values });
    return outcome;
  }

  const match = noun ? matchItem(leadPath, pair, state) : {};
  if (match.doubt) return leaveAlone(match.doubt);
  const path = match.id === undefined ? leadPath : leadPath.with(-1, match.id);
  const [was, is] = [pair.before, pair.after].map((site) => valueAt(site, leadPath) as Item | undefined);
  const [hers, onBoard] = [state, fitted].map((site) => valueAt(site, path) as Item | undefined);
  if (noun && path.at(-1) !== id)
    notes.push(`${name}: found by its name. Its id is "${id}" on the lead ship and "${match.id}" on her.`);
  const describeDiffering = (fields: string[], lead: Item) =>
    listed(
      fields.map((key) => `${fieldName(key)} ${show(key, hers![key])} (lead ship: ${show(key, lead[key])})`),
      8,
    );

  if (noun && changes[0]!.path.length === leadPath.length) {
    const values = { before: was, after: is, hers };
    if (is ? hers && differingFields(is, hers).length === 0 : !hers) return outcome;
    if (!was && hers)
      return leaveAlone(
        `not added, because she already has "${hers.id}", with ${describeDiffering(differingFields(is!, hers), is!)}`,
        values,
      );
    if (!hers && onBoard) return leaveAlone(`she plans to remove her own ${noun} "${id}"`, values);
    if (was && !hers) return leaveAlone(`she has no such ${noun} to replace`, values);
    const differing = was ? differingFields(was, hers!) : [];
    if (differing.length > 0)
      return leaveAlone(
        `not ${is ? "replaced" : "removed"}, because hers has ${describeDiffering(differing, was!)}`,
        values,
      );
    const guessed = [...new Set([...guessesOf(is), ...guessesOf(hers).filter((key) => is && key in is)])];
    const after = is && { ...is, id: path.at(-1), ...(guessed.length > 0 && { guessed }) };
    edits.push({ path, before: hers, after });
    return outcome;
  }

  const pathOnSister = (change: Change) => [...path, ...change.path.slice(path.length)];
  if (!hasOwner(state, pathOnSister(changes[0]!)))
    return leaveAlone(
      onBoard ? `she plans to remove this ${noun}` : `she has no ${noun ? `such ${noun} ("${id}")` : "hull"}`,
    );
  const isAntenna = noun === "antenna";
  if (isAntenna && hers!.kind !== was!.kind)
    return leaveAlone(`hers is of the kind "${hers!.kind}", and the lead ship's is "${was!.kind}"`);

  for (const change of changes.filter((each) => !isGuessList(each))) {
    const { field, before, after } = change;
    const [at, key] = [pathOnSister(change), change.path.at(-1)!];
    const [now, nowOnBoard] = [valueAt(state, at), valueAt(fitted, at)];
    const isPlanned = !!state.planned?.some((each) => isSameValue(each.path, at));
    const values = { field, before, after, hers: now };
    if (isSameValue(now, after)) continue;
    if (!isSameValue(now, before)) {
      if (isAntenna && key === "pointing") continue;
      const own = `${show(key, now)}${isPlanned ? " (planned)" : ""}`;
      const lead = `${show(key, before)} to ${show(key, after)}`;
      leaveAlone(
        `she keeps her own ${fieldName(key)}, ${own}. On the lead ship it goes from ${lead}`,
        values,
      );
    } else if (isPlanned && isSameValue(nowOnBoard, after)) {
      leaveAlone(
        `she plans to change ${fieldName(key)} from ${show(key, after)} to ${show(key, now)}, and this change would cancel that`,
        values,
      );
    } else {
      edits.push({ path: at, before: now, after });
      if (isPlanned)
        notes.push(
          `${name}: her planned ${fieldName(key)} was ${show(key, now)}, and becomes ${show(key, after)}.`,
        );
    }
  }
  if (!isAntenna) return outcome;

  const result: Item = {
    ...hers!,
    ...Object.fromEntries(edits.map((each) => [each.path.at(-1), each.after])),
  };
  const following = { guessed: guessesFor(hers!, result, was!, is!), pointing: pointingFor(result, onBoard) };
  outcome.edits = [
    ...edits.filter((each) => each.path.at(-1) !== "pointing"),
    ...Object.entries(following)
      .map(([key, after]) => ({ path: [...path, key], before: hers![key], after }))
      .filter(({ before, after }) => !isSameValue(before, after)),
  ];
  const others = differingFields(is!, result).filter((key) => !changes.some(({ field }) => field === key));
  if (others.length > 0)
    notes.push(
      `${name}: hers also has ${describeDiffering(others, is!)}. Check that the change is enough for her.`,
    );
  return outcome;
}
