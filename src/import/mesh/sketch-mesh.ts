import { Triangle, Vector3 } from "three";
import type { TriangleMesh } from "../../site/mesh-text.ts";
import type { Box } from "../../site/model-grid/box.ts";

/** A grey picture of a box of the ship frame, as red, green, blue and opacity from the top left. */
export interface MeshSketch {
  width: number;
  height: number;
  pixels: Uint8ClampedArray<ArrayBuffer>;
}

const LONGER_SIDE_PX = 1000;
const LIGHT = new Vector3(0.45, -0.55, 0.7);

/** The mesh with its bow to the right, drawn without a graphics card. */
export function sketchMesh(
  { positions, indices }: TriangleMesh,
  box: Box,
  from: "starboard" | "above",
): MeshSketch {
  const { min, max, size } = box;
  const [upward, toward, sign] = from === "above" ? ([1, 2, 1] as const) : ([2, 1, -1] as const);
  const scale = LONGER_SIDE_PX / Math.max(...size);
  const [width, height] = [Math.ceil(size[0] * scale) || 1, Math.ceil(size[upward] * scale) || 1];
  const pixels = new Uint8ClampedArray(4 * width * height);
  const nearest = new Float32Array(width * height).fill(-Infinity);
  const [face, normal] = [new Triangle(), new Vector3()];
  const [a, b, c] = [new Vector3(), new Vector3(), new Vector3()];
  const place = (to: Vector3, corner: Vector3, i: number): void => {
    const at = 3 * indices[i]!;
    corner.fromArray(positions, at);
    to.set(
      (corner.x - min[0]) * scale,
      (max[upward] - positions[at + upward]!) * scale,
      sign * positions[at + toward]!,
    );
  };
  for (let i = 0; i < indices.length; i += 3) {
    place(a, face.a, i);
    place(b, face.b, i + 1);
    place(c, face.c, i + 2);
    const area = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    if (area === 0) continue;
    const grey = 110 + 125 * Math.abs(face.getNormal(normal).dot(LIGHT));
    for (let row = Math.round(Math.min(a.y, b.y, c.y)); row < Math.max(a.y, b.y, c.y) - 0.5; row++) {
      for (
        let column = Math.round(Math.min(a.x, b.x, c.x));
        column < Math.max(a.x, b.x, c.x) - 0.5;
        column++
      ) {
        const [x, y] = [column + 0.5, row + 0.5];
        const u = ((b.x - x) * (c.y - y) - (b.y - y) * (c.x - x)) / area;
        const v = ((c.x - x) * (a.y - y) - (c.y - y) * (a.x - x)) / area;
        const depth = u * a.z + v * b.z + (1 - u - v) * c.z;
        const pixel = row * width + column;
        if (u < 0 || v < 0 || u + v > 1 || depth <= nearest[pixel]!) continue;
        nearest[pixel] = depth;
        pixels.set([grey - 10, grey - 2, grey + 6, 255], 4 * pixel);
      }
    }
  }
  return { width, height, pixels };
}
