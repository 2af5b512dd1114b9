import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { countGl, idleGlCounts } from "./gl-counts.js";
import { openPage } from "./page.js";

export const FIRST_LOAD_KB = 500;

/** Opens the page, and adds up the gzipped files that it and its workers fetch until the ship is drawn. */
export async function firstLoadKb(page, url) {
  const loaded = new Set();
  page.on(
    "request",
    (request) => request.url().startsWith("http") && loaded.add(new URL(request.url()).pathname),
  );
  await countGl(page);
  await openPage(page, url);
  await idleGlCounts(page);
  const sizeOf = (path) => gzipSync(readFileSync(`dist/page${path === "/" ? "/index.html" : path}`)).length;
  return [...loaded].reduce((sum, path) => sum + sizeOf(path), 0) / 1000;
}
