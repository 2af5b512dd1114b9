import { readFileSync } from "node:fs";
import { advise } from "../../src/fixes/advise.ts";
import { recommend } from "../../src/fixes/plan.ts";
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
    workMs,
    ms: workMs.toFixed(0),
  };
}

for (const name of ["ferry", "cruise-ship"]) {
  const site = readSite(readFileSync(`models/${name}.site.json`));
  const plan = inChecks(site, () => recommend(site), 5);
  if (name === "ferry") report(`Plan, ${name} (${plan.ms} ms)`, plan.figure, "30 checks", plan.checks <= 30);
  else report(`Plan, ${name} (${plan.figure})`, `${plan.ms} ms`, "5 s", plan.workMs <= 5000);
  const singles = inChecks(site, () => advise(site), 3);
  report(`The three single fixes, ${name} (${singles.ms} ms)`, singles.figure);
  const start = performance.now();
  let firstMs;
  const wholeMs = timeMs(() =>
    sitingMap(site, site.antennas[0], undefined, () => (firstMs ??= performance.now() - start)),
  );
  firstMs ??= wholeMs;
  report(`Siting map, first picture, ${name}`, `${firstMs.toFixed(0)} ms`, "8 s", firstMs <= 8000);
  report(`Siting map, finished, ${name}`, `${wholeMs.toFixed(0)} ms`);
}
