import { InputError } from "../../input/input-error.ts";
import type { TriangleMesh } from "../../site/mesh-text.ts";
import { refuseOversized } from "../../site/read-site.ts";
import { isGlb, type ReadBeside } from "./gltf-parts.ts";
import { MAX_MODEL_BYTES } from "./mesh-builder.ts";
import { readObj } from "./read-obj.ts";
import { readStl } from "./read-stl.ts";

export interface ModelFile {
  name: string;
  bytes: Uint8Array;
  readBeside?: ReadBeside;
  /** Where a browser finds the bundled Draco decoder. Node finds it unaided. */
  dracoUrl?: string;
}

/** A file's triangles in its own units and axes. */
export interface FileMesh extends TriangleMesh {
  name: string;
  format: "gltf" | "obj" | "stl";
}

export async function readMesh({ name, bytes, readBeside, dracoUrl }: ModelFile): Promise<FileMesh> {
  refuseOversized(bytes.length, MAX_MODEL_BYTES);
  if (bytes.length === 0) throw new InputError("The file is empty. Copy or export it again.");
  if (isGlb(bytes) || /\.gltf$/i.test(name)) {
    const { readGltf } = await import("./read-gltf.ts");
    const mesh = await readGltf(bytes, readBeside ?? (() => Promise.resolve(undefined)), dracoUrl);
    return { name, format: "gltf", ...mesh };
  }
  if (/\.stl$/i.test(name)) return { name, format: "stl", ...readStl(bytes) };
  if (/\.obj$/i.test(name)) return { name, format: "obj", ...readObj(bytes) };
  throw new InputError("This is not a GLB, glTF, OBJ or STL file. Export the ship as one of those.");
}
