import { formatBearing, widthOf, type Arc } from "../../../../exposure/arcs.ts";
import { toRad } from "../../../../geometry/frame.ts";

/** One ring of the rose: the headings to fill, by the class that fills them. */
export interface Ring {
  tag: string;
  fills: Record<string, Arc[]>;
}

const [OUTER, INNER] = [50, 16];
const CARDINALS = ["N", "E", "S", "W"];

const pointAt = (deg: number, radius: number) =>
  [radius * Math.sin(toRad(deg)), -radius * Math.cos(toRad(deg))] as const;

/** Drawn in two halves, since one SVG arc cannot be a full circle. */
function bandPath(arc: Arc, outer: number, inner: number): string {
  const [start, middle, stop] = [0, 0.5, 1].map((share) => arc.startDeg + share * widthOf(arc));
  const at = (deg: number, radius: number) => pointAt(deg, radius).join(" ");
  const to = (deg: number, radius: number, sweep: number) =>
    `A${radius} ${radius} 0 0 ${sweep} ${at(deg, radius)}`;
  return (
    `M${at(start!, outer)}${to(middle!, outer, 1)}${to(stop!, outer, 1)}` +
    `L${at(stop!, inner)}${to(middle!, inner, 0)}${to(start!, inner, 0)}z`
  );
}

/** True headings, with a ring for each entry from the outside in and the ship on its present heading. */
export function CompassRose({ rings, headingDeg }: { rings: Ring[]; headingDeg: number | undefined }) {
  const width = (OUTER - INNER) / rings.length;
  return (
    <svg className="sky-rose" width={rings.length > 5 ? 370 : 290} viewBox="-65 -61 130 122">
      <title>Headings on which the link is lost. The table beside it gives the same in words.</title>
      {rings.map(({ fills }, i) => {
        const outer = OUTER - i * width;
        return (
          <g key={i}>
            {Object.entries(fills).map(([fill, arcs]) => (
              <path
                key={fill}
                className={fill}
                d={arcs.map((arc) => bandPath(arc, outer, outer - width)).join("")}
              />
            ))}
            <circle className="sky-border" r={outer} />
          </g>
        );
      })}
      <circle className="sky-border" r={INNER} />
      {Array.from({ length: 12 }, (_, i) => {
        const [x, y] = pointAt(i * 30, OUTER + 8);
        return (
          <g key={i}>
            <path className="sky-border" d={`M0 ${-OUTER}v-2`} transform={`rotate(${i * 30})`} />
            <text x={x} y={y + 1.7} textAnchor="middle">
              {CARDINALS[i / 3] ?? formatBearing(i * 30)}
            </text>
          </g>
        );
      })}
      {rings.map(({ tag }, i) => {
        // Staggered, so that the tags of thin rings do not cover each other.
        const [x, y] = pointAt(width < 7 ? (i % 2) * 16 - 8 : 0, OUTER - (i + 0.5) * width);
        return (
          <g key={i} className="sky-tag" transform={`translate(${x} ${y})`}>
            <circle r="3.2" />
            <text>{tag}</text>
          </g>
        );
      })}
      {headingDeg !== undefined && (
        <g className="sky-ship" transform={`rotate(${headingDeg})`}>
          <path d={`M0 -12Q4 -6 3.5 10H-3.5Q-4 -6 0 -12V${-OUTER - 3}`} />
        </g>
      )}
    </svg>
  );
}
