import { findViews } from "../../../import/sheet/find-views.ts";
import { serve } from "../worker/channel.ts";

async function viewsIn(image: string) {
  const bitmap = await createImageBitmap(await (await fetch(image)).blob());
  const { width, height } = bitmap;
  const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true })!;
  context.fillStyle = "#fff";
  context.fillRect(0, 0, width, height);
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  const { data } = context.getImageData(0, 0, width, height);
  const grey = new Uint8Array(width * height);
  // The darkest channel, so that a yellow or cyan line is ink too.
  for (let i = 0; i < grey.length; i++) grey[i] = Math.min(data[4 * i]!, data[4 * i + 1]!, data[4 * i + 2]!);
  return findViews({ width, height, grey });
}

const api = { viewsIn };
export type ViewsApi = typeof api;

serve(api);
