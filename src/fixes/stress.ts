import { wrapDeg } from "../geometry/frame.ts";
import { isDish, type Antenna, type NoTransmitZone } from "../site/antenna.ts";
import { stressOf, type Site } from "../site/site.ts";
import { widthOf } from "../exposure/arcs.ts";

/** Each edge moved out, or in for a negative angle. A full circle has no edges, and a zone can close up altogether. */
export const widened = (zones: NoTransmitZone[], byDeg: number): NoTransmitZone[] =>
  zones.flatMap((zone) => {
    const widthDeg = widthOf(zone) + 2 * byDeg;
    if (widthOf(zone) === 360 || widthDeg >= 360) return [{ ...zone, startDeg: 0, stopDeg: 360 }];
    return widthDeg <= 0
      ? []
      : [
          {
            ...zone,
            startDeg: wrapDeg(zone.startDeg - byDeg),
            stopDeg: wrapDeg(zone.stopDeg + byDeg) || 360,
          },
        ];
  });

/** An antenna with its zones narrowed by the stress, if they are not those that it has in the site. */
export function narrowed(antenna: Antenna, site: Site): Antenna {
  const before = site.antennas.find(({ id }) => id === antenna.id);
  const present = before && isDish(before) ? before.noTransmitZones : undefined;
  if (!isDish(antenna) || JSON.stringify(present) === JSON.stringify(antenna.noTransmitZones)) return antenna;
  return { ...antenna, noTransmitZones: widened(antenna.noTransmitZones, -stressOf(site).zoneEdgeDeg) };
}
