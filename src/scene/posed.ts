import { useMemo } from "react";
import type { Pointing } from "../geometry/frame.ts";
import { isDish, type Antenna } from "../site/antenna.ts";
import type { ViewProps } from "./view-props.ts";

/** For an aim at which a dish may transmit. It is often on the very edge, where rounding must not hide the beam. */
export const aimedAt = (antenna: Antenna, pointing: Pointing): Antenna =>
  isDish(antenna) ? { ...antenna, pointing, noTransmitZones: [], minElevationDeg: -90 } : antenna;

/** A view with its worst case acted out: the ship leans, the dish is aimed, and no other antenna's hazard is drawn. */
export function usePosed(view: ViewProps): ViewProps {
  const { site, worstCase } = view;
  const posed = useMemo(() => {
    if (!worstCase) return undefined;
    const { antennaId, lean } = worstCase;
    return {
      site: {
        ...site,
        antennas: site.antennas.map((each) =>
          each.id === antennaId && lean ? aimedAt(each, lean.aim) : each,
        ),
      },
      attitude: lean?.attitude,
      // They would be taken for the person who is meant, or seem to be hit by a line.
      withoutPeople: true,
      silencedIds: site.antennas.map(({ id }) => id).filter((id) => id !== antennaId),
    };
  }, [site, worstCase]);
  return posed ? { ...view, ...posed, layers: { ...view.layers, swept: false, elevationCone: false } } : view;
}
