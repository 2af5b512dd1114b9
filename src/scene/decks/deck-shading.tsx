import { useMemo } from "react";
import { Color } from "three";
import type { Polygon } from "../../geometry/polygon.ts";
import { useDisposal } from "../use-disposal.ts";
import { PAINT_LIFT_M, trianglesOf } from "./zone-sketch.ts";
import { ON_DECK } from "../paint/on-deck.ts";
import { geometryOf } from "../paint/geometry-of.ts";

export interface Patch extends Polygon {
  z: number;
  colour: string;
}

/** Level patches of flat colour in one draw call. They are unlit, so that they match their key. */
export function DeckShading({ patches, opacity = 1 }: { patches: Patch[]; opacity?: number }) {
  const geometry = useMemo(() => {
    const corners = patches.flatMap((patch) => {
      const colour = new Color(patch.colour).toArray();
      return trianglesOf([patch]).map((at) => ({ at: [...at, patch.z + PAINT_LIFT_M], colour }));
    });
    const positions = corners.flatMap(({ at }) => at);
    const colours = corners.flatMap(({ colour }) => colour);
    return geometryOf({ position: [positions, 3], color: [colours, 3] });
  }, [patches]);
  useDisposal(geometry);
  return (
    <mesh geometry={geometry}>
      <meshBasicMaterial
        vertexColors
        transparent={opacity < 1}
        opacity={opacity}
        depthWrite={opacity === 1}
        {...ON_DECK}
      />
    </mesh>
  );
}
