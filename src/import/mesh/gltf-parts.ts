import type { GLTF, JSONDocument } from "@gltf-transform/core";
import { InputError } from "../../input/input-error.ts";
import { quote } from "../../input/fields.ts";
import { parseJson } from "../../input/parse-json.ts";
import { refuseOversized } from "../../site/read-site.ts";
import { isRecord } from "../../input/validate.ts";
import { cutOff, MAX_MODEL_BYTES } from "./mesh-builder.ts";
import { modelText } from "./text-lines.ts";

/** Gives the bytes of a file at a relative path within the model's folder, or undefined if there is none. */
export type ReadBeside = (path: string) => Promise<Uint8Array | undefined>;

export const isGlb = (bytes: Uint8Array): boolean => String.fromCharCode(...bytes.subarray(0, 4)) === "glTF";

function splitGlb(bytes: Uint8Array): [json: Uint8Array, binary?: Uint8Array] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < 20 || view.getUint32(8, true) > bytes.length) throw cutOff();
  if (view.getUint32(4, true) !== 2)
    throw new InputError("This GLB is not version 2. Export it as glTF 2.0.");
  const end = 20 + view.getUint32(12, true);
  return [bytes.subarray(20, end), bytes.subarray(end + 8)];
}

function unescaped(uri: string): string {
  try {
    return decodeURIComponent(uri);
  } catch {
    // Some exporters write a bare % in a file's name.
    return uri;
  }
}

async function bytesAt(uri: string, readBeside: ReadBeside): Promise<Uint8Array> {
  if (uri.startsWith("data:")) {
    const text = atob(uri.slice(uri.indexOf(",") + 1));
    return new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  }
  const path = unescaped(uri).replaceAll("\\", "/");
  if (/^\/|:|\0/.test(path) || path.split("/").includes("..")) {
    throw new InputError(
      `Its shapes are in ${quote(uri)}, outside its own folder, and that is never opened. Export it as one GLB file.`,
    );
  }
  const bytes = await readBeside(path);
  if (bytes) return bytes;
  throw new InputError(
    `Its shapes are in ${quote(path)}, which is missing. Keep that beside the glTF file and, on the page, choose both.`,
  );
}

/** The description in a GLB or glTF file, with its buffers loaded. Images are never opened. */
export async function gltfParts(bytes: Uint8Array, readBeside: ReadBeside): Promise<JSONDocument> {
  const [text, binary] = isGlb(bytes) ? splitGlb(bytes) : [bytes];
  const data = parseJson(modelText(text).replaceAll("\0", ""));
  if (!isRecord(data) || !isRecord(data.asset) || !/^2\b/.test(String(data.asset.version))) {
    throw new InputError("This is not a glTF 2.0 file. Export the ship as glTF 2.0, OBJ or STL.");
  }
  const json = data as unknown as GLTF.IGLTF;
  const resources: JSONDocument["resources"] = {};
  let totalBytes = 0;
  for (const [i, buffer] of (json.buffers ?? []).entries()) {
    refuseOversized((totalBytes += buffer.byteLength), MAX_MODEL_BYTES);
    // A compressed file may name a buffer of plain copies, which its reader has no need of.
    const spare = Object.values(buffer.extensions ?? {}).some((entry) => isRecord(entry) && entry.fallback);
    const content = spare ? new Uint8Array() : buffer.uri ? await bytesAt(buffer.uri, readBeside) : binary;
    if (!content || (!spare && content.length < buffer.byteLength)) {
      throw new InputError(
        "The data for its shapes is cut off. Copy or export the model again, with any .bin file.",
      );
    }
    buffer.uri = `buffer-${i}`;
    resources[buffer.uri] = new Uint8Array(content.subarray(0, buffer.byteLength));
  }
  return { json, resources };
}
