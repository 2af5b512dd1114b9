import { isMuted } from "../beam/beam-floor.ts";
import { pointedBeam } from "../beam/beam.ts";
import { dishPattern } from "../beam/pattern.ts";
import { listed } from "../exposure/describe.ts";
import { pointedMWcm2 } from "../exposure/survey.ts";
import { clamp, directionOf, toDeg, type Pointing, type Vec2, type Vec3 } from "../geometry/frame.ts";
import { boundsMeet, boundsOf, contains } from "../geometry/polygon.ts";
import { modelDish } from "../rf/dish.ts";
import { limitsOf, radomeDiameterOf, type DishAntenna } from "../site/antenna.ts";
import { judgedParts, placesOn } from "../site/places.ts";
import { NOISE_MWCM2 } from "../site/reading.ts";
import type { Site } from "../site/site.ts";
import type { Deck } from "../site/vessel.ts";
import { obstaclesRound, type ObstacleAt } from "./commissioning-obstacles.ts";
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
}

export interface Measurements {
  points: CommissioningPoint[];
  /** Each reading that is not asked for, and why, as a sentence. */
  leftOut: { dish: DishAntenna; message: string }[];
}

/** A reading is asked for only if a live dish could give this much. Less cannot be told from the meter's noise. */
const LEAST_MEASURED_MWCM2 = 3 * NOISE_MWCM2;

const REASONS = {
  noPlace: "no deck in use was found on those bearings",
  blocked: "the beam could strike something",
  faint: "the meter could not tell the signal from noise",
  noPointing: "other settings mute the dish there",
  hidden: "the minimum elevation already mutes the dish there",
};
type Reason = keyof typeof REASONS;

const partsOf = ({ vessel }: Site) =>
  vessel.decks.flatMap((deck) =>
    judgedParts(placesOn(deck, vessel.structures), deck).map((part) => ({
      ...part,
      deck,
      bounds: boundsOf(deck.outline),
    })),
  );

/** Places for people on the patch's bearings, each with the muted pointing nearest to it. The most exposed are first. */
function spotsFacing(dish: DishAntenna, patch: MutedPatch, parts: ReturnType<typeof partsOf>, site: Site) {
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
  return spots.sort((a, b) => b.freeMWcm2 - a.freeMWcm2);
}

/** The live pointings just outside a patch. */
const liveBeside = (dish: DishAntenna, patch: MutedPatch, from: Pointing): Pointing[] =>
  [
    aimed(from.azimuthDeg, patch.highDeg + STEP_DEG),
    aimed(patch.startDeg - STEP_DEG, from.elevationDeg),
    aimed(patch.startDeg + patch.widthDeg + STEP_DEG, from.elevationDeg),
  ].filter((pointing) => !isMuted(dish, pointing));

/** Of the candidates whose beam goes to open sky, the one that gives the most; or why none is worth measuring. */
function strongest<T extends { pointing: Pointing; at: Vec3 }>(
  candidates: T[],
  dish: DishAntenna,
  site: Site,
  obstacleAt: ObstacleAt,
): (T & { liveMWcm2: number }) | Reason {
  const clear: (T & { liveMWcm2: number })[] = [];
  for (const each of candidates) {
    if (clear.length === MOST_TRIED) break;
    if (!obstacleAt(each.pointing))
      clear.push({ ...each, liveMWcm2: pointedMWcm2(site, dish, each.pointing, each.at) });
  }
  const [best] = clear.sort((a, b) => b.liveMWcm2 - a.liveMWcm2);
  if (!best) return "blocked";
  return best.liveMWcm2 < LEAST_MEASURED_MWCM2 ? "faint" : best;
}

function measurementsOf(dish: DishAntenna, parts: ReturnType<typeof partsOf>, site: Site): Measurements {
  const obstacleAt = obstaclesRound(site, dish);
  const points: CommissioningPoint[] = [];
  const dropped = new Map<Reason, string[]>();
  const drop = (what: string, reason: Reason) => dropped.set(reason, [...(dropped.get(reason) ?? []), what]);
  for (const patch of mutedPatches(dish)) {
    const name = patch.highDeg > dish.minElevationDeg ? patch.name.toLowerCase() : "the minimum elevation";
    const spots = spotsFacing(dish, patch, parts, site);
    const spot = spots.length > 0 ? strongest(spots, dish, site, obstacleAt) : "noPlace";
    if (typeof spot === "string") {
      drop(name, spot);
      continue;
    }
    const { deck, tier, at } = spot;
    const add = ({ pointing, liveMWcm2 }: Pick<CommissioningPoint, "pointing" | "liveMWcm2">) =>
      points.push({
        tag: `A${site.antennas.indexOf(dish) + 1}.${points.length + 1}`,
        dish,
        deck,
        at,
        pointing,
        muted: isMuted(dish, pointing),
        liveMWcm2,
        limitMWcm2: limitsOf(dish, site.standard)[tier],
      });
    add(spot);
    const beside = liveBeside(dish, patch, spot.pointing).map((pointing) => ({ pointing, at }));
    const live = beside.length > 0 ? strongest(beside, dish, site, obstacleAt) : "noPointing";
    if (typeof live === "string") drop(`the live side of ${name}`, live);
    else add(live);
  }
  for (const [i, zone] of dish.noTransmitZones.entries())
    if (zone.maxElevationDeg <= dish.minElevationDeg) drop(`zone ${i + 1}`, "hidden");
  const leftOut = [...dropped].map(([reason, names]) => ({
    dish,
    message: `No reading for ${listed(names, Infinity)}: ${REASONS[reason]}.`,
  }));
  return { points, leftOut };
}

/** For each setting, one place, measured with the dish muted and then live. */
export function commissioningPoints(site: Site): Measurements {
  const dishes = dishesToCommission(site);
  const parts = dishes.length > 0 ? partsOf(site) : [];
  const all = dishes.map((dish) => measurementsOf(dish, parts, site));
  return { points: all.flatMap(({ points }) => points), leftOut: all.flatMap(({ leftOut }) => leftOut) };
}
