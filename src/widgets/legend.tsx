import { lazy, Suspense, useState } from "react";

import { FigureSvg } from "./figure-svg.tsx";
import { HEAT_GRADIENT, HEAT_STOPS } from "./heat-scale.ts";
import { HEAT_TITLE, type LegendRow } from "./legend-rows.ts";
import type { Marks } from "./marking/marks.ts";
import { SWATCH } from "./swatch.ts";
import "./legend.css";

const MarkKey = lazy(() => import("./marking/mark-key.tsx"));

interface LegendProps {
  rows: LegendRow[];
  /** Adds the heat map's scale. */
  heat?: boolean;
  marks?: Marks;
  /** Lays it out as a band under the picture, open on a phone too. */
  band?: boolean;
  onToggle?: () => void;
}

/** The key to a picture. It floats at the top left of its positioned parent, and needs no WebGL. */
export function Legend({ rows, heat, marks, band, onToggle }: LegendProps) {
  const gradient = `linear-gradient(to right, ${HEAT_GRADIENT.map(({ colour, offset }) => `${colour} ${offset * 100}%`).join()})`;
  // On a phone it would cover the ship.
  const [open] = useState(() => !matchMedia("(width <= 560px), (height <= 450px)").matches);
  return (
    <details
      className={band ? "hazard-legend band" : "hazard-legend"}
      data-covers-view
      open={open || band}
      onToggle={onToggle}
    >
      <summary>Legend</summary>
      <ul>
        {rows.map(({ sample, text }) => (
          <li key={text} className={sample ? undefined : "note"}>
            {sample && (
              <svg {...SWATCH} aria-hidden="true">
                <FigureSvg figure={sample} />
              </svg>
            )}
            {text}
          </li>
        ))}
      </ul>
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
