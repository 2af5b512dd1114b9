import { InputError } from "../../input/input-error.ts";
import { MAX_TRIANGLES, type TriangleMesh } from "../../site/mesh-text.ts";
import { withRoom } from "../../site/model-grid/with-room.ts";

export const MAX_MODEL_BYTES = 300e6;

export function refuseTooMany(triangles: number): void {
  if (triangles <= MAX_TRIANGLES) return;
  throw new InputError(
    `The model has over ${MAX_TRIANGLES / 1e6} million triangles, the most that can be read. ` +
      "Export it more coarsely, or without its interior.",
  );
}

export const cutOff = (): InputError => new InputError("The file is cut off. Copy or export it again.");

/** Gathers a file's triangles, within the limits. */
export class MeshBuilder {
  private positions = new Float32Array(0);
  private indices = new Uint32Array(0);
  vertices = 0;
  private triangles = 0;

  addVertex(x: number, y: number, z: number): void {
    if (!Number.isFinite(Math.fround(Math.abs(x) + Math.abs(y) + Math.abs(z)))) {
      throw new InputError(
        `A corner is at [${x}, ${y}, ${z}], which is not a place. Export the model again.`,
      );
    }
    refuseTooMany(this.vertices / 3);
    const at = 3 * this.vertices++;
    this.positions = withRoom(this.positions, at + 3);
    this.positions[at] = x;
    this.positions[at + 1] = y;
    this.positions[at + 2] = z;
  }

  vertex(index: number): Float32Array {
    return this.positions.subarray(3 * index, 3 * index + 3);
  }

  addTriangle(a: number, b: number, c: number): void {
    const at = 3 * this.triangles++;
    refuseTooMany(this.triangles);
    this.indices = withRoom(this.indices, at + 3);
    this.indices[at] = a;
    this.indices[at + 1] = b;
    this.indices[at + 2] = c;
  }

  finish(): TriangleMesh {
    if (this.triangles === 0) {
      throw new InputError("The file has no surfaces, or is cut off before them. Export the ship as a mesh.");
    }
    return {
      positions: this.positions.slice(0, 3 * this.vertices),
      indices: this.indices.slice(0, 3 * this.triangles),
    };
  }
}
