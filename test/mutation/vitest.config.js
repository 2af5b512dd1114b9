// Used by run.js in its copy of the project. Runs the files of job.json in their order, on one core.
import { readFileSync } from "node:fs";
import { BaseSequencer } from "vitest/node";

const { files } = JSON.parse(readFileSync("job.json", "utf8"));
const placeOf = ({ moduleId }) => files.findIndex((file) => moduleId.endsWith(file));

class InOrder extends BaseSequencer {
  sort(specifications) {
    return specifications.toSorted((a, b) => placeOf(a) - placeOf(b));
  }
}

export default {
  cacheDir: "cache",
  test: {
    include: files,
    setupFiles: ["test/mutation/switch.js"],
    sequence: { sequencer: InOrder },
    // Threads end with their process, so a fault that hangs leaves nothing running.
    pool: "threads",
    maxWorkers: 1,
    isolate: false,
    bail: 1,
    testTimeout: 120_000,
    experimental: { fsModuleCache: true, fsModuleCachePath: "cache/modules" },
  },
};
