import { Matrix4, Vector3 } from "three";

export interface Place {
  x: number;
  y: number;
  z?: number;
}

export const vectorOf = ({ x, y, z = 0 }: Place): Vector3 => new Vector3(x, y, z);

/** From an object's own plane to the drawing, by DXF's arbitrary axis rule. A normal of 0, 0, -1 mirrors x. */
export function planeOf(normal: Place, elevation = 0): Matrix4 {
  const z = vectorOf(normal).normalize();
  if (z.lengthSq() === 0) z.z = 1;
  const nearPole = Math.abs(z.x) < 1 / 64 && Math.abs(z.y) < 1 / 64;
  const x = (nearPole ? new Vector3(0, 1, 0) : new Vector3(0, 0, 1)).cross(z).normalize();
  return new Matrix4().makeBasis(x, z.clone().cross(x), z).setPosition(z.multiplyScalar(elevation));
}

export const movedTo = (place: Place): Matrix4 => new Matrix4().makeTranslation(vectorOf(place));

/** Axes at a place on a plane, turned by `rotation` radians. */
export const axesAt = (normal: Place, place: Place, rotation: number): Matrix4 =>
  planeOf(normal).multiply(movedTo(place)).multiply(new Matrix4().makeRotationZ(rotation));
