import { flat } from "../geometry/frame.ts";
import { distanceTo, ringContains, type Polygon } from "../geometry/polygon.ts";
import { perTier, type PerTier, type Tier } from "../rf/limits.ts";
import { formatSafeDistance, roundUp } from "../rf/units.ts";
import { kindOf, type Antenna } from "../site/antenna.ts";
import { elementLengthM, surfaceAt } from "../site/mounting.ts";
import { otherPlaces } from "../site/other-places.ts";
import { headLevelOf, judgedParts, placesOn, SAME_LEVEL_M } from "../site/places.ts";
import { isKeptClear } from "../site/roles.ts";
import { nameOf, type Site } from "../site/site.ts";
import type { Deck } from "../site/vessel.ts";
import { DISTRESS_CALLS } from "../transmitters/amplifier.ts";
import type { Condition, Finding, KeepClear } from "./assessment.ts";
import { listed } from "./describe.ts";
import { reachOf } from "./emitter.ts";

/* MF/HF has no map of density. It is judged by who can come within its keep-clear distances. */

/** A place in the open air where the people who may be there can come within their distance. */
export interface Reached {
  name: string;
  /** Absent for a top that is no deck. */
  deckId?: string;
}

/** Rounded up to a centimetre. Both are 0 where no distance is known. */
function distancesOf(antenna: Antenna, site: Site): PerTier {
  const reachM = reachOf(antenna, site);
  return perTier((tier) => roundUp(reachM[tier], 2));
}

/** Tells whether people on part of a level are within an antenna's distance for their tier. */
export function reachTest(antenna: Antenna, site: Site) {
  const { vessel } = site;
  const reachM = distancesOf(antenna, site);
  const [foot, z] = [flat(antenna.position), antenna.position[2]];
  const halfM = elementLengthM(antenna, vessel) / 2;
  const baseZ = surfaceAt(vessel, foot, z) ?? -Infinity;
  const onRoof =
    surfaceAt(vessel, foot, baseZ - 1) !== undefined ||
    vessel.structures.some(({ outline, topZ }) => Math.abs(topZ - baseZ) < 1 && ringContains(outline, foot));
  const heightGapM = (z0: number, z1: number) => Math.max(0, z0 - z - halfM, z - halfM - z1);
  return {
    mayReach: (z0: number, z1: number): boolean => heightGapM(z0, z1) < reachM.general,
    reaches(places: Polygon[], tier: Tier, z0: number, z1: number, whole: Polygon[]): boolean {
      // The roof that carries a whip can resonate, with a hot spot at its far corner.
      const isUnderWhip = onRoof && Math.abs(z0 - baseZ) <= SAME_LEVEL_M && distanceTo(whole, foot) === 0;
      const asideM = isUnderWhip && tier === "general" ? 0 : distanceTo(places, foot);
      return Math.hypot(heightGapM(z0, z1), asideM) < reachM[tier];
    },
  };
}

/** The open-air decks within reach from the top down, and then the tops that are no decks. */
export function reachedBy(antenna: Antenna, site: Site): Reached[] {
  const { vessel, personHeightM } = site;
  const { mayReach, reaches } = reachTest(antenna, site);
  function isReached(deck: Deck): boolean {
    const headZ = headLevelOf(deck, personHeightM);
    if (deck.indoors || !mayReach(deck.z, headZ)) return false;
    return judgedParts(placesOn(deck, vessel.structures), deck).some(({ tier, places }) =>
      reaches(places, tier, deck.z, headZ, [deck]),
    );
  }
  const tops = otherPlaces(site, (_, z0, z1) => mayReach(z0, z1)).filter(
    ({ kind, places, z, headZ }) => kind === "top" && reaches(places, "general", z, headZ, places),
  );
  return [
    ...vessel.decks
      .filter(isReached)
      .sort((a, b) => b.z - a.z)
      .map((deck) => ({ name: nameOf(deck), deckId: deck.id })),
    ...tops.map(({ name }) => ({ name })),
  ];
}

/** All that is known of one MF/HF antenna on its ship. */
export function clearanceOf(antenna: Antenna, site: Site) {
  const { clearFirst, missing } = kindOf(antenna).law.keepClear!(antenna);
  return {
    antenna,
    clearFirst,
    missing,
    reachM: distancesOf(antenna, site),
    reached: reachedBy(antenna, site),
  };
}
export type Clearance = ReturnType<typeof clearanceOf>;

export const clearancesOf = (site: Site): Clearance[] =>
  site.antennas.filter(isKeptClear).map((antenna) => clearanceOf(antenna, site));

/** Whether people can be within its reach while it transmits. */
export const isUncleared = ({ clearFirst, reached }: Clearance): boolean => !clearFirst && reached.length > 0;

/** The names of the decks, with any tops in one phrase. */
export function namesReached({ reached }: Clearance): string[] {
  const decks = reached.filter(({ deckId }) => deckId !== undefined).map(({ name }) => name);
  const tops = reached.slice(decks.length);
  if (tops.length === 0) return decks;
  return [...decks, tops.length === 1 ? `“${tops[0]!.name}”` : "the roofs and tops near the antenna"];
}

export const keepClearOf = ({ antenna, reachM, reached }: Clearance, { vessel }: Site): KeepClear => ({
  antennaId: antenna.id,
  generalM: reachM.general || null,
  occupationalM: reachM.occupational || null,
  deckIds: vessel.decks.map(({ id }) => id).filter((id) => reached.some(({ deckId }) => deckId === id)),
});

export function keepClearFindings(clearance: Clearance): Finding[] {
  const { antenna, missing, reachM, reached } = clearance;
  const finding = (code: string, text: string): Finding => ({
    code,
    severity: "violation",
    message: `${nameOf(antenna)}: ${text}`,
    antennaId: antenna.id,
    at: antenna.position,
  });
  const within =
    `People must keep ${formatSafeDistance(reachM.general)} from it while it transmits, and trained workers ` +
    `${formatSafeDistance(reachM.occupational)}. That reaches ${listed(namesReached(clearance), Infinity)}. ` +
    `Take the rule to clear ${reached.length > 1 ? "them" : "it"} before you transmit, except in distress. Or restrict access there.`;
  return [
    ...(missing ? [finding("keep-clear-unknown", missing)] : []),
    ...(isUncleared(clearance) ? [finding("keep-away", within)] : []),
  ];
}

export function keepClearConditions(clearance: Clearance): Condition[] {
  const { antenna, clearFirst, missing, reached } = clearance;
  const [name, antennaId] = [nameOf(antenna), antenna.id];
  if (missing)
    return [
      {
        code: "not-predicted",
        message: `people keep away from ${name}, whose reach is not known`,
        antennaId,
      },
    ];
  if (!clearFirst || reached.length === 0) return [];
  const names = namesReached(clearance);
  const message = `people leave ${listed(names, Infinity)} before ${name} transmits (this does not delay ${DISTRESS_CALLS})`;
  return [{ code: "clear-first", message, antennaId }];
}
