export type CadFormat = "DWG" | "DXF";

/** Tells a CAD file by its first bytes. Undefined for any other file. */
export function cadFormat(bytes: Uint8Array): CadFormat | undefined {
  // Without its zero bytes, UTF-16 text matches too.
  const start = new TextDecoder("latin1").decode(bytes.subarray(0, 8192)).replaceAll("\0", "");
  if (/^AC(10\d\d|[12]\.\d)/.test(start)) return "DWG";
  if (start.startsWith("AutoCAD Binary DXF")) return "DXF";
  return /(^[^\w\r\n]*|[\r\n] *)0\s*[\r\n]\s*SECTION\s/.test(start) ? "DXF" : undefined;
}
