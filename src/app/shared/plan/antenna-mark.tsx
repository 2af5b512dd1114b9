import { useState } from "react";
import { boxAround, linesPath, type Box } from "../../../drawing/figure.ts";
import { holds, LabelRoom, leaderPoints } from "../../../drawing/label-room.ts";
import { reachOf } from "../../../exposure/emitter.ts";
import { HAZARD_LOOKS } from "../../../exposure/hazard-state.ts";
import { TIERS, type PerTier } from "../../../rf/limits.ts";
import type { Vec2, Vec3 } from "../../../geometry/frame.ts";
import { shapeOf, type Antenna } from "../../../site/antenna.ts";
import type { ViewProps } from "../../../scene/view-props.ts";
import { landingsFrom, mountedOn, pedestalHeightM, surfaceAt } from "../../../site/mounting.ts";
import { isKeptClear, transmits } from "../../../site/roles.ts";
import { nameOf } from "../../../site/site.ts";
import { useSiteStore } from "../state/site-store.ts";
import { placeName } from "./name-places.ts";
import { usePlan } from "./plan-context.ts";
import { Draggable, Pinned } from "./plan-marks.tsx";

interface Props {
  antenna: Antenna;
  selected: boolean;
  /** Where its name goes, in pixels from its middle, if there is room. */
  nameBox?: Box;
  keepClearM?: PerTier;
  onSelect(): void;
  onMove(position: Vec3, done: boolean): void;
}

const NAME_HEIGHT_PX = 15;
/** With more antennas than this, only those that matter are named until the plan is enlarged. */
const MOST_NAMES = 6;
const HANDLE_PX = 12;
/** Names keep off no more of a dish than this, however far the plan is enlarged. */
const MOST_RADIUS_PX = 150;

const ruler = document.createElement("canvas").getContext("2d")!;

function widthPxOf(name: string): number {
  ruler.font = '12px "Inter Variable", "Radhaz Scripts", system-ui, sans-serif';
  return ruler.measureText(name).width + 6;
}

const radiusPxOf = (antenna: Antenna, metresPerPx: number): number =>
  Math.max(transmits(antenna) ? 5 : 3, shapeOf(antenna).radiusM / metresPerPx);

/** An antenna that keeps its height above whatever it is dragged onto. */
function AntennaMark({ antenna, selected, nameBox, keepClearM, onSelect, onMove }: Props) {
  const { metresPerPx } = usePlan();
  const [held, setHeld] = useState<Vec2>();
  const at: Vec2 = held ?? [antenna.position[0], antenna.position[1]];

  const radiusPx = radiusPxOf(antenna, metresPerPx);

  function move(to: Vec2, done: boolean) {
    const { site, beforeDrag } = useSiteStore.getState();
    const start = beforeDrag?.antennas.find(({ id }) => id === antenna.id) ?? antenna;
    const heightM = pedestalHeightM(site.vessel, start.position, site.model);
    const surfaceZ = surfaceAt(landingsFrom(site.vessel, start.position), to, Infinity, site.model);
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
        {keepClearM &&
          TIERS.map((tier) => (
            <circle
              key={tier}
              r={keepClearM[tier] / metresPerPx}
              className="keep-away"
              stroke={HAZARD_LOOKS[tier].ink}
            />
          ))}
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
  "site" | "assessment" | "selectedAntennaId" | "onSelectAntenna" | "onMoveAntenna"
>;

/** The antennas that put a deck over its limit or a place in doubt, those with the largest zones first. */
function causesOf(assessment: AntennaProps["assessment"]): string[] {
  const { decks = [], placesInDoubt = [], reflections = [] } = assessment ?? {};
  return [...decks.filter((deck) => !deck.compliant), ...placesInDoubt]
    .flatMap(({ zones }) => zones)
    .sort((a, b) => b.areaM2 - a.areaM2)
    .flatMap(({ antennaIds }) => antennaIds)
    .concat(reflections.map(({ antennaId }) => antennaId));
}

interface MarksProps extends AntennaProps {
  /** What the names keep off: the pins, and corners with handles. */
  taken?: LabelRoom;
  keepOff?: Vec2[];
  unnamed?: boolean;
}

/** The antennas, named where there is room at this zoom. The selected one chooses first, then those that cause a failure. */
export function AntennaMarks(props: MarksProps) {
  const {
    site,
    assessment,
    selectedAntennaId,
    onSelectAntenna,
    onMoveAntenna,
    taken,
    keepOff = [],
    unnamed,
  } = props;
  const { metresPerPx, toPixel, enlarged, inView } = usePlan();
  const isSelected = ({ id }: Antenna) => id === selectedAntennaId;
  const spots = site.antennas.map((antenna) => ({
    antenna,
    at: toPixel(antenna.position),
    radius: Math.min(MOST_RADIUS_PX, radiusPxOf(antenna, metresPerPx)),
  }));
  const frame = inView && {
    x: inView.minX / metresPerPx,
    y: -inView.maxY / metresPerPx,
    width: (inView.maxX - inView.minX) / metresPerPx,
    height: (inView.maxY - inView.minY) / metresPerPx,
  };
  const room = taken?.copy(frame) ?? new LabelRoom(0, frame);
  for (const corner of keepOff) room.take(boxAround(toPixel(corner), HANDLE_PX));
  for (const { at, radius } of spots) room.take(boxAround(at, 2 * radius));
  const all = enlarged || spots.length <= MOST_NAMES;
  const ids = new Set([
    selectedAntennaId,
    ...causesOf(assessment),
    ...(all ? site.antennas.map(({ id }) => id) : []),
  ]);
  const names = new Map<Antenna, Box>();
  for (const id of unnamed ? [] : ids) {
    const spot = spots.find(({ antenna }) => antenna.id === id);
    if (!spot || (frame && !holds(frame, boxAround(spot.at, 0))) || (!all && names.size === MOST_NAMES))
      continue;
    const { antenna, at } = spot;
    const box = placeName(
      spot,
      [widthPxOf(nameOf(antenna)), NAME_HEIGHT_PX],
      spots,
      room,
      isSelected(antenna),
    );
    if (box) names.set(antenna, { ...box, x: box.x - at[0], y: box.y - at[1] });
  }
  return (
    <g className={onMoveAntenna ? undefined : "backdrop"}>
      {site.antennas.map((antenna) => (
        <AntennaMark
          key={antenna.id}
          antenna={antenna}
          selected={isSelected(antenna)}
          nameBox={names.get(antenna)}
          keepClearM={isKeptClear(antenna) ? reachOf(antenna, site) : undefined}
          onSelect={() => onSelectAntenna?.(antenna.id)}
          onMove={(position, done) => onMoveAntenna?.(antenna.id, position, done)}
        />
      ))}
    </g>
  );
}
