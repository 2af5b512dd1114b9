import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { getDocument } from "pdfjs-dist/legacy/build/pdf.mjs";
import { scriptFontFiles } from "../../.scripts/script-fonts.ts";

const font = (name) =>
  new Uint8Array(readFileSync(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`)));

let files;

export const FONTS = {
  regular: font("DejaVuSans"),
  bold: font("DejaVuSans-Bold"),
  readFile: (name) => (files ??= scriptFontFiles()).get(name)(),
};

/**
 * Reads a PDF back with an independent parser. Each page has its size in points, its `text` with runs of
 * white space as one space, and its `items`: each piece of text with its box, measured from the top left.
 */
export async function readPdf(bytes) {
  const pdf = await getDocument({ data: bytes.slice(), verbosity: 0 }).promise;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const [, , width, height] = page.view;
    const items = (await page.getTextContent()).items
      .filter(({ str }) => str.trim())
      .map(({ str, transform, ...size }) => ({
        text: str,
        x: transform[4],
        y: height - transform[5] - size.height,
        width: size.width,
        height: size.height,
      }));
    pages.push({
      width,
      height,
      items,
      text: items
        .map(({ text }) => text)
        .join(" ")
        .replace(/\s+/g, " "),
    });
  }
  const { info } = await pdf.getMetadata();
  const bookmarks = (await pdf.getOutline()) ?? [];
  await pdf.destroy();
  return { pages, text: pages.map(({ text }) => text).join(" "), title: info.Title, bookmarks };
}
