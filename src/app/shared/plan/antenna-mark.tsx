import { useState } from "react";
import { boxAround, linesPath, type Box } from "../../../drawing/figure.ts";
import { LabelRoom, leaderPoints } from "../../../drawing/label-room.ts";
import type { Vec2, Vec3 } from "../../../geometry/frame.ts";
import { shapeOf, type Antenna } from "../../../site/antenna.ts";
import type { ViewProps } from "../../../scene/view-props.ts";
import { mountedOn, pedestalHeightM, surfaceAt } from "../../../site/mounting.ts";
import { keepAwayOf, transmits } from "../../../site/roles.ts";
import { nameOf } from "../../../site/site.ts";
import { useSiteStore } from "../state/site-store.ts";
import { usePlan } from "./plan-context.ts";
import { Draggable, Pinned } from "./plan-marks.tsx";

interface Props {
  antenna: Antenna;
  selected: boolean;
  /** Where its name goes, in pixels from its middle, if there is room. */
  nameBox?: Box;
  onSelect(): void;
  onMove(position: Vec3, done: boolean): void;
}

/** About the room that one letter of a name takes. */
const LETTER_PX = { width: 6.8, height: 15 };
const LEADERS_PX = [2, 16, 32];
/** Names keep off no more of a dish than this, however far the plan is enlarged. */
const MOST_RADIUS_PX = 150;

const radiusPxOf = (antenna: Antenna, metresPerPx: number): number =>
  Math.max(transmits(antenna) ? 6 : 4, shapeOf(antenna).radiusM / metresPerPx);

/** An antenna that keeps its height above whatever it is dragged onto. */
function AntennaMark({ antenna, selected, nameBox, onSelect, onMove }: Props) {
  const { metresPerPx } = usePlan();
  const [held, setHeld] = useState<Vec2>();
  const at: Vec2 = held ?? [antenna.position[0], antenna.position[1]];
  const keepAwayM = keepAwayOf(antenna);
  const radiusPx = radiusPxOf(antenna, metresPerPx);

  function move(to: Vec2, done: boolean) {
    const { site, beforeDrag } = useSiteStore.getState();
    const start = beforeDrag?.antennas.find(({ id }) => id === antenna.id) ?? antenna;
    const heightM = pedestalHeightM(site.vessel, start.position, site.model);
    const surfaceZ = surfaceAt(site.vessel, to, Infinity, site.model);
    setHeld(done ? undefined : to);
    onMove(
      heightM === undefined || surfaceZ === undefined
        ? mountedOn([...to, antenna.position[2]], 0)
        : mountedOn([...to, surfaceZ], heightM),
      done,
    );
  }

  return (
    <Draggable at={at} onSelect={onSelect} onMove={move}>
      <Pinned at={at}>
        {nameBox && <path className="leader" d={linesPath([leaderPoints([0, 0], nameBox)])} />}
        {keepAwayM > 0 && <circle r={keepAwayM / metresPerPx} className="keep-away" />}
        <circle r={radiusPx} className={selected ? "antenna selected" : "antenna"} />
        {nameBox ? (
          <text x={nameBox.x + nameBox.width / 2} y={nameBox.y + 12}>
            {nameOf(antenna)}
          </text>
        ) : (
          <title>{nameOf(antenna)}</title>
        )}
      </Pinned>
    </Draggable>
  );
}

export type AntennaProps = Pick<
  ViewProps,
  "site" | "selectedAntennaId" | "onSelectAntenna" | "onMoveAntenna"
>;

/** The antennas, named where there is room at this zoom. The selected one chooses first, and is always named. */
export function AntennaMarks({
  site,
  selectedAntennaId,
  onSelectAntenna,
  onMoveAntenna,
  taken,
}: AntennaProps & { taken?: LabelRoom }) {
  const { metresPerPx, toPixel } = usePlan();
  const isSelected = ({ id }: Antenna) => id === selectedAntennaId;
  const radiusOf = (antenna: Antenna) => Math.min(MOST_RADIUS_PX, radiusPxOf(antenna, metresPerPx));
  const room = taken?.copy() ?? new LabelRoom(0);
  for (const antenna of site.antennas) room.take(boxAround(toPixel(antenna.position), 2 * radiusOf(antenna)));
  const names = new Map<Antenna, Box>();
  for (const antenna of site.antennas.toSorted((a, b) => Number(isSelected(b)) - Number(isSelected(a)))) {
    const at = toPixel(antenna.position);
    const size: Vec2 = [nameOf(antenna).length * LETTER_PX.width + 4, LETTER_PX.height];
    const wish = { leaders: LEADERS_PX, radius: radiusOf(antenna) };
    const place = room.find(at, size, wish) ?? (isSelected(antenna) && new LabelRoom(0).find(at, size, wish));
    if (!place) continue;
    room.take(place.box);
    names.set(antenna, { ...place.box, x: place.box.x - at[0], y: place.box.y - at[1] });
  }
  return (
    <g className={onMoveAntenna ? undefined : "backdrop"}>
      {site.antennas.map((antenna) => (
        <AntennaMark
          key={antenna.id}
          antenna={antenna}
          selected={isSelected(antenna)}
          nameBox={names.get(antenna)}
          onSelect={() => onSelectAntenna?.(antenna.id)}
          onMove={(position, done) => onMoveAntenna?.(antenna.id, position, done)}
        />
      ))}
    </g>
  );
}
