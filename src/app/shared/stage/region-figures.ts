import { reachOf } from "../../../exposure/emitter.ts";
import { modelDish } from "../../../rf/dish.ts";
import { densityFigure, formatDensity, formatLength, type Units } from "../../../rf/units.ts";
import { regionsOf, stretchesOf } from "../../../scene/antennas/beam-profile.ts";
import type { DishAntenna } from "../../../site/antenna.ts";
import type { Site } from "../../../site/site.ts";

/** Each region's extent, its density on the beam, and its stretches by the limit that they are over. */
export function regionFigures(antenna: DishAntenna, site: Site, units: Units) {
  const dish = modelDish(antenna);
  const reachM = reachOf(antenna, site);
  const { surfaceMWcm2, nearFieldMWcm2, farFieldMWcm2 } = dish;
  const density = {
    reflector: formatDensity(surfaceMWcm2, units),
    nearField: formatDensity(nearFieldMWcm2, units),
    transition: `${densityFigure(nearFieldMWcm2, units)} to ${formatDensity(farFieldMWcm2, units)}`,
    farField: `${formatDensity(farFieldMWcm2, units)}, falling`,
  };
  const length = (metres: number) => formatLength(metres, units);
  return regionsOf(dish, reachM).map(({ region, fromM, toM }) => ({
    region,
    density: density[region],
    extent: {
      reflector: `${formatLength(dish.diameterM, units, 2)} across`,
      nearField: `out to ${length(toM)}`,
      transition: `${length(fromM)} to ${length(toM)}`,
      farField: `from ${length(fromM)}`,
    }[region],
    stretches: stretchesOf(dish, reachM).filter((each) => each.region === region),
  }));
}
