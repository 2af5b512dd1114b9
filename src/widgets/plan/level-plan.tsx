import { useMemo, type ReactNode } from "react";
import { SCREEN } from "../../drawing/areas.ts";
import {
  area,
  deckPlan,
  doubtsBetween,
  floorOf,
  hatchingOf,
  tagSpotsOf,
  planFigure,
  type Area,
} from "../../drawing/deck-plan.ts";
import { boxAround, boxPath, linesPath, type Figure } from "../../drawing/figure.ts";
import { arrow, glyph } from "../../drawing/glyphs.ts";
import { INK, PAPER } from "../../drawing/inks.ts";
import { tagsFigure, zoneTags } from "../../drawing/tags.ts";
import type { Assessment, PlaceInDoubt } from "../../exposure/assessment.ts";
import { clamp, type Vec2 } from "../../geometry/frame.ts";
import { boundsOf } from "../../geometry/polygon.ts";
import type { Site } from "../../site/site.ts";
import type { Level } from "../../training/levels.ts";
import { FigureSvg } from "../figure-svg.tsx";
import "./level-plan.css";

export type PlannedLevel = Level & { doubts: PlaceInDoubt[] };

/** A level with the places in doubt from its floor to the height of a head. */
export const withDoubts = (level: Level, site: Site, { placesInDoubt }: Assessment): PlannedLevel => ({
  ...level,
  doubts: doubtsBetween(placesInDoubt, level.z, level.decks[0]!.z + site.personHeightM),
});

interface LevelPlanProps {
  site: Site;
  level: PlannedLevel;
  label: string;
  /** The drawing's own size. It is scaled to fit its place, lettering and all. */
  size: [width: number, height: number];
  /** Shows this many metres across, round the marker, in place of the whole ship. */
  spanM?: number;
  /** An SVG symbol about its own origin, in the drawing's units, and an antenna to join it to by a line. */
  marker?: { at: Vec2; symbol: ReactNode; antennaId?: string };
}

const EDGE = 8;
const BOW_ROOM = 50;
const MARKER = { head: 12, size: [30, 52] } as const;

/** A crew is shown the painted zones, and not the predicted ones within them. */
export const levelAreas = ({ decks, zones, doubts }: PlannedLevel): Area[] => [
  ...deckPlan({ ground: decks.toReversed().flatMap((deck) => floorOf(deck, `${deck.access}Deck`)), doubts }),
  ...hatchingOf(zones),
];

/** One level from above, bow to the right, with its painted zones and the antennas. It needs no WebGL. */
export function LevelPlan({ site, level, label, size: [width, height], spanM, marker }: LevelPlanProps) {
  const { vessel, antennas } = site;
  const { bounds, areas, tagSpots } = useMemo(() => {
    const ship = (vessel.hull ? [vessel.hull] : vessel.decks).flatMap(({ outline }) =>
      area("surroundings", [outline]),
    );
    const all = [...ship, ...levelAreas(level)];
    return {
      bounds: boundsOf(all.flatMap(({ rings }) => rings.flat())),
      areas: all,
      tagSpots: tagSpotsOf(level.zones),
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

  const view = { at: toPixel, frame: { x: 0, y: 0, width, height } };
  const marked = marker && toPixel(marker.at);
  const source = antennas.find((antenna) => antenna.id === marker?.antennaId);
  const bowY = spanM ? 10 : height / 2;
  const bow = boxAround([width - 24, bowY], 46, 16);
  const { tags, avoided } = zoneTags(tagSpots, view, scale);
  const figure: Figure = [
    ...planFigure(areas, view, SCREEN),
    {
      path: marked && source ? linesPath([[marked, toPixel(source.position)]]) : "",
      stroke: INK,
      width: 1.5,
      dash: [4, 3],
    },
    ...antennas.map(({ position }) => glyph("antenna", toPixel(position), clamp(0.5 * scale, 3, 7) / 11)),
    ...tagsFigure(tags, {
      frame: view.frame,
      size: 10,
      widthOf: (text, { size }) => 0.7 * size * text.length,
      avoided,
      taken: [bow, ...(marked ? [boxAround([marked[0], marked[1] - MARKER.head], ...MARKER.size)] : [])],
    }).figure,
    { path: boxPath(bow, 3), fill: PAPER, opacity: 0.8 },
    arrow("Bow", [width - 3, bowY], 11),
  ];
  return (
    <svg className="level-plan" viewBox={`0 0 ${width} ${height}`} aria-label={label}>
      <FigureSvg figure={figure} />
      {marked && <g transform={`translate(${marked.join(" ")})`}>{marker.symbol}</g>}
    </svg>
  );
}
