import type { Vec3 } from "../geometry/frame.ts";
import { isDish } from "../site/antenna.ts";
import type { Site } from "../site/site.ts";
import type { Mode } from "./assessment.ts";
import { basisOf, emitterOf, emittersOf, faintRatioFor, reachOf, type Emitter } from "./emitter.ts";
import { fieldOf } from "./field.ts";
import { findPeak } from "./find-peak.ts";
import { judgedSpaces, type JudgedSpace } from "./judged-spaces.ts";

/** The least height between heads on a deck and the space that one dish alone puts over the public limit. */
export interface Clearance {
  /** Never more than the true height. 0 where the dish reaches people. */
  metres: number;
  deckName: string;
  /** The person who is nearest, and the point above that person at which the limit is passed. */
  feet: Vec3;
  at: Vec3;
}

/** Each is absent where the beam is over the limit above no deck that people may use. */
export interface BeamClearance {
  antennaId: string;
  /** As it is aimed, with the ship level. */
  aimed?: Clearance;
  /** At any pointing, roll and pitch. Absent in pointed mode. */
  lowest?: Clearance;
}

const TOLERANCE_M = 0.05;
/** A bounce can double the field, and so the distance at which a dish is over a limit. */
const MOST_BOUNCE_GAIN = 2;
/** More labels than this could not be read. */
const MOST_DISHES = 24;

/** Makes the people on each deck taller until the deck check finds them over the limit. */
function clearanceOf(emitter: Emitter, spaces: JudgedSpace[], reachM: number): Clearance | undefined {
  const field = fieldOf([emitter], "general");
  let least: Clearance | undefined;
  for (const space of spaces) {
    const overAt = (tallerM: number): Vec3 | undefined => {
      const { ratio, at } = findPeak(field, { ...space, z1: space.z1 + tallerM }, Infinity);
      return ratio > 1 ? at : undefined;
    };
    let overM = least?.metres ?? Math.max(0, emitter.z + MOST_BOUNCE_GAIN * reachM - space.z1);
    let at = overAt(overM);
    if (!at) continue;
    const reached = overAt(0);
    if (reached) [at, overM] = [reached, 0];
    let clearM = 0;
    while (overM - clearM > TOLERANCE_M) {
      const middleM = (clearM + overM) / 2;
      const over = overAt(middleM);
      if (over) [at, overM] = [over, middleM];
      else clearM = middleM;
    }
    const [x, y] = at;
    least = {
      metres: clearM,
      deckName: space.name,
      feet: [x, y, space.z0],
      at: reached ?? [x, y, space.z1 + overM],
    };
    if (reached) break;
  }
  return least;
}

/** How far each dish's beam stays above heads. It explains the picture, and plays no part in the verdict. */
export function beamClearances(site: Site, mode: Mode): BeamClearance[] {
  const spaces = judgedSpaces(site)
    .filter(({ deckId }) => deckId !== undefined)
    .sort((a, b) => b.z1 - a.z1);
  const swept = mode === "envelope" ? emittersOf(site, mode) : [];
  const dishes = site.antennas.filter(isDish);
  return dishes.slice(0, MOST_DISHES).map((dish) => {
    const aimed = emitterOf(dish, site, "pointed", basisOf(dish, site), faintRatioFor(dishes.length));
    const among = (emitters: Emitter[]) => {
      const emitter = emitters.find(({ antenna }) => antenna.id === dish.id);
      return emitter && clearanceOf(emitter, spaces, reachOf(dish, site).general);
    };
    return { antennaId: dish.id, aimed: among(aimed), lowest: among(swept) };
  });
}
