import { readFileSync } from "node:fs";
import { advise } from "../../src/fixes/advise.ts";
import { sitingMap } from "../../src/fixes/siting-map.ts";
import { assess } from "../../src/exposure/assess.ts";
import { readSite } from "../../src/site/read-site.ts";
import { median, report, timeMs } from "./measure.js";

/** The cost of some work in full checks, each run timed beside a check so that a busy machine slows both. */
function inChecks(site, work, runs) {
  for (let warming = 0; warming < 3; warming++) assess(site);
  const pairs = Array.from({ length: runs }, () => [timeMs(work), timeMs(() => assess(site))]);
  const [workMs, checkMs] = [0, 1].map((i) => median(pairs.map((pair) => pair[i])));
  return {
    checks: workMs / checkMs,
    figure: `${(workMs / checkMs).toFixed(1)} checks`,
    ms: workMs.toFixed(0),
  };
}

for (const name of ["ferry", "cruise-ship"]) {
  const site = readSite(readFileSync(`models/${name}.site.json`));
  const { checks, figure, ms } = inChecks(site, () => advise(site), 9);
  report(`All three fixes, ${name} (${ms} ms)`, figure, name === "ferry" ? "30 checks" : "", checks <= 30);
  const map = inChecks(site, () => sitingMap(site, site.antennas[0]), 3);
  report(`Siting map, ${name} (${map.ms} ms)`, map.figure);
}
