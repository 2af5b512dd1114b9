import { meterFor } from "../../exposure/probe.ts";
import { directionOf, dot, flat, subtract, type Pointing, type Vec3 } from "../../geometry/frame.ts";
import { contains } from "../../geometry/polygon.ts";
import type { DishAntenna } from "../../site/antenna.ts";
import { zoneAt } from "../levels.ts";
import { pointAhead } from "../walking.ts";
import type { WorstPlace } from "../worst-places.ts";
import { alongBeam } from "./framing.ts";
import type { Subject } from "./step.ts";

export type BeamPlace = WorstPlace & { antenna: DishAntenna; share: { pointing: Pointing } };

const PACES_M = [0.5, 1, 1.5, 2, 3, 4, 6];
const TURNS_DEG = [0, -30, 30, -60, 60];

/** The point on the middle of the beam that is nearest to the person, and how far off it is. */
export function gapOf({ antenna, share, reading }: BeamPlace): { nearest: Vec3; gapM: number } {
  const alongM = Math.max(0, dot(subtract(reading.at, antenna.position), directionOf(share.pointing)));
  const nearest = alongBeam(antenna, share.pointing, alongM);
  return { nearest, gapM: Math.hypot(...subtract(nearest, reading.at)) };
}

/**
 * The worst point is where a head first touches the beam's edge, which a picture cannot show. This is the place
 * a few paces on, in the same zone and still over the limit, where the head is deepest in the beam.
 */
export function deepestNear(worst: BeamPlace, { site, plan }: Subject): BeamPlace {
  const {
    deck,
    feet,
    antenna,
    share: { pointing, off },
  } = worst;
  if (off) return worst;
  const meter = meterFor(site, "envelope");
  const zones = plan.zones.filter(({ deckId }) => deckId === deck.id);
  return PACES_M.flatMap((metres) =>
    TURNS_DEG.map((deg) => pointAhead(flat(feet), pointing.azimuthDeg + deg, metres)),
  )
    .filter((at) => contains(deck.places, at) && zoneAt({ zones }, at) === worst.zone)
    .flatMap((at): BeamPlace[] => {
      const reading = meter.atPoint([...at, worst.reading.at[2]]);
      const [share] = reading.shares;
      return share?.antennaId === antenna.id && share.pointing && share.generalRatio > 1 && !share.off
        ? [{ ...worst, feet: [...at, deck.z], reading, share: { ...share, pointing: share.pointing } }]
        : [];
    })
    .reduce((best, place) => (gapOf(place).gapM < gapOf(best).gapM - 0.01 ? place : best), worst);
}
