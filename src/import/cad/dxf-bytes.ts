import { refusal } from "./limits.ts";

const decodeLoosely = (bytes: Uint8Array) => new TextDecoder("latin1").decode(bytes);

/** Undefined for a file in the code page that its header names. */
function unicodeText(bytes: Uint8Array): string | undefined {
  const mark = (bytes[0]! << 8) | bytes[1]!;
  const utf16 = mark === 0xfffe || bytes[1] === 0 ? "utf-16le" : mark === 0xfeff && "utf-16be";
  try {
    return new TextDecoder(utf16 || "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * A DXF file as the reader needs it. The reader takes "1,5" for 1, and takes UTF-8 for the header's code page, so
 * the first is refused and letters outside ASCII are written as DXF's own `\U+` codes.
 */
export function dxfBytes(bytes: Uint8Array): Uint8Array {
  const binary = decodeLoosely(bytes.subarray(0, 18)) === "AutoCAD Binary DXF";
  const unicode = binary ? undefined : unicodeText(bytes);
  const text = unicode ?? decodeLoosely(bytes);
  if (!/EOF\W*$/.test(text.slice(-1024))) throw refusal("This DXF file is cut off or damaged.");
  if (binary) return bytes;
  const comma = /^ *[1-5]\d *\r?\n *(-?\d+,\d+) *$/m.exec(text);
  if (comma) throw refusal(`This DXF file has the number "${comma[1]}", but DXF needs a decimal point.`);
  if (unicode === undefined) return bytes;
  const escape = (letter: string) => `\\U+${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return new TextEncoder().encode(
    unicode
      .trimStart()
      .replace(/\r(?!\n)/g, "\n")
      .replace(/[\u0080-\uffff]/g, escape),
  );
}
