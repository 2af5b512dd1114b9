import { BARRIER_COLOUR, kindsIn, OUTLINE_COLOUR, PIN_LOOKS, PinIcon } from "./glyph.tsx";
import type { Marks } from "./marks.ts";

function LineRow({ name, colour, width }: { name: string; colour: string; width: number }) {
  return (
    <li>
      <svg className="pin-icon" viewBox="0 0 20 20" aria-hidden="true">
        <path d="M0 10H20" stroke={colour} strokeWidth={width} />
      </svg>
      {name}
    </li>
  );
}

/** The legend's rows for the marks in use. */
export default function MarkKey({ marks: { zones, pins } }: { marks: Marks }) {
  const kinds = kindsIn(pins).filter((kind) => kind !== "zone");
  return (
    <ul className="mark-key">
      {zones.length > 0 && <LineRow name="Restriction zone" colour={OUTLINE_COLOUR} width={2} />}
      {zones.some(({ barrierM }) => barrierM > 0) && (
        <LineRow name="Barrier" colour={BARRIER_COLOUR} width={5} />
      )}
      {kinds.map((kind) => (
        <li key={kind}>
          <PinIcon kind={kind} />
          {PIN_LOOKS[kind].name}
        </li>
      ))}
    </ul>
  );
}
