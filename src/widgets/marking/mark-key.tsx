import { areaSample, SCREEN, type AreaKind } from "../../drawing/areas.ts";
import { GLYPHS, inKeyOrder } from "../../drawing/glyphs.ts";
import { FigureSvg } from "../figure-svg.tsx";
import { PinIcon } from "./glyph.tsx";
import type { Marks } from "./marks.ts";

function LineRow({ name, kind }: { name: string; kind: AreaKind }) {
  return (
    <li>
      <svg className="pin-icon" viewBox="0 0 20 20" aria-hidden="true">
        <FigureSvg figure={[{ at: [1, 4], parts: areaSample(kind, 18, 12, SCREEN) }]} />
      </svg>
      {name}
    </li>
  );
}

/** The legend's rows for the marks in use. */
export default function MarkKey({ marks: { zones, pins } }: { marks: Marks }) {
  const kinds = inKeyOrder(pins.map(({ kind }) => kind)).filter(
    (kind) => kind !== "zone" && kind !== "antenna",
  );
  return (
    <ul className="mark-key">
      {zones.length > 0 && <LineRow name="Restriction zone" kind="occupationalZone" />}
      {zones.some(({ barrierM }) => barrierM > 0) && <LineRow name="Barrier" kind="barrier" />}
      {kinds.map((kind) => (
        <li key={kind}>
          <PinIcon kind={kind} />
          {GLYPHS[kind].name}
        </li>
      ))}
    </ul>
  );
}
