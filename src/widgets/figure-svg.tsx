import { useId } from "react";
import type { Figure, Group } from "../drawing/figure.ts";

function Grouped({ parts, at = [0, 0], scale = 1, clip, data = {} }: Group) {
  const id = useId();
  return (
    <g
      transform={`translate(${at.join(" ")}) scale(${scale})`}
      clipPath={clip && `url(#${id})`}
      {...Object.fromEntries(Object.entries(data).map(([name, value]) => [`data-${name}`, value]))}
    >
      {clip && (
        <clipPath id={id}>
          <path d={clip} clipRule="evenodd" />
        </clipPath>
      )}
      <FigureSvg figure={parts} />
    </g>
  );
}

/** A figure as the children of an `svg` element. Its text is set in the page's font. */
export function FigureSvg({ figure }: { figure: Figure }) {
  return figure.map((part, i) =>
    "parts" in part ? (
      <Grouped key={i} {...part} />
    ) : "path" in part ? (
      <path
        key={i}
        d={part.path}
        fill={part.fill ?? "none"}
        fillRule="evenodd"
        stroke={part.stroke}
        strokeWidth={part.width}
        strokeDasharray={part.dash?.join(" ")}
        strokeLinejoin="round"
        strokeLinecap={part.roundEnds ? "round" : undefined}
        opacity={part.opacity}
      />
    ) : (
      <text
        key={i}
        x={part.at[0]}
        y={part.at[1]}
        fill={part.colour}
        fontSize={part.size}
        fontWeight={part.bold ? 700 : 400}
        fontStyle={part.italic ? "italic" : undefined}
        textAnchor={part.anchor}
      >
        {part.text}
      </text>
    ),
  );
}
