import { cadPages, type CadPage } from "../../../import/cad/cad-pages.ts";
import { formatCount } from "../../../import/cad/limits.ts";
import { readCad } from "../../../import/cad/read-cad.ts";
import { paced, serve } from "../../shared/worker/channel.ts";
import type { OnProgress } from "../../shared/worker/client.ts";
import { paintPage } from "./cad-paint.ts";
import { dataUrlOf, type SheetPage } from "./sheet-image.ts";

let pages: CadPage[] | undefined;

/** A worker serves one file, which it reads once. */
async function pagesOf(file: File, onProgress: OnProgress): Promise<CadPage[]> {
  if (pages) return pages;
  // The number of objects is not known ahead, so the bar slows as it nears the end of this step.
  const onObject = paced((count) =>
    onProgress((0.6 * count) / (count + 10_000), `Reading the drawing: ${formatCount(count)} objects`),
  );
  const read = readCad(new Uint8Array(await file.arrayBuffer()), onObject);
  onProgress(0.6, "Measuring the drawing");
  return (pages = cadPages(read));
}

const api = {
  pageNames: async (file: File, onProgress: OnProgress) =>
    (await pagesOf(file, onProgress)).map(({ name }) => name),

  async render(file: File, number: number, onProgress: OnProgress): Promise<SheetPage> {
    const page = (await pagesOf(file, onProgress))[number - 1]!;
    onProgress(0.75, "Drawing the page");
    const canvas = paintPage(page);
    const image = await dataUrlOf(await canvas.convertToBlob());
    return { sheet: { image, widthPx: canvas.width, heightPx: canvas.height }, notes: page.notes };
  },
};

export type CadApi = typeof api;

serve(api);
