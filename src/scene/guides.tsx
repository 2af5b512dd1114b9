import { useMemo } from "react";
import { LEVEL } from "../beam/attitude.ts";
import { isDish } from "../site/antenna.ts";
import { groundingSketch } from "./antennas/grounding-sketch.ts";
import { measuresOf, measureSketch } from "./measures.ts";
import { SketchView } from "./paint/sketch-view.tsx";
import type { ShipLayout } from "./ship-layout.ts";
import type { ViewProps } from "./view-props.ts";

/** What lets heights and angles be read from a still picture. It is left out while the ship moves. */
export function Guides({ view, layout }: { view: ViewProps; layout: ShipLayout }) {
  const { site, silencedIds, attitude = LEVEL, layers, focus, selectedAntennaId } = view;
  const onlyId = focus === "antenna" ? selectedAntennaId : undefined;
  const grounding = useMemo(() => {
    if (attitude === "moving" || !layers.beams) return undefined;
    const dishes = site.antennas
      .filter(isDish)
      .filter(({ id }) => !silencedIds?.includes(id) && (onlyId ?? id) === id);
    return { many: dishes.length > 3, sketch: groundingSketch(dishes, site, layout, attitude) };
  }, [site, layout, attitude, silencedIds, onlyId, layers.beams]);
  const lines = JSON.stringify(measuresOf(view));
  const measures = useMemo(() => measureSketch(JSON.parse(lines)), [lines]);
  return (
    <>
      {grounding && (
        <SketchView
          sketch={grounding.sketch}
          layer="guides"
          strength={grounding.many ? 0.5 : 1}
          lineOpacity={grounding.many ? 0.3 : 0.7}
        />
      )}
      <SketchView sketch={measures} layer="measures" lineWidth={2} />
    </>
  );
}
