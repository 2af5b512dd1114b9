// DXF files written code by code, so that they do not depend on the library that reads them.

/** `codes` is code, value, code, value and so on. */
export const entity = (kind, ...codes) => [0, kind, ...codes];
export const at = ([x, y], code = 10) => [code, x, code + 10, y];
export const line = (from, to, ...codes) => entity("LINE", ...codes, ...at(from), ...at(to, 11));
export const insert = (name, place, ...codes) => entity("INSERT", 2, name, ...at(place), ...codes);
export const label = (text, place, height, ...codes) =>
  entity("TEXT", ...at(place), 40, height, 1, text, ...codes);

/** A closed polyline. A corner is x, y and perhaps a bulge. */
export const outline = (corners, ...codes) =>
  entity(
    "LWPOLYLINE",
    90,
    corners.length,
    70,
    1,
    ...corners.flatMap(([x, y, bulge = 0]) => [10, x, 20, y, 42, bulge]),
    ...codes,
  );

export const block = (name, entities, base = [0, 0], flags = 0) =>
  [entity("BLOCK", 2, name, 70, flags, ...at(base)), ...entities, entity("ENDBLK")].flat();

export const layer = (name, { frozen = false, off = false } = {}) =>
  entity("LAYER", 2, name, 70, frozen ? 1 : 0, 62, off ? -7 : 7);

export function dxf(entities, { blocks = [], layers = [] } = {}) {
  const section = (name, parts) => [0, "SECTION", 2, name, parts, 0, "ENDSEC"];
  const codes = [
    section("HEADER", [9, "$ACADVER", 1, "AC1009", 9, "$DWGCODEPAGE", 3, "ANSI_1252"]),
    section("TABLES", [0, "TABLE", 2, "LAYER", 70, layers.length, layers, 0, "ENDTAB"]),
    section("BLOCKS", blocks),
    section("ENTITIES", entities),
    [0, "EOF"],
  ];
  return Buffer.from(`${codes.flat(Infinity).join("\n")}\n`);
}
