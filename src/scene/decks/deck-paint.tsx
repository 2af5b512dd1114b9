import { useMemo } from "react";
import { DataTexture, LinearFilter } from "three";
import { SRGBColorSpace } from "three";
import type { Assessment, DeckResult } from "../../exposure/assessment.ts";
import type { DeckHeat } from "../../exposure/heat-map.ts";
import { heatColour } from "../../widgets/heat-scale.ts";
import { LAYER_ORDER, SketchView } from "../paint/sketch-view.tsx";
import { useDisposal } from "../use-disposal.ts";
import { doubtsUpTo, reflectionsUpTo } from "./painted-zones.ts";
import {
  doubtSketch,
  edgeSketch,
  PAINT_LIFT_M,
  pathSketch,
  reflectionSketch,
  trianglesOf,
  zoneSketch,
} from "./zone-sketch.ts";
import { ON_DECK } from "../paint/on-deck.ts";
import { geometryOf } from "../paint/geometry-of.ts";

function heatTexture({ columns, rows, ratios }: DeckHeat, greyed: boolean): DataTexture {
  const pixels = new Uint8Array(4 * ratios.length).fill(255);
  ratios.forEach((ratio, i) => {
    const colour = heatColour(ratio);
    pixels.set(greyed ? colour.fill(0.3 * colour[0] + 0.55 * colour[1] + 0.15 * colour[2]) : colour, 4 * i);
  });
  const texture = new DataTexture(pixels, columns, rows);
  texture.colorSpace = SRGBColorSpace;
  texture.magFilter = texture.minFilter = LinearFilter;
  texture.needsUpdate = true;
  return texture;
}

function HeatView({ deck, heat, stale }: { deck: DeckResult; heat: DeckHeat; stale: boolean }) {
  const texture = useMemo(() => heatTexture(heat, stale), [heat, stale]);
  const geometry = useMemo(() => {
    const corners = trianglesOf(deck.places);
    const { minX, minY, cellM, columns, rows } = heat;
    const positions = corners.flatMap(([x, y]) => [x, y, deck.z + PAINT_LIFT_M]);
    const uvs = corners.flatMap(([x, y]) => [(x - minX) / cellM / columns, (y - minY) / cellM / rows]);
    return geometryOf({ position: [positions, 3], uv: [uvs, 2] });
  }, [deck, heat]);
  useDisposal(texture);
  useDisposal(geometry);
  return (
    <mesh geometry={geometry} renderOrder={LAYER_ORDER.heat}>
      <meshBasicMaterial map={texture} {...ON_DECK} />
    </mesh>
  );
}

interface DeckPaintProps {
  decks: DeckResult[];
  heat: DeckHeat[] | undefined;
  showZones: boolean;
  stale: boolean;
}

/** The zones, loud where they are violations; or the heat map, with their outlines as its two contours. */
export function DeckPaint({ decks, heat, showZones, stale }: DeckPaintProps) {
  const filled = !heat;
  const violations = useMemo(() => zoneSketch(decks, true, filled), [decks, filled]);
  const permitted = useMemo(() => zoneSketch(decks, false, filled), [decks, filled]);
  const edges = useMemo(() => edgeSketch(filled ? [] : decks), [decks, filled]);
  return (
    <>
      <SketchView sketch={edges} layer="guides" lineOpacity={0.5} />
      {decks.map((deck) => {
        const grid = heat?.find(({ deckId }) => deckId === deck.id);
        return grid?.ratios.length ? <HeatView key={deck.id} deck={deck} heat={grid} stale={stale} /> : null;
      })}
      {(showZones || heat) && (
        <>
          <SketchView sketch={permitted} layer="decks" greyed={stale} strength={0.42} lineWidth={1.5} />
          <SketchView
            sketch={violations}
            layer="decks"
            rank={1}
            greyed={stale}
            strength={0.92}
            lineWidth={2.2}
          />
        </>
      )}
    </>
  );
}

/** The places in doubt and the reflections, quieter than a violation. */
export function DoubtPaint({
  assessment,
  ceilingZ,
  stale,
}: {
  assessment?: Assessment;
  ceilingZ?: number;
  stale: boolean;
}) {
  const sketch = useMemo(() => doubtSketch(doubtsUpTo(assessment, ceilingZ)), [assessment, ceilingZ]);
  const [landings, paths] = useMemo(() => {
    const reflections = reflectionsUpTo(assessment, ceilingZ);
    return [reflectionSketch(reflections), pathSketch(reflections)];
  }, [assessment, ceilingZ]);
  return (
    <>
      <SketchView sketch={sketch} layer="decks" greyed={stale} strength={0.5} lineWidth={2} />
      <SketchView sketch={landings} layer="decks" greyed={stale} strength={0.5} lineWidth={3} />
      {/* A path can run behind a funnel, where it shows faintly. */}
      <SketchView sketch={paths} layer="measures" greyed={stale} lineOpacity={0.55} />
    </>
  );
}
