import { useMemo } from "react";
import { HAZARD_LOOKS } from "../../exposure/hazard-state.ts";
import type { Polygon } from "../../geometry/polygon.ts";
import type { Tier } from "../../rf/limits.ts";
import { trianglesOf } from "../decks/zone-sketch.ts";
import { useDisposal } from "../use-disposal.ts";
import { canvasTexture } from "./canvas-texture.ts";
import { ON_DECK } from "../paint/on-deck.ts";
import { geometryOf } from "../paint/geometry-of.ts";

type Paint = Tier | "seams";

const TILE_PX = 128;
const TILE_M: Record<Paint, number> = { seams: 2, general: 1, occupational: 1 };
/** Each layer lies over the one before. */
const PAINT_ORDER: Paint[] = ["seams", "general", "occupational"];
const LAYER_M = 0.01;

function drawTile(context: CanvasRenderingContext2D, paint: Paint): void {
  if (paint === "seams") {
    context.fillStyle = "rgb(20 30 40 / 28%)";
    context.fillRect(0, 0, TILE_PX, 2);
    context.fillRect(0, 0, 2, TILE_PX);
    return;
  }
  const { colour, ink, pattern } = HAZARD_LOOKS[paint];
  context.fillStyle = colour;
  context.fillRect(0, 0, TILE_PX, TILE_PX);
  context.fillStyle = ink;
  context.fillRect(0, 0, TILE_PX, 18);
  if (pattern === "crossed") context.fillRect(0, 0, 18, TILE_PX);
}

/** A pattern fixed to the deck, so that it passes underfoot: a zone's paint, or the seams of the plating. */
export function FloorPaint({ areas, paint }: { areas: (Polygon & { z: number })[]; paint: Paint }) {
  const layer = PAINT_ORDER.indexOf(paint) + 1;
  const texture = useMemo(
    () => canvasTexture(TILE_PX, TILE_PX, (context) => drawTile(context, paint)),
    [paint],
  );
  const geometry = useMemo(() => {
    const corners = areas.flatMap((area) =>
      trianglesOf([area]).map(([x, y]) => [x, y, area.z + layer * LAYER_M] as const),
    );
    const uvs = corners.flatMap(([x, y]) => (paint === "seams" ? [x, y] : [x + y, x - y]));
    return geometryOf({
      position: [corners.flat(), 3],
      uv: [uvs.map((metres) => metres / TILE_M[paint]), 2],
    });
  }, [areas, paint, layer]);
  useDisposal(texture);
  useDisposal(geometry);
  return (
    <mesh geometry={geometry} renderOrder={layer}>
      <meshBasicMaterial map={texture} transparent depthWrite={false} {...ON_DECK} />
    </mesh>
  );
}
