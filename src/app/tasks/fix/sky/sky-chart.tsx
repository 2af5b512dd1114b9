import { formatBearing, widthOf } from "../../../../exposure/arcs.ts";
import type { DishSky, Obstacle } from "../../../../sky/dish-sky.ts";
import { CELL_DEG, columnAt, COLUMNS, rowsDownTo } from "../../../../sky/grid.ts";
import { relativeBearingDeg, type LookAngles } from "../../../../sky/look-angles.ts";
import { clamp, type Vec2 } from "../../../../geometry/frame.ts";
import { distance } from "../../../../geometry/polygon.ts";
import { SkyKey } from "./sky-key.tsx";
import { DishLayers, TeamLayers } from "./sky-layers.tsx";

const SIDES = ["Bow", "Starboard", "Stern", "Port", "Bow"];
const TAG_RADIUS = 3.6;

/** The middle of an obstacle's widest part. */
function middleOf({ owner, arcs }: Obstacle, { blockage: { rows, owners } }: DishSky): Vec2 {
  const widest = arcs.reduce((a, b) => (widthOf(b) > widthOf(a) ? b : a));
  const x = (widest.startDeg + widthOf(widest) / 2) % 360;
  const held = [...Array(rows).keys()].filter((row) => owners[row * COLUMNS + columnAt(x)] === owner);
  const y = (held[held.length >> 1] ?? rows) * CELL_DEG;
  return [clamp(x, TAG_RADIUS, 360 - TAG_RADIUS), clamp(y, TAG_RADIUS, rows * CELL_DEG - TAG_RADIUS)];
}

/** Each obstacle's number in the table, moved up on a leader where it would cover another. */
function Tags({ sky, satellite }: { sky: DishSky; satellite: Vec2 | undefined }) {
  // The marker and its label, which may be on either side.
  const onSatellite = ([x, y]: Vec2) =>
    satellite && Math.abs(x - satellite[0]) < 28 && Math.abs(y - satellite[1]) < 11;
  const tags: { at: Vec2; from: Vec2 }[] = [];
  for (const obstacle of sky.obstacles) {
    const from = middleOf(obstacle, sky);
    const at: Vec2 = [...from];
    while (
      at[1] > TAG_RADIUS &&
      (onSatellite(at) || tags.some((tag) => distance(tag.at, at) < 2.1 * TAG_RADIUS))
    )
      at[1]--;
    tags.push({ at, from });
  }
  return (
    <>
      <path className="sky-border" d={tags.map(({ at, from }) => `M${from.join(" ")}V${at[1]}`).join("")} />
      {tags.map(({ at: [x, y] }, i) => (
        <g key={i} className="sky-tag" transform={`translate(${x} ${y})`}>
          <circle r={TAG_RADIUS} />
          <text>{i + 1}</text>
        </g>
      ))}
    </>
  );
}

function Satellite({ look, x }: { look: LookAngles; x: number | undefined }) {
  return (
    <g transform={`translate(0 ${90 - look.elevationDeg})`}>
      <path className="sky-track" d="M0 0H360" />
      {x !== undefined && (
        <g className="sky-satellite" transform={`translate(${x} 0)`}>
          <path d="M0 -3L3 0L0 3L-3 0z" />
          <text
            x={x > 320 ? -4 : 4}
            y={look.elevationDeg > 80 ? 6 : -2.5}
            textAnchor={x > 320 ? "end" : "start"}
          >
            Satellite
          </text>
        </g>
      )}
    </g>
  );
}

interface Props {
  /** One dish, or several that work together. */
  skies: DishSky[];
  look: LookAngles | undefined;
  headingDeg: number | undefined;
}

/** The sky by relative bearing and elevation above the deck. */
export function SkyChart({ skies, look, headingDeg }: Props) {
  const alone = skies.length === 1 ? skies[0] : undefined;
  const minimumDeg = Math.min(...skies.map((sky) => sky.minElevationDeg));
  const rows = alone?.blockage.rows ?? rowsDownTo(Math.min(0, minimumDeg));
  const height = rows * CELL_DEG;
  const downs = Array.from({ length: Math.floor(height / 10) + 1 }, (_, i) => i * 10);
  const bearings = Array.from({ length: 13 }, (_, i) => i * 30);
  const seen = look && look.elevationDeg >= 0 ? look : undefined;
  const satellite: Vec2 | undefined =
    seen && headingDeg !== undefined
      ? [relativeBearingDeg(seen, headingDeg), 90 - seen.elevationDeg]
      : undefined;

  const key: [string, string][] = alone
    ? [
        ["sky-blocked", "Blocked"],
        ["sky-muted", "No-transmit zone"],
        ["sky-lowest", "Lowest beam in roll and pitch"],
      ]
    : [
        ["sky-all", skies.length === 2 ? "Lost to both" : "Lost to all"],
        ["sky-some", "Blocked or muted, but another dish covers it"],
      ];
  key.push(["sky-minimum", `Minimum elevation, ${minimumDeg}°`]);
  if (seen) key.push(["sky-track", "Satellite as the ship turns"]);

  return (
    <figure>
      <svg className="sky-chart" viewBox={`-22 -4 391 ${height + 20}`}>
        <title>Blockage by relative bearing and elevation. The table that follows gives its figures.</title>
        <path
          className="sky-grid"
          d={[...downs.map((y) => `M0 ${y}H360`), ...bearings.map((x) => `M${x} 0V${height}`)].join("")}
        />
        {alone ? <DishLayers sky={alone} /> : <TeamLayers skies={skies} rows={rows} />}
        <path className="sky-minimum" d={`M0 ${90 - minimumDeg}H360`} />
        <path className="sky-border" d={`M0 0H360V${height}H0z`} />
        {downs.map((y) => (
          <text key={y} x="-2" y={y + 1.6} textAnchor="end">
            {90 - y}°
          </text>
        ))}
        <text transform={`translate(-17 ${height / 2}) rotate(-90)`} textAnchor="middle">
          Elevation above the deck
        </text>
        {bearings.map((x) => (
          <text key={x} x={x} y={height + 7} textAnchor="middle">
            {formatBearing(x)}
            <tspan x={x} dy="6">
              {SIDES[x / 90]}
            </tspan>
          </text>
        ))}
        {alone && <Tags sky={alone} satellite={satellite} />}
        {seen && <Satellite look={seen} x={satellite?.[0]} />}
      </svg>
      <SkyKey entries={key} />
    </figure>
  );
}
