import { InputError } from "../../input/input-error.ts";
import { MAX_IMAGE_SIDE_PX } from "../../site/drawing.ts";

/** Sixteen greys, two pixels to a byte, with 15 for white. Each row starts on a new byte. */
export interface GreyImage {
  width: number;
  height: number;
  rows: Uint8Array;
}

/** As many as the page opens. */
const MOST_PIXELS = 150e6;
/** A larger image is reduced by a whole factor. This is finer than a deck plan can be printed. */
const KEPT_PIXELS = 16e6;
const SIGNATURE_BYTES = 8;
const INDEXED = 3;
/** By the PNG's colour type. */
const FORMATS: Record<number, { channels: number; depths: number[] } | undefined> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  [INDEXED]: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};

type Pass = [left: number, top: number, across: number, down: number];
const ONE_PASS: Pass[] = [[0, 0, 1, 1]];
const INTERLACED: Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

type Bytes = Uint8Array<ArrayBuffer>;

const viewOf = ({ buffer, byteOffset, byteLength }: Bytes) => new DataView(buffer, byteOffset, byteLength);

function chunksOf(file: Bytes): Map<string, Bytes[]> {
  const chunks = new Map<string, Bytes[]>();
  const view = viewOf(file);
  for (let at = SIGNATURE_BYTES; !chunks.has("IEND") && at + 12 <= file.length;) {
    const end = at + 8 + view.getUint32(at);
    const name = String.fromCharCode(...file.subarray(at + 4, at + 8));
    const data = file.subarray(at + 8, end);
    if (!chunks.get(name)?.push(data)) chunks.set(name, [data]);
    at = end + 4;
  }
  return chunks;
}

/** Unpacks a little at a time, so that a large image is never held whole. */
function unpacker(parts: Bytes[]) {
  const reader = new Blob(parts).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  let held: Uint8Array = new Uint8Array(0);
  return {
    async fill(row: Uint8Array): Promise<void> {
      for (let filled = 0; filled < row.length;) {
        if (held.length === 0) {
          const { value } = await reader.read();
          if (!value) throw new Error("The image ends early.");
          held = value;
        }
        const count = Math.min(held.length, row.length - filled);
        row.set(held.subarray(0, count), filled);
        held = held.subarray(count);
        filled += count;
      }
    },
    /** Reading to the end is what tests the checksum. */
    async finish(): Promise<void> {
      if (held.length > 0 || !(await reader.read()).done) throw new Error("The image runs on.");
    },
    close: () => reader.cancel().catch(() => undefined),
  };
}

/** Undoes the filter that a row's first byte names. `step` is the bytes to a pixel. */
function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  const { length } = row;
  if (filter === 1) for (let i = step; i < length; i++) row[i]! += row[i - step]!;
  else if (filter === 2) for (let i = 0; i < length; i++) row[i]! += above[i]!;
  else if (filter === 3)
    for (let i = 0; i < length; i++) row[i]! += ((i < step ? 0 : row[i - step]!) + above[i]!) >> 1;
  else if (filter === 4)
    for (let i = 0; i < length; i++) {
      const left = i < step ? 0 : row[i - step]!;
      const corner = i < step ? 0 : above[i - step]!;
      const up = above[i]!;
      const toLeft = Math.abs(up - corner);
      const toUp = Math.abs(left - corner);
      const toCorner = Math.abs(left + up - 2 * corner);
      row[i]! += toLeft <= toUp && toLeft <= toCorner ? left : toUp <= toCorner ? up : corner;
    }
  else if (filter !== 0) throw new Error("A row has an unknown filter.");
}

const inkOf = (red: number, green: number, blue: number): number =>
  255 - ((77 * red + 150 * green + 29 * blue) >> 8);

/** How dark a pixel of a row is on white paper, from 0 to 255. */
function inkReader(
  type: number,
  depth: number,
  channels: number,
  chunks: Map<string, Bytes[]>,
): (row: Uint8Array, x: number) => number {
  const clear = chunks.get("tRNS")?.[0];
  // Of 16 bits, only the first 8 are read.
  const bytes = depth === 16 ? 2 : 1;
  const step = channels * bytes;
  const clearAt = (channel: number) => clear?.[2 * channel + 2 - bytes];
  if (type === 4) return (row, x) => ((255 - row[x * step]!) * row[x * step + bytes]!) / 255;
  if (channels > 1)
    return (row, x) => {
      const at = x * step;
      const red = row[at]!;
      const green = row[at + bytes]!;
      const blue = row[at + 2 * bytes]!;
      if (channels === 4) return (inkOf(red, green, blue) * row[at + 3 * bytes]!) / 255;
      return clear && red === clearAt(0) && green === clearAt(1) && blue === clearAt(2)
        ? 0
        : inkOf(red, green, blue);
    };
  const palette = chunks.get("PLTE")?.[0];
  if (type === INDEXED && !palette) throw new Error("The image has no palette.");
  const most = 2 ** Math.min(depth, 8) - 1;
  const inks = Uint8Array.from({ length: most + 1 }, (_, value) => {
    if (type !== INDEXED) return value === clearAt(0) ? 0 : 255 - (255 * value) / most;
    const [red = 0, green = 0, blue = 0] = palette!.subarray(3 * value, 3 * value + 3);
    return (inkOf(red, green, blue) * (clear?.[value] ?? 255)) / 255;
  });
  return depth >= 8
    ? (row, x) => inks[row[x * step]!]!
    : (row, x) => inks[(row[(x * depth) >> 3]! >> (8 - depth - ((x * depth) & 7))) & most]!;
}

/**
 * Any PNG, as greys on white paper. Where it is reduced, the darkest pixel stays, so that thin lines do. Throws
 * `InputError` if it is too large, and another error if it is damaged.
 */
export async function greyPng(file: Bytes, keptPixels = KEPT_PIXELS): Promise<GreyImage> {
  const chunks = chunksOf(file);
  const header = viewOf(chunks.get("IHDR")?.[0] ?? new Uint8Array(0));
  const [fullWidth, fullHeight] = [header.getUint32(0), header.getUint32(4)];
  const [depth, type] = [header.getUint8(8), header.getUint8(9)];
  const format = FORMATS[type];
  if (!format?.depths.includes(depth) || fullWidth * fullHeight === 0)
    throw new Error("The header is wrong.");
  if (fullWidth * fullHeight > MOST_PIXELS || Math.max(fullWidth, fullHeight) > MAX_IMAGE_SIDE_PX)
    throw new InputError(
      `Its image is ${fullWidth} by ${fullHeight} pixels; the most is ${MOST_PIXELS / 1e6} million, and ${MAX_IMAGE_SIDE_PX} on a side. Add it again at a lower resolution.`,
    );
  const inkAt = inkReader(type, depth, format.channels, chunks);
  const bits = depth * format.channels;
  const factor = Math.ceil(Math.sqrt((fullWidth * fullHeight) / keptPixels));
  const [width, height] = [Math.ceil(fullWidth / factor), Math.ceil(fullHeight / factor)];
  const rowBytes = Math.ceil(width / 2);
  const rows = new Uint8Array(rowBytes * height).fill(255);

  function paint(row: Uint8Array, count: number, left: number, across: number, y: number): void {
    const start = Math.floor((y * height) / fullHeight) * rowBytes;
    for (let i = 0; i < count; i++) {
      const ink = inkAt(row, i) >> 4;
      if (ink === 0) continue;
      const x = Math.floor(((left + i * across) * width) / fullWidth);
      const at = start + (x >> 1);
      const shift = x & 1 ? 0 : 4;
      const darkerBy = ((rows[at]! >> shift) & 15) - (15 - ink);
      if (darkerBy > 0) rows[at]! -= darkerBy << shift;
    }
  }

  const data = unpacker(chunks.get("IDAT") ?? []);
  try {
    for (const [left, top, across, down] of header.getUint8(12) === 1 ? INTERLACED : ONE_PASS) {
      const count = Math.ceil((fullWidth - left) / across);
      if (count <= 0) continue;
      const length = 1 + Math.ceil((count * bits) / 8);
      let [line, above] = [new Uint8Array(length), new Uint8Array(length)];
      for (let y = top; y < fullHeight; y += down) {
        await data.fill(line);
        unfilter(line[0]!, line.subarray(1), above.subarray(1), Math.ceil(bits / 8));
        paint(line.subarray(1), count, left, across, y);
        [line, above] = [above, line];
      }
    }
    await data.finish();
  } finally {
    await data.close();
  }
  return { width, height, rows };
}
