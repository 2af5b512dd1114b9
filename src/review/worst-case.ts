import { leastLeanFor, type Lean } from "../beam/lean.ts";
import type { Assessment, Zone } from "../exposure/assessment.ts";
import { breachesOf } from "../exposure/check-deck.ts";
import { emittersOf, type Emitter } from "../exposure/emitter.ts";
import type { Clearance } from "../exposure/head-clearance.ts";
import { meterFor, type ProbeResult } from "../exposure/probe.ts";
import { intersection } from "../geometry/clip.ts";
import { cross, flat, pointingAlong, subtract, unitOf, type Vec2, type Vec3 } from "../geometry/frame.ts";
import { contains, ringsOf, type Polygon } from "../geometry/polygon.ts";
import { spotsIn } from "../geometry/spots.ts";
import { sleeveRadiusM } from "../rf/density.ts";
import { isDish } from "../site/antenna.ts";
import { headLevelOf } from "../site/places.ts";
import type { Site } from "../site/site.ts";

/** One person, and the lean of the ship and the aim at which an antenna exposes that person most. */
export interface WorstCase {
  antennaId: string;
  placeName: string;
  feet: Vec3;
  /** From all the antennas. */
  reading: ProbeResult;
  /** Only for a dish. */
  lean?: Lean;
  /** Whether the main beam meets the person on a straight path. */
  inBeam: boolean;
  /** Set where the antenna reaches nobody. */
  clearance?: Clearance;
}

/** A zone, with the place that it lies on. */
interface Patch {
  zone: Zone;
  name: string;
  deckId?: string;
  places: Polygon[];
  z: number;
  headZ: number;
  worstAt: Vec3 | null;
}

/** Zones that break a limit come first, then those in doubt, then those that are allowed; each the largest first. */
function patchesOf({ decks, placesInDoubt }: Assessment, site: Site): Patch[] {
  const onDecks = (zonesOf: (deck: Assessment["decks"][number]) => Zone[]) =>
    decks.flatMap((deck) => {
      const own = site.vessel.decks.find(({ id }) => id === deck.id);
      const headZ = own ? headLevelOf(own, site.personHeightM) : deck.z + site.personHeightM;
      return zonesOf(deck).map((zone) => ({ ...deck, deckId: deck.id, headZ, zone }));
    });
  const ranks: Patch[][] = [
    onDecks(breachesOf),
    placesInDoubt.flatMap((place) => place.zones.map((zone) => ({ ...place, zone }))),
    onDecks(({ zones }) => zones),
  ];
  return ranks.flatMap((patches) => patches.sort((a, b) => b.zone.areaM2 - a.zone.areaM2));
}

/** The height of the chest, as a share of a person's. A beam through it is plainly seen to meet the person. */
const CHEST = 0.7;

/** How far a point is from the middle of the nearest beam, in radii of the sleeve. Infinite with no beam. */
function offAxis({ antenna, free }: Emitter, at: Vec3): number {
  const offset = subtract(at, antenna.position);
  if (!free.mainBeam || free.mainBeam.directions.along(...offset) <= 0) return Infinity;
  const asideM = Math.hypot(...cross(offset, unitOf(free.mainBeam.directions.aimAt(...offset))));
  return asideM / sleeveRadiusM(free.mainBeam.dish, Math.hypot(...offset));
}

/** Where in a zone a person is most exposed by one antenna and, of such places, deepest in its beam. */
function feetIn({ zone, places, z, headZ, worstAt }: Patch, emitter: Emitter, heightM: number): Vec3 {
  const spots = spotsIn(intersection(ringsOf([zone]), ringsOf(places))).map(({ at }) => at);
  if (worstAt && contains([zone], flat(worstAt))) spots.push(flat(worstAt));
  const judge = ([x, y]: Vec2) => {
    const [dx, dy] = [x - emitter.x, y - emitter.y];
    const dz = emitter.pattern.strongestZ(dx, dy, z - emitter.z, headZ - emitter.z);
    const mWcm2 = emitter.pattern.at(dx, dy, dz);
    const limitsPassed = Object.values(emitter.weight).filter((weight) => weight * mWcm2 > 1).length;
    const feet: Vec3 = [x, y, Math.max(z, emitter.z + dz - heightM)];
    const depth = 1 - Math.min(1, offAxis(emitter, [x, y, feet[2] + CHEST * heightM]));
    return { feet, limitsPassed, depth: Math.round(10 * depth), mWcm2 };
  };
  const [best] = spots
    .map(judge)
    .sort((a, b) => b.limitsPassed - a.limitsPassed || b.depth - a.depth || b.mWcm2 - a.mWcm2);
  return best?.feet ?? [...zone.outline[0]!, z];
}

export interface WorstCaseChoice {
  antennaId: string;
  /** Its zones on this deck come first. */
  deckId?: string;
  /** Where the user has put a person. It is used if it is in one of the antenna's zones. */
  feet?: Vec3;
  /** What is shown if the antenna has no zone. */
  clearance?: Clearance;
}

/** Undefined for an antenna that has no zone and whose beam passes over no deck. */
export function worstCaseOf(
  site: Site,
  assessment: Assessment,
  { antennaId, deckId, feet: chosen, clearance }: WorstCaseChoice,
): WorstCase | undefined {
  const emitter = emittersOf(site, "envelope", true).find(({ antenna }) => antenna.id === antennaId);
  if (!emitter) return undefined;
  const { antenna, pattern } = emitter;
  const patches = patchesOf(assessment, site).filter(({ zone }) => zone.antennaIds.includes(antennaId));
  const own = patches.filter(({ zone }) => zone.antennaIds[0] === antennaId);
  const under =
    chosen &&
    patches.find(
      ({ zone, z, headZ }) => chosen[2] >= z && chosen[2] < headZ && contains([zone], flat(chosen)),
    );
  const patch =
    under ??
    own.find((each) => deckId && each.deckId === deckId) ??
    own[0] ??
    (clearance?.metres ? undefined : patches[0]);
  const feet = under ? chosen : patch ? feetIn(patch, emitter, site.personHeightM) : clearance?.feet;
  if (!feet) return undefined;

  const personHeightM = Math.max(site.personHeightM, under ? under.headZ - feet[2] : 0);
  const reading = meterFor({ ...site, personHeightM }, "envelope").standingAt(feet);
  const share = reading.shares.find((each) => each.antennaId === antennaId);
  const clear = !patch && clearance?.metres ? clearance : undefined;
  const direct = !clear && !share?.off && !share?.behind;
  const chest: Vec3 = [feet[0], feet[1], feet[2] + CHEST * site.personHeightM];
  const aimedAt = clear?.at ?? (direct && offAxis(emitter, chest) < 1 ? chest : reading.at);
  const onDeck = pattern.aimAt?.(...subtract(aimedAt, antenna.position));
  return {
    antennaId,
    placeName: patch?.name ?? clearance!.deckName,
    feet,
    reading,
    lean: onDeck && isDish(antenna) ? leastLeanFor(pointingAlong(onDeck), antenna, site.motion) : undefined,
    inBeam: direct && offAxis(emitter, aimedAt) < 1,
    clearance: clear,
  };
}
