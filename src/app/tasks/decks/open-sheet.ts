import { cadFormat } from "../../../import/cad/cad-format.ts";
import { refusal } from "../../../import/cad/limits.ts";
import { InputError } from "../../../input/input-error.ts";
import { MAX_IMAGE_BYTES, MAX_IMAGE_SIDE_PX } from "../../../site/drawing.ts";
import { refuseOversized } from "../../../site/read-site.ts";
import { cutOff, imageHeader, type ImageHeader } from "./image-header.ts";
import {
  canvasFor,
  dataUrlOf,
  imageOf,
  untilCancelled,
  type Loading,
  type SheetFile,
  type SheetImage,
} from "./sheet-image.ts";

export const MAX_FILE_BYTES = 100e6;
export const MAX_PIXELS = 150e6;
/** A larger image is reduced, so that the plan pans smoothly. */
const KEPT_PIXELS = 40e6;

async function readImage(bytes: Uint8Array<ArrayBuffer>, header: ImageHeader): Promise<SheetImage> {
  if (header.widthPx * header.heightPx > MAX_PIXELS) {
    throw new InputError(
      `The image is ${header.widthPx} by ${header.heightPx} pixels; the most is ${MAX_PIXELS / 1e6} million. Save it at a lower resolution.`,
    );
  }
  const blob = new Blob([bytes], { type: header.type });
  const bitmap = await createImageBitmap(blob).catch(() => {
    throw cutOff("image");
  });
  const { width, height } = bitmap;
  try {
    if (
      blob.size <= MAX_IMAGE_BYTES &&
      width * height <= KEPT_PIXELS &&
      Math.max(width, height) <= MAX_IMAGE_SIDE_PX
    ) {
      return { image: await dataUrlOf(blob), widthPx: width, heightPx: height };
    }
    const canvas = canvasFor(width, height, 1);
    const context = canvas.getContext("2d")!;
    context.imageSmoothingQuality = "high";
    context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
    return imageOf(canvas);
  } finally {
    bitmap.close();
  }
}

/** Opens a PDF, DWG, DXF, PNG or JPEG, going by its content and not its name. Throws `InputError`. */
export async function openSheet(file: File, loading: Loading): Promise<SheetFile> {
  refuseOversized(file.size, MAX_FILE_BYTES);
  if (file.size === 0) throw refusal("This file is empty.");
  const bytes = new Uint8Array(await file.arrayBuffer());
  const header = imageHeader(bytes);
  if (header) {
    return {
      pages: 1,
      render: async (_, { signal }) => ({
        sheet: await untilCancelled(readImage(bytes, header), signal),
        notes: [],
      }),
      close() {},
    };
  }
  const holds = (part: Uint8Array, word: string) => new TextDecoder("latin1").decode(part).includes(word);
  if (!holds(bytes.subarray(0, 1024), "%PDF-")) {
    if (cadFormat(bytes)) return (await import("./open-cad.ts")).openCad(file, loading);
    throw new InputError(
      "This is not a PDF, DWG, DXF, PNG or JPEG file. Unpack it if it is zipped, or ask for a PDF of the drawing.",
    );
  }
  const end = bytes.findLastIndex((byte) => byte > 32) + 1;
  if (!holds(bytes.subarray(Math.max(0, end - 1024), end), "%%EOF")) throw cutOff("PDF");
  return (await import("./open-pdf.ts")).openPdf(bytes, loading);
}
