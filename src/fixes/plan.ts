import { assess } from "../exposure/assess.ts";
import type { Assessment } from "../exposure/assessment.ts";
import { emittersOf, type Emitter } from "../exposure/emitter.ts";
import { emitterTest, judgedSpaces, type JudgedSpace } from "../exposure/judged-spaces.ts";

import { isDish, type Antenna } from "../site/antenna.ts";
import { installationsOf } from "../site/radome.ts";
import { withAllowance, type Site } from "../site/site.ts";
import { needsFixing } from "./advise.ts";
import { avoidingStrikes } from "./avoid-strikes.ts";
import {
  adviceInputs,
  applyChanges,
  changesBetween,
  checkChanged,
  FIXES,
  needsNoFix,
  SEARCHES,
  type Fix,
} from "./changes.ts";
import { costOf, drawbackOf, rankOf, scoreOf, type Change, type Cost, type Rank } from "./cost.ts";
import {
  areaByCause,
  isOver,
  problemOf,
  stressedEmitters,
  violationsIn,
  type Problem,
  type Violation,
} from "./problem.ts";
import { closuresFor, keptAwayFrom, type Closure } from "./restrict.ts";

/** `restrict` keeps people away instead of changing the antenna. */
export type Remedy = Fix | "restrict";
export const REMEDIES: Remedy[] = [...FIXES, "restrict"];

export interface Option extends Rank {
  remedy: Remedy;
  changes: (Change & Cost)[];
  /** For `restrict`. */
  closes?: Closure[];
  /** It leaves a place that this antenna cannot clear by any means. */
  partial?: true;
}

/** What to do about one antenna, or about the bands of one radome. */
export interface Step {
  antennaId: string;
  /** The places that it puts over their limit under stress. None if the step only stops `strikes`. */
  places: string[];
  /** The check of the ship as it stands names it as the cause of no place: only the stress brings it into the plan. */
  onlyUnderStress?: true;
  /** With `avoidStrikes`: what its beams would strike, as sentences. The chosen option stops that too. */
  strikes?: string[];
  /** Absent if it cannot be cured. Never `restrict`, nor one that is not recommended or ruins the link, unless that was asked for. */
  chosen?: Option;
  /** All that were found, the best first. */
  options: Option[];
  refusals: { remedy: Remedy; reason: string }[];
}

export interface Plan {
  /** Whether a place is over its limit as the ship stands. If not, any steps only stop strikes. */
  needed: boolean;
  steps: Step[];
  /** The site with every chosen step made, and the full check of its `adviceInputs`. */
  site: Site;
  assessment: Assessment;
  /** What is still over its limit under stress, or may be because a beam is `notFollowed` to its end. Empty if the plan cures the ship. */
  remaining: { name: string; antennaIds: string[]; notFollowed?: true }[];
}

export interface PlanOptions {
  /** The user's own remedy for a step, by its `antennaId`. The steps after it are worked out round it. */
  choices?: Record<string, Remedy>;
  /** Also mutes each dish where its beam strikes a mast or a radome. That is no finding, so it must be asked for. */
  avoidStrikes?: boolean;
  onProgress?: (share: number) => void;
}

/** An antenna that must change, and shares a zone with a dish still to come, leaves that dish a part of the limit. */
const SHARED_DB = { byDish: 3, byOther: 1 };

/** A dish that only ever points straight up: the least that zones could leave of it. */
const pointedUp = (antenna: Antenna): Antenna[] =>
  isDish(antenna) ? [{ ...antenna, minElevationDeg: 89, noTransmitZones: [] }] : [];

/** What may go into a plan without being asked for. */
const isPlain = (option: Option): boolean => option.remedy !== "restrict" && drawbackOf(option) === 0;

/** For sorting, the best first. Steel comes only after all that needs none. */
const byRank = (a: Option, b: Option): number =>
  drawbackOf(a) - drawbackOf(b) ||
  Number(a.remedy === "height") - Number(b.remedy === "height") ||
  a.score - b.score;

function stepFor(problem: Problem, site: Site, soFar: Site, choice?: Remedy): Step {
  const options: Option[] = [];
  const refusals: Step["refusals"] = [];
  const closing = closuresFor(problem);
  if ("reason" in closing) refusals.push({ remedy: "restrict", ...closing });
  else {
    const areaM2 = closing.closes.reduce((sum, closure) => sum + closure.areaM2, 0);
    options.push({
      remedy: "restrict",
      changes: [],
      ...closing,
      ruinsLink: false,
      score: scoreOf("restriction", areaM2),
    });
  }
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
    const floor = [...stressedEmitters(problem.site, antennas.flatMap(pointedUp)), ...others];
    const fixable = problemOf(
      problem.site,
      spaces.filter((space) => emitterTest([space])(floor)),
      antennas,
      others,
    );
    const partial = fixable.violations.length > 0 && seek("zones", fixable);
    if (partial) options.push({ ...partial, partial: true });
  }
  options.sort(byRank);
  const chosen = options.find(({ remedy }) => remedy === choice) ?? options.find(isPlain);
  const places = [...new Set(violations.map(({ space }) => space.name))];
  return { antennaId: antennas[0]!.id, places, chosen, options, refusals };
}

/**
 * The least that can be left of each unit that is still to change, for which those before it keep room. For a dish
 * that is its side lobes. The others are raised together, so that the first does not leave the last a tall mast.
 */
function floorsOf(units: Antenna[][], stressedSite: Site, spaces: JudgedSpace[], settled: Emitter[]) {
  const floors = new Map(
    units.map((unit) => [unit, stressedEmitters(stressedSite, unit.flatMap(pointedUp))]),
  );
  // No room can be kept for a dish that is over a limit however it points.
  if (!emitterTest(spaces)([...settled, ...[...floors.values()].flat()]))
    for (const unit of units) floors.set(unit, []);
  const others = units.filter((unit) => !unit.some(isDish));
  if (others.length < 2) return floors;
  const shared = {
    ...stressedSite,
    marginDb: stressedSite.marginDb + (others.length < units.length ? SHARED_DB.byOther : 0),
  };
  const found = SEARCHES.height(
    problemOf(shared, spaces, others.flat(), [...settled, ...[...floors.values()].flat()]),
  );
  if ("antennas" in found)
    for (const [i, unit] of others.entries())
      floors.set(unit, stressedEmitters(shared, [found.antennas[i]!]));
  return floors;
}

/** Whether a unit is a cause of a place being over its limit with no stress. `stressed` holds every such place. */
function isCause(unit: Antenna[], site: Site, stressed: Violation[]): boolean {
  const emitters = emittersOf(site, "envelope");
  return stressed.some(({ space }) => {
    const causedM2 = areaByCause(violationsIn([space], emitters));
    return unit.some(({ id }) => causedM2.has(id));
  });
}

/**
 * Takes the antennas one at a time, those that cannot be muted first and then from the smallest cause, and changes
 * each only if it does not fit beside those before it. Room is kept for those to come.
 */
function stepsFor(site: Site, spaces: JudgedSpace[], { choices = {}, onProgress }: PlanOptions): Step[] {
  const stressedSite = withAllowance(site);
  const emittersFor = (antennas: Antenna[]) => stressedEmitters(stressedSite, antennas);
  const passes = emitterTest(spaces);
  const violations = violationsIn(spaces, emittersFor(site.antennas));
  const causedM2 = areaByCause(violations);
  const areaCausedBy = (unit: Antenna[]) => unit.reduce((sum, { id }) => sum + (causedM2.get(id) ?? 0), 0);
  const units = installationsOf(site.antennas).sort(
    (a, b) => Number(isDish(a[0])) - Number(isDish(b[0])) || areaCausedBy(a) - areaCausedBy(b),
  );
  const notCauses = units.filter((unit) => areaCausedBy(unit) === 0);
  const leftAlone = passes(emittersFor(notCauses.flat())) ? notCauses : [];
  const waiting = units.filter((unit) => !leftAlone.includes(unit));
  const settled = emittersFor(leftAlone.flat());
  const floors = floorsOf(waiting, stressedSite, spaces, settled);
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
    const shared = later.some((each) => isDish(each[0]) && shares(unit, each));
    const marginDb = stressedSite.marginDb + (shared ? SHARED_DB[isDish(unit[0]) ? "byDish" : "byOther"] : 0);
    const own = emittersFor(unit);
    if (passes([...others, ...own])) {
      settled.push(...own);
      continue;
    }
    const problem = problemOf({ ...stressedSite, marginDb }, spaces, unit, others);
    const step = stepFor(
      problem,
      site,
      soFar,
      Object.hasOwn(choices, unit[0].id) ? choices[unit[0].id] : undefined,
    );
    steps.push(isCause(unit, site, violations) ? step : { ...step, onlyUnderStress: true });
    const { chosen } = step;
    soFar = applyChanges(soFar, chosen?.changes ?? []);
    // One that stays over a limit is left out, so that the rest can still be cured.
    if (chosen && chosen.remedy !== "restrict" && !chosen.partial)
      settled.push(...emittersFor(soFar.antennas.filter(({ id }) => unit.some((band) => band.id === id))));
  }
  const needsSteel = ({ chosen }: Step) => Number(chosen?.remedy === "height");
  return steps.sort(
    (a, b) =>
      needsSteel(a) - needsSteel(b) || (causedM2.get(b.antennaId) ?? 0) - (causedM2.get(a.antennaId) ?? 0),
  );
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
  needsNoFix(assessment) && remaining.length === 0;

/** The full check of a ship that needs no fix. Undefined if it needs one. */
function checkIfNoFixNeeded(site: Site, spaces: JudgedSpace[]): Assessment | undefined {
  // One point of a deck over its limit spares the full check of the ship as it stands.
  if (!emitterTest(spaces.filter(({ deckId }) => deckId !== undefined))(emittersOf(site, "envelope")))
    return undefined;
  const standing = assess(adviceInputs(site));
  return needsFixing(standing) ? undefined : standing;
}

function remainingIn(changed: Site, site: Site): Plan["remaining"] {
  const stressed = stressedEmitters({ ...withAllowance(site), vessel: changed.vessel }, changed.antennas);
  return violationsIn(judgedSpaces(changed), stressed).map((violation) => ({
    name: violation.space.name,
    antennaIds: [...areaByCause([violation]).keys()],
    ...(!isOver(violation) && { notFollowed: true as const }),
  }));
}

/** One plan that treats each antenna by zones or less power where it can, and else by a higher mount. A ship that is predicted to comply gets no cure. */
export function recommend(site: Site, options: PlanOptions = {}): Plan {
  const spaces = judgedSpaces(site);
  const standing = checkIfNoFixNeeded(site, spaces);
  const fixSteps = standing ? [] : stepsFor(site, spaces, options);
  const found = options.avoidStrikes ? avoidingStrikes(fixSteps, site, applySteps(site, fixSteps)) : fixSteps;
  if (standing && found.length === 0)
    return { needed: false, steps: [], site, assessment: standing, remaining: [] };
  const changed = applySteps(site, found);
  return {
    needed: !standing,
    steps: found.map((step) => recosted(step, site, changed)),
    site: changed,
    assessment: checkChanged(changed),
    remaining: standing ? [] : remainingIn(changed, site),
  };
}
