import { counted, listed } from "../exposure/describe.ts";
import type { Vec3 } from "../geometry/frame.ts";
import { InputError } from "../input/input-error.ts";
import { formatLength, formatPercent, METRIC, MOST_SHOWN_RATIO, type Units } from "../rf/units.ts";
import { kindOf, type Antenna } from "../site/antenna.ts";
import { describePlace } from "../site/frames.ts";
import { datumOf } from "../site/heights.ts";
import { antennasOfBoth } from "../site/planned.ts";
import { isAis, transmits } from "../site/roles.ts";
import { nameOf, type Site } from "../site/site.ts";
import type { Work, WorkPlace } from "../site/work.ts";
import { ALLOWED_RATIO, isolate, type Isolation, type Reason, type Ruling } from "./isolate.ts";

/* The words of an isolation, for the page, the sheet and the command line. */

export const WHO_NAMES: Record<Work["who"], string> = {
  public: "Not RF-trained: public limit",
  worker: "RF-trained: worker limit",
};

const REASONS: Record<Exclude<Reason, "exposure">, string> = {
  "within-reach": "Within reach of the work",
  scanner: "Its scanner could strike the worker",
  "not-predicted": "MF/HF can make rigging and rails live",
  guessed: "Its figures or its height are not confirmed",
};

const shareOf = (ratio: number): string =>
  ratio < 0.01 ? "under 1 %" : `${ratio > MOST_SHOWN_RATIO ? "" : "up to "}${formatPercent(ratio)}`;

/** Why an antenna is isolated, or why it may stay on. It has no full stop. */
export function describeRuling({ reason, ratio, reflected }: Ruling): string {
  if (reason && reason !== "exposure") return REASONS[reason];
  if (!reason && !ratio) return "Adds nothing at the work";
  const share = `Gives ${shareOf(ratio ?? 0)} of the limit${reflected ? ", by a reflection" : ""}`;
  return reason && ratio! <= ALLOWED_RATIO ? `${share}: too much with the rest` : share;
}

export interface Line extends Ruling {
  antenna: Antenna;
  name: string;
  why: string;
  /** How to isolate it, where one switch is not enough. */
  how?: string;
}

/** The transmitter goes first, because a stopped scanner that transmits holds its beam on one place. */
function howToIsolate(antenna: Antenna): string | undefined {
  const scanner = kindOf(antenna).scanner?.(antenna);
  return scanner && `Switch off the transmitter, then ${scanner.radar ? "the" : "any"} motor. Lock out both.`;
}

/** Every antenna with its name and its reason, in the site's order. Namesakes are told apart by their ids. */
export function linesOf(site: Site, { antennas }: Isolation): { off: Line[]; on: Line[] } {
  const all = antennasOfBoth(site);
  const names = all.map(nameOf);
  const lines = antennas.map((ruling, i): Line => {
    const antenna = all[i]!;
    const shared = names.indexOf(names[i]!) !== names.lastIndexOf(names[i]!);
    const why = ruling.reason || transmits(antenna) ? describeRuling(ruling) : "Only receives";
    const how = ruling.reason && howToIsolate(antenna);
    return { ...ruling, antenna, name: shared ? `${names[i]} (${antenna.id})` : names[i]!, why, how };
  });
  return { off: lines.filter(({ reason }) => reason), on: lines.filter(({ reason }) => !reason) };
}

/** "Isolate 3 of 9 antennas". */
export const describeIsolation = ({ isolate: off, antennas }: Isolation): string =>
  off.length > 0
    ? `Isolate ${off.length} of ${counted(antennas.length, "antenna")}`
    : "None of this ship's listed antennas need be isolated";

/** "May stay on: VHF 2; AIS. ", or nothing. */
export const describeStaying = (on: Line[]): string =>
  on.length > 0 ? `May stay on: ${on.map(({ name }) => name).join("; ")}. ` : "";

/** What those that stay on come to together, and the motion for which that holds. */
export function describeRest({ mayStayOn, ratioAfter, motion: { rollDeg } }: Isolation): string {
  if (mayStayOn.length === 0) return "Nothing may stay on.";
  const ship =
    rollDeg > 0
      ? `with up to ${rollDeg}° of roll or list`
      : "but only on an upright ship: no roll or list is allowed for";
  return `What stays on gives ${shareOf(ratioAfter)} of the limit in all, ${ship}.`;
}

export interface BridgeWarning {
  /** Whether the ship is left with none of the kind. */
  all: boolean;
  text: string;
}

const LOSSES = {
  radar: { some: "", all: "Do the work in port, or only as the master allows." },
  "distress radio": {
    some: " Keep the distress watch by other means.",
    all: "Agree another way to keep watch and to call for help before the work starts.",
  },
};

/** AIS, or a receiver, which may be the ship's GPS. */
const mayNavigate = ({ antenna }: Line): boolean => !transmits(antenna) || isAis(antenna);

/** One each for the radars, the distress radios and other aids that the list takes away, the gravest first. */
export function bridgeWarnings(site: Site, isolation: Isolation): BridgeWarning[] {
  const { off, on } = linesOf(site, isolation);
  const warnings = (["radar", "distress radio"] as const).flatMap((service) => {
    const [lost, kept] = [off, on].map((lines) =>
      lines.filter((line) => line.service === service).map(({ name }) => name),
    ) as [string[], string[]];
    if (lost.length === 0) return [];
    const all = kept.length === 0;
    const text = all
      ? `Tell the bridge: NO ${service.toUpperCase()} is left among the listed antennas. ${LOSSES[service].all}`
      : `Tell the bridge: it loses ${counted(lost.length, service)}: ${listed(lost, Infinity)}. It keeps ${listed(kept, Infinity)}.${LOSSES[service].some}`;
    return [{ all, text }];
  });
  const aids = off.filter(mayNavigate).map(({ name }) => name);
  if (aids.length > 0)
    warnings.push({
      all: false,
      text: `Tell the bridge, if used for navigation: it loses ${listed(aids, Infinity)}.`,
    });
  return warnings.sort((a, b) => Number(b.all) - Number(a.all));
}

/** What the answer rests on, a sentence each. */
export const assumptionsOf = ({ who, reachM, to, heightRangeM }: Work, units: Units = METRIC): string[] => [
  `What stays on is held to half the ${who} limit, summed, everywhere within ${formatLength(reachM, units)} of the ` +
    (to ? "climb" : "work") +
    (heightRangeM > 0 ? `, and ${formatLength(heightRangeM, units)} higher or lower.` : "."),
  ...(to ? [] : ["The way there is not covered: give it as a climb."]),
  "Settings earn no credit: no-transmit zones do not count, dishes can point at the horizon, duty is full (but for AIS, which cannot send for longer) and radars count as stopped.",
  "Only this ship's listed antennas are counted. Ask any ship alongside about hers.",
];

/** "Fr. 42+300, 2.0 m to port, z 31.0 m". */
export const describePoint = (site: Site, at: Vec3, units: Units = METRIC): string =>
  `${describePlace(site, at, units)}, z ${formatLength(at[2], units)}`;

export function describeWork(site: Site, { at, to }: Work, units: Units = METRIC): string {
  const [from, end] = [at, to ?? at].map((point) => describePoint(site, point, units));
  const datum = datumOf(site.vessel);
  const above = datum ? ` above the ${datum}` : "";
  if (!to) return `At ${from}${above}`;
  const upright = describePlace(site, at, units) === describePlace(site, to, units);
  return (upright ? `At ${from} to ${formatLength(to[2], units)}` : `Between ${from} and ${end}`) + above;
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
