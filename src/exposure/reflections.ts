import { difference, grow } from "../geometry/clip.ts";
import { type Vec3 } from "../geometry/frame.ts";
import { ringsOf, type Polygon } from "../geometry/polygon.ts";
import { rectangleBetween } from "../geometry/reshape.ts";
import { perTier } from "../rf/limits.ts";
import { formatPercent } from "../rf/units.ts";
import { isDish } from "../site/antenna.ts";
import { nameOf, type Site } from "../site/site.ts";
import { pathTo } from "../steel/fan.ts";
import { arcsHolding, describeArcs, joinedArcs, widthOf } from "./arcs.ts";
import type { DeckResult, Finding, Mode, PlaceInDoubt, Reflection } from "./assessment.ts";
import { targetAmong, type Bounce, type Target } from "./bounces.ts";
import { bouncesAmong, pointsAlong, squareOf } from "./summed-bounces.ts";
import { listed } from "./describe.ts";
import { emittersOf, hasMainBeam, type Emitter } from "./emitter.ts";
import { fieldOf } from "./field.ts";
import { findPeak } from "./find-peak.ts";
import type { JudgedSpace } from "./judged-spaces.ts";
import type { ProbeResult } from "./probe.ts";

/** A zone is paced out and roped with this much to spare, so a reflection this near to it adds nothing. */
const BESIDE_ZONE_M = 0.5;

/** The user is told to mute the bearings in a finding, so more arcs than this are joined and none is left out. */
const MOST_ARCS = 4;
const MOST_SPOTS = 2000;
const POINT_NAME = "this point";

/** A space, with an upper bound on the share of its limit that it gets directly, and the zones where that is over. */
export interface CheckedSpace {
  space: JudgedSpace;
  ratio: number;
  zones: Polygon[];
}

/** The spaces, with what the check of the decks and of the other places found in each. */
export function checkedSpaces(
  spaces: JudgedSpace[],
  decks: DeckResult[],
  doubts: PlaceInDoubt[],
  emitters: Emitter[],
): CheckedSpace[] {
  const decksById = new Map(decks.map((deck) => [deck.id, deck]));
  const zonesByName = new Map<string, Polygon[]>();
  for (const { name, zones } of doubts) zonesByName.set(name, [...(zonesByName.get(name) ?? []), ...zones]);
  const fields = perTier((tier) => fieldOf(emitters, tier));
  return spaces.map((space) => {
    const deck = space.deckId === undefined ? undefined : decksById.get(space.deckId);
    if (deck?.compliant) return { space, ratio: deck.maxLimitRatio, zones: [] };
    const zones = deck
      ? deck.zones.filter(({ tier }) => tier === space.tier)
      : (zonesByName.get(space.name) ?? []);
    if (zones.length > 0) return { space, ratio: Infinity, zones };
    // A loose bound would have each beam followed further than it needs to be, and perhaps never to its end.
    return { space, ratio: findPeak(fields[space.tier], space, 0.1, 0.05).ratio, zones };
  });
}

/** Beside a zone the sum is near the limit as it is, so a space that has one counts only reflections that are over by themselves. */
function targetOf({ space, ratio, zones }: CheckedSpace, emitters: Emitter[]): Target {
  const { places, z0, z1, tier } = space;
  return zones.length === 0
    ? targetAmong(space, ratio, emitters)
    : {
        places: difference(ringsOf(places), ringsOf(grow(zones, BESIDE_ZONE_M))),
        z0,
        z1,
        tier,
        leastRatio: 1,
        among: [],
      };
}

/** For each space, where reflections put people over their limit outside its zones. Also the emitters that have too many paths to follow. */
export function bouncesIn(
  spaces: CheckedSpace[],
  emitters: Emitter[],
): { bounces: Bounce[][]; unfollowed: Emitter[] } {
  const targets = hasMainBeam(emitters) ? spaces.map((space) => targetOf(space, emitters)) : [];
  const found = { bounces: spaces.map((): Bounce[] => []), unfollowed: [] as Emitter[] };
  for (const each of bouncesAmong(emitters, targets))
    if ("bounce" in each) found.bounces[each.index]!.push(each.bounce);
    else found.unfollowed.push(each.unfollowed);
  return found;
}

/** The middle of each square metre that the reflections cross, the most exposed first. */
function spotsOf(bounces: (Bounce & { space: JudgedSpace })[]): Vec3[] {
  const squares = new Map<string, Vec3>();
  for (const bounce of bounces)
    for (const at of squares.size < MOST_SPOTS ? pointsAlong(bounce, bounce.space) : []) {
      const spot = squareOf(at, bounce.space.z0);
      squares.set(spot.join(), spot);
    }
  return [...squares.values()].slice(0, MOST_SPOTS);
}

/** For each antenna whose main beam comes back to people, its worst path and all the bearings that do it. */
function reflectionsOf(spaces: CheckedSpace[], bounces: Bounce[][]): Reflection[] {
  const all = spaces
    .flatMap(({ space }, i) => bounces[i]!.map((bounce) => ({ ...bounce, space })))
    .sort((a, b) => b.ratio - a.ratio);
  return [...new Set(all.map(({ emitter }) => emitter))].map((emitter): Reflection => {
    const own = all.filter((bounce) => bounce.emitter === emitter);
    const { beam, fan, via, at, ratio } = own[0]!;
    const { corners, faces } = pathTo(fan, via);
    return {
      antennaId: emitter.antenna.id,
      ratio,
      path: [...corners.slice(0, -1), at],
      off: faces.map(({ owner }) => owner),
      places: [...new Set(own.map(({ space }) => space.name))],
      deckIds: [...new Set(own.flatMap(({ space }) => space.deckId ?? []))],
      spots: spotsOf(own),
      bearings: arcsHolding(
        own.map((bounce) => bounce.fan.bearingDeg),
        beam.stepDeg,
      ),
    };
  });
}

function describeReflection(
  { antennaId, ratio, off, places, deckIds, bearings }: Reflection,
  { antennas, model }: Site,
): string {
  const antenna = antennas.find(({ id }) => id === antennaId)!;
  const where =
    widthOf(bearings[0]!) === 360
      ? "every bearing"
      : `bearings ${describeArcs(joinedArcs(bearings, MOST_ARCS))}`;
  return (
    `The beam of ${nameOf(antenna)} can bounce off ${listed([...new Set(off.map(({ name }) => name))])} and put ` +
    `${listed(places.map((name) => (name.includes(",") ? `“${name}”` : name)))} at ${formatPercent(ratio)} of the limit, on ${where}. ` +
    `${isDish(antenna) ? "Mute those bearings, or move the dish" : "Move the antenna"}. ` +
    (deckIds.length === 0 && places[0] !== POINT_NAME
      ? `If nobody goes there, ${model ? "say so under Check" : "tick that under Decks"}. `
      : "") +
    "A low meter reading does not show that this is safe, as it may happen only when the ship rolls."
  );
}

const findingOf = (reflection: Reflection, site: Site): Finding => ({
  code: reflection.off.length > 1 ? "second-bounce" : "beam-strike",
  severity: "violation",
  message: describeReflection(reflection, site),
  antennaId: reflection.antennaId,
  at: reflection.path.at(-1),
});

const POINT_HALF_M = 0.01;

/** The reflections that put a point, or a person `heightM` tall who stands at it, over the public limit. */
export function reflectionsAt(site: Site, mode: Mode, [x, y, z]: Vec3, heightM = 0): Reflection[] {
  const outline = rectangleBetween(
    [x - POINT_HALF_M, y - POINT_HALF_M],
    [x + POINT_HALF_M, y + POINT_HALF_M],
  );
  const space = {
    name: POINT_NAME,
    tier: "general" as const,
    places: [{ outline, holes: [] }],
    z0: z,
    z1: z + heightM,
  };
  return reflectionsIn([{ space, ratio: 1, zones: [] }], emittersOf(site, mode, true), site).reflections;
}

/** What the figures of a probe leave out: reflections that put it over the limit, where those figures are within it. */
export const probeReflections = ({ at, generalRatio }: ProbeResult, site: Site, mode: Mode): Finding[] =>
  generalRatio > 1 ? [] : reflectionsAt(site, mode, at).map((reflection) => findingOf(reflection, site));

const notFollowed = ({ antenna }: Emitter): Finding => ({
  code: "beam-not-followed",
  severity: "violation",
  message: `${nameOf(antenna)}: Its beam has too many reflections to check. Mark as solid what is metal plate, or raise the antenna.`,
  antennaId: antenna.id,
  at: antenna.position,
});

export function reflectionsIn(
  spaces: CheckedSpace[],
  emitters: Emitter[],
  site: Site,
): { reflections: Reflection[]; findings: Finding[] } {
  const { bounces, unfollowed } = bouncesIn(spaces, emitters);
  const reflections = reflectionsOf(spaces, bounces);
  return {
    reflections,
    findings: [
      ...reflections.map((reflection) => findingOf(reflection, site)),
      ...unfollowed.map(notFollowed),
    ],
  };
}
