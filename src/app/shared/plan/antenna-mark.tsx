import { useState } from "react";
import type { Vec2, Vec3 } from "../../../geometry/frame.ts";
import { radomeDiameterOf, type Antenna } from "../../../site/antenna.ts";
import type { ViewProps } from "../../../scene/view-props.ts";
import { mountedOn, pedestalHeightM, surfaceAt } from "../../../site/mounting.ts";
import { nameOf } from "../../../site/site.ts";
import { useSiteStore } from "../state/site-store.ts";
import { usePlan } from "./plan-context.ts";
import { Draggable, Pinned } from "./plan-marks.tsx";

interface Props {
  antenna: Antenna;
  selected: boolean;
  named?: boolean;
  onSelect(): void;
  onMove(position: Vec3, done: boolean): void;
}

/** About the room that one letter of a name takes. */
const LETTER_PX = { width: 6.6, height: 14 };

const radiusPxOf = (antenna: Antenna, metresPerPx: number): number =>
  Math.max(6, antenna.kind === "dish" ? radomeDiameterOf(antenna) / 2 / metresPerPx : 0);
/** A name stands on the outboard side. */
const nameDropPx = (y: number, radiusPx: number): number => (y < 0 ? radiusPx + 13 : -radiusPx - 5);

/** An antenna that keeps its height above whatever it is dragged onto. */
export function AntennaMark({ antenna, selected, named = true, onSelect, onMove }: Props) {
  const { metresPerPx } = usePlan();
  const [held, setHeld] = useState<Vec2>();
  const at: Vec2 = held ?? [antenna.position[0], antenna.position[1]];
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
        <circle r={radiusPx} className={selected ? "antenna selected" : "antenna"} />
        {named ? (
          <text y={nameDropPx(at[1], radiusPx)}>{nameOf(antenna)}</text>
        ) : (
          <title>{nameOf(antenna)}</title>
        )}
      </Pinned>
    </Draggable>
  );
}

/** The antennas, named where there is room at this zoom. The selected one always is. */
export function AntennaMarks({
  site,
  selectedAntennaId,
  onSelectAntenna,
  onMoveAntenna,
}: Pick<ViewProps, "site" | "selectedAntennaId" | "onSelectAntenna" | "onMoveAntenna">) {
  const { metresPerPx } = usePlan();
  const isSelected = ({ id }: Antenna) => id === selectedAntennaId;
  const names: { id: string; x: number; y: number; half: number }[] = [];
  for (const antenna of site.antennas.toSorted((a, b) => Number(isSelected(b)) - Number(isSelected(a)))) {
    const [shipX, shipY] = antenna.position;
    const x = shipX / metresPerPx;
    const y = nameDropPx(shipY, radiusPxOf(antenna, metresPerPx)) - shipY / metresPerPx;
    const half = (nameOf(antenna).length * LETTER_PX.width) / 2;
    if (
      names.every(
        (name) => Math.abs(name.x - x) > name.half + half || Math.abs(name.y - y) > LETTER_PX.height,
      )
    )
      names.push({ id: antenna.id, x, y, half });
  }
  return (
    <g className={onMoveAntenna ? undefined : "backdrop"}>
      {site.antennas.map((antenna) => (
        <AntennaMark
          key={antenna.id}
          antenna={antenna}
          selected={isSelected(antenna)}
          named={names.some(({ id }) => id === antenna.id)}
          onSelect={() => onSelectAntenna?.(antenna.id)}
          onMove={(position, done) => onMoveAntenna?.(antenna.id, position, done)}
        />
      ))}
    </g>
  );
}
