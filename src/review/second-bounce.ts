import type { Finding } from "../exposure/assessment.ts";
import { listed } from "../exposure/describe.ts";
import { reachOf } from "../exposure/emitter.ts";
import { judgedSpaces } from "../exposure/judged-spaces.ts";
import { directionOf, flat, type Vec3 } from "../geometry/frame.ts";
import { contains } from "../geometry/polygon.ts";
import { isDish, type DishAntenna } from "../site/antenna.ts";
import { nameOf, type Site } from "../site/site.ts";
import { arcsWhere, describeArcs } from "../sky/arcs.ts";
import { lowestBeamDeg } from "../sky/floors.ts";
import { CELL_DEG } from "../sky/grid.ts";
import { MOST_DISHES } from "../sky/strikes.ts";
import { hasSolid } from "../steel/plates.ts";
import { steelFor } from "../steel/steel.ts";
import { firstHit } from "../steel/trace.ts";

const STEP_DEG = 2;
const STEP_M = 0.5;

/**
 * The check follows one bounce. This warns of each dish whose beam can come off two plates, as it does out of an
 * inside corner, and pass where people are while it is still over their limit. It tries rays 2° apart.
 */
export function secondBounceFindings(site: Site): Finding[] {
  if (!hasSolid(site.vessel)) return [];
  let spaces: ReturnType<typeof judgedSpaces> | undefined;

  function findingFor(dish: DishAntenna): Finding[] {
    const [x, y, z] = dish.position;
    const { plateTree } = steelFor(site.vessel, { x, y, z, half: 0, rise: 0, ball: dish.diameterM / 2 })!;
    const reach = reachOf(dish, site);
    const floorDeg = lowestBeamDeg(dish, site.motion);
    const [plates, bearings] = [new Set<string>(), new Set<number>()];
    let met: { name: string; at: Vec3 } | undefined;

    function follow(azimuthDeg: number, elevationDeg: number): boolean {
      const first = firstHit(
        plateTree,
        dish.position,
        directionOf({ azimuthDeg, elevationDeg }),
        reach.general,
      );
      const second =
        first?.onward && firstHit(plateTree, first.at, first.onward, reach.general - first.rangeM);
      if (!first || !second?.onward) return false;
      const { at: from, onward } = second;
      const goneM = first.rangeM + second.rangeM;
      const endM = firstHit(plateTree, from, onward, reach.general - goneM)?.rangeM ?? reach.general - goneM;
      for (let alongM = 0; alongM <= endM; alongM += STEP_M) {
        const at = from.map((value, axis) => value + alongM * onward[axis]!) as Vec3;
        const space = (spaces ??= judgedSpaces(site)).find(
          ({ tier, z0, z1, places }) =>
            goneM + alongM < reach[tier] &&
            at[2] >= z0 &&
            at[2] <= z1 + dish.diameterM &&
            contains(places, flat(at)),
        );
        if (!space) continue;
        met ??= { name: space.name, at };
        plates.add(first.plate.name).add(second.plate.name);
        return true;
      }
      return false;
    }

    for (let azimuthDeg = STEP_DEG / 2; azimuthDeg < 360; azimuthDeg += STEP_DEG) {
      for (let elevationDeg = floorDeg[azimuthDeg / CELL_DEG]!; elevationDeg < 90; elevationDeg += STEP_DEG) {
        if (!follow(azimuthDeg, elevationDeg)) continue;
        bearings.add(Math.floor(azimuthDeg / STEP_DEG));
        break;
      }
    }
    if (!met) return [];
    const arcs = describeArcs(
      arcsWhere((deg) => bearings.has(Math.floor(deg / STEP_DEG))),
      4,
    );
    const message =
      `The beam of ${nameOf(dish)} can bounce twice, off ${listed([...plates])}, and cross ${met.name} over its limit. ` +
      `That is not in the zones: mute bearings ${arcs}, or measure there.`;
    return [{ code: "second-bounce", severity: "warning", message, antennaId: dish.id, at: met.at }];
  }

  return site.antennas.filter(isDish).slice(0, MOST_DISHES).flatMap(findingFor);
}
