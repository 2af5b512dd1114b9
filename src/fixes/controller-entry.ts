import { toDeg, toRad } from "../geometry/frame.ts";
import { roundDown, roundUp } from "../rf/units.ts";
import { controllerOf, type DishAntenna, type NoTransmitZone } from "../site/antenna.ts";
import { stressOf, type Site } from "../site/site.ts";
import { widthOf } from "../exposure/arcs.ts";
import { controllerModelOf } from "../transmitters/dish/controllers.ts";

/** A dish's zones as they are typed into its controller. */
export interface ZoneEntries {
  controller: string;
  columns: string[];
  rows: string[][];
  cautions: string[];
  /** Why the controller cannot take these zones. They also head the cautions. */
  misfits: string[];
}

/** A whole degree under the lowest that the beam dips below the deck plane, even with no minimum elevation set. */
function lowerEdgeDeg(dish: DishAntenna, site: Site): number {
  const stress = stressOf(site);
  const rollRad = toRad(site.motion.rollDeg + stress.rollDeg);
  const pitchRad = toRad(site.motion.pitchDeg + stress.pitchDeg);
  const tiltDeg = toDeg(Math.acos(Math.cos(rollRad) * Math.cos(pitchRad)));
  return roundDown(Math.min(dish.minElevationDeg, 0) - tiltDeg, 0) - 1;
}

/** Rounded outward, so that the typed zone holds the one given. */
function inTenths(zone: NoTransmitZone): number[] {
  const [start, stop] = [roundDown(zone.startDeg * 10, 0), roundUp(zone.stopDeg * 10, 0)];
  const closes = zone.startDeg > zone.stopDeg && start <= stop;
  return [...(closes ? [0, 3600] : [start, stop]), roundUp(zone.maxElevationDeg * 10, 0)];
}

function misfitsOf(dish: DishAntenna): string[] {
  const { maxZones, minZoneWidthDeg } = controllerOf(dish);
  const zones = dish.noTransmitZones;
  const narrow = zones.flatMap((zone, i) =>
    +widthOf(zone).toFixed(6) < minZoneWidthDeg
      ? `Zone ${i + 1} is under the ${minZoneWidthDeg}° width that the controller takes. Widen it.`
      : [],
  );
  const many = `There are ${zones.length} zones, and the controller takes ${maxZones}. Join some and check the ship again: leave none out.`;
  return zones.length > maxZones ? [many, ...narrow] : narrow;
}

const degrees = (...angles: number[]): string[] => angles.map((deg) => `${deg}°`);

function formOf(
  dish: DishAntenna,
  site: Site,
): [columns: string[], cells: (zone: NoTransmitZone) => string[]] {
  const { tenths, minZoneHeightDeg } = controllerModelOf(dish);
  if (tenths)
    return [["Start (0.1°)", "Stop (0.1°)", "Elevation (0.1°)"], (zone) => inTenths(zone).map(String)];
  if (minZoneHeightDeg === undefined)
    return [
      ["Start", "Stop", "Elevation"],
      (zone) => degrees(zone.startDeg, zone.stopDeg, zone.maxElevationDeg),
    ];
  const lowerDeg = lowerEdgeDeg(dish, site);
  return [
    ["Azimuth from", "Azimuth to", "Elevation from", "Elevation to"],
    ({ startDeg, stopDeg, maxElevationDeg }) => {
      const fromDeg = Math.max(-90, Math.min(lowerDeg, Math.floor(maxElevationDeg - minZoneHeightDeg)));
      return degrees(startDeg, stopDeg, fromDeg, Math.max(maxElevationDeg, fromDeg + minZoneHeightDeg));
    },
  ];
}

export function zoneEntries(dish: DishAntenna, site: Site): ZoneEntries {
  const { name, cautions } = controllerModelOf(dish);
  const [columns, cells] = formOf(dish, site);
  const misfits = misfitsOf(dish);
  return {
    controller: name,
    columns: ["Zone", ...columns, "Reference"],
    rows: dish.noTransmitZones.map((zone, i) => [String(i + 1), ...cells(zone), dish.zoneReference]),
    cautions: [...misfits, ...cautions],
    misfits,
  };
}
