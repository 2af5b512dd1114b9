import type { DeckResult, Finding } from "../exposure/assessment.ts";
import { reachTest } from "../exposure/keep-clear.ts";
import { grow } from "../geometry/clip.ts";
import { flat, type Vec2, type Vec3 } from "../geometry/frame.ts";
import {
  distance,
  distanceTo,
  distanceToEdges,
  edgesOf,
  pathLength,
  pointBetween,
} from "../geometry/polygon.ts";
import { markingOf, SIGN_LEVELS, type Entrance, type SignLevel } from "../site/marking.ts";
import { isKeptClear } from "../site/roles.ts";
import type { Site } from "../site/site.ts";
import { STEP_M, type RestrictionZone } from "./restriction-zones.ts";

export interface PlannedSign {
  /** S1, S2… */
  label: string;
  /** At deck level. */
  at: Vec3;
  level: SignLevel;
  /** `way-in` stands in for a ladder or door that nobody has marked yet; `placed` is the user's own. */
  reason: "approach" | Entrance["kind"] | "way-in" | "placed";
  /** Set for the user's own signs. */
  placedId?: string;
  /** The deck it stands on and the zones it warns of; either can be lacking for a sign left behind. */
  deckId?: string;
  zoneLabels: string[];
  antennaIds: string[];
}

type Spot = Pick<PlannedSign, "at" | "level" | "reason" | "placedId">;

/** The longest gap between signs along a barrier. */
const SIGN_SPACING_M = 10;
/** A sign this near to an edge or an entrance counts as standing at it. */
export const SIGN_REACH_M = 3;
/** Two signs this close are the same sign. */
const SAME_SPOT_M = 1.5;

const onLevel = (at: Vec3, z: number): boolean => Math.abs(at[2] - z) <= STEP_M;
const within = (a: Vec3, b: Vec3, metres: number): boolean =>
  onLevel(a, b[2]) && distance(flat(a), flat(b)) <= metres;
const atLeast = (a: { level: SignLevel }, b: { level: SignLevel }): boolean =>
  SIGN_LEVELS.indexOf(a.level) >= SIGN_LEVELS.indexOf(b.level);
const gravestFirst = (a: { level: SignLevel }, b: { level: SignLevel }) =>
  Number(atLeast(b, a)) - Number(atLeast(a, b));

function pointAlong(path: Vec2[], metres: number): Vec2 {
  for (const [a, b] of edgesOf(path).slice(0, -1)) {
    if (metres <= distance(a, b)) return pointBetween(a, b, metres / distance(a, b));
    metres -= distance(a, b);
  }
  return path.at(-1)!;
}

function spotsAlong(path: Vec2[]): Vec2[] {
  const lengthM = pathLength(path);
  const count = Math.ceil(lengthM / SIGN_SPACING_M);
  return Array.from({ length: count }, (_, i) => pointAlong(path, (lengthM * (i + 0.5)) / count));
}

/** The zones that someone coming in here can walk to without leaving the level. */
function zonesBeyond({ at }: Entrance, decks: DeckResult[], zones: RestrictionZone[]): RestrictionZone[] {
  const floors = grow(
    decks.filter(({ z }) => onLevel(at, z)).flatMap(({ places }) => places),
    0.1,
  );
  const reached = floors.filter((floor) => distanceTo([floor], flat(at)) <= SAME_SPOT_M);
  return zones.filter((zone) => onLevel(at, zone.z) && distanceTo(reached, zone.outline[0]!) === 0);
}

/** Signs at each approach, entrance and stretch of barrier, with the user's edits applied, and what is unsigned. */
export function planSigns(
  site: Site,
  decks: DeckResult[],
  zones: RestrictionZone[],
): { signs: PlannedSign[]; findings: Finding[] } {
  const { entrances, placedSigns, removedSigns } = markingOf(site);
  const ways = entrances.map((entrance) => ({ ...entrance, zones: zonesBeyond(entrance, decks, zones) }));

  const proposed: Spot[] = [
    ...ways.flatMap(({ at, kind, zones: beyond }) =>
      beyond
        .toSorted(gravestFirst)
        .slice(0, 1)
        .map(({ level }) => ({ at, level, reason: kind })),
    ),
    ...zones.flatMap((zone): Spot[] => {
      const spot = (point: Vec2, reason: Spot["reason"]): Spot => ({
        at: [...point, zone.z],
        level: zone.level,
        reason,
      });
      if (zone.approaches.length > 0)
        return zone.approaches.flatMap(spotsAlong).map((point) => spot(point, "approach"));
      if (ways.some((way) => way.zones.includes(zone))) return [];
      return [spot(pointBetween(zone.outline[0]!, zone.outline[1]!, 0.5), "way-in")];
    }),
  ];
  const spots: Spot[] = placedSigns.map(({ id, at, level }) => ({
    at,
    level,
    reason: "placed",
    placedId: id,
  }));
  // A removal holds back no graver sign than the one removed, so a hazard that grows is signed again.
  for (const spot of proposed.sort(gravestFirst)) {
    // The sign for the ways in has no true place yet, so one that happens to stand near does not do its job.
    const alternatives = spots.filter(({ reason }) => spot.reason !== "way-in" || reason !== "approach");
    if (
      ![...alternatives, ...removedSigns].some(
        (other) => atLeast(other, spot) && within(other.at, spot.at, SAME_SPOT_M),
      )
    )
      spots.push(spot);
  }

  const warnsOf = (spot: Spot, zone: RestrictionZone): boolean =>
    atLeast(spot, zone) &&
    ((onLevel(spot.at, zone.z) && distanceTo([zone], flat(spot.at)) <= SIGN_REACH_M) ||
      ways.some((way) => way.zones.includes(zone) && within(way.at, spot.at, SIGN_REACH_M)));
  const deckUnder = ({ at }: Spot) =>
    decks
      .filter(({ z }) => onLevel(at, z))
      .map(({ id, places, access }) => ({
        id,
        awayM: distanceTo(places, flat(at)) + (access === "general" ? 0 : 0.01),
      }))
      .sort((a, b) => a.awayM - b.awayM)
      .find(({ awayM }) => awayM <= SIGN_REACH_M)?.id;

  // Whoever switches off the sources on a sign must not be left beside a live MF/HF whip.
  const radios = site.antennas
    .filter(isKeptClear)
    .map((antenna) => ({ id: antenna.id, ...reachTest(antenna, site) }));
  function radiosAt(zone: RestrictionZone): string[] {
    const whole = site.vessel.decks.filter(({ id }) => id === zone.deckId);
    return radios
      .filter(({ reaches }) => reaches([zone], "general", zone.z, zone.z + site.personHeightM, whole))
      .map(({ id }) => id);
  }

  const signs = spots
    .sort((a, b) => b.at[2] - a.at[2] || a.at[0] - b.at[0] || a.at[1] - b.at[1])
    .map((spot, i): PlannedSign => {
      const served = zones.filter((zone) => warnsOf(spot, zone)).sort(gravestFirst);
      const antennaIds = [
        ...new Set([...served.flatMap((zone) => zone.antennaIds), ...served.flatMap(radiosAt)]),
      ];
      return {
        label: `S${i + 1}`,
        ...spot,
        deckId: deckUnder(spot),
        zoneLabels: served.map(({ label }) => label),
        antennaIds,
      };
    });

  const finding = (code: string, message: string, at: Vec3, deckId?: string): Finding => ({
    code,
    severity: "warning",
    message,
    at,
    deckId,
  });
  const zoneFindings = zones.flatMap((zone) => {
    const name = `Zone ${zone.label} on ${decks.find(({ id }) => id === zone.deckId)?.name}`;
    const word = zone.level.toUpperCase();
    const own = signs.filter(({ zoneLabels }) => zoneLabels.includes(zone.label));
    if (own.length === 0)
      return [
        finding("zone-unsigned", `${name} has no ${word} sign.`, [...zone.outline[0]!, zone.z], zone.deckId),
      ];
    return zone.approaches
      .filter(
        (path) =>
          !own.some(({ at }) => distanceToEdges(edgesOf(path).slice(0, -1), flat(at)) <= SIGN_REACH_M),
      )
      .map((path) =>
        finding(
          "approach-unsigned",
          `${name} has an approach with no ${word} sign.`,
          [...spotsAlong(path)[0]!, zone.z],
          zone.deckId,
        ),
      );
  });
  const strays = signs
    .filter(({ zoneLabels }) => zoneLabels.length === 0)
    .map(({ label, at, deckId }) =>
      finding(
        "sign-stray",
        `Sign ${label} is not at a zone of its level. Move it, or remove it.`,
        at,
        deckId,
      ),
    );
  return { signs, findings: [...zoneFindings, ...strays] };
}
