import { createServer } from "vite";
import { casePath, dish, rectangle, siteData } from "../support/sites.js";
import { FIRST_LOAD_KB, firstLoadKb } from "./first-load.js";
import {
  button,
  chooseFiles,
  currentVerdict,
  downloadFrom,
  expect,
  expectAccessible,
  goToTask,
  openPage,
  openPageOn,
  openSiteFile,
  test,
  type,
  verdict,
  withoutWebgl,
} from "./page.js";

test("the first load is small, and aiming a dish changes the picture and the verdict", async ({ page }) => {
  expect(await firstLoadKb(page, "./")).toBeLessThan(FIRST_LOAD_KB);
  expect(await currentVerdict(page)).toMatch(
    /Not compliant[^]*Sun deck: \d+ m² over the public limit.*from Aft VSAT[^]*rolling ±10°/,
  );
  await type(page, /, z \(m\)/, 14.2);
  await button(page, "Only as aimed").click();
  expect(await currentVerdict(page)).toMatch(/Not compliant as pointed[^]*Sun deck/);
  const pixels = () =>
    page.locator("canvas").screenshot({
      style: "[data-testid=ship-view] :not(:has(canvas), canvas) { visibility: hidden !important }",
    });
  const before = await pixels();
  expect((await pixels()).equals(before)).toBe(true);

  await page.getByRole("slider", { name: /Elevation/ }).press("End");
  expect(await currentVerdict(page)).toMatch(/^Compliant as pointed/);
  expect((await pixels()).equals(before)).toBe(false);

  await page.getByRole("slider", { name: /Elevation/ }).press("Home");
  await expect(page.getByRole("textbox", { name: "Elevation (°)", exact: true })).toHaveValue("5");
});

test("the development server draws the ship", async ({ page }) => {
  const server = await createServer({
    logLevel: "error",
    server: { host: "127.0.0.1", port: 0, watch: null },
  });
  try {
    await server.listen();
    expect(await openPage(page, server.resolvedUrls.local[0])).toContain("Sun deck");
    await expect(page.locator("[data-antenna-id=aft-vsat]")).toBeVisible();
    expect(
      await page.locator("canvas").evaluate((canvas) => canvas.getContext("webgl2").isContextLost()),
    ).toBe(false);
  } finally {
    await server.close();
  }
});

test.describe("without WebGL", () => {
  test.beforeEach(({ page }) => withoutWebgl(page));

  test("the plan, the tables and the probe work, by keyboard too", async ({ page }) => {
    await openPage(page);
    await expect(page.getByText("3D is unavailable")).toBeVisible();
    await expect(
      page
        .getByRole("application", { name: /Deck plan/ })
        .locator(".zones path")
        .first(),
    ).toBeVisible();
    await page.getByText("Along the beam", { exact: true }).click();
    await expect(
      page.getByRole("table", { name: "Filing table" }).getByRole("row", { name: /exceeds|satisfies/ }),
    ).toHaveCount(7);
    await expectAccessible(page);

    await chooseFiles(page, "Open", casePath("worked.site.json"));
    await expect(page.getByRole("heading", { name: "Worked example" })).toBeVisible();
    await goToTask(page, "Check");
    await page.getByText("Read a place by its coordinates").press("Enter");
    await type(page, "Forward, x (m)", 3);
    await button(page, "Show the exposure here").press("Enter");
    // The worked case has 3.5774 at [3, 0, 12].
    await expect(page.getByRole("region", { name: "Exposure here" })).toContainText(
      "358 % of the public limit and 72 % of the worker limit",
    );
    await expectAccessible(page);
  });

  test("a place in doubt is asked about, shown, answered and undone", async ({ page }) => {
    const hatch = {
      id: "hatch",
      name: "Hatch",
      look: "cargo",
      outline: rectangle(-3, 2, 3, 6),
      bottomZ: 0,
      topZ: 7,
    };
    await openPageOn(page, siteData({ structures: [hatch], antennas: [dish({ position: [0, 0, 8] })] }));
    await expect.poll(() => currentVerdict(page)).toMatch(/^In doubt[^]*Hatch, on top/);
    await verdict(page)
      .getByRole("button", { name: /Can anyone be here/ })
      .click();
    await expect(page.getByRole("region", { name: "Exposure here" })).toContainText("Can anyone be here?");
    await expect(page.locator('.plan [data-area="doubt"]')).toHaveCount(1);

    await goToTask(page, "Fix");
    await expect(button(page, "Apply the plan")).toBeVisible();
    await goToTask(page, "Check");
    await expectAccessible(page);
    const answer = (name) =>
      page.getByRole("list", { name: "Findings" }).getByRole("button", { name }).click();
    await answer("Nobody goes there");
    expect(await currentVerdict(page)).toMatch(/^Compliant[^]*Holds /);
    await expect(page.getByRole("list", { name: "Conditions" })).toContainText("nobody goes on Hatch");
    await button(page, /^Undo/).click();
    expect(await currentVerdict(page)).toMatch(/^In doubt/);
    await answer("Yes: make it a deck");
    expect(await currentVerdict(page)).toMatch(/^Not compliant[^]*Hatch, on top/);
  });

  test("bad figures are refused beside the field, and the verdict stands", async ({ page }) => {
    const before = await openPage(page);
    for (const [label, text, message] of [
      ["Transmit frequency (MHz)", "14.25", /14.25 GHz, enter 14250/],
      ["Transmit frequency (MHz)", "14250000000", / Hz, enter 14250/],
      ["Amplifier power (W)", "-16", /-16 is not allowed/],
      ["Amplifier power (W)", "1,600", /not a plain number/],
      ["Efficiency (up to 1)", "65", /enter 0.65/],
      ["Transmit gain (dBi)", "60", /more than any 1 m dish/],
      ["Elevation (°)", "2", /minimum elevation/],
    ]) {
      await type(page, label, text);
      const field = page.getByRole("textbox", { name: label, exact: true });
      await expect(field).toHaveAccessibleDescription(message);
      await expect(page.getByRole("alert")).toHaveCount(1);
      await field.press("Escape");
    }
    expect(await currentVerdict(page)).toBe(before);
    await expect(button(page, "Undo")).toBeDisabled();
  });

  test("a smaller dish can be typed before its lower gain", async ({ page }) => {
    await openPage(page);
    await page.getByText("Along the beam", { exact: true }).click();
    await type(page, "Dish diameter (m)", "0,6");
    await type(page, "Transmit gain (dBi)", 36);
    await type(page, "Amplifier power (W)", 16);
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expect(page.getByRole("row", { name: /Reflector surface/ })).toContainText("22.64");
    await button(page, "Units").click();
    await button(page, "Feet").click();
    await button(page, "W/m²").click();
    await expect(page.getByRole("row", { name: /Safe distance/ })).toContainText("73.9 ft");
    await expect(page.getByRole("row", { name: /Reflector surface/ })).toContainText("226.4");
  });

  test("a saved site opens with the same verdict; a cut-off one leaves it alone", async ({ page }) => {
    await openPage(page);
    await button(page, "Add antenna").click();
    await button(page, /Sea Tel Ku-band 0.6 m/).click();
    await type(page, "Name", "<img src=x>");
    const edited = await currentVerdict(page);
    const { bytes } = await downloadFrom(page, "Save");
    expect(JSON.parse(bytes).antennas.at(-1)).toMatchObject({ name: "<img src=x>", diameterM: 0.6 });

    await openSiteFile(page, siteData({ antennas: [dish()] }));
    await expect(page.getByRole("heading", { name: "Test" })).toBeVisible();
    await button(page, "Remove this antenna").click();
    expect(await currentVerdict(page)).toMatch(/^Nothing assessed/);

    await openSiteFile(page, bytes);
    await expect.poll(() => currentVerdict(page)).toBe(edited);
    await openSiteFile(page, bytes.subarray(0, 900), "cut.json");
    await expect(page.getByRole("alert")).toContainText(/cut.json was not opened.*cut off/);
    expect(await currentVerdict(page)).toBe(edited);
  });

  test("an old all-clear is marked out of date until the new verdict arrives", async ({ page }) => {
    await page.addInitScript(() => {
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function (...args) {
        if (window.held) window.held.push(() => postMessage.apply(this, args));
        else postMessage.apply(this, args);
      };
    });
    await openPage(page);
    await type(page, /, z \(m\)/, 19.5);
    expect(await currentVerdict(page)).toMatch(/^Compliant/);
    await page.evaluate(() => (window.held = []));
    await button(page, "Undo").click();
    await expect(verdict(page)).toContainText("Out of date");
    await page.evaluate(() => {
      for (const send of window.held) send();
      window.held = undefined;
    });
    expect(await currentVerdict(page)).toMatch(/^Not compliant/);
  });
});
