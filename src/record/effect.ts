import { counted, describeVerdict, listed } from "../exposure/describe.ts";
import { dishesToCommission } from "../fixes/commissioning.ts";
import { isSame } from "../input/keep-unchanged.ts";
import { formatArea, METRIC, type Units } from "../rf/units.ts";
import { isWork } from "../site/plan-edits.ts";
import { compareLayouts, type Comparison, type LayoutSummary } from "./compare.ts";
import { changesBetween, type Change, type Pair } from "./describe-changes.ts";
import { isOnPaper } from "./issue.ts";
import type { Posting } from "./postings.ts";
import { wordingOfAreas } from "./wording-used.ts";

/** What must happen to the sheets that are posted on board. */
export interface SignChanges {
  /** At a place that had none. */
  post: Posting[];
  /** At the same place, with other words or distances. */
  replace: Posting[];
  takeDown: Posting[];
}

/** The difference between two sites, and what follows from it. */
export interface Effect {
  changes: Change[];
  figures: Comparison;
  signs: SignChanges;
  /** The papers of the earlier site that are not true of the later one, such as "the report". */
  papers: string[];
  /** The effect on the verdict, the zones and the signs, in sentences. */
  lines: string[];
}

function signChanges(before: Posting[], after: Posting[]): SignChanges {
  const lacking = (list: Posting[], others: Posting[], key: "id" | "place") =>
    list.filter((each) => !others.some((other) => other[key] === each[key]));
  const post = lacking(after, before, "place");
  return {
    post,
    replace: lacking(after, before, "id").filter((each) => !post.includes(each)),
    takeDown: lacking(before, after, "place"),
  };
}

/** The ids of the sentences that a paper can have. The briefing shows signs, and has nothing of the isolation papers. */
const ON_ISOLATION_SHEETS = /^(isolation|tag)\./;
const IN_BRIEFING = /^(?!(isolation|tag|notice)\.)/;

function papersFor(all: Change[], { before, after }: Pair, signsDiffer: boolean): string[] {
  const changes = all.filter(isOnPaper);
  const under = (...parts: string[]) => changes.some(({ path }) => parts.includes(path[0]!));
  const drawn = changes.some(isWork) || under("name", "vessel", "antennas", "model", "planned");
  const commissioned = [before, after].flatMap(dishesToCommission).map(({ id }) => id);
  const onlyWording = changes.every(({ path }) => path[0] === "crewLanguage" || path[0] === "languages");
  const reworded = (areas: RegExp) => !isSame(wordingOfAreas(before, areas), wordingOfAreas(after, areas));
  const papers: [string, boolean][] = [
    ["the report", changes.some(({ path }) => path[0] !== "briefing")],
    ["the signs and their schedule", signsDiffer],
    ["the zone drawing", drawn || (signsDiffer && !onlyWording)],
    [
      "the commissioning sheet",
      commissioned.length > 0 &&
        changes.some(
          (each) => isWork(each) && (each.path[0] !== "antennas" || commissioned.includes(each.id)),
        ),
    ],
    ["the work order", under("planned") || changes.some(({ planned }) => planned) || signsDiffer],
    [
      "the briefing and its handout",
      drawn || signsDiffer || under("briefing", "workPlaces", "readings") || reworded(IN_BRIEFING),
    ],
    ["the isolation sheets", drawn || under("workPlaces") || reworded(ON_ISOLATION_SHEETS)],
  ];
  return papers.flatMap(([name, differs]) => (differs ? name : []));
}

function zoneLines({ overGeneralM2, overOccupationalM2 }: Comparison, units: Units): string[] {
  const area = (squareMetres?: number) =>
    squareMetres === undefined ? "not assessed" : formatArea(squareMetres, units);
  const lines = (rows: Comparison["overGeneralM2"], limit: string) =>
    rows
      .filter(({ a, b }) => area(a) !== area(b))
      .map(
        ({ name, a, b }) => `${name}: the area over the ${limit} limit goes from ${area(a)} to ${area(b)}.`,
      );
  return [...lines(overGeneralM2, "public"), ...lines(overOccupationalM2, "worker")];
}

export function describeSignChanges({ post, replace, takeDown }: SignChanges): string {
  const parts = [
    [post, "to post"],
    [replace, "to replace"],
    [takeDown, "to take down"],
  ] as const;
  const counts = parts.flatMap(([list, verb]) => (list.length > 0 ? `${list.length} ${verb}` : []));
  return counts.length > 0
    ? `Signs and labels: ${listed(counts)}.`
    : "The signs and labels stay as they are.";
}

/** `pair` holds the two sites as `stateOf` gives them, and the summaries are their checks. */
export function effectOf(
  pair: Pair,
  before: LayoutSummary,
  after: LayoutSummary,
  units: Units = METRIC,
): Effect {
  const changes = changesBetween(pair, units);
  const figures = compareLayouts(before, after);
  const signs = signChanges(before.postings, after.postings);
  const [was, is] = [before, after].map(({ assessment }) => describeVerdict(assessment, 0));
  const zones = zoneLines(figures, units);
  const [zonesBefore, zonesAfter] = [before, after].map(({ plan }) =>
    plan.zones.map(({ outline, tier }) => [outline, tier]),
  );
  const toMark = isSame(zonesBefore, zonesAfter)
    ? "The zones to mark stay as they are."
    : `The zones to mark change: ${counted(zonesBefore!.length, "zone")} before, and ${zonesAfter!.length} after.`;
  return {
    changes,
    figures,
    signs,
    papers: papersFor(changes, pair, signs.post.length + signs.replace.length + signs.takeDown.length > 0),
    lines: [
      ...(was === is ? [`The verdict stays the same. ${is}.`] : [`Before. ${was}.`, `After. ${is}.`]),
      ...zones,
      toMark,
      describeSignChanges(signs),
    ],
  };
}
