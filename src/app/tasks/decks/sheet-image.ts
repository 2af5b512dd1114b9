import { InputError } from "../../../input/input-error.ts";
import { MAX_IMAGE_SIDE_PX, type Drawing } from "../../../site/drawing.ts";
import type { OnProgress } from "../../shared/worker/client.ts";

export type SheetImage = Pick<Drawing, "image" | "widthPx" | "heightPx">;

export interface SheetPage {
  sheet: SheetImage;
  /** Sentences on what the picture leaves out. */
  notes: string[];
}

/** How the dialog follows a slow step, and cancels it. */
export interface Loading {
  signal: AbortSignal;
  onProgress: OnProgress;
}

/** Rejects as soon as the user cancels, without waiting for the work. */
export const untilCancelled = <T>(work: Promise<T>, signal: AbortSignal): Promise<T> =>
  new Promise((resolve, reject) => {
    work.then(resolve, reject);
    signal.throwIfAborted();
    signal.addEventListener("abort", () => reject(signal.reason));
  });

/** An open drawing file. An image is a file of one page. */
export interface SheetFile {
  pages: number;
  pageNames?: string[];
  /** Pages count from 1. */
  render(page: number, loading: Loading): Promise<SheetPage>;
  close(): void;
}

/** Small enough for a tablet's canvas; an A1 sheet comes to about 140 dots per inch. */
const CANVAS_PIXELS = 16e6;
/** Line work is far smaller than this as PNG; a scan or photograph is not, and is kept as JPEG. */
const MAX_PNG_BYTES = 8e6;

/** The largest size, in the proportions given, that a sheet is drawn at. */
export function sheetSize(width: number, height: number, maxScale = Infinity) {
  const scale = Math.min(
    maxScale,
    Math.sqrt(CANVAS_PIXELS / (width * height)),
    MAX_IMAGE_SIDE_PX / Math.max(width, height),
  );
  const pixels = (length: number) => Math.max(1, Math.floor(length * scale));
  return { widthPx: pixels(width), heightPx: pixels(height), scale };
}

/** A white canvas of that size. */
export function canvasFor(width: number, height: number, maxScale = Infinity): HTMLCanvasElement {
  const { widthPx, heightPx } = sheetSize(width, height, maxScale);
  const canvas = document.createElement("canvas");
  canvas.width = widthPx;
  canvas.height = heightPx;
  // Kept off the graphics card, since it is drawn once and then read.
  const context = canvas.getContext("2d", { willReadFrequently: true })!;
  context.fillStyle = "#fff";
  context.fillRect(0, 0, canvas.width, canvas.height);
  return canvas;
}

export const dataUrlOf = (blob: Blob): Promise<string> =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener("load", () => resolve(reader.result as string));
    reader.addEventListener("error", () => reject(reader.error));
    reader.readAsDataURL(blob);
  });

export function imageOf(canvas: HTMLCanvasElement): SheetImage {
  const png = canvas.toDataURL("image/png");
  const image = png.length * 0.75 > MAX_PNG_BYTES ? canvas.toDataURL("image/jpeg", 0.85) : png;
  if (!image.startsWith("data:image/"))
    throw new InputError("This device ran out of memory. Try a smaller drawing.");
  return { image, widthPx: canvas.width, heightPx: canvas.height };
}
