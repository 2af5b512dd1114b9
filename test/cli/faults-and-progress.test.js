import { spawnSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { withProgress } from "../../src/cli/progress.ts";
import { RADHAZ, scratchFile } from "../support/radhaz.js";
import { siteData } from "../support/sites.js";

test.each(["check", "fleet"])("%s does not report an internal error as bad input", (command) => {
  const bug = scratchFile(
    "bug.mjs",
    'Array.prototype.toSorted = () => { throw new TypeError("A planted bug"); };',
  );
  const args = ["--import", pathToFileURL(bug).href, RADHAZ, command, scratchFile("a.site.json", siteData())];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  expect(stderr).toContain("not in your input");
  expect(stderr).toContain("A planted bug");
  expect(status).toBe(70);
});

test("quick work shows no progress, and long work logs a line for each tenth", async () => {
  vi.useFakeTimers();
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => void vi.useRealTimers().restoreAllMocks());
  await withProgress("Checking", (onProgress) => {
    onProgress(0.25);
    vi.advanceTimersByTime(6000);
    for (const share of [0.5, 0.55, 0.75, 1]) onProgress(share);
  });
  expect(log.mock.calls.flat()).toEqual(["Checking: 50 %", "Checking: 75 %", "Checking: 100 %"]);
});
