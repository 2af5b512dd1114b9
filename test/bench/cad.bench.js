// Reading and measuring a CAD file, and opening out its curves. Painting needs a browser and is not timed.
import { existsSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { cadPages } from "../../src/import/cad/cad-pages.ts";
import { flatten } from "../../src/import/cad/flatten.ts";
import { MAX_STORED_OBJECTS } from "../../src/import/cad/limits.ts";
import { readCad } from "../../src/import/cad/read-cad.ts";
import { at, dxf, entity, line } from "../support/dxf-files.js";
import { report, timeMs } from "./measure.js";

const DRAWINGS = process.env.RADHAZ_DRAWINGS ?? "../shared/drawings";

function measure(name, bytes, seconds = 15) {
  const ms = timeMs(() => {
    const [page] = cadPages(readCad(bytes));
    flatten(page, (page.frame[2] - page.frame[0]) / 25_000, { lines() {}, text() {} });
  });
  const megabytes = process.resourceUsage().maxRSS / 1000;
  report(name, `${(ms / 1000).toFixed(1)} s`, `${seconds} s`, ms <= seconds * 1000);
  report("  most memory so far", `${megabytes.toFixed(0)} MB`, "1 GB", megabytes <= 1000);
}

const sheetOf = (count) =>
  dxf(
    Array.from({ length: count }, (_, i) => {
      const place = [i % 500, Math.floor(i / 500)];
      return i % 3 ? line(place, [place[0] + 1, place[1] + 1]) : entity("CIRCLE", ...at(place), 40, 0.4);
    }),
  );

if (existsSync(DRAWINGS)) {
  measure("A tanker's general arrangement, DWG", readFileSync(`${DRAWINGS}/oil-tanker.dwg`));
  measure("The same as DXF", gunzipSync(readFileSync(`${DRAWINGS}/oil-tanker.dxf.gz`)));
} else report("A tanker's general arrangement", "skipped");
measure("A DXF of 15,000 lines and circles", sheetOf(15_000));
measure("A DXF at the limit of stored objects", sheetOf(MAX_STORED_OBJECTS - 100), 120);

let refusal;
const tooMany = sheetOf(MAX_STORED_OBJECTS + 1);
const refusedMs = timeMs(() => {
  try {
    readCad(tooMany);
  } catch (error) {
    refusal = error.message;
  }
});
report("A DXF past that limit", `${(refusedMs / 1000).toFixed(1)} s`, "a refusal", /objects/.test(refusal));
