import { isMuted } from "../beam/beam-floor.ts";
import { pointedBeam } from "../beam/beam.ts";
import { dishPattern } from "../beam/pattern.ts";
import { pointedMWcm2 } from "../exposure/survey.ts";
import { clamp, directionOf, toDeg, type Pointing, type Vec2, type Vec3 } from "../geometry/frame.ts";
import { boundsMeet, boundsOf, contains } from "../geometry/polygon.ts";
import { modelDish } from "../rf/dish.ts";
import { limitsOf, radomeDiameterOf, type DishAntenna } from "../site/antenna.ts";
import { judgedParts, placesOn } from "../site/places.ts";
import { NOISE_MWCM2 } from "../site/reading.ts";
import type { Site } from "../site/site.ts";
import type { Deck } from "../site/vessel.ts";
import {
  aimed,
  dishesToCommission,
  isLiveAbove,
  mutedPatches,
  STEP_DEG,
  type MutedPatch,
} from "./commissioning.ts";

/** Places are looked for at these distances outside the radome, on bearings this far apart. */
const RANGES_M = [0.5, 1, 2, 3, 4.5, 6, 8, 11, 15, 20, 27, 36, 48, 64];
const BEARING_STEP_DEG = 6;
/** The best in free space are worked out again among the ship's steel. */
const MOST_TRIED = 8;
const LOWEST_PROBE_M = 0.5;

/** One reading to take, on a level ship with only this dish on. */
export interface CommissioningPoint {
  /** "A2.1": the antenna's tag in the report, and a count. */
  tag: string;
  dish: DishAntenna;
  deck: Deck;
  at: Vec3;
  pointing: Pointing;
  muted: boolean;
  /** The most that the dish gives there if it transmits, whether or not it should. */
  liveMWcm2: number;
  limitMWcm2: number;
  /** A meter could not tell muted from live. */
  faint: boolean;
}

const partsOf = ({ vessel }: Site) =>
  vessel.decks.flatMap((deck) =>
    judgedParts(placesOn(deck, vessel.structures), deck).map((part) => ({
      ...part,
      deck,
      bounds: boundsOf(deck.outline),
    })),
  );

/** The place for people that would be the most exposed if the patch did not mute, and the pointing for that. */
function mostTelling(dish: DishAntenna, patch: MutedPatch, parts: ReturnType<typeof partsOf>, site: Site) {
  const { startDeg, widthDeg, lowDeg, highDeg } = patch;
  const [x, y, z] = dish.position;
  const model = modelDish(dish);
  const insetDeg = Math.min(STEP_DEG, (highDeg - lowDeg) / 2);
  const count = Math.ceil(widthDeg / BEARING_STEP_DEG);
  const bearings = Array.from({ length: count }, (_, i) => {
    const deg = startDeg + ((i + 0.5) * widthDeg) / count;
    return widthDeg > 2 ? Math.round(deg) : deg;
  })
    // Inside a zone, silence would not prove the minimum elevation.
    .filter((deg) => highDeg > dish.minElevationDeg || isLiveAbove(dish, deg, highDeg));
  const spots = parts.flatMap(({ deck, tier, places, bounds }) => {
    const probeZ = deck.z + +Math.min(site.personHeightM, Math.max(LOWEST_PROBE_M, z - deck.z)).toFixed(1);
    return RANGES_M.flatMap((outsideM) => {
      const rangeM = radomeDiameterOf(dish) / 2 + outsideM;
      const towardDeg = Math.round(toDeg(Math.atan2(probeZ - z, rangeM)));
      const elevationDeg = clamp(towardDeg, lowDeg + insetDeg, highDeg - insetDeg);
      const pattern = dishPattern(model, pointedBeam({ azimuthDeg: 0, elevationDeg }));
      const freeMWcm2 = pattern.at(rangeM, 0, probeZ - z);
      return bearings.flatMap((azimuthDeg) => {
        const [dx, dy] = directionOf({ azimuthDeg, elevationDeg: 0 });
        const spot: Vec2 = [+(x + dx * rangeM).toFixed(1) + 0, +(y + dy * rangeM).toFixed(1) + 0];
        if (!boundsMeet(bounds, boundsOf([spot])) || !contains(places, spot)) return [];
        const at: Vec3 = [...spot, probeZ];
        return [{ deck, tier, at, pointing: aimed(azimuthDeg, elevationDeg), freeMWcm2 }];
      });
    });
  });
  return spots
    .sort((a, b) => b.freeMWcm2 - a.freeMWcm2)
    .slice(0, MOST_TRIED)
    .map((spot) => ({ ...spot, liveMWcm2: pointedMWcm2(site, dish, spot.pointing, spot.at) }))
    .sort((a, b) => b.liveMWcm2 - a.liveMWcm2)[0];
}

/** The live pointing just outside the patch that gives the most at a point. */
function strongestLive(dish: DishAntenna, patch: MutedPatch, from: Pointing, at: Vec3, site: Site) {
  return [
    aimed(from.azimuthDeg, patch.highDeg + STEP_DEG),
    aimed(patch.startDeg - STEP_DEG, from.elevationDeg),
    aimed(patch.startDeg + patch.widthDeg + STEP_DEG, from.elevationDeg),
  ]
    .filter((pointing) => !isMuted(dish, pointing))
    .map((pointing) => ({ pointing, liveMWcm2: pointedMWcm2(site, dish, pointing, at) }))
    .sort((a, b) => b.liveMWcm2 - a.liveMWcm2)[0];
}

const isFaint = ({ liveMWcm2 }: { liveMWcm2: number }): boolean => liveMWcm2 < 3 * NOISE_MWCM2;

/** Places too faint for a meter are not worth the walk. If all are, the strongest is kept, to check the prediction. */
function placesFor(dish: DishAntenna, parts: ReturnType<typeof partsOf>, site: Site) {
  const found = mutedPatches(dish).flatMap((patch) => {
    const spot = mostTelling(dish, patch, parts, site);
    return spot ? [{ ...spot, patch }] : [];
  });
  const telling = found.filter((spot) => !isFaint(spot));
  return telling.length > 0 ? telling : found.sort((a, b) => b.liveMWcm2 - a.liveMWcm2).slice(0, 1);
}

/** For each setting, one place, measured with the dish muted and then live. A setting that faces no deck has none. */
export function commissioningPoints(site: Site): CommissioningPoint[] {
  const dishes = dishesToCommission(site);
  const parts = dishes.length > 0 ? partsOf(site) : [];
  return dishes.flatMap((dish) =>
    placesFor(dish, parts, site)
      .flatMap((spot) => {
        const { patch, deck, tier, at } = spot;
        const limitMWcm2 = limitsOf(dish, site.standard)[tier];
        const live = strongestLive(dish, patch, spot.pointing, at, site);
        return (live ? [spot, live] : [spot]).map(({ pointing, liveMWcm2 }) => ({
          dish,
          deck,
          at,
          pointing,
          muted: isMuted(dish, pointing),
          liveMWcm2,
          limitMWcm2,
          faint: isFaint({ liveMWcm2 }),
        }));
      })
      .map((point, i) => ({ ...point, tag: `A${site.antennas.indexOf(dish) + 1}.${i + 1}` })),
  );
}
