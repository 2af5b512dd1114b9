import { InputError } from "../../input/input-error.ts";
import { onlyTags } from "./xml.ts";

const MAX_UNPACKED_BYTES = 50e6;

export const tooLarge = (how: string) =>
  new InputError(`The workbook ${how}. Copy the antennas to a file of their own.`);

/** The XML parts of a zip, still packed, from its central directory. */
function* partsOf(bytes: Uint8Array<ArrayBuffer>) {
  const view = new DataView(bytes.buffer);
  let end = bytes.length - 22;
  while (view.getUint32(end, true) !== 0x06054b50) end--;
  let at = view.getUint32(end + 16, true);
  for (let left = view.getUint16(end + 8, true); left > 0; left--) {
    const nameEnd = at + 46 + view.getUint16(at + 28, true);
    const local = view.getUint32(at + 42, true);
    const start = local + 30 + view.getUint16(local + 26, true) + view.getUint16(local + 28, true);
    const path = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd));
    if (/\.(xml|rels)$/.test(path)) {
      yield {
        path,
        deflated: view.getUint16(at + 10, true) === 8,
        statedBytes: view.getUint32(at + 24, true),
        packed: bytes.subarray(start, start + view.getUint32(at + 20, true)),
      };
    }
    at = nameEnd + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
  }
}

/** The XML parts by their paths. It stops at the limit, since the sizes that a zip states may be untrue. */
export async function unpack(bytes: Uint8Array<ArrayBuffer>): Promise<Map<string, string>> {
  const parts = new Map<string, string>();
  let [stated, unpacked] = [0, 0];
  for (const { path, deflated, statedBytes, packed } of partsOf(bytes)) {
    stated += statedBytes;
    const stream = new Blob([packed]).stream();
    const reader = (
      deflated ? stream.pipeThrough(new DecompressionStream("deflate-raw")) : stream
    ).getReader();
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      unpacked += chunk.value.length;
      if (Math.max(stated, unpacked) > MAX_UNPACKED_BYTES) {
        await reader.cancel();
        throw tooLarge(`unpacks to over ${MAX_UNPACKED_BYTES / 1e6} MB`);
      }
      chunks.push(chunk.value);
    }
    parts.set(path, onlyTags(await new Blob(chunks).text()));
  }
  return parts;
}
