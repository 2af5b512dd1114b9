import { assess } from "../exposure/assess.ts";
import type { Assessment } from "../exposure/assessment.ts";
import { emittersOf, type Emitter } from "../exposure/emitter.ts";
import { emitterTest, judgedSpaces, type JudgedSpace } from "../exposure/judged-spaces.ts";
import { areaOf } from "../geometry/polygon.ts";
import type { Tier } from "../rf/limits.ts";
import { isDish, type Antenna } from "../site/antenna.ts";
import { installationsOf } from "../site/radome.ts";
import type { Site } from "../site/site.ts";
import { needsFixing } from "./advise.ts";
import {
  adviceInputs,
  applyChanges,
  changesBetween,
  checkChanged,
  FIXES,
  SEARCHES,
  type Fix,
} from "./changes.ts";
import { byRank, costOf, rankOf, scoreOf, type Change, type Cost, type Rank } from "./cost.ts";
import { blameIn, problemOf, stressedEmitters, violationsIn, type Problem } from "./problem.ts";
import { keptAwayFrom } from "./restrict.ts";
import { rougher } from "./stress.ts";

/** `restrict` keeps people away instead of changing the antenna. */
export type Remedy = Fix | "restrict";
export const REMEDIES: Remedy[] = [...FIXES, "restrict"];

export interface Option extends Rank {
  remedy: Remedy;
  changes: (Change & Cost)[];
  /** For `restrict`: about how much of each place is given up. A `top` is no deck, and is given up whole. */
  closes?: { name: string; tier: Tier; areaM2: number; top: boolean }[];
  /** It leaves a place that this antenna cannot clear by any means. */
  partial?: true;
}

/** What to do about one antenna, or about the bands of one radome. */
export interface Step {
  antennaId: string;
  /** The places that it puts over their limit under stress. */
  places: string[];
  /** Absent if it cannot be cured. Never `restrict`, nor one that ruins the link, unless that was asked for. */
  chosen?: Option;
  /** All that were found, the best first. */
  options: Option[];
  refusals: { remedy: Remedy; reason: string }[];
}

export interface Plan {
  steps: Step[];
  /** The site with every chosen step made, and the full check of its `adviceInputs`. */
  site: Site;
  assessment: Assessment;
  /** What is still over its limit under stress. Empty if the plan cures the ship. */
  remaining: { name: string; antennaIds: string[] }[];
}

export interface PlanOptions {
  /** The user's own remedy for a step, by its `antennaId`. The steps after it are worked out round it. */
  choices?: Record<string, Remedy>;
  onProgress?: (share: number) => void;
}

/** An antenna that must change, and shares a zone with one still to come, leaves that one half of the limit. */
const SHARED_DB = 3;

/** A dish that only ever points straight up: the least that zones could leave of it. */
const quietened = (antenna: Antenna): Antenna[] =>
  isDish(antenna) ? [{ ...antenna, minElevationDeg: 89, noTransmitZones: [] }] : [];

function restriction({ violations }: Problem): Option {
  const closes = violations.map(({ space: { name, tier, indoors }, zones }) => ({
    name,
    tier,
    areaM2: areaOf(zones),
    top: indoors === false,
  }));
  const score = scoreOf(
    "restriction",
    closes.reduce((sum, { areaM2 }) => sum + areaM2, 0),
  );
  return { remedy: "restrict", changes: [], closes, ruinsLink: false, score };
}

/** What may go into a plan without being asked for. */
const isPlain = ({ remedy, ruinsLink }: Option): boolean => remedy !== "restrict" && !ruinsLink;

function stepFor(problem: Problem, site: Site, soFar: Site, choice?: Remedy): Step {
  const room = problem.violations.find(({ space }) => space.indoors)?.space.name;
  const options = room === undefined ? [restriction(problem)] : [];
  const refusals: Step["refusals"] =
    room === undefined ? [] : [{ remedy: "restrict", reason: `“${room}” cannot be roped off like a deck.` }];
  function seek(remedy: Fix, sought: Problem): Option | undefined {
    const found = SEARCHES[remedy](sought);
    if ("reason" in found) return void refusals.push({ remedy, ...found });
    const changes = changesBetween(sought.antennas, found.antennas).map((change) => ({
      ...change,
      ...costOf(change, site, soFar),
    }));
    return { remedy, changes, ...rankOf(changes) };
  }
  const { antennas, others, spaces, violations } = problem;
  const remedies = FIXES.filter((remedy) => remedy !== "zones" || antennas.some(isDish));
  options.push(...remedies.flatMap((remedy) => seek(remedy, problem) ?? []));
  if (!options.some(isPlain) && refusals.some(({ remedy }) => remedy === "zones")) {
    const floor = [...stressedEmitters(problem.site, antennas.flatMap(quietened)), ...others];
    const curable = problemOf(
      problem.site,
      spaces.filter((space) => emitterTest([space])(floor)),
      antennas,
      others,
    );
    const partial = curable.violations.length > 0 && seek("zones", curable);
    if (partial) options.push({ ...partial, partial: true });
  }
  options.sort(byRank);
  const chosen = options.find(({ remedy }) => remedy === choice) ?? options.find(isPlain);
  const places = [...new Set(violations.map(({ space }) => space.name))];
  return { antennaId: antennas[0]!.id, places, chosen, options, refusals };
}

/**
 * Takes the antennas one at a time, those that cannot be muted first and then from the least to blame, and changes
 * each only if it does not fit beside those before it. Room is kept for those to come.
 */
function stepsFor(site: Site, spaces: JudgedSpace[], { choices = {}, onProgress }: PlanOptions): Step[] {
  const rough = rougher(site);
  const emittersFor = (antennas: Antenna[]) => stressedEmitters(rough, antennas);
  const passes = emitterTest(spaces);
  const violations = violationsIn(spaces, emittersFor(site.antennas));
  const blame = blameIn(violations);
  const blameOf = (unit: Antenna[]) => unit.reduce((sum, { id }) => sum + (blame.get(id) ?? 0), 0);
  const units = installationsOf(site.antennas).sort(
    (a, b) => Number(isDish(a[0])) - Number(isDish(b[0])) || blameOf(a) - blameOf(b),
  );
  const blameless = units.filter((unit) => blameOf(unit) === 0);
  const innocent = passes(emittersFor(blameless.flat())) ? blameless : [];
  const waiting = units.filter((unit) => !innocent.includes(unit));
  const settled = emittersFor(innocent.flat());
  const floors = new Map(waiting.map((unit) => [unit, emittersFor(unit.flatMap(quietened))]));
  const shares = (a: Antenna[], b: Antenna[]) =>
    violations.some(({ zones }) =>
      zones.some(({ antennaIds }) => [a, b].every((unit) => antennaIds.includes(unit[0]!.id))),
    );

  const steps: Step[] = [];
  let soFar = site;
  for (const [i, unit] of waiting.entries()) {
    onProgress?.((i + 1) / (waiting.length + 2));
    const later = waiting.slice(i + 1);
    const floor = later.flatMap((each) => floors.get(each)!);
    const others: Emitter[] = passes([...settled, ...floor]) ? [...settled, ...floor] : [...settled];
    const own = emittersFor(unit);
    if (passes([...others, ...own])) {
      settled.push(...own);
      continue;
    }
    const marginDb = rough.marginDb + (later.some((each) => shares(unit, each)) ? SHARED_DB : 0);
    const problem = problemOf({ ...rough, marginDb }, spaces, unit, others);
    const step = stepFor(
      problem,
      site,
      soFar,
      Object.hasOwn(choices, unit[0].id) ? choices[unit[0].id] : undefined,
    );
    steps.push(step);
    const { chosen } = step;
    soFar = applyChanges(soFar, chosen?.changes ?? []);
    // One that stays over a limit is left out, so that the rest can still be cured.
    if (chosen && chosen.remedy !== "restrict" && !chosen.partial)
      settled.push(...emittersFor(soFar.antennas.filter(({ id }) => unit.some((band) => band.id === id))));
  }
  return steps.sort((a, b) => (blame.get(b.antennaId) ?? 0) - (blame.get(a.antennaId) ?? 0));
}

/** The site with some of a plan's steps made. */
export function applySteps(site: Site, steps: Step[]): Site {
  const changed = applyChanges(
    site,
    steps.flatMap(({ chosen }) => chosen?.changes ?? []),
  );
  const kept = steps.filter(({ chosen }) => chosen?.remedy === "restrict").map(({ antennaId }) => antennaId);
  const bands = installationsOf(site.antennas).filter(([{ id }]) => kept.includes(id));
  return kept.length > 0
    ? keptAwayFrom(
        bands.flat().map(({ id }) => id),
        site,
        changed,
      )
    : changed;
}

/** A second dish covers fewer headings once it has zones of its own, so costs are counted again on the whole plan. */
function recosted(step: Step, site: Site, changed: Site): Step {
  const options = step.options.map((option) => {
    if (option.remedy === "restrict") return option;
    const changes = option.changes.map((change) => ({ ...change, ...costOf(change, site, changed) }));
    return { ...option, changes, ...rankOf(changes) };
  });
  const chosen = options.find(({ remedy }) => remedy === step.chosen?.remedy);
  return { ...step, options: options.sort(byRank), chosen };
}

/** Whether the plan leaves nothing over its limit, even under stress. */
export const cures = ({ assessment, remaining }: Plan): boolean =>
  assessment.compliant && remaining.length === 0;

/** One plan that treats each antenna in the way that costs least. A ship that is predicted to comply gets no steps. */
export function recommend(site: Site, options: PlanOptions = {}): Plan {
  const spaces = judgedSpaces(site);
  // One point of a deck over its limit spares the full check of the ship as it stands.
  if (emitterTest(spaces.filter(({ indoors }) => indoors === undefined))(emittersOf(site, "envelope"))) {
    const standing = assess(adviceInputs(site));
    if (!needsFixing(standing)) return { steps: [], site, assessment: standing, remaining: [] };
  }
  const found = stepsFor(site, spaces, options);
  const changed = applySteps(site, found);
  const steps = found.map((step) => recosted(step, site, changed));
  const stressed = stressedEmitters({ ...rougher(site), vessel: changed.vessel }, changed.antennas);
  const remaining = violationsIn(judgedSpaces(changed), stressed).map((violation) => ({
    name: violation.space.name,
    antennaIds: [...blameIn([violation]).keys()],
  }));
  return { steps, site: changed, assessment: checkChanged(changed), remaining };
}
