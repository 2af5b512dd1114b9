import { useId, useMemo, type ReactNode } from "react";
import { paintOf, type Level } from "../../training/levels.ts";
import { spotsIn } from "../../training/spots.ts";
import { HAZARD_LOOKS } from "../../exposure/hazard-state.ts";
import { clamp, type Vec2 } from "../../geometry/frame.ts";
import { boundsOf, ringsOf } from "../../geometry/polygon.ts";
import { pathOf } from "../../geometry/svg-path.ts";
import { TIERS, type Tier } from "../../rf/limits.ts";
import type { Site } from "../../site/site.ts";
import "./level-plan.css";

interface LevelPlanProps {
  site: Site;
  level: Level;
  label: string;
  /** The drawing's own size. It is scaled to fit its place, lettering and all. */
  size: [width: number, height: number];
  /** Shows this many metres across, round the marker, in place of the whole ship. */
  spanM?: number;
  /** An SVG symbol about its own origin, in the drawing's units, and an antenna to join it to by a line. */
  marker?: { at: Vec2; symbol: ReactNode; antennaId?: string };
}

const EDGE = 8;
const BOW_ROOM = 44;
const MARKER_HEAD = 24;
const TAG = { width: 30, height: 16 };

/** A tier's colour and pattern, repeating every `pitch`. */
export function Hatch({ id, tier, pitch }: { id: string; tier: Tier; pitch: number }) {
  const { colour, ink, pattern } = HAZARD_LOOKS[tier];
  return (
    <pattern
      id={id}
      width={8}
      height={8}
      patternUnits="userSpaceOnUse"
      patternTransform={`scale(${pitch / 8}) rotate(45)`}
    >
      <rect width={8} height={8} fill={colour} />
      <path d={pattern === "crossed" ? "M4 0V8M0 4H8" : "M4 0V8"} stroke={ink} strokeWidth={1.2} />
    </pattern>
  );
}

/** One level from above, bow to the right, with its painted zones and the antennas. It needs no WebGL. */
export function LevelPlan({ site, level, label, size: [width, height], spanM, marker }: LevelPlanProps) {
  const id = useId();
  const { vessel, antennas } = site;
  const { bounds, ship, tags } = useMemo(() => {
    const outlines = vessel.hull ? [vessel.hull.outline] : vessel.decks.map(({ outline }) => outline);
    return {
      bounds: boundsOf([...outlines, ...ringsOf(level.decks.flatMap(({ places }) => places))].flat()),
      ship: outlines.map((outline) => pathOf([{ outline, holes: [] }])),
      tags: level.zones.map((zone) => ({
        zone,
        at: spotsIn(paintOf(level, zone))[0]?.at ?? zone.outline[0]!,
      })),
    };
  }, [vessel, level]);

  const { minX, minY, maxX, maxY } = bounds;
  const room: Vec2 = [width - EDGE - BOW_ROOM, height - 2 * EDGE];
  const scale = Math.max(
    Math.min(room[0] / (maxX - minX), room[1] / (maxY - minY)),
    spanM ? width / spanM : 0,
  );
  const centreOn = (wanted: number, min: number, max: number, seen: number) =>
    max - min <= seen / scale
      ? (min + max) / 2
      : clamp(wanted, min + seen / scale / 2, max - seen / scale / 2);
  const left = EDGE + room[0] / 2 - scale * centreOn(marker?.at[0] ?? 0, minX, maxX, room[0]);
  const top = height / 2 + scale * centreOn(marker?.at[1] ?? 0, minY, maxY, room[1]);
  const toPixel = ([x, y]: readonly [number, number, ...number[]]): Vec2 => [
    left + x * scale,
    top - y * scale,
  ];

  // A tag moves aside rather than hide its zone or the marker, and is dropped where there is no room.
  const marked = marker && toPixel(marker.at);
  const taken: Vec2[] = marked ? [marked, [marked[0], marked[1] - MARKER_HEAD]] : [];
  const source = antennas.find((antenna) => antenna.id === marker?.antennaId);
  const placed = tags.flatMap(({ zone, at }) => {
    const [x, y] = toPixel(at);
    const small = zone.areaM2 * scale ** 2 < 4 * TAG.width * TAG.height;
    const extent = boundsOf(zone.outline.map(toPixel));
    const beside = [0.8, 1.9].flatMap((rows) => [
      extent.minY - rows * TAG.height,
      extent.maxY + rows * TAG.height,
    ]);
    const free = [...(small ? [] : [y]), ...beside]
      .map((tagY): Vec2 => [x, tagY])
      .find(
        ([, tagY]) =>
          Math.abs(tagY - height / 2) < (height - TAG.height) / 2 &&
          taken.every(
            (other) => Math.abs(other[0] - x) > TAG.width || Math.abs(other[1] - tagY) > TAG.height,
          ),
      );
    if (free) taken.push(free);
    return free ? [{ text: zone.label, at: free, toY: y - free[1] }] : [];
  });

  return (
    <svg className="level-plan" viewBox={`0 0 ${width} ${height}`} aria-label={label}>
      <defs>
        {TIERS.map((tier) => (
          <Hatch key={tier} id={id + tier} tier={tier} pitch={8 / scale} />
        ))}
      </defs>
      <g transform={`matrix(${scale} 0 0 ${-scale} ${left} ${top})`} strokeWidth={1 / scale}>
        {ship.map((path, i) => (
          <path key={i} className="level-ship" d={path} />
        ))}
        {level.decks.toReversed().map((deck) => (
          <path key={deck.id} className={`level-deck level-${deck.access}`} d={pathOf(deck.places)} />
        ))}
        {TIERS.flatMap((tier) => level.zones.filter((zone) => zone.tier === tier)).map((zone) => (
          <path
            key={zone.label}
            d={pathOf([zone])}
            fill={`url(#${id}${zone.tier})`}
            stroke={HAZARD_LOOKS[zone.tier].ink}
          />
        ))}
      </g>
      {marked && source && (
        <path className="level-source" d={`M${marked.join(" ")}L${toPixel(source.position).join(" ")}`} />
      )}
      {antennas.map((antenna) => {
        const [x, y] = toPixel(antenna.position);
        return (
          <circle key={antenna.id} className="level-antenna" cx={x} cy={y} r={clamp(0.5 * scale, 2.5, 7)} />
        );
      })}
      {placed.map(({ text, at, toY }) => (
        <g key={text} className="level-tag" transform={`translate(${at.join(" ")})`}>
          <path d={`M0 0V${toY}`} />
          <rect x={-TAG.width / 2} y={-TAG.height / 2} rx={4} {...TAG} />
          <text y={4}>{text}</text>
        </g>
      ))}
      <text className="level-bow" x={width - 3} y={spanM ? 14 : height / 2 + 4}>
        Bow ›
      </text>
      {marker && <g transform={`translate(${toPixel(marker.at).join(" ")})`}>{marker.symbol}</g>}
    </svg>
  );
}
