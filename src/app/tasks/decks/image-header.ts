import { InputError } from "../../../input/input-error.ts";

export interface ImageHeader {
  type: "image/png" | "image/jpeg";
  widthPx: number;
  heightPx: number;
}

export const cutOff = (kind: string): InputError =>
  new InputError(`This ${kind} file is cut off or damaged. Copy it again, or ask for a fresh one.`);

function pngHeader(view: DataView): ImageHeader {
  const END_CHUNK = 0x49454e44;
  for (let at = 8; at + 12 <= view.byteLength; at += 12 + view.getUint32(at)) {
    if (at >= 33 && view.getUint32(at + 4) === END_CHUNK) {
      return { type: "image/png", widthPx: view.getUint32(16), heightPx: view.getUint32(20) };
    }
  }
  throw cutOff("PNG");
}

function jpegHeader(view: DataView): ImageHeader {
  let header: ImageHeader | undefined;
  let at = 2;
  // Segments are stepped over whole, since one may hold a thumbnail with a size and an end of its own.
  while (!header && at + 9 <= view.byteLength) {
    const marker = view.getUint16(at);
    if (marker >= 0xffc0 && marker <= 0xffc2) {
      header = { type: "image/jpeg", heightPx: view.getUint16(at + 5), widthPx: view.getUint16(at + 7) };
    }
    at += marker === 0xffff || marker < 0xff00 ? 1 : 2 + view.getUint16(at + 2);
  }
  for (let end = view.byteLength - 2; header && end >= at; end--) {
    if (view.getUint16(end) === 0xffd9) return header;
  }
  throw cutOff("JPEG");
}

/**
 * The kind and size of a PNG or JPEG, read without decoding it; undefined for any other file. One that stops
 * short is refused, because a browser would show what there is and leave the rest of the ship blank.
 */
export function imageHeader(bytes: Uint8Array): ImageHeader | undefined {
  if (bytes.length < 4) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (view.getUint32(0) === 0x89504e47) return pngHeader(view);
  return view.getUint32(0) >>> 8 === 0xffd8ff ? jpegHeader(view) : undefined;
}
