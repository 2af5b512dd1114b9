import { isSame } from "../input/keep-unchanged.ts";
import { isRecord } from "../input/validate.ts";

/*
 * The difference between two sites. Planned work, revisions, options and sister ships are all made from it.
 * It works on plain data, so a new field of the site file needs nothing here unless it is a list of things with ids.
 */

/** One value that differs. `before` or `after` is absent where there is none. */
export interface Difference {
  /** Field names, with an id in place of a place in a list: ["vessel", "decks", "sun", "access"]. */
  path: string[];
  before?: unknown;
  after?: unknown;
}

/** The same for two differences at one path. */
export const keyOf = ({ path }: Pick<Difference, "path">): string => JSON.stringify(path);

type Data = Record<string, unknown>;

/** The lists whose items are told apart by id. Each field of an item is one value, as is any other list. */
export const LISTS = new Set([
  "antennas",
  "decks",
  "structures",
  "entrances",
  "placedSigns",
  "readings",
  "workPlaces",
  "drawings",
  "ownSteps",
  "languages",
]);
/** Groups of fields that count as empty when they are absent. */
const GROUPS = new Set(["vessel", "motion", "marking", "briefing", "voyage"]);
/** Groups of fields that are added and removed whole. */
const PARTS = new Set(["hull", "model"]);

/** An antenna without the figures that are worked out from its others. */
function asGiven(item: Data): Data {
  if (!Array.isArray(item.bounded)) return item;
  const derived: unknown[] = ["bounded", ...item.bounded];
  return Object.fromEntries(Object.entries(item).filter(([field]) => !derived.includes(field)));
}

const byId = (list: unknown): Data =>
  Object.fromEntries((Array.isArray(list) ? (list as Data[]) : []).map((item) => [item.id, asGiven(item)]));

const own = (data: unknown, key: string): unknown =>
  isRecord(data) && Object.hasOwn(data, key) ? data[key] : undefined;

const isEmpty = (value: unknown): boolean =>
  value === undefined || (Array.isArray(value) && value.length === 0);

/** An empty list is the same as none. */
export const isSameValue = (a: unknown, b: unknown): boolean => isSame(a, b) || (isEmpty(a) && isEmpty(b));

type Level = "group" | "list" | "item";

function levelUnder(level: Level, key: string): Level | undefined {
  if (level !== "group") return level === "list" ? "item" : undefined;
  return LISTS.has(key) ? "list" : GROUPS.has(key) || PARTS.has(key) ? "group" : undefined;
}

const keysOf = (data: unknown, level: Level): string[] =>
  level === "list" ? ((data ?? []) as Data[]).map(({ id }) => id as string) : Object.keys(data ?? {});

function* compare(a: unknown, b: unknown, path: string[], level: Level): Generator<Difference> {
  const [from, to] = level === "list" ? [byId(a), byId(b)] : [a, b];
  for (const key of new Set([...keysOf(a, level), ...keysOf(b, level)])) {
    const [before, after] = [own(from, key), own(to, key)];
    if (before === after) continue;
    const under = levelUnder(level, key);
    const whole =
      (under === "item" || (under === "group" && PARTS.has(key))) &&
      (!before || !after || own(before, "kind") !== own(after, "kind"));
    if (under && !whole) yield* compare(before, after, [...path, key], under);
    else if (!isSameValue(before, after)) yield { path: [...path, key], before, after };
  }
}

/** What differs between two sites. The order of a list with ids does not count. */
export const differences = (before: object, after: object): Difference[] => [
  ...compare(before, after, [], "group"),
];

/** What stands at a path, if anything does. */
export function valueAt(site: object, path: string[]): unknown {
  let value: unknown = site;
  for (const key of path) {
    const item = Array.isArray(value) && (value as Data[]).find((each) => own(each, "id") === key);
    value = item ? asGiven(item) : Array.isArray(value) ? undefined : own(value, key);
  }
  return value;
}

/** Whether a path names one value, and the antenna, deck or other part that would hold it is there. */
export function hasOwner(site: object, path: string[]): boolean {
  const owner = path.slice(0, -1);
  const [level, own] = [levelAt(owner), levelAt(path)];
  if (!level || own === "list" || (own === "group" && !PARTS.has(path.at(-1)!))) return false;
  const optional = level === "list" || (level === "group" && !PARTS.has(owner.at(-1)!));
  return optional || valueAt(site, owner) !== undefined;
}

const levelAt = (path: string[]): Level | undefined =>
  path.reduce<Level | undefined>((level, key) => level && levelUnder(level, key), "group");

type Setting = Pick<Difference, "path" | "after">;

function set(data: unknown, settings: Setting[], depth: number, level: Level | undefined): unknown {
  const byKey = new Map<string, Setting[]>();
  for (const each of settings) {
    const key = each.path[depth]!;
    byKey.set(key, [...(byKey.get(key) ?? []), each]);
  }
  const values = new Map<unknown, unknown>(
    level === "list"
      ? (Array.isArray(data) ? data : []).map((item: unknown) => [own(item, "id"), item])
      : Object.entries(isRecord(data) ? (level === "item" ? asGiven(data) : data) : {}),
  );
  for (const [key, here] of byKey) {
    const whole = here.findLast(({ path }) => path.length === depth + 1);
    const inner = here.filter(({ path }) => path.length > depth + 1);
    const base = whole ? whole.after : values.get(key);
    const value = inner.length > 0 ? set(base, inner, depth + 1, level && levelUnder(level, key)) : base;
    if (value === undefined) values.delete(key);
    else values.set(key, value);
  }
  return level === "list" ? [...values.values()] : Object.fromEntries(values);
}

/** A copy with each path set to its `after`. It is not checked. What no path names keeps its identity. */
export const withChanges = (site: object, changes: Setting[]): Data => set(site, changes, 0, "group") as Data;
