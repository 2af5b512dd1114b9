import { readFileSync } from "node:fs";
import { countGl, idleGlCounts } from "./gl-counts.js";
import {
  button,
  currentVerdict,
  downloadFrom,
  expect,
  expectAccessible,
  goToTask,
  openPage,
  openPageOn,
  test,
  type,
  verdict,
} from "./page.js";

const field = (page, name) => page.getByRole("textbox", { name, exact: true });

test("zones follow a dragged radome roughly, then fully on release, as one undo step", async ({ page }) => {
  const before = await openPage(page);
  await button(page, "Profile").click();
  const label = page.locator("[data-antenna-id=aft-vsat]");
  await label.hover();
  const { x, y, width, height } = await label.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 30, y + height / 2, { steps: 3 });
  await expect(verdict(page)).toHaveAttribute("data-status", "rough");
  await page.mouse.up();
  expect(await currentVerdict(page)).not.toBe(before);
  // It started at 20 m, and has gone 30 pixels forward by the scale bar.
  const bar = page.locator(".ship-scale");
  const movedM = (30 * parseFloat(await bar.innerText())) / (await bar.boundingBox()).width;
  expect(Number(await field(page, "Forward, x (m)").inputValue())).toBeCloseTo(20 + movedM, 0);
  await page.keyboard.press("Control+z");
  expect(await currentVerdict(page)).toBe(before);
});

test("a failing ship opens on its worst case; level, its beam has a height, and the ruler measures", async ({
  page,
}) => {
  await openPage(page);
  const label = (key) => page.locator(`[data-label="${key}"]`);
  await expect(page.locator(".ship-caption")).toContainText(
    "10° of roll and 3° of pitch lift a person on Sun deck",
  );
  await expect(label("person")).toContainText("Person in the beam");
  for (const key of ["person", "angle", "horizon", "deck sun-deck"]) await expect(label(key)).toBeVisible();
  await expect(page.locator(".hazard-legend")).toContainText(
    /Reflector\s*Near field\s*Transition\s*Far field/,
  );

  // From low down and ahead, the wheelhouse stands before the zone. Its label stays, but points at nothing.
  await expect(label("deck sun-deck")).not.toHaveAttribute("data-hidden");
  await button(page, "Worst case").click();
  await expect(label("clearance aft-vsat")).toContainText(/above heads.*10° of roll: reaches Sun deck/);
  await page.locator(".ship-surface").focus();
  await page.getByTitle("Look from ahead").click();
  await page.locator(".ship-surface").press("ArrowDown");
  await expect(label("deck sun-deck")).toHaveAttribute("data-hidden");
  await expect(label("deck sun-deck")).toBeVisible();

  await button(page, "Plan").click();
  await button(page, "Ruler").click();
  const { antennas } = JSON.parse(readFileSync("models/ferry.site.json", "utf8"));
  const ends = ["main-vsat", "aft-vsat"].map((id) => antennas.find((each) => each.id === id));
  for (const { name } of ends) {
    await button(page, name).click();
    await page.locator(".plan circle.antenna.selected").click({ force: true });
  }
  const apartM = Math.hypot(...ends[0].position.map((value, axis) => value - ends[1].position[axis]));
  await expect(page.getByRole("status", { name: "Ruler" })).toContainText(`${apartM.toFixed(1)} m: `);
  await expect(page.locator(".ruler-mark polyline")).toBeInViewport();
});

test("on a tablet, a finding leads to its worst place, and the view saves as a picture", async ({ page }) => {
  await page.setViewportSize({ width: 820, height: 1180 });
  await openPage(page);
  await goToTask(page, "Check");
  await button(page, /^Sun deck Over limit/).click();
  await button(page.getByRole("main"), "Show").click();
  await page.getByRole("checkbox", { name: "Heat map" }).check();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("region", { name: "Exposure here" })).toContainText(
    /may stay \d min \d+ s in any 6 minutes[^]*Aft VSAT/,
  );
  await expect(page.getByText("% of the public limit", { exact: true })).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(820);
  await expectAccessible(page);
  const { name, bytes } = await downloadFrom(page, "Save view as PNG");
  expect([name, bytes.toString("latin1", 1, 4)]).toEqual(["Sample-ferry.png", "PNG"]);
  // A blank picture of this size packs into a few kilobytes.
  expect(bytes.length).toBeGreaterThan(50_000);
});

test("the cruise ship takes under 150 draw calls, rests when idle and leaks nothing", async ({ page }) => {
  await page.setViewportSize({ width: 930, height: 480 });
  await countGl(page);
  await openPageOn(page, readFileSync("models/cruise-ship.site.json"));
  await expect(page.getByRole("heading", { level: 1 })).toContainText(/cruise/i);
  await expect(button(page, "Crew Wi-Fi dish")).toHaveAttribute("aria-pressed", "true");
  await page.locator(".chips button").first().click();
  async function editAndUndo() {
    await type(page, "Amplifier power (W)", 77);
    await currentVerdict(page);
    await button(page, "Remove this antenna").click();
    await currentVerdict(page);
    await button(page, "Undo").click();
    await button(page, "Undo").click();
    await page.locator(".chips button").first().click();
    await currentVerdict(page);
    const { buffers, textures, programs } = await idleGlCounts(page);
    return { buffers, textures, programs };
  }
  const first = await editAndUndo();
  expect(await editAndUndo()).toEqual(first);

  await page.locator(".chips button").first().click();
  const { drawCalls, frames } = await idleGlCounts(page);
  expect(drawCalls).toBeGreaterThan(12);
  expect(drawCalls).toBeLessThan(150);
  expect((await idleGlCounts(page)).frames).toBe(frames);
});

test("losing the WebGL context keeps the work and shows the 2D plan; back in 3D, a close-up opens", async ({
  page,
}) => {
  await openPage(page);
  await type(page, "Amplifier power (W)", 31);
  const edited = await currentVerdict(page);
  await page
    .locator("canvas")
    .evaluate((canvas) => canvas.getContext("webgl2").getExtension("WEBGL_lose_context").loseContext());
  await expect(page.getByRole("application", { name: /Deck plan/ })).toBeVisible();
  await expect(field(page, "Amplifier power (W)")).toHaveValue("31");
  expect(await currentVerdict(page)).toBe(edited);
  await button(page, "3D").click();
  await expect(page.locator("[data-antenna-id=aft-vsat]")).toBeVisible();
  await button(page, "Close-up").click();
  await expect(page.getByRole("region", { name: "Regions of Aft VSAT" })).toContainText("out to 11.9 m");
  await expect(page.locator("[data-label=transition]")).toBeVisible();
  await button(page, "Close-up").click();
  await expect(page.locator("[data-label=transition]")).toBeHidden();
});
