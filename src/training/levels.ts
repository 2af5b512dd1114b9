import type { Assessment, DeckResult } from "../exposure/assessment.ts";
import { listed } from "../exposure/describe.ts";
import { difference } from "../geometry/clip.ts";
import type { Vec2 } from "../geometry/frame.ts";
import { contains, distanceTo, ringsOf, type Polygon } from "../geometry/polygon.ts";
import type { Units } from "../rf/units.ts";
import type { Site } from "../site/site.ts";
import type { Access } from "../site/vessel.ts";
import type { MarkingPlan } from "../marking/marking-plan.ts";
import { accessAt } from "../marking/restricted-area.ts";
import { STEP_M, type RestrictionZone } from "../marking/restriction-zones.ts";

/** The ship that a crew is trained on, with its full envelope assessment and the marking that follows. */
export interface TrainingInput {
  site: Site;
  assessment: Assessment;
  plan: MarkingPlan;
  units: Units;
}

/** Whether a survey read more than was predicted, so that the zones may be too small. */
export const isDoubted = ({ findings }: Assessment): boolean =>
  findings.some(({ code }) => code === "reading-higher");

/** Decks within a step of one another, which people take for one deck. */
export interface Level {
  name: string;
  /** Of its lowest deck. */
  z: number;
  /** The highest first. */
  decks: DeckResult[];
  zones: RestrictionZone[];
}

export const nameOfDecks = (decks: DeckResult[]): string =>
  listed([...new Set(decks.map(({ name }) => name))], 2);

/** The levels on which someone can stand, the highest first. */
export function levelsOf({ assessment, plan }: Omit<TrainingInput, "units">): Level[] {
  const groups: DeckResult[][] = [];
  for (const deck of assessment.decks.filter(({ places }) => places.length > 0).sort((a, b) => b.z - a.z)) {
    const above = groups.at(-1);
    if (above && above[0]!.z - deck.z <= STEP_M) above.push(deck);
    else groups.push([deck]);
  }
  return groups.map((decks) => ({
    name: nameOfDecks(decks),
    z: decks.at(-1)!.z,
    decks,
    zones: plan.zones.filter(({ deckId }) => decks.some(({ id }) => id === deckId)),
  }));
}

const ACCESS_ORDER: Access[] = ["none", "occupational", "general"];

/** The deck underfoot. Where decks overlap it is the highest, and of equals the most restricted. */
export function deckAt({ decks }: Level, at: Vec2): DeckResult {
  const ranked = decks.map((deck) => ({ deck, offM: distanceTo(deck.places, at) }));
  const rank = (deck: DeckResult) => ACCESS_ORDER.indexOf(accessAt(deck, at));
  return ranked.sort((a, b) => a.offM - b.offM || b.deck.z - a.deck.z || rank(a.deck) - rank(b.deck))[0]!
    .deck;
}

/** The strictest painted zone at a place. */
export function zoneAt({ zones }: Pick<Level, "zones">, at: Vec2): RestrictionZone | undefined {
  const here = zones.filter((zone) => contains([zone], at));
  return here.find(({ tier }) => tier === "occupational") ?? here[0];
}

/** The part of a zone whose own paint shows: what no stricter zone covers. */
export function paintOf({ zones }: Pick<Level, "zones">, zone: RestrictionZone): Polygon[] {
  const stricter = zones.filter(({ tier }) => tier === "occupational" && zone.tier === "general");
  return difference(ringsOf([zone]), ringsOf(stricter));
}

/** Those with zones, the most serious first: zones that people could walk into come before those on closed decks. */
export function levelsWithZones<Kind extends Level>(levels: Kind[]): Kind[] {
  const open = ({ zones }: Level) => Number(zones.some(({ status }) => status !== "covered"));
  const peak = ({ decks }: Level) => Math.max(...decks.map(({ maxGeneralRatio }) => maxGeneralRatio));
  return levels
    .filter(({ zones }) => zones.length > 0)
    .sort((a, b) => open(b) - open(a) || peak(b) - peak(a));
}
