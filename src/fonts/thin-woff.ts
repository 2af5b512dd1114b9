/** The parts of the WOFF format that are used here (w3.org/TR/WOFF), in bytes. */
const HEADER = { size: 44, length: 8, tableCount: 12, sfntSize: 16, extras: 24 };
const ENTRY = { size: 20, offset: 4, storedLength: 8, length: 12 };

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const padded = (length: number): number => 4 * Math.ceil(length / 4);

function tablesOf(woff: Uint8Array) {
  const view = viewOf(woff);
  return Array.from({ length: view.getUint16(HEADER.tableCount) }, (_, i) => {
    const entry = HEADER.size + i * ENTRY.size;
    const offset = view.getUint32(entry + ENTRY.offset);
    return {
      entry,
      tag: String.fromCharCode(...woff.subarray(entry, entry + 4)),
      stored: woff.subarray(offset, offset + view.getUint32(entry + ENTRY.storedLength)),
      length: view.getUint32(entry + ENTRY.length),
    };
  });
}
type Table = ReturnType<typeof tablesOf>[number];

async function contentOf({ stored, length }: Table): Promise<Uint8Array> {
  if (stored.length === length) return stored;
  const stream = new Blob([new Uint8Array(stored)]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

function woffOf(old: Uint8Array, tables: Table[]): Uint8Array {
  let at = HEADER.size + tables.length * ENTRY.size;
  const woff = new Uint8Array(tables.reduce((sum, { stored }) => sum + padded(stored.length), at));
  const view = viewOf(woff);
  woff.set(old.subarray(0, at));
  woff.fill(0, HEADER.extras, HEADER.size);
  view.setUint32(HEADER.length, woff.length);
  view.setUint32(
    HEADER.sfntSize,
    tables.reduce((sum, { length }) => sum + 16 + padded(length), 12),
  );
  for (const { entry, stored, length } of tables) {
    view.setUint32(entry + ENTRY.offset, at);
    view.setUint32(entry + ENTRY.storedLength, stored.length);
    view.setUint32(entry + ENTRY.length, length);
    woff.set(stored, at);
    at += padded(stored.length);
  }
  return woff;
}

/** Each code point with its glyph, from the "cmap" table's part of format 4. */
function* glyphsIn(cmap: DataView): Generator<[number, number]> {
  const parts = Array.from({ length: cmap.getUint16(2) }, (_, i) => cmap.getUint32(8 + 8 * i));
  const part = parts.find((at) => cmap.getUint16(at) === 4);
  if (part === undefined) return;
  const step = cmap.getUint16(part + 6);
  for (let at = part + 14; at < part + 14 + step; at += 2) {
    const [last, first, delta] = [at, at + step + 2, at + 2 * step + 2].map((each) => cmap.getUint16(each));
    const pointer = at + 3 * step + 2;
    const offset = cmap.getUint16(pointer);
    for (let code = first!; code <= last! && code < 0xffff; code++)
      yield [
        code,
        ((offset ? cmap.getUint16(pointer + offset + 2 * (code - first!)) : code) + delta!) & 0xffff,
      ];
  }
}

/**
 * A WOFF font without the outlines of the Chinese characters that are not among `codes`, which are nearly all of its
 * size. Those would show as blanks, so it must be used for `codes` only. All its other tables stay as they are.
 */
export async function thinWoff(woff: Uint8Array, codes: Set<number>): Promise<Uint8Array> {
  const tables = tablesOf(woff);
  const read = (name: string) => contentOf(tables.find(({ tag }) => tag === name)!);
  const [head, cmap, loca, glyf] = await Promise.all([
    read("head"),
    read("cmap"),
    read("loca"),
    read("glyf"),
  ]);
  const mapped = [...glyphsIn(viewOf(cmap))];
  const unused = new Set(
    mapped.filter(([code]) => code >= 0x4e00 && code <= 0x9fff).map(([, glyph]) => glyph),
  );
  for (const [code, glyph] of mapped) if (codes.has(code)) unused.delete(glyph);

  const size = viewOf(head).getUint16(50) ? 4 : 2;
  const startOf = (glyph: number) =>
    size === 4 ? viewOf(loca).getUint32(4 * glyph) : 2 * viewOf(loca).getUint16(2 * glyph);
  const [newLoca, newGlyf] = [new Uint8Array(loca.length), new Uint8Array(glyf.length)];
  let end = 0;
  for (let glyph = 0; glyph < loca.length / size - 1; glyph++) {
    const outline = glyf.subarray(startOf(glyph), startOf(unused.has(glyph) ? glyph : glyph + 1));
    // A glyph that is put together from others may need any of them.
    if (outline.length > 0 && viewOf(outline).getInt16(0) < 0) return woff;
    newGlyf.set(outline, end);
    end += outline.length;
    if (size === 4) viewOf(newLoca).setUint32(4 * (glyph + 1), end);
    else viewOf(newLoca).setUint16(2 * (glyph + 1), end / 2);
  }
  const changed: Record<string, Uint8Array> = { loca: newLoca, glyf: newGlyf.subarray(0, end) };
  const thin = woffOf(
    woff,
    tables.map((table) => {
      const stored = changed[table.tag];
      return stored ? { ...table, stored, length: stored.length } : table;
    }),
  );
  return thin.length < woff.length ? thin : woff;
}
