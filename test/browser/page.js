import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { startHost } from "./host.js";

export { expect };

const AXE = readFileSync(new URL(import.meta.resolve("axe-core/axe.min.js")), "utf8");

/** The running test's own host. */
let host;

/** Every test fails on a console error, an uncaught exception or a request to another host. */
export const test = base.extend({
  // Playwright reads a fixture's needs from this pattern.
  // oxlint-disable-next-line no-empty-pattern
  baseURL: async ({}, run) => {
    host = await startHost();
    await run(host.url);
    host.close();
  },
  faults: [
    async ({ context }, run) => {
      const faults = [];
      context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      context.on("weberror", (error) => faults.push(String(error.error())));
      context.on("request", (request) => {
        const { protocol, hostname } = new URL(request.url());
        if (/^(http|ws)/.test(protocol) && hostname !== "127.0.0.1")
          faults.push(`Request to ${request.url()}`);
      });
      await run(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

export const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });
export const verdict = (page) => page.getByRole("region", { name: "Verdict" });
export const goToTask = (page, name) => button(page.getByRole("navigation", { name: "Tasks" }), name).click();

/** The verdict's text, once it is for the site as it now stands. */
export async function currentVerdict(page) {
  await expect(verdict(page)).toHaveAttribute("data-status", "current");
  return verdict(page).innerText();
}

export async function openPage(page, url = "./") {
  await page.goto(url);
  return currentVerdict(page);
}

/** Opens the page on a site, as `radhaz serve` does, which saves checking the ferry first. */
export function openPageOn(page, site) {
  host.replaced.set("served-site.json", Buffer.isBuffer(site) ? site : JSON.stringify(site));
  return openPage(page);
}

/** Makes the page fall back on its 2D plan. Software rendering is slow, so tests that need no 3D do this first. */
export const withoutWebgl = (page) =>
  page.context().addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.startsWith("webgl") ? null : getContext.call(this, kind, ...rest);
    };
  });

export async function type(page, label, text) {
  const field = page.getByRole("textbox", { name: label, exact: typeof label === "string" });
  await field.fill(String(text));
  await field.press("Enter");
}

/** Presses a button that asks for files, and gives it paths or `{ name, mimeType, buffer }`. */
export async function chooseFiles(page, name, files) {
  const chooser = page.waitForEvent("filechooser");
  await button(page, name).click();
  await (await chooser).setFiles(files);
}

export const openSiteFile = (page, content, name = "ship.site.json") =>
  chooseFiles(page, "Open", {
    name,
    mimeType: "application/json",
    buffer: Buffer.from(
      typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    ),
  });

/** Presses a button that saves a file. */
export async function downloadFrom(page, name) {
  const started = page.waitForEvent("download", { timeout: 90_000 });
  await button(page, name).click();
  const download = await started;
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export async function expectAccessible(page) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(`${AXE};0`);
  // Every rule runs. Describing the elements that pass would take longer than checking them.
  const violations = await page.evaluate(
    async () => (await window.axe.run({ resultTypes: ["violations"] })).violations,
  );
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`)),
  ).toEqual([]);
}
