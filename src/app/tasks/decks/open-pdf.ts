// The legacy build carries what older browsers lack; ships' computers are seldom up to date.
import { getDocument, PDFWorker, VerbosityLevel } from "pdfjs-dist/legacy/build/pdf.mjs";
import { InputError } from "../../../input/input-error.ts";
import { cutOff } from "./image-header.ts";
import { canvasFor, imageOf, untilCancelled, type Loading, type SheetFile } from "./sheet-image.ts";

/** The decoders that scans need, and the fonts and character maps that a PDF may use without carrying them. */
const BUNDLED = import.meta.glob<string>(
  [
    "/node_modules/pdfjs-dist/wasm/{jbig2,openjpeg}.wasm",
    "/node_modules/pdfjs-dist/standard_fonts/*.{pfb,ttf}",
    "/node_modules/pdfjs-dist/cmaps/*.bcmap",
  ],
  { query: "?url&no-inline", import: "default", eager: true, exhaustive: true },
);

/** Hands PDF.js its data files from the page's own folder, and nothing else. */
class BundledFiles {
  async fetch({ filename }: { filename: string }): Promise<Uint8Array> {
    const url = Object.entries(BUNDLED).find(([path]) => path.endsWith(`/${filename}`))?.[1];
    if (!url) throw new Error(`${filename} is not bundled.`);
    return new Uint8Array(await (await fetch(url)).arrayBuffer());
  }
}

/** Korean, Chinese and Japanese text is left out of the page without these. */
class BundledCharacterMaps {
  async fetch({ name }: { name: string }) {
    return { cMapData: await new BundledFiles().fetch({ filename: `${name}.bcmap` }), isCompressed: true };
  }
}

function refuse(error: unknown): never {
  if (error instanceof InputError) throw error;
  throw error instanceof Error && error.name === "PasswordException"
    ? new InputError(
        "This PDF is protected by a password. Open it in a PDF reader and print it to a new PDF first.",
      )
    : cutOff("PDF");
}

export async function openPdf(data: Uint8Array, loading: Loading): Promise<SheetFile> {
  const port = new Worker(new URL("pdfjs-dist/legacy/build/pdf.worker.min.mjs", import.meta.url), {
    type: "module",
  });
  const failed = new Promise<never>((_, reject) =>
    port.addEventListener("error", () =>
      reject(new InputError("The PDF reader did not load. Reload the page, or use a PNG or JPEG.")),
    ),
  );
  const task = getDocument({
    data,
    worker: PDFWorker.create({ port, verbosity: VerbosityLevel.ERRORS }),
    isEvalSupported: false,
    useWorkerFetch: false,
    WasmFactory: BundledFiles,
    StandardFontDataFactory: BundledFiles,
    CMapReaderFactory: BundledCharacterMaps,
    verbosity: VerbosityLevel.ERRORS,
  });
  function close() {
    void task.destroy();
    // A worker that is busy would not answer the request to end.
    port.terminate();
  }
  const pdf = await untilCancelled(Promise.race([task.promise, failed]), loading.signal).catch(
    (error: unknown) => {
      close();
      return refuse(error);
    },
  );

  async function draw(number: number, { signal, onProgress }: Loading) {
    onProgress(0.3, "Drawing the page");
    const page = await pdf.getPage(number);
    const { width, height } = page.getViewport({ scale: 1 });
    const canvas = canvasFor(width, height);
    signal.throwIfAborted();
    const rendering = page.render({ canvas, viewport: page.getViewport({ scale: canvas.width / width }) });
    const cancel = () => rendering.cancel();
    signal.addEventListener("abort", cancel);
    await rendering.promise.finally(() => signal.removeEventListener("abort", cancel));
    page.cleanup();
    return { sheet: imageOf(canvas), notes: [] };
  }
  return {
    pages: pdf.numPages,
    render: (number, rendering) => untilCancelled(draw(number, rendering), rendering.signal).catch(refuse),
    close,
  };
}
