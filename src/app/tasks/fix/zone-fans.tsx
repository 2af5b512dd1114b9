import { useMemo } from "react";
import { directionOf, wrapDeg, type Vec2 } from "../../../geometry/frame.ts";
import { pathOf } from "../../../geometry/svg-path.ts";
import { DeckShading, type Patch } from "../../../scene/decks/deck-shading.tsx";
import { isDish, type Antenna, type DishAntenna, type NoTransmitZone } from "../../../site/antenna.ts";
import { inPlan, inScene } from "../../shared/stage/slots.ts";

const FAN_RADIUS_M = 12;
const FAN_COLOUR = "#12293d";
const FAN_OPACITY = 0.55;

function fanOf({ position: [x, y, z] }: DishAntenna, { startDeg, stopDeg }: NoTransmitZone): Patch {
  const widthDeg = wrapDeg(stopDeg - startDeg) || 360;
  const steps = Math.ceil(widthDeg / 3);
  const arc = Array.from({ length: steps + 1 }, (_, step): Vec2 => {
    const [ahead, toPort] = directionOf({
      azimuthDeg: startDeg + (widthDeg * step) / steps,
      elevationDeg: 0,
    });
    return [x + FAN_RADIUS_M * ahead, y + FAN_RADIUS_M * toPort];
  });
  return { outline: [[x, y], ...arc], holes: [], z, colour: FAN_COLOUR };
}

/** The bearings of each no-transmit zone, as a level fan from its dish, in 3D and on the 2D plan. */
export function ZoneFans({ antennas }: { antennas: Antenna[] }) {
  const fans = useMemo(
    () => antennas.filter(isDish).flatMap((dish) => dish.noTransmitZones.map((zone) => fanOf(dish, zone))),
    [antennas],
  );
  return (
    <>
      <inScene.In>
        <DeckShading key="fans" patches={fans} opacity={FAN_OPACITY} />
      </inScene.In>
      <inPlan.In>
        <g key="fans" fill={FAN_COLOUR} fillOpacity={FAN_OPACITY} stroke="#fff">
          {fans.map((fan, i) => (
            <path key={i} d={pathOf([fan])} />
          ))}
        </g>
      </inPlan.In>
    </>
  );
}
