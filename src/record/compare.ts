import type { Assessment } from "../exposure/assessment.ts";
import { isDish } from "../site/antenna.ts";
import { nameOf, type Site } from "../site/site.ts";
import { planMarking, type MarkingPlan } from "../marking/marking-plan.ts";
import { METRIC, roundUp, type Units } from "../rf/units.ts";
import { postingsOf, type Posting } from "./postings.ts";
import { review } from "../review/review.ts";
import { skyLeft } from "../sky/sky-left.ts";

/** What one layout comes to, by the full envelope check. */
export interface LayoutSummary {
  assessment: Assessment;
  plan: MarkingPlan;
  postings: Posting[];
  barrierM: number;
  /** Signs that warn of a zone: one left behind where there is none is not needed. */
  signs: number;
  dishes: { id: string; name: string; skyLeft: number }[];
}

export function summariseLayout(site: Site, units: Units = METRIC): LayoutSummary {
  const assessment = review(site);
  const plan = planMarking(site, assessment);
  const { zones, signs } = plan;
  return {
    assessment,
    plan,
    postings: postingsOf(site, assessment, plan, units),
    barrierM: zones.reduce((sum, { barrierM }) => sum + roundUp(barrierM, 1), 0),
    signs: signs.filter(({ zoneLabels }) => zoneLabels.length > 0).length,
    dishes: site.antennas
      .filter(isDish)
      .map((dish) => ({ id: dish.id, name: nameOf(dish), skyLeft: skyLeft(site, dish) })),
  };
}

/** One figure in two layouts. A side that lacks the deck or dish, or was not assessed, has none: never a zero. */
export interface ComparedRow {
  name: string;
  a?: number;
  b?: number;
}

export type Comparison = Record<"overGeneralM2" | "overOccupationalM2" | "skyLeft", ComparedRow[]> &
  Record<"totalGeneralM2" | "totalOccupationalM2" | "barrierM" | "signs", Omit<ComparedRow, "name">>;

/** Pairs by name. Of those left, two with one id are the same thing renamed. */
function paired<T extends { id: string; name: string }>(as: T[], bs: T[]): [T | undefined, T | undefined][] {
  const spare = new Set(bs);
  const partners = new Map<T, T>();
  for (const key of ["name", "id"] as const) {
    for (const a of as.filter((each) => !partners.has(each))) {
      const b = bs.find((each) => spare.has(each) && each[key] === a[key]);
      if (b && spare.delete(b)) partners.set(a, b);
    }
  }
  return [
    ...as.map((a): [T, T | undefined] => [a, partners.get(a)]),
    ...[...spare].map((b): [undefined, T] => [undefined, b]),
  ];
}

function rowsOf<T extends { id: string; name: string }>(
  as: T[],
  bs: T[],
  figure: (item: T) => number,
): ComparedRow[] {
  return paired(as, bs).map(([a, b]) => ({
    name: [...new Set([a?.name, b?.name].filter(Boolean))].join(" / "),
    a: a && figure(a),
    b: b && figure(b),
  }));
}

const isAssessed = ({ assessment }: LayoutSummary): boolean => assessment.verdict !== "nothing-assessed";
const decksOf = (layout: LayoutSummary) => (isAssessed(layout) ? layout.assessment.decks : []);

/** Decks with no zone in either layout get no row. */
export function compareLayouts(a: LayoutSummary, b: LayoutSummary): Comparison {
  type Area = "areaOverGeneralM2" | "areaOverOccupationalM2";
  const both = (figure: (layout: LayoutSummary) => number) => ({
    a: isAssessed(a) ? figure(a) : undefined,
    b: isAssessed(b) ? figure(b) : undefined,
  });
  const total = (area: Area) => both((layout) => decksOf(layout).reduce((sum, deck) => sum + deck[area], 0));
  const perDeck = (area: Area) =>
    rowsOf(decksOf(a), decksOf(b), (deck) => deck[area]).filter((row) => row.a || row.b);
  return {
    totalGeneralM2: total("areaOverGeneralM2"),
    totalOccupationalM2: total("areaOverOccupationalM2"),
    overGeneralM2: perDeck("areaOverGeneralM2"),
    overOccupationalM2: perDeck("areaOverOccupationalM2"),
    barrierM: both(({ barrierM }) => barrierM),
    signs: both(({ signs }) => signs),
    skyLeft: rowsOf(a.dishes, b.dishes, (dish) => dish.skyLeft),
  };
}
