import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { launchOptions } from "../browser/chromium.js";
import { FIRST_LOAD_KB, firstLoadKb } from "../browser/first-load.js";
import { idleGlCounts } from "../browser/gl-counts.js";
import { button, currentVerdict, openSiteFile } from "../browser/page.js";
import { median, report } from "./measure.js";

const EDITS = 720;
const server = await preview({ logLevel: "error", preview: { host: "127.0.0.1", port: 0 } });
const browser = await chromium.launch(await launchOptions());
const page = await browser.newPage({
  viewport: { width: 930, height: 480 },
  reducedMotion: "reduce",
  serviceWorkers: "block",
});

async function open(path) {
  await openSiteFile(page, readFileSync(path));
  await page.getByRole("heading", { name: JSON.parse(readFileSync(path, "utf8")).name }).waitFor();
  await currentVerdict(page);
}

const kB = await firstLoadKb(page, server.resolvedUrls.local[0]);
report("First load, gzipped", `${kB.toFixed(0)} kB`, `${FIRST_LOAD_KB} kB`, kB < FIRST_LOAD_KB);

await open("models/cruise-ship.site.json");
const chip = page.locator(".chips button").first();
const selected = (await idleGlCounts(page)).drawCalls;
await chip.click();
const { drawCalls, frames } = await idleGlCounts(page);
report(
  "Draw calls, cruise ship",
  `${Math.max(selected, drawCalls)}`,
  "150",
  Math.max(selected, drawCalls) < 150,
);
await page.waitForTimeout(3000);
const idleFrames = (await idleGlCounts(page)).frames - frames;
report("Frames in 3 s of idling", `${idleFrames}`, "0", idleFrames === 0);

await open("models/ferry.site.json");
async function editMany(count) {
  await page.getByRole("textbox", { name: /, z \(m\)$/ }).evaluate(async (input, edits) => {
    for (let i = edits - 1; i >= 0; i--) {
      Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set.call(
        input,
        16 - (i % 40) / 20,
      );
      input.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise(requestAnimationFrame);
      input.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
    }
  }, count);
  await currentVerdict(page);
  const { buffers, textures, programs } = await idleGlCounts(page);
  return buffers + textures + programs;
}
const before = await editMany(40);
const leaked = (await editMany(EDITS)) - before;
report(`GPU objects left over by ${EDITS} edits`, `${leaked}`, "0", leaked === 0);

// On the 2D plan, so that software rendering does not hide the time the check takes.
await page.setViewportSize({ width: 1280, height: 720 });
await button(page, "Plan").click();
await open("test/cases/large-ship.site.json");
await page.locator(".draggable circle").first().hover();
const { x, y } = await page.locator(".draggable circle").first().boundingBox();
await page.evaluate(() => {
  const bar = document.querySelector(".verdict");
  let movedAt;
  window.lags = [];
  addEventListener("pointermove", () => (movedAt = performance.now()), true);
  new MutationObserver(
    () => bar.dataset.status === "rough" && window.lags.push(performance.now() - movedAt),
  ).observe(bar, { attributeFilter: ["data-status"] });
});
await page.mouse.down();
for (let step = 1; step <= 60; step++) {
  await page.mouse.move(x + 15 + 3 * step, y + 10);
  await page.waitForTimeout(120);
}
const lagMs = median(await page.evaluate(() => window.lags));
report(
  "From a move in a drag to its coarse verdict, large ship",
  `${lagMs.toFixed(0)} ms`,
  "50 ms",
  lagMs <= 50,
);

await browser.close();
await server.close();
