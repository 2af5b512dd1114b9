import { directionOf, toRad, type Vec2 } from "../geometry/frame.ts";
import { ringsOf, type Ring } from "../geometry/polygon.ts";
import { spansAlong } from "../geometry/section.ts";
import { sleeveRadiusM } from "../rf/density.ts";
import { modelDish } from "../rf/dish.ts";
import { perTier, type PerTier } from "../rf/limits.ts";
import { pointingOf, type DishAntenna } from "../site/antenna.ts";
import { placesOn } from "../site/places.ts";
import type { Site } from "../site/site.ts";
import { beamFloor, isMuted } from "../beam/beam-floor.ts";
import { reachOf } from "./emitter.ts";
import { stateOf } from "./hazard-state.ts";
import { meterFor } from "./probe.ts";
import type { Mode } from "./assessment.ts";

/** The outline of the sleeve where it is over each limit, as [distance out, height above the dish]. */
function sleevesAt(antenna: DishAntenna, site: Site, elevationDeg: number): PerTier<Ring> {
  const dish = modelDish(antenna);
  const reach = reachOf(antenna, site);
  return perTier((tier) => {
    const ranges = [0, 0.25, 0.5, 0.75, 1].map((share) => share * reach[tier]);
    const ordered = [...ranges, dish.diameterM, dish.widensFromM]
      .filter((r) => r <= reach[tier])
      .sort((a, b) => a - b);
    const halfAngle = (r: number) => Math.asin(Math.min(1, sleeveRadiusM(dish, r) / r));
    const at = (r: number, off: number): Vec2 => [
      r * Math.cos(toRad(elevationDeg) + off),
      r * Math.sin(toRad(elevationDeg) + off),
    ];
    const cap = [0.66, 0.33, 0, -0.33, -0.66].map((share) => at(reach[tier], share * halfAngle(reach[tier])));
    return [
      ...ordered.map((r) => at(r, halfAngle(r))),
      ...cap,
      ...ordered.toReversed().map((r) => at(r, -halfAngle(r))),
    ];
  });
}

/**
 * The upright slice through a dish along its bearing, measured from the dish: the decks and structures it
 * cuts, the beam as aimed and at its lowest, and a person at the most exposed place ahead.
 */
export function beamSection(antenna: DishAntenna, site: Site, mode: Mode) {
  const pointing = pointingOf(antenna);
  const [x, y, z] = antenna.position;
  const [dx, dy] = directionOf({ ...pointing, elevationDeg: 0 });
  const cut = (rings: Ring[]) => spansAlong(rings, [x, y], [dx, dy]);
  const { decks, structures } = site.vessel;
  const floors = decks.flatMap((deck) =>
    cut(ringsOf(placesOn(deck, structures))).map(([from, to]) => ({ from, to, z: deck.z - z })),
  );
  const blocks = structures.flatMap(({ outline, bottomZ, topZ }) =>
    cut([outline]).map(([from, to]) => ({ from, to, bottom: bottomZ - z, top: topZ - z })),
  );

  const lowestDeg = beamFloor(antenna, site.motion)
    .find(({ startDeg, stopDeg }) => pointing.azimuthDeg >= startDeg && pointing.azimuthDeg <= stopDeg)
    ?.elevationDegAt(pointing.azimuthDeg);

  const meter = meterFor(site, mode);
  const person = floors
    .filter(({ to }) => to > 1)
    .sort((a, b) => Math.abs(a.z) - Math.abs(b.z))
    .slice(0, 4)
    .flatMap((floor) =>
      [0.3, 0.6, 0.92].map((share) => {
        const from = Math.max(floor.from, 1);
        const out = from + share * (floor.to - from);
        const { generalRatio, occupationalRatio } = meter.standingAt([
          x + out * dx,
          y + out * dy,
          z + floor.z,
        ]);
        return {
          out,
          z: floor.z,
          generalRatio,
          state: stateOf({ general: generalRatio, occupational: occupationalRatio }),
        };
      }),
    )
    .sort((a, b) => b.generalRatio - a.generalRatio)[0];

  return {
    floors,
    blocks,
    person,
    aimed: isMuted(antenna, pointing) ? undefined : sleevesAt(antenna, site, pointing.elevationDeg),
    lowest:
      mode === "envelope" && lowestDeg !== undefined
        ? { deg: lowestDeg, sleeves: sleevesAt(antenna, site, lowestDeg) }
        : undefined,
  };
}
