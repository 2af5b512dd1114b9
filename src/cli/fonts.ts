import { readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import type { PdfFonts } from "../export/pdf/document.ts";
import { FONT_FOLDER } from "../fonts/script-fonts.ts";
import { InputError } from "../input/input-error.ts";
import { pageFolder } from "./built-page.ts";

export function readFontFile(name: string): Uint8Array {
  const folder = join(pageFolder(), FONT_FOLDER);
  try {
    return readFileSync(join(folder, name));
  } catch {
    throw new InputError(`Fonts are missing from ${folder}. Install or build radhaz-deck again.`);
  }
}

const readFont = (name: string): Promise<Uint8Array> =>
  readFile(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`));

export const readFonts = async (): Promise<PdfFonts> => ({
  regular: await readFont("DejaVuSans"),
  bold: await readFont("DejaVuSans-Bold"),
  readFile: readFontFile,
});
