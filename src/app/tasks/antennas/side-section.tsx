import { describeDip } from "../../../beam/dip.ts";
import { useDeferredValue, useMemo } from "react";
import { describePath } from "../../../drawing/steel-words.ts";
import { beamSection } from "../../../exposure/beam-section.ts";
import { HAZARD_LOOKS } from "../../../exposure/hazard-state.ts";
import { clamp } from "../../../geometry/frame.ts";
import type { Ring } from "../../../geometry/polygon.ts";
import { TIERS } from "../../../rf/limits.ts";
import { formatLength, formatPercent } from "../../../rf/units.ts";
import { isDish, radomeDiameterOf, type DishAntenna } from "../../../site/antenna.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useView } from "../../shared/state/view-store.ts";

/** A standing figure one unit tall, feet at the origin, less the head. */
const BODY = "M-.09 0V.46H-.14V.76Q-.14 .83-.07 .83H.07Q.14 .83 .14 .76V.46H.09V0H.015V.42H-.015V0Z";
const ASPECT = 0.42;

const outlines = (...rings: Ring[]): string =>
  rings.map((ring) => (ring.length > 0 ? `M${ring.join(" ")}Z` : "")).join("");

export function SideSection({ dish }: { dish: DishAntenna }) {
  const site = useDeferredValue(useSite());
  const mode = useView((view) => view.mode);
  const units = useView((view) => view.units);
  const section = useMemo(() => {
    const antenna = site.antennas.filter(isDish).find(({ id }) => id === dish.id);
    return antenna && beamSection(antenna, site, mode);
  }, [site, dish.id, mode]);
  if (!section) return null;

  const { floors, blocks, person, aimed, bounces, lowest } = section;
  const width = clamp(Math.max(1.5 * (person?.out ?? 0), -3.6 * (person?.z ?? 0)), 20, 400);
  const height = width * ASPECT;
  const top = Math.max(0.36 * height, Math.min(0.85 * height, (person?.z ?? 0) + site.personHeightM + 1));
  const left = -0.12 * width;
  const path = describePath(person?.chief);
  const off = section.off ?? lowest?.off;
  const radius = radomeDiameterOf(dish) / 2;
  return (
    <figure>
      <svg className="chart section-chart" viewBox={`${left} ${-top} ${width} ${height}`} aria-hidden>
        <g transform="scale(1 -1)">
          {blocks.map(({ from, to, bottom, top: roof, solid }, i) => (
            <rect
              key={i}
              x={from}
              y={bottom}
              width={to - from}
              height={roof - bottom}
              fill={solid ? "#aab6c0" : "#d3dbe1"}
            />
          ))}
          {TIERS.map((tier) => (
            <g key={tier} fill={HAZARD_LOOKS[tier].colour} stroke={HAZARD_LOOKS[tier].ink}>
              {lowest && (
                <path
                  d={outlines(lowest.sleeves[tier], lowest.bounces[tier])}
                  fillOpacity={0.2}
                  strokeDasharray="4 3"
                />
              )}
              {aimed && <path d={outlines(aimed[tier], bounces?.[tier] ?? [])} fillOpacity={0.6} />}
            </g>
          ))}
          {floors.map(({ from, to, z }, i) => (
            <path key={i} d={`M${from} ${z}H${to}`} stroke="var(--navy)" strokeWidth={2.5} />
          ))}
          <circle r={radius} fill="#fff" stroke="var(--muted)" />
          {person && (
            <g
              transform={`translate(${person.out} ${person.z}) scale(${site.personHeightM})`}
              fill={HAZARD_LOOKS[person.state].ink}
              stroke="#fff"
              strokeWidth={0.5}
            >
              <path d={BODY} />
              <circle cy={0.92} r={0.08} />
            </g>
          )}
        </g>
      </svg>
      <figcaption>
        Side view along the beam, {formatLength(width, units, 0)} wide.
        {lowest && ` Dashed: its lowest at sea, ${describeDip(lowest.deg)}.`}
        {off && ` It bounces off ${off}.`}
        {person &&
          ` On this bearing the person gets ${formatPercent(person.generalRatio)} of the public limit${path ? `, ${path}` : ""}.${person.generalRatio <= 1 ? " Other bearings may be worse." : ""}`}
      </figcaption>
    </figure>
  );
}
