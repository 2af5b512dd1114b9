import { SIGN_LOOKS } from "../../marking/describe.ts";
import type { Pin, PinKind } from "./marks.ts";
import { dropPx } from "./pins.ts";
import "./marking.css";

export const OUTLINE_COLOUR = "#6a1fb0";
export const BARRIER_COLOUR = "#111820";

const SQUARE = "M-10-10H10V10H-10Z";
const ROUND = "M-11 0a11 11 0 1 0 22 0a11 11 0 1 0-22 0";
const PLAIN = { colour: "#ffffff", ink: BARRIER_COLOUR };

/** Each kind has its own shape, so that none is known by colour alone. */
export const PIN_LOOKS: Record<
  PinKind,
  { name: string; shape: string; colour: string; ink: string; drawing?: string }
> = {
  notice: { ...SIGN_LOOKS.notice, name: "NOTICE sign", shape: SQUARE },
  caution: { ...SIGN_LOOKS.caution, name: "CAUTION sign", shape: "M0-17L15 8H-15Z" },
  warning: { ...SIGN_LOOKS.warning, name: "WARNING sign", shape: "M0-14L14 0L0 14L-14 0Z" },
  ladder: { ...PLAIN, name: "Ladder", shape: ROUND, drawing: "M-4-8V8M4-8V8M-4-4H4M-4 0H4M-4 4H4" },
  door: { ...PLAIN, name: "Door", shape: ROUND, drawing: "M-4 7V-7H4V7ZM0 1H2.5" },
  zone: {
    name: "Restriction zone",
    shape: "M-7-8H7a8 8 0 0 1 0 16H-7a8 8 0 0 1 0-16",
    colour: OUTLINE_COLOUR,
    ink: "#ffffff",
  },
  reading: { name: "Survey reading", shape: ROUND, colour: "#0b6470", ink: "#ffffff" },
  "high-reading": {
    name: "Reading over a limit or the prediction",
    shape: "M0-16L12-4V10H-12V-4Z",
    colour: "#b3131b",
    ink: "#ffffff",
  },
};

/** The kinds that a key to these pins must explain. */
export const kindsIn = (pins: Pin[]): PinKind[] =>
  (Object.keys(PIN_LOOKS) as PinKind[]).filter((kind) => pins.some((pin) => pin.kind === kind));

function Face({ kind, text }: { kind: PinKind; text?: string }) {
  const { shape, colour, ink, drawing } = PIN_LOOKS[kind];
  return (
    <g className="pin-face">
      <path d={shape} className="pin-halo" />
      <path d={shape} fill={colour} stroke={BARRIER_COLOUR} />
      {drawing && <path d={drawing} fill="none" stroke={ink} strokeWidth={1.5} />}
      {text && (
        <text y={4} style={{ fill: ink }}>
          {text}
        </text>
      )}
    </g>
  );
}

/** A pin in SVG pixels, y down, with its place at the origin. Its parent's `data-fit` shrinks or flips it. */
export function Glyph({ pin: { kind, text, title }, selected }: { pin: Pin; selected: boolean }) {
  const y = dropPx(kind);
  return (
    <g className={`pin pin-${kind}`} data-pin={title} data-selected={selected || undefined}>
      <title>{title}</title>
      {y !== 0 && <path d={`M0 ${y}V0m-1.5 0a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0-3 0`} stroke={BARRIER_COLOUR} />}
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
    <svg className="pin-icon" viewBox="-17 -18 34 34" aria-hidden="true">
      <Face kind={kind} text={text} />
    </svg>
  );
}
