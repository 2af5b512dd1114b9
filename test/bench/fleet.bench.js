import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { report, timeMs } from "./measure.js";

const SAMPLES = ["ferry", "cruise-ship", "supply-vessel", "tanker"];
const PRINT_PEAK = `data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS,process.cpuUsage().user+process.cpuUsage().system))`;

/** A sample with its own roll and antenna heights, so that no answer serves two vessels. */
function vessel(i) {
  const site = JSON.parse(readFileSync(`models/${SAMPLES[i % SAMPLES.length]}.site.json`, "utf8"));
  site.motion.rollDeg -= i / 1000;
  for (const { position } of site.antennas) position[2] += i / 10_000;
  return site;
}

/** Fifty sisters of each sample. */
const sister = (i) => ({ ...vessel(i % SAMPLES.length), name: `Sister ${i}` });

function checkFleet(count, make = vessel) {
  const folder = mkdtempSync(join(tmpdir(), "radhaz-fleet-"));
  try {
    for (let i = 0; i < count; i++) writeFileSync(join(folder, `${i}.site.json`), JSON.stringify(make(i)));
    let run;
    const args = ["--import", PRINT_PEAK, "dist/node/radhaz.js", "fleet", folder, "--json"];
    const ms = timeMs(() => (run = spawnSync(process.execPath, args, { encoding: "utf8" })));
    const checked = JSON.parse(run.stdout).vessels.filter(({ verdict }) => verdict !== "unreadable");
    if (checked.length !== count) throw new Error(run.stderr);
    const [, peakKB, microseconds] = [...run.stderr.matchAll(/peak (\d+) (\d+)/g)].at(-1);
    const peakMB = peakKB / 1024;
    report(`${count} vessels, with a peak of ${peakMB.toFixed(0)} MB`, `${(ms / 1000).toFixed(1)} s`);
    report("  in processor time", `${(microseconds / 1e6).toFixed(1)} s`);
    return { ms, peakMB };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const [few, many, sisters] = [checkFleet(20), checkFleet(200), checkFleet(200, sister)];
report(
  "200 sister ships of four classes",
  `${(sisters.ms / 1000).toFixed(1)} s`,
  "15 s",
  sisters.ms <= 15_000,
);
report("200 vessels that all differ", `${(many.ms / 1000).toFixed(1)} s`, "15 s", many.ms <= 15_000);
report("Memory for them", `${many.peakMB.toFixed(0)} MB`, "400 MB", many.peakMB <= 400);
const [time, memory] = [many.ms / few.ms, many.peakMB / few.peakMB];
report("Time, 200 vessels against 20", `${time.toFixed(1)} ×`, "about 10 × or less", time <= 11);
report("Memory, 200 vessels against 20", `${memory.toFixed(2)} ×`, "1.5 × or less", memory <= 1.5);
