import { lazy, Suspense, useState } from "react";
import type { Units } from "../rf/units.ts";
import type { Site } from "../site/site.ts";
import { DOUBT_INK } from "../drawing/inks.ts";
import { FigureSvg } from "./figure-svg.tsx";
import { HEAT_GRADIENT, HEAT_STOPS } from "./heat-scale.ts";
import { DOUBT_NOTE, HEAT_TITLE, legendRows, QUIET_NOTE, REFLECTION_NOTE } from "./legend-rows.ts";
import type { Marks } from "./marking/marks.ts";
import { SWATCH, swatch } from "./swatch.ts";
import "./legend.css";

const MarkKey = lazy(() => import("./marking/mark-key.tsx"));

interface LegendProps {
  site: Site;
  units: Units;
  /** Adds the heat map's scale. */
  heat?: boolean;
  /** Explains the paler zones on decks whose access allows them. */
  quietZones?: boolean;
  /** Explains the outline of places in doubt. */
  doubts?: boolean;
  reflections?: boolean;
  marks?: Marks;
  onToggle?: () => void;
}

/** The key to the hazard colours. It floats at the top left of its positioned parent, and needs no WebGL. */
export function Legend({ site, units, heat, quietZones, doubts, reflections, marks, onToggle }: LegendProps) {
  const gradient = `linear-gradient(to right, ${HEAT_GRADIENT.map(({ colour, offset }) => `${colour} ${offset * 100}%`).join()})`;
  // On a phone it would cover the ship.
  const [open] = useState(() => !matchMedia("(width <= 560px), (height <= 450px)").matches);
  return (
    <details className="hazard-legend" data-covers-view open={open} onToggle={onToggle}>
      <summary>Legend</summary>
      <ul>
        {legendRows(site, units).map(({ state, label, limit }) => (
          <li key={state}>
            <svg {...SWATCH} aria-hidden="true">
              <FigureSvg figure={swatch(state)} />
            </svg>
            {label} <span>{limit}</span>
          </li>
        ))}
      </ul>
      {quietZones && <p>{QUIET_NOTE}</p>}
      {doubts && <p style={{ color: DOUBT_INK }}>{DOUBT_NOTE}</p>}
      {reflections && <p style={{ color: DOUBT_INK }}>{REFLECTION_NOTE}</p>}
      <Suspense>{marks && <MarkKey marks={marks} />}</Suspense>
      {heat && (
        <div className="hazard-legend-heat">
          <p>{HEAT_TITLE}</p>
          <i style={{ background: gradient }} />
          <div>
            {HEAT_STOPS.map(({ ratio }) => (
              <span key={ratio}>{ratio * 100}</span>
            ))}
          </div>
        </div>
      )}
    </details>
  );
}
