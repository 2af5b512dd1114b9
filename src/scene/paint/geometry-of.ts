import { BufferGeometry, Float32BufferAttribute } from "three";

/** Triangles from their attributes, each a flat list with its count of numbers to a corner. */
export function geometryOf(attributes: Record<string, [values: ArrayLike<number>, size: number]>) {
  const geometry = new BufferGeometry();
  for (const [name, [values, size]] of Object.entries(attributes))
    geometry.setAttribute(name, new Float32BufferAttribute(values, size));
  return geometry;
}
