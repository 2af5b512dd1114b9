import { InputError } from "../../input/input-error.ts";
import { quote } from "../../input/fields.ts";
import type { TriangleMesh } from "../../site/mesh-text.ts";
import { cutOff, MeshBuilder, refuseTooMany } from "./mesh-builder.ts";
import { eachLine, modelText, pointOn } from "./text-lines.ts";

const HEADER_BYTES = 84;
const FACET_BYTES = 50;

function readBinary(view: DataView, count: number): TriangleMesh {
  refuseTooMany(count);
  const mesh = new MeshBuilder();
  for (let i = 0; i < count; i++) {
    for (let corner = 1; corner <= 3; corner++) {
      const at = HEADER_BYTES + FACET_BYTES * i + 12 * corner;
      mesh.addVertex(view.getFloat32(at, true), view.getFloat32(at + 4, true), view.getFloat32(at + 8, true));
    }
    mesh.addTriangle(3 * i, 3 * i + 1, 3 * i + 2);
  }
  return mesh.finish();
}

function readAscii(text: string): TriangleMesh {
  const mesh = new MeshBuilder();
  let corners = 0;
  let ended = false;
  eachLine(text, (words, line) => {
    const keyword = words[0]!.toLowerCase();
    if (keyword === "vertex") {
      mesh.addVertex(...pointOn(words, line));
      corners++;
    } else if (keyword === "endloop") {
      if (corners !== 3) {
        throw new InputError(
          `Line ${line}, ${quote(words[0])}, ends a facet of ${corners} corners. STL needs 3.`,
        );
      }
      mesh.addTriangle(mesh.vertices - 3, mesh.vertices - 2, mesh.vertices - 1);
      corners = 0;
    }
    if (keyword === "solid" || keyword === "facet") ended = false;
    else if (keyword === "endsolid" || (keyword === "end" && /^solid$/i.test(words[1] ?? ""))) ended = true;
  });
  if (!ended || corners > 0) throw cutOff();
  return mesh.finish();
}

/** Binary files may begin with "solid" too, so their length and what follows decide. */
export function readStl(bytes: Uint8Array): TriangleMesh {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const count = bytes.length < HEADER_BYTES ? Infinity : view.getUint32(HEADER_BYTES - 4, true);
  const spareBytes = bytes.length - HEADER_BYTES - FACET_BYTES * count;
  if (spareBytes >= 0 && spareBytes < FACET_BYTES) return readBinary(view, count);
  if (/^\s*solid[^]*(facet\s+normal|endsolid)/i.test(modelText(bytes.subarray(0, 2000)))) {
    return readAscii(modelText(bytes));
  }
  throw new InputError("The file is cut off, or is not STL. Copy or export it again.");
}
