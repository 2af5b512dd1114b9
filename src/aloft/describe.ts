import type { Vec3 } from "../geometry/frame.ts";
import { InputError } from "../input/input-error.ts";
import { say, type Message, type MessageId, type Quantity } from "../language/message.ts";
import {
  formatLength,
  METRES_PER,
  METRIC,
  MOST_SHOWN_RATIO,
  roundDown,
  roundUp,
  type Units,
} from "../rf/units.ts";
import { kindOf, type Antenna } from "../site/antenna.ts";
import { describePlace, formatFrame } from "../site/frames.ts";
import { datumOf } from "../site/heights.ts";
import { antennasOfBoth } from "../site/planned.ts";
import { isAis, transmits } from "../site/roles.ts";
import { nameOf, type Site } from "../site/site.ts";
import type { Work, WorkPlace } from "../site/work.ts";
import { ALLOWED_RATIO, isolate, type Isolation, type Reason, type Ruling } from "./isolate.ts";

/* The sentences of an isolation, for the page, the sheet and the command line. */

export const WHO_NAMES: Record<Work["who"], Message> = {
  public: say("isolation.whoPublic"),
  worker: say("isolation.whoWorker"),
};

const REASONS: Record<Exclude<Reason, "exposure">, MessageId> = {
  "within-reach": "isolation.withinReach",
  scanner: "isolation.canHit",
  "not-predicted": "isolation.liveRigging",
  guessed: "isolation.notConfirmed",
};

/** Rounded up, and to at least 1 %. */
function shareOf(ratio: number): Quantity {
  const decimals = ratio > 0.01 && ratio < 0.1 ? 1 : 0;
  return { amount: Math.max(1, roundUp(ratio * 100, decimals)), decimals, unit: "%" };
}

/** Rounded to the nearest. */
const lengthOf = (metres: number, { length }: Units): Quantity => ({
  amount: +(metres / METRES_PER[length]).toFixed(1) + 0,
  decimals: 1,
  unit: length,
});

/** Why an antenna is isolated, or why it may stay on. */
export function describeRuling({ reason, ratio, reflected }: Ruling): Message[] {
  if (reason && reason !== "exposure") return [say(REASONS[reason])];
  if (!reason && !ratio) return [say("isolation.addsNothing")];
  return [
    ratio! > MOST_SHOWN_RATIO
      ? say("isolation.givesOverTenTimes")
      : say("isolation.gives", { share: shareOf(ratio ?? 0) }),
    ...(reflected ? [say("isolation.reflected")] : []),
    ...(reason && ratio! <= ALLOWED_RATIO ? [say("isolation.tooMuchTogether")] : []),
  ];
}

export interface Line extends Ruling {
  antenna: Antenna;
  name: string;
  why: Message[];
  /** How to isolate it, where one switch is not enough. */
  how?: Message;
}

/** The transmitter goes first, because a stopped scanner that transmits holds its beam on one place. */
function howToIsolate(antenna: Antenna): Message | undefined {
  const scanner = kindOf(antenna).scanner?.(antenna);
  return scanner && say(scanner.radar ? "isolation.radarSteps" : "isolation.motorSteps");
}

/** Every antenna with its name and its reason, in the site's order. Two of one name are told apart by their ids. */
export function linesOf(site: Site, { antennas }: Isolation): { off: Line[]; on: Line[] } {
  const all = antennasOfBoth(site);
  const names = all.map(nameOf);
  const lines = antennas.map((ruling, i): Line => {
    const antenna = all[i]!;
    const shared = names.indexOf(names[i]!) !== names.lastIndexOf(names[i]!);
    const why =
      ruling.reason || transmits(antenna) ? describeRuling(ruling) : [say("isolation.onlyReceives")];
    const how = ruling.reason && howToIsolate(antenna);
    return { ...ruling, antenna, name: shared ? `${names[i]} (${antenna.id})` : names[i]!, why, how };
  });
  return { off: lines.filter(({ reason }) => reason), on: lines.filter(({ reason }) => !reason) };
}

const namesOf = (lines: Line[]): string[] => lines.map(({ name }) => name);

/** "Switch off 3 of 9 antennas". */
export const describeIsolation = ({ isolate: off, antennas }: Isolation): Message =>
  off.length > 0 ? say("isolation.count", { off: off.length, all: antennas.length }) : say("isolation.none");

/** "May stay on: VHF 2; AIS.", or nothing. A name may itself hold a comma or "and". */
export const describeStaying = (on: Line[]): Message[] =>
  on.length > 0 ? [say("isolation.mayStayOn", { names: namesOf(on).join("; ") })] : [];

/** What those that stay on come to together, and the motion for which that holds. */
export function describeRest({ mayStayOn, ratioAfter, motion: { rollDeg } }: Isolation): Message {
  if (mayStayOn.length === 0) return say("isolation.noneStaysOn");
  const share = shareOf(ratioAfter);
  const roll = { amount: roundDown(rollDeg, 1), decimals: Number.isInteger(rollDeg) ? 0 : 1, unit: "°" };
  return rollDeg > 0
    ? say("isolation.restRolling", { share, roll })
    : say("isolation.restUpright", { share });
}

export interface BridgeWarning {
  /** Whether the ship is left with none of the kind. */
  all: boolean;
  message: Message;
}

const LOSSES = [
  { service: "radar", some: "isolation.losesRadars", all: "isolation.noRadar" },
  { service: "distress radio", some: "isolation.losesDistressRadios", all: "isolation.noDistressRadio" },
] as const;

/** AIS, or a receiver, which may be the ship's GPS. */
const mayNavigate = ({ antenna }: Line): boolean => !transmits(antenna) || isAis(antenna);

/** One each for the radars, the distress radios and other aids that are switched off, the most serious first. */
export function bridgeWarnings(site: Site, isolation: Isolation): BridgeWarning[] {
  const { off, on } = linesOf(site, isolation);
  const warnings = LOSSES.flatMap(({ service, some, all }): BridgeWarning[] => {
    const serving = (lines: Line[]) => namesOf(lines.filter((line) => line.service === service));
    const [lost, kept] = [serving(off), serving(on)];
    if (lost.length === 0) return [];
    return kept.length === 0
      ? [{ all: true, message: say(all) }]
      : [{ all: false, message: say(some, { count: lost.length, lost, kept }) }];
  });
  const lost = namesOf(off.filter(mayNavigate));
  if (lost.length > 0) warnings.push({ all: false, message: say("isolation.losesAids", { lost }) });
  return warnings.sort((a, b) => Number(b.all) - Number(a.all));
}

/** Where the answer holds. */
export const describeCover = ({ reachM, to, heightRangeM }: Work, units: Units = METRIC): Message[] => [
  say(to ? "isolation.coversClimb" : "isolation.covers", { reach: lengthOf(reachM, units) }),
  ...(heightRangeM > 0 ? [say("isolation.coversHeights", { range: lengthOf(heightRangeM, units) })] : []),
  ...(to ? [] : [say("isolation.wayNotCovered")]),
];

/** What the answer assumes, a paragraph each. */
export const assumptionsOf = (work: Work, units: Units = METRIC): Message[][] => [
  describeCover(work, units),
  [say("isolation.halfLimit")],
  [say("isolation.worstCase")],
  [say("isolation.onlyListed")],
];

/** "Fr. 42+300, 2.0 m to port, z 31.0 m". With no frames it is three coordinates, and has no words. */
function describePoint(site: Site, at: Vec3, units: Units): Message | string {
  const [x, y, z] = at;
  if (!site.frames) return `${describePlace(site, at, units)}, z ${formatLength(z, units)}`;
  const values = { frame: formatFrame(site.frames, x), height: lengthOf(z, units) };
  const distance = lengthOf(Math.abs(y), units);
  if (distance.amount === 0) return say("isolation.onCentreline", values);
  return say(y > 0 ? "isolation.toPort" : "isolation.toStarboard", { ...values, distance });
}

function describeSpan(site: Site, { at, to }: Work, units: Units): Message {
  const from = describePoint(site, at, units);
  if (!to) return say("isolation.at", { place: from });
  return describePlace(site, at, units) === describePlace(site, to, units)
    ? say("isolation.upright", { from, height: lengthOf(to[2], units) })
    : say("isolation.between", { from, to: describePoint(site, to, units) });
}

export function describeWork(site: Site, work: Work, units: Units = METRIC): Message[] {
  const datum = datumOf(site.vessel);
  return [
    describeSpan(site, work, units),
    ...(datum ? [say(datum === "baseline" ? "isolation.aboveBaseline" : "isolation.aboveWaterline")] : []),
  ];
}

export interface PlaceRow {
  place: WorkPlace;
  /** Absent where there is no answer, and `fault` then says why. That never means "nothing to isolate". */
  isolation?: Isolation;
  fault?: string;
}

/** The saved places against the antennas: each isolation has a ruling for each of `antennasOfBoth`, in order. */
export const placesTable = (site: Site): PlaceRow[] =>
  (site.workPlaces ?? []).map((place) => {
    try {
      return { place, isolation: isolate(site, place) };
    } catch (error) {
      if (error instanceof InputError) return { place, fault: error.message };
      throw error;
    }
  });
