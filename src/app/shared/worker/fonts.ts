import boldUrl from "dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf?url";
import regularUrl from "dejavu-fonts-ttf/ttf/DejaVuSans.ttf?url";
import type { PdfFonts } from "../../../export/pdf/document.ts";
import { FONT_INDEX } from "../../../fonts/script-fonts.ts";
import { fontUrl, keepFont, NOT_LOADED } from "../fonts/font-files.ts";

/** A worker may wait for a file. So a PDF is laid out once, and fetches only the fonts that its text turns out to need. */
function readFile(name: string): Uint8Array {
  const request = new XMLHttpRequest();
  request.open("GET", fontUrl(name), false);
  request.responseType = "arraybuffer";
  try {
    request.send();
  } catch {
    throw new Error(NOT_LOADED);
  }
  if (request.status !== 200) throw new Error(NOT_LOADED);
  if (name !== FONT_INDEX) void keepFont(name);
  return new Uint8Array(request.response as ArrayBuffer);
}

async function loadFont(url: string): Promise<Uint8Array> {
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) throw new Error("The fonts could not be loaded. Check the connection and try again.");
  return new Uint8Array(await response.arrayBuffer());
}

/** The fonts that a PDF is set in. */
export async function loadFonts(): Promise<PdfFonts> {
  const [regular, bold] = await Promise.all([loadFont(regularUrl), loadFont(boldUrl)]);
  return { regular, bold, readFile };
}
