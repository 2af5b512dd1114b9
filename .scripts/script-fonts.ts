// Takes the few files that are used out of two large font packages, so that installing the command needs neither.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Plugin } from "vite";
import { SCRIPT_BLOCKS } from "../src/fonts/family.ts";
import { FONT_FOLDER, FONT_INDEX, type ScriptFont } from "../src/fonts/script-fonts.ts";

const DEVANAGARI = "@expo-google-fonts/noto-sans-devanagari";
const CHINESE = "@fontsource/noto-sans-sc";

const read = (folder: string, path: string): Buffer =>
  readFileSync(
    createRequire(import.meta.url)
      .resolve(`${folder}/package.json`)
      .replace(/package\.json$/, path),
  );
const readJson = (folder: string, path: string) =>
  JSON.parse(read(folder, path).toString()) as Record<string, string>;

/** The parts of a CSS unicode-range that lie in the Chinese blocks. */
const chineseRanges = (css: string): ScriptFont["ranges"] =>
  css.split(",").flatMap((range) => {
    const [first, last = first] = range.match(/[\da-f]+/gi)!.map((code) => parseInt(code, 16));
    return SCRIPT_BLOCKS.Hans.map(([a, b]): [number, number] => [
      Math.max(a, first!),
      Math.min(b, last!),
    ]).filter(([a, b]) => a <= b);
  });

/** The files of the font folder, by name, each with a way to get its content. */
export function scriptFontFiles(): Map<string, () => Uint8Array> {
  const files = new Map<string, () => Uint8Array>();
  const versions = new Map(
    [DEVANAGARI, CHINESE].map((each) => [each, readJson(each, "package.json")["version"]]),
  );
  function add(folder: string, path: string): string {
    const name = path.replace(/.*\/(.*)\./, `$1-${versions.get(folder)}.`);
    files.set(name, () => read(folder, path));
    return name;
  }
  const index: ScriptFont[] = [
    {
      script: "Deva",
      ranges: SCRIPT_BLOCKS.Deva,
      regular: add(DEVANAGARI, "400Regular/NotoSansDevanagari_400Regular.ttf"),
      bold: add(DEVANAGARI, "700Bold/NotoSansDevanagari_700Bold.ttf"),
    },
  ];
  // The package's single "chinese-simplified" file lacks such characters as 艏 (bow) and 艉 (stern).
  for (const [key, css] of Object.entries(readJson(CHINESE, "unicode.json")).toReversed()) {
    const [part, ranges] = [/\d+/.exec(key)?.[0], chineseRanges(css)];
    if (!part || ranges.length === 0) continue;
    // WOFF, because pdfkit cannot cut a WOFF2 file down to the letters used.
    const file = (weight: number) => add(CHINESE, `files/noto-sans-sc-${part}-${weight}-normal.woff`);
    index.push({ script: "Hans", ranges, regular: file(400), bold: file(700) });
  }
  return files
    .set(FONT_INDEX, () => Buffer.from(JSON.stringify(index)))
    .set("LICENSE-noto-sans-devanagari.txt", () => read(DEVANAGARI, "LICENSE_FONT"))
    .set("LICENSE-noto-sans-sc.txt", () => read(CHINESE, "LICENSE"));
}

/** Puts the fonts beside the page, where the command finds them too. */
export const scriptFonts = (): Plugin => ({
  name: "script-fonts",
  generateBundle() {
    for (const [name, content] of scriptFontFiles())
      this.emitFile({ type: "asset", fileName: `${FONT_FOLDER}/${name}`, source: content() });
  },
  configureServer({ middlewares }) {
    const files = scriptFontFiles();
    middlewares.use(`/${FONT_FOLDER}/`, ({ url = "" }, response, next) => {
      const content = files.get(url.slice(1));
      if (content) response.end(content());
      else next();
    });
  },
});
