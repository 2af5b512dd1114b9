import { beamFloor, isMuted } from "../../beam/beam-floor.ts";
import { reachOf } from "../../exposure/emitter.ts";
import type { Pointing } from "../../geometry/frame.ts";
import { isDish, type DishAntenna } from "../../site/antenna.ts";
import type { Subject } from "./step.ts";

/** The dishes that can transmit, the best example first: by the deck they put over a limit, then by reach. */
export function exampleDishes({ site, assessment }: Subject): DishAntenna[] {
  const zones = assessment.decks.flatMap((deck) => (deck.access === "none" ? [] : deck.zones));
  const causedM2 = ({ id }: DishAntenna) =>
    zones.reduce((sum, zone) => sum + (zone.antennaIds[0] === id ? zone.areaM2 : 0), 0);
  return site.antennas
    .filter(isDish)
    .filter((dish) => beamFloor(dish, site.motion).length > 0)
    .sort((a, b) => causedM2(b) - causedM2(a) || reachOf(b, site).general - reachOf(a, site).general);
}

/** The lowest aim at which a dish transmits, on or near a bearing. Undefined if it never does when level. */
export function lowAim(dish: DishAntenna, bearingDeg: number): Pointing | undefined {
  const sectors = beamFloor(dish, { rollDeg: 0, pitchDeg: 0 });
  return [0, 180, 20, -20, 45, -45, 90, -90, 135, -135]
    .map((turnDeg) => (bearingDeg + turnDeg + 360) % 360)
    .flatMap((azimuthDeg) =>
      sectors
        .filter(({ startDeg, stopDeg }) => azimuthDeg >= startDeg && azimuthDeg <= stopDeg)
        .map(({ leastDeg }) => ({ azimuthDeg, elevationDeg: leastDeg })),
    )
    .sort((a, b) => a.elevationDeg - b.elevationDeg)
    .find((aim) => !isMuted(dish, aim));
}
