import { toDeg, toRad, wrapDeg } from "../geometry/frame.ts";
import { isDish, type DishAntenna } from "../site/antenna.ts";
import type { Site } from "../site/site.ts";

/** The Earth's equatorial radius over that of the geostationary orbit. */
const EARTH_OVER_ORBIT = 6378.14 / 42_164.14;

export interface LookAngles {
  /** Clockwise from true north. At a pole, north is as it was on arriving along the given meridian. */
  trueAzimuthDeg: number;
  /** Above the horizon; negative when the Earth is in the way. */
  elevationDeg: number;
}

/** Where a geostationary satellite is seen from sea level on a round Earth, without refraction. */
export function lookAngles(
  latitudeDeg: number,
  longitudeDeg: number,
  satelliteLongitudeDeg: number,
): LookAngles {
  const [latitude, apart] = [toRad(latitudeDeg), toRad(satelliteLongitudeDeg - longitudeDeg)];
  const east = Math.sin(apart);
  const north = -Math.sin(latitude) * Math.cos(apart);
  const up = Math.cos(latitude) * Math.cos(apart) - EARTH_OVER_ORBIT;
  const level = Math.hypot(east, north);
  return {
    trueAzimuthDeg: level < 1e-12 ? 0 : wrapDeg(toDeg(Math.atan2(east, north))),
    elevationDeg: toDeg(Math.atan2(up, level)),
  };
}

export const relativeBearingDeg = ({ trueAzimuthDeg }: LookAngles, headingDeg: number): number =>
  wrapDeg(trueAzimuthDeg - headingDeg);

export const canReach = (dish: Pick<DishAntenna, "minElevationDeg">, { elevationDeg }: LookAngles): boolean =>
  elevationDeg >= Math.max(0, dish.minElevationDeg);

/** Points every dish that can reach the satellite at it, to a tenth of a degree. The rest stay as they are. */
export function aimDishes(site: Site, look: LookAngles, headingDeg: number): Site {
  const azimuthDeg = +relativeBearingDeg(look, headingDeg).toFixed(1) % 360;
  const antennas = site.antennas.map((antenna) => {
    if (!isDish(antenna) || !canReach(antenna, look)) return antenna;
    const elevationDeg = Math.max(antenna.minElevationDeg, +look.elevationDeg.toFixed(1));
    return { ...antenna, pointing: { azimuthDeg, elevationDeg } };
  });
  return { ...site, antennas };
}
