const [TABLES, SCAN, END] = [0xdb, 0xda, 0xd9];
/** Baseline, extended and progressive: the kinds that a PDF can hold. */
const FRAMES = [0xc0, 0xc1, 0xc2];

/**
 * The size of a JPEG as it is stored. Throws unless its parts follow one another to its end mark. A JPEG has no
 * checksum, so changed bytes inside its picture are not found.
 */
export function jpegSize(file: Uint8Array): { width: number; height: number } {
  const view = new DataView(file.buffer, file.byteOffset, file.byteLength);
  let size: { width: number; height: number } | undefined;
  let [at, hasTables] = [2, false];
  while (file[at] === 0xff && file[at + 1] !== SCAN) {
    hasTables ||= file[at + 1] === TABLES;
    if (FRAMES.includes(file[at + 1]!) && file[at + 4] === 8 && [1, 3, 4].includes(file[at + 9]!))
      size = { width: view.getUint16(at + 7), height: view.getUint16(at + 5) };
    at += 2 + view.getUint16(at + 2);
  }
  if (size?.width && size.height && hasTables && file[at] === 0xff)
    for (; at >= 0; at = file.indexOf(0xff, at + 1)) if (file[at + 1] === END) return size;
  throw new Error("The JPEG is not whole.");
}
