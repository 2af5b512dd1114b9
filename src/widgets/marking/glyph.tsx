import { circlePath } from "../../drawing/figure.ts";
import { glyph } from "../../drawing/glyphs.ts";
import { INK } from "../../drawing/inks.ts";
import { FigureSvg } from "../figure-svg.tsx";
import type { Pin, PinKind } from "./marks.ts";
import { dropPx } from "./pins.ts";
import "./marking.css";

export const BARRIER_COLOUR = INK;

function Face({ kind, text }: { kind: PinKind; text?: string }) {
  return (
    <g className="pin-face">
      <FigureSvg figure={glyph(kind, [0, 0], 1, text).parts} />
    </g>
  );
}

/** A pin in SVG pixels, y down, with its place at the origin. Its parent's `data-fit` shrinks or flips it. */
export function Glyph({ pin: { kind, text, title }, selected }: { pin: Pin; selected: boolean }) {
  const y = dropPx(kind);
  return (
    <g className={`pin pin-${kind}`} data-pin={title} data-selected={selected || undefined}>
      <title>{title}</title>
      {y !== 0 && <path d={`M0 ${y}V0${circlePath(1.5)}`} stroke={INK} />}
      <g transform={`translate(0 ${y})`}>
        <circle r={19} className="pin-reach" />
        <Face kind={kind} text={text} />
      </g>
    </g>
  );
}

/** A pin's symbol in a line of text. */
export function PinIcon({ kind, text }: { kind: PinKind; text?: string }) {
  return (
    <svg className="pin-icon" viewBox="-18 -20 36 37" aria-hidden="true">
      <Face kind={kind} text={text} />
    </svg>
  );
}
