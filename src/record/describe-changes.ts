import { flat, type Vec3 } from "../geometry/frame.ts";
import { distance } from "../geometry/polygon.ts";
import { isSame } from "../input/keep-unchanged.ts";
import { METRIC, type Units } from "../rf/units.ts";
import { kindOf, type Antenna } from "../site/antenna.ts";
import { differences, keyOf, LISTS, valueAt, type Difference } from "../site/difference.ts";
import { describePlace } from "../site/frames.ts";
import { footingOf } from "../site/heights.ts";
import { plannedChanges } from "../site/planned.ts";
import { nameOf, type Site } from "../site/site.ts";
import { describeValue, exactLength, fieldName } from "./describe-value.ts";

/** A difference between two sites, with the sentence that every output gives for it. */
export interface Change extends Difference {
  message: string;
  /** Of the antenna, deck or other item. It is "site" for a field of the site itself. */
  id: string;
  /** Absent where the whole item is added or removed. */
  field?: string;
  /** Set where the later site has it as planned, and not yet done. */
  planned?: true;
}

const NOUNS: Record<string, string> = {
  antennas: "antenna",
  decks: "deck",
  structures: "structure",
  entrances: "ladder or door",
  placedSigns: "sign",
  readings: "survey reading",
  workPlaces: "place of work",
  drawings: "drawing",
  ownSteps: "briefing step",
  languages: "language",
};
const OWNERS: Record<string, string> = {
  motion: "Ship's motion",
  hull: "Hull",
  model: "3D model",
  marking: "Signs",
  briefing: "Briefing",
  voyage: "Voyage",
};

/** The two sites that a difference lies between. */
export interface Pair {
  before: Site;
  after: Site;
}

const capital = (words: string): string => words.replace(/^./, (first) => first.toUpperCase());

/** What a path belongs to, and the field that it names there. */
export function subjectOf(path: string[], { before, after }: Pair) {
  const at = path.findIndex((key) => LISTS.has(key));
  if (at < 0) {
    const name = OWNERS[path.at(-2)!] ?? "Ship";
    return { id: "site", name, field: path.join("."), key: path.at(-1), noun: undefined };
  }
  const own = path.slice(0, at + 2);
  const item = (valueAt(after, own) ?? valueAt(before, own) ?? {}) as { name?: string; title?: string };
  const [id, noun, key] = [own.at(-1)!, NOUNS[path[at]!]!, path[at + 2]];
  const named = (item.name ?? item.title) || ["antenna", "deck", "structure"].includes(noun);
  return {
    id,
    name: named ? nameOf({ id, name: item.name ?? item.title }) : `${capital(noun)} ${id}`,
    field: key,
    key,
    noun,
  };
}

function mountOf(site: Site, at: Vec3, units: Units): string {
  const footing = footingOf({ ...site, model: undefined }, at);
  return footing && at[2] >= footing.z
    ? `${exactLength(at[2] - footing.z, units)} above ${footing.name}`
    : `at z ${exactLength(at[2], units)}`;
}

function describeMove(from: Vec3, to: Vec3, { before, after }: Pair, units: Units): string {
  const [acrossM, riseM] = [distance(flat(from), flat(to)), to[2] - from[2]];
  const moves = [
    ...(acrossM > 0
      ? [`moved ${exactLength(+acrossM.toFixed(2), units)}, to ${describePlace(after, to, units)}`]
      : []),
    ...(riseM === 0 ? [] : [`${riseM > 0 ? "raised" : "lowered"} by ${exactLength(Math.abs(riseM), units)}`]),
  ];
  const [was, is] = [mountOf(before, from, units), mountOf(after, to, units)];
  return `${moves.join(", and ")}. Its centre ${was === is ? `stays ${is}` : `goes from ${was} to ${is}`}`;
}

function describeAntenna(site: Site, id: string, units: Units): string {
  const antenna: Antenna | undefined = site.antennas.find((each) => each.id === id);
  if (!antenna) return "antenna";
  const { position } = antenna;
  const [noun] = kindOf(antenna).words.noun(antenna, units);
  return `${noun} at ${describePlace(site, position, units)}, ${mountOf(site, position, units)}`;
}

function sentenceFor({ path, before, after }: Difference, pair: Pair, units: Units): string {
  const { id, name, key, noun } = subjectOf(path, pair);
  if (key === undefined) {
    const what = (site: Site) => (noun === "antenna" ? describeAntenna(site, id, units) : noun);
    if (before && after)
      return `${name}: replaced. It was a ${what(pair.before)}. It becomes a ${what(pair.after)}`;
    return after ? `${name}: added (${what(pair.after)})` : `${name}: removed (${what(pair.before)})`;
  }
  if (!noun && (key === "hull" || key === "model")) return `${OWNERS[key]}: ${after ? "added" : "removed"}`;
  if (key === "position" && noun === "antenna" && before && after)
    return `${name}: ${describeMove(before as Vec3, after as Vec3, pair, units)}`;
  const none = Array.isArray(before ?? after) ? [] : undefined;
  const [from, to] = [before, after].map((value) => describeValue(key, value ?? none, units));
  return from === to || ["mesh", "image", "sentences"].includes(key)
    ? `${name}: ${fieldName(key)} changed`
    : `${name}: ${fieldName(key)} from ${from} to ${to}`;
}

/** A difference with its sentence, which has no tense: it serves for what was done and for what is to do. */
export function describeChange(difference: Difference, pair: Pair, units: Units = METRIC): Change {
  const { id, field } = subjectOf(difference.path, pair);
  return { message: `${sentenceFor(difference, pair, units)}.`, id, field, ...difference };
}

/**
 * All that differs between two sites, which should come from `stateOf`. Work that was planned and is now done is a
 * change too, although the figures are the same.
 */
export function changesBetween(pair: Pair, units: Units = METRIC): Change[] {
  const [was, is] = [pair.before, pair.after].map(
    (site) => new Map(plannedChanges(site).map((each) => [keyOf(each), each])),
  ) as [Map<string, Difference>, Map<string, Difference>];
  const found = differences(pair.before, pair.after).filter(({ path }) => path[0] !== "planned");
  const keys = new Set(found.map(keyOf));
  const status = (each: Difference, words: string): Change => {
    const { message, id } = describeChange(each, pair, units);
    return { message: `${words} ${message}`, id, field: "planned", path: ["planned", ...each.path] };
  };
  const stands = (each: Difference) => isSame(valueAt(pair.after, each.path), each.after);
  return [
    ...found.map((each): Change => {
      const change = describeChange(each, pair, units);
      return is.has(keyOf(each))
        ? { ...change, message: `${change.message} Planned, not yet done.`, planned: true }
        : change;
    }),
    ...[...was].flatMap(([key, each]) =>
      is.has(key) || !stands(each) ? [] : status(each, "Now done on board."),
    ),
    ...[...is].flatMap(([key, each]) =>
      keys.has(key) || (was.has(key) && isSame(was.get(key)!.before, each.before))
        ? []
        : status(each, "Planned, not yet done."),
    ),
  ];
}
