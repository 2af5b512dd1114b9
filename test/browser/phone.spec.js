import { readFileSync } from "node:fs";
import {
  button,
  currentVerdict,
  expect,
  expectAccessible,
  goToTask,
  openPage,
  openSiteFile,
  test,
  verdict,
  withoutWebgl,
} from "./page.js";

const PHONE = { width: 390, height: 844 };
test.use({ viewport: PHONE, hasTouch: true, isMobile: true });
test.beforeEach(({ page }) => withoutWebgl(page));

/** The share of the screen on which the plan itself is uppermost. Whatever lets taps through still covers it. */
const uncovered = (page) =>
  page.evaluate(() => {
    const style = Object.assign(document.createElement("style"), {
      textContent: "* { pointer-events: auto !important }",
    });
    document.head.append(style);
    let [seen, all] = [0, 0];
    for (let x = 5; x < innerWidth; x += 10)
      for (let y = 2; y < innerHeight; y += 4, all++)
        if (document.elementFromPoint(x, y)?.closest(".plan > svg")) seen++;
    style.remove();
    return seen / all;
  });
const expectHalf = (page, message) =>
  expect.poll(() => uncovered(page), { message }).toBeGreaterThanOrEqual(0.5);

/** A whole target, in the lower half of the screen, with no scrolling. */
async function thumb(page, target) {
  await expect(target).toBeInViewport({ ratio: 0.99 });
  const { x, y, width, height } = await target.boundingBox();
  expect(y).toBeGreaterThan(page.viewportSize().height / 2);
  expect(Math.min(width, height)).toBeGreaterThanOrEqual(44);
  await page.touchscreen.tap(x + width / 2, y + height / 2);
}

test("half of a phone is picture in every task, and a reading is entered with one thumb", async ({
  page,
}) => {
  await openPage(page);
  for (const task of ["Ship", "Decks", "Antennas", "Fix", "Signs", "Brief", "Aloft", "Check"]) {
    await goToTask(page, task);
    await expect(page.getByRole("complementary", { name: task }).getByRole("heading").first()).toBeVisible();
    await expectHalf(page, task);
    const banner = task === "Aloft" ? page.getByRole("region", { name: "The job" }) : verdict(page);
    await expect(banner.getByRole("heading")).toBeInViewport({ ratio: 1 });
  }
  await thumb(page, button(page, "More of the panel"));
  expect(await uncovered(page)).toBeLessThan(0.25);
  await button(page, /^Sun deck Over limit/).tap();
  await expect(page.getByRole("region", { name: "Exposure here" })).toContainText("Sun deck");
  await expectHalf(page, "with the card of a place");
  await expectAccessible(page);

  await thumb(page, button(page, "Record a reading here"));
  const field = page.getByRole("textbox", { name: /^Meter reading/ });
  await expect(field).toBeFocused();
  await expect(button(page, "Less of the panel")).toBeVisible();
  // What a keyboard leaves of the page.
  await page.setViewportSize({ ...PHONE, height: 500 });
  await expect(field).toBeInViewport({ ratio: 0.99 });
  await page.keyboard.type("0.37");
  await thumb(page, button(page, "Keep reading"));
  await page.setViewportSize(PHONE);
  await expect(page.getByRole("complementary")).toContainText("0.37");
  await expectHalf(page, "after a reading");

  await openSiteFile(page, "not a site");
  await expect(page.getByRole("alert")).toBeInViewport();
  await expectHalf(page, "with a message");
});

test("the plan refits until it is moved, and no name lies on another, or by another antenna", async ({
  page,
}) => {
  await openPage(page);
  const scale = () =>
    page
      .locator(".plan > svg > g")
      .last()
      .evaluate((group) => group.getCTM().a);
  const narrow = await scale();
  await page.setViewportSize({ width: 780, height: 1180 });
  await expect.poll(scale).toBeCloseTo(2 * narrow);
  await button(page, "Zoom in").tap();
  await page.setViewportSize({ width: 1366, height: 768 });
  await expect(button(page, "More of the panel")).toBeHidden();
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  expect(await scale()).toBeCloseTo(2 * narrow * 1.6);

  await openSiteFile(page, readFileSync("test/cases/large-ship.site.json"));
  await expect.poll(() => currentVerdict(page)).toContain("dish-");
  const cutOff = verdict(page).locator("h2, span");
  expect(
    await cutOff.evaluateAll(
      (lines) => lines.filter((line) => line.scrollHeight > line.clientHeight + 2).length,
    ),
  ).toBe(0);
  await goToTask(page, "Decks");
  const marks = page.locator(".editor .draggable:has(.antenna)");
  await expect(marks).toHaveCount(12);
  async function names() {
    const all = await marks.evaluateAll((groups) =>
      groups.map((group) => ({
        dot: group.querySelector(".antenna").getBoundingClientRect().toJSON(),
        name: group.querySelector("text")?.getBoundingClientRect().toJSON(),
      })),
    );
    const gap = (a, b) =>
      Math.hypot(
        Math.max(0, a.left - b.right, b.left - a.right),
        Math.max(0, a.top - b.bottom, b.top - a.bottom),
      );
    const named = all.filter(({ name }) => name);
    for (const own of named)
      for (const other of all.filter((each) => each !== own)) {
        expect(gap(own.name, other.dot)).toBeGreaterThan(8);
        if (other.name) expect(gap(own.name, other.name)).toBeGreaterThan(0);
      }
    return named.length;
  }
  expect(await names()).toBe(6);
  await button(page, "Zoom in").tap();
  await expect.poll(names).toBe(12);
});
