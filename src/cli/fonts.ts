import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { PdfFonts } from "../export/pdf/document.ts";

const readFont = (name: string): Promise<Uint8Array> =>
  readFile(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`));

export const readFonts = async (): Promise<PdfFonts> => ({
  regular: await readFont("DejaVuSans"),
  bold: await readFont("DejaVuSans-Bold"),
});
