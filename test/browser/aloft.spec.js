import { readFileSync } from "node:fs";
import { preview } from "vite";
import { readPdf } from "../support/pdf.js";
import {
  button,
  downloadFrom,
  expect,
  expectAccessible,
  goToTask,
  openPage,
  test,
  type,
  verdict,
  withoutWebgl,
} from "./page.js";

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true, serviceWorkers: "allow" });

test("on a phone with no network, three taps give the isolation sheet for the mast", async ({
  page,
  context,
}) => {
  await withoutWebgl(page);
  // The server of `npm start`.
  const host = await preview({
    logLevel: "silent",
    preview: {
      host: "127.0.0.1",
      port: 0,
      // Naming an encoding saves compressing the whole page.
      headers: { "Cache-Control": "no-store", "Content-Encoding": "identity" },
    },
  });
  try {
    await openPage(page, host.resolvedUrls.local[0]);
    await goToTask(page, "Ship");
    await expect(page.getByText("ready for use offline")).toBeVisible();
  } finally {
    await host.close();
  }
  await context.setOffline(true);
  await page.reload();
  await page.evaluate(() => {
    window.taps = 0;
    addEventListener("touchstart", () => window.taps++, true);
  });
  /** With no scrolling, and in the lower half of the screen, where a thumb reaches. */
  async function tap(target) {
    await expect(target).toBeInViewport({ ratio: 0.99 });
    const { x, y, width, height } = await target.boundingBox();
    expect(y).toBeGreaterThan(844 / 2);
    await page.touchscreen.tap(x + width / 2, y + height / 2);
  }

  await expect(button(page, "Fleet")).toBeInViewport({ ratio: 0.99 });
  await tap(button(page, "Aloft"));
  await tap(button(page, "Main mast"));
  const toIsolate = page.getByRole("list", { name: "Isolate" });
  // The S-band scanner is on top of this mast, and VHF 2 is 19 m away on the foremast.
  await expect(toIsolate).toContainText("S-band radar Switch off the transmitter, then the motor.");
  const banner = page.getByRole("region", { name: "The job" });
  await expect(banner).toContainText("Switch off 7 of 11 antennas: 0 ticked");
  await expect(verdict(page)).toHaveCount(0);
  await expect(toIsolate).toBeInViewport({ ratio: 1 });
  await expect(page.getByText("it loses 2 distress radios:")).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole("list", { name: "May stay on" })).toContainText(/VHF \d/);
  await expect(page.getByText("NO RADAR is left among")).toBeVisible();
  const started = page.waitForEvent("download");
  await tap(button(page, "Isolation sheet"));
  const { pages } = await readPdf(new Uint8Array(readFileSync(await (await started).path())));
  expect(await page.evaluate(() => window.taps)).toBe(3);
  for (const words of [
    "RF isolation sheet",
    "Main mast",
    ...(await toIsolate.locator("strong").allInnerTexts()).map((text) => text.split("\n")[0]),
  ])
    expect(pages[0].text).toContain(words);
  await expectAccessible(page);

  await test.step("the job and its ticks survive a reload, and the ticks lapse while the page is open", async () => {
    await button(page, "Show why, and where each is switched").tap();
    await expect(toIsolate).toContainText("S-band radar Within reach of the work");
    await toIsolate.getByRole("checkbox").first().tap();
    await page.reload();
    await goToTask(page, "Aloft");
    await expect(banner).toContainText("1 ticked");
    await expect(toIsolate).toContainText(/ticked \d\d:\d\d/);
    await page.evaluate(() => {
      const { now } = Date;
      Date.now = () => now() + 12 * 3_600_000;
      document.dispatchEvent(new Event("visibilitychange", { bubbles: true }));
    });
    await expect(banner).toContainText(/0 ticked.*12 hours have passed/);
  });

  await test.step("a saved place can be undone, and a refused one has no list and no sheet", async () => {
    await page.getByText("Change or save the work").tap();
    await button(page, "Save this place").tap();
    await expect(button(page, "Saved")).toBeDisabled();
    await button(page, "Undo").tap();
    await expect(button(page, "Save this place")).toBeEnabled();
    await button(page, "Choose other work").tap();
    await button(page, "A place off the ship").tap();
    await expect(toIsolate).toBeVisible();
    await type(page, "Place y (m)", -4000);
    await expect(page.getByRole("alert")).toContainText(/No answer.*from the ship/);
    await expect(toIsolate).toHaveCount(0);
    await expect(banner).toContainText("No answer");
    await expect(button(page, "Isolation sheet")).toHaveCount(0);
  });

  await test.step("the table for the bridge is printed, with where each is switched", async () => {
    await button(page, "Choose other work").tap();
    await button(page, "Table for the bridge").tap();
    const { bytes } = await downloadFrom(page, "Download to print");
    const text = (await readPdf(new Uint8Array(bytes))).pages.map((each) => each.text).join(" ");
    for (const words of ["Masthead light", "Funnel painting", "Terminal walkway", "Satcom rack, breaker 1"])
      expect(text).toContain(words);
    await page.keyboard.press("Escape");
  });

  await test.step("a tap on the funnel offers the climb from another task", async () => {
    await button(page, "Funnel").tap();
    const plan = page.getByRole("application", { name: /Deck plan/ });
    await expect(page.locator(".work-mark circle")).toBeInViewport();
    await goToTask(page, "Check");
    await button(page, "Fit the plan").tap();
    // The funnel is amidships, on the centre line.
    await plan.tap();
    await button(page, "What must be switched off?").tap();
    await expect(page.getByRole("heading", { name: "Funnel" })).toBeFocused();
  });
});
