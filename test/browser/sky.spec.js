import { dish, rectangle, siteData } from "../support/sites.js";
import {
  button,
  downloadFrom,
  expect,
  expectAccessible,
  goToTask,
  openPageOn,
  test,
  type,
  withoutWebgl,
} from "./page.js";

/** A funnel dead ahead of one dish, and a second dish far astern of both. */
const SITE = siteData({
  structures: [{ id: "funnel", name: "Funnel <b>", outline: rectangle(6, -2, 9, 2), bottomZ: 0, topZ: 18 }],
  antennas: [
    dish({ id: "near", name: "Near", position: [0, 0, 8] }),
    dish({ id: "far", name: "Far", position: [-60, 0, 8], minElevationDeg: 15 }),
  ],
});

async function openSky(page) {
  await goToTask(page, "Fix");
  await button(page, "Sky").click();
}

test.beforeEach(async ({ page }) => {
  await withoutWebgl(page);
  await openPageOn(page, SITE);
});

test("a strike is shown under Sky, muted by the plan, and back after undo", async ({ page }) => {
  const strike = page.getByText(/The beam of Near can strike Funnel <b> on bearings 33\d° to 02\d°/);
  await openSky(page);
  await expect(strike).toBeVisible();
  await expect(page.getByRole("row", { name: /Funnel <b>/ })).toContainText(/33\d° to 02\d°/);
  await button(page, "Add zones for these to the plan").click();
  await button(page, "Apply the plan").click();
  await button(page, "Sky").click();
  await expect(page.getByText("No beam meets anything")).toBeVisible();

  await expect(strike).toBeHidden();
  await button(page, /^Undo/).click();
  await expect(strike).toBeVisible();
});

test("dishes are aimed at a satellite they can reach, in one undo step", async ({ page }) => {
  const pointings = async () =>
    JSON.parse((await downloadFrom(page, "Save")).bytes).antennas.map(({ pointing }) => pointing);
  await openSky(page);
  await type(page, "Ship latitude", "5 E");
  await expect(page.getByRole("alert")).toContainText("is not a latitude");
  await type(page, "Ship latitude", "60 N");
  await type(page, "Ship longitude", "5°30' E");
  await type(page, "Satellite longitude", "5.5");
  await type(page, "Heading (° true)", "170");
  await expect(page.getByText("Blocked on this heading: Near.")).toBeVisible();
  await expect(page.getByRole("row", { name: /Near/ })).toContainText(/Blocked on 15\d° to 20\d°/);
  await expect(page.getByRole("row", { name: /Both together/ })).toContainText("Lost on no heading");
  await expectAccessible(page);

  // Due south, at atan((cos 60° − 0.1513) / sin 60°) = 21.9°.
  await button(page, "Aim 2 dishes at the satellite").click();
  expect(await pointings()).toEqual(Array(2).fill({ azimuthDeg: 10, elevationDeg: 21.9 }));
  await button(page, /^Undo/).click();
  expect(await pointings()).toEqual([undefined, undefined]);

  await type(page, "Ship latitude", "72 N");
  await expect(page.getByText("under the minimum elevation of Far (15°)")).toBeVisible();
  await expect(button(page, "Aim 1 dish at the satellite")).toBeVisible();
  await type(page, "Ship latitude", "83 N");
  await expect(page.getByText("below the horizon")).toBeVisible();
  await expect(button(page, /^Aim/)).toHaveCount(0);
});
