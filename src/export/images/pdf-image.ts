import { greyPng, type GreyImage } from "./grey-png.ts";
import { jpegSize } from "./jpeg-size.ts";

/** What pdfkit's `image` takes in place of a file. It calls `embed` at the first use, which sets `obj`. */
export interface PdfImage {
  label: string;
  width: number;
  height: number;
  obj?: unknown;
  embed(): void;
}

type Doc = PDFKit.PDFDocument;

function bytesOf(dataUrl: string): Uint8Array<ArrayBuffer> {
  const text = atob(dataUrl.slice(dataUrl.indexOf(",") + 1));
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

function greyImage(doc: Doc, { width, height, rows }: GreyImage, label: string): PdfImage {
  const image: PdfImage = {
    label,
    width,
    height,
    embed() {
      const stream = doc.ref({
        Type: "XObject",
        Subtype: "Image",
        Width: width,
        Height: height,
        ColorSpace: "DeviceGray",
        BitsPerComponent: 4,
      });
      stream.end(rows);
      image.obj = stream;
    },
  };
  return image;
}

/**
 * A PNG or JPEG data URL, which the PDF holds once however often it is drawn. Throws if it cannot be read. pdfkit's own
 * reader of PNG is not used: it holds every pixel several times over, and passes damage on into the PDF.
 */
export async function openImage(doc: Doc, dataUrl: string, label: string): Promise<PdfImage> {
  const bytes = bytesOf(dataUrl);
  if (dataUrl.startsWith("data:image/png")) return greyImage(doc, await greyPng(bytes), label);
  const { width, height } = jpegSize(bytes);
  const image = (doc as unknown as { openImage(file: Uint8Array): PdfImage }).openImage(bytes);
  if (image.width !== width || image.height !== height) throw new Error("The JPEG has two sizes.");
  return image;
}

const blends = new WeakMap<Doc, PDFKit.PDFKitReference>();

/** Draws from the origin as ink: it darkens what is on the page, and its white hides nothing. */
export function inkImage(
  doc: Doc,
  image: PdfImage,
  size: { width: number; height: number },
  opacity: number,
): void {
  if (!blends.has(doc)) {
    const state = doc.ref({ Type: "ExtGState", BM: "Multiply" });
    state.end(undefined);
    blends.set(doc, state);
  }
  (doc.page.ext_gstates as Record<string, unknown>)["Ink"] = blends.get(doc);
  doc.save().addContent("/Ink gs").fillOpacity(opacity);
  doc.image(image as unknown as ArrayBuffer, 0, 0, size).restore();
}
