import { crc32, deflateSync } from "node:zlib";

const CHANNELS = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
/** The pass in which each pixel of an interlaced image's 8 by 8 tile is sent. */
const ADAM7 = [
  "16462646",
  "77777777",
  "56565656",
  "77777777",
  "36463646",
  "77777777",
  "56565656",
  "77777777",
];

function chunk(name, data) {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(name, 4);
  bytes.set(data, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), data.length + 8);
  return bytes;
}

const paeth = (a, b, c) => [a, b, c].sort((p, q) => Math.abs(a + b - c - p) - Math.abs(a + b - c - q))[0];

/** A PNG whose rows use each filter in turn. `pixel(x, y)` gives its samples, and `chunks` any PLTE or tRNS. */
export function pngOf({ width, height, pixel, type = 6, depth = 8, interlaced = false, chunks = {} }) {
  const bits = CHANNELS[type] * depth;
  const step = Math.ceil(bits / 8);
  const lines = [];
  for (const pass of interlaced ? "1234567" : "1") {
    let above = [];
    for (let y = 0; y < height; y++) {
      const samples = [];
      for (let x = 0; x < width; x++)
        if (!interlaced || ADAM7[y % 8][x % 8] === pass) samples.push(...pixel(x, y));
      if (samples.length === 0) continue;
      const row = Buffer.alloc(Math.ceil((samples.length * depth) / 8));
      samples.forEach((value, i) => {
        if (depth === 16) row.writeUInt16BE(value, 2 * i);
        else row[(i * depth) >> 3] |= value << (8 - depth - ((i * depth) % 8));
      });
      const filter = lines.length % 5;
      const filtered = row.map((value, i) => {
        const [a, b, c] = [row[i - step] ?? 0, above[i] ?? 0, above[i - step] ?? 0];
        return value - (filter === 4 ? paeth(a, b, c) : [0, a, b, (a + b) >> 1][filter]);
      });
      lines.push(Buffer.concat([Buffer.of(filter), filtered]));
      above = row;
    }
  }
  const header = Buffer.of(0, 0, 0, 0, 0, 0, 0, 0, depth, type, 0, 0, Number(interlaced));
  header.writeUInt32BE(width);
  header.writeUInt32BE(height, 4);
  const data = deflateSync(Buffer.concat(lines));
  return Buffer.concat([
    Buffer.from("89504e470d0a1a0a", "hex"),
    chunk("IHDR", header),
    ...Object.entries(chunks).map(([name, bytes]) => chunk(name, bytes)),
    chunk("IDAT", data.subarray(0, 9)),
    chunk("IDAT", data.subarray(9)),
    chunk("IEND", []),
  ]);
}
