import { deck, rectangle, siteData, dish } from "../support/sites.js";
import {
  button,
  currentVerdict,
  expect,
  expectAccessible,
  goToTask,
  openPageOn,
  test,
  type,
  withoutWebgl,
} from "./page.js";

/** A walkway 4 m wide, over the public limit from x = 0 to 10 and nowhere over the worker limit. */
const walkway = siteData({
  decks: [deck({ name: "Walkway", outline: rectangle(0, -2, 40, 2) })],
  antennas: [
    {
      id: "radar",
      kind: "rated",
      position: [-20, 0, 1],
      frequencyMHz: 9400,
      safeDistanceM: 30,
      referenceMWcm2: 1,
    },
  ],
});

const planned = (page) =>
  expect(page.getByRole("group", { name: "Marking plan" })).toHaveAttribute("data-plan", "current");
const rows = (page, name) => page.getByRole("list", { name, exact: true }).getByRole("listitem");
const pin = (page, title) => page.locator(`[data-pin^="${title}"] .pin-face`);

async function openSigns(page, site) {
  await openPageOn(page, site);
  await goToTask(page, "Signs");
  await expect(rows(page, "Restriction zones").first()).toContainText("Walkway");
  await planned(page);
}

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

const forwardM = async (page) =>
  Number(await page.getByRole("textbox", { name: "Forward, x (m)" }).inputValue());

test("the verdict follows a restriction as it is accepted, lifted and undone", async ({ page }) => {
  await withoutWebgl(page);
  await openSigns(page, walkway);
  expect(await currentVerdict(page)).toContain("Not compliant");
  await expect(rows(page, "Restriction zones")).toHaveText([/RF-trained workers only.*4\.0 m of barrier/]);
  await button(page, /^R1/).click();
  await expect(page.getByRole("table", { name: "Corners of R1" }).getByRole("row")).toHaveCount(1 + 4);
  await expectAccessible(page);

  await button(page, "Accept R1").click();
  expect(await currentVerdict(page)).toContain("As fitted: Not compliant. As planned: Compliant");
  await button(page, "Reopen R1").click();
  expect(await currentVerdict(page)).toMatch(/^Not compliant/);
  await button(page, /^Undo/).click();
  await expect(rows(page, "Restriction zones")).toHaveText([/Restriction accepted/]);
  await button(page, /^Undo/).click();
  await expect(rows(page, "Restriction zones")).toHaveText([/To be closed off/]);
});

test("a zone cannot be accepted while its plan is out of date", async ({ page }) => {
  await withoutWebgl(page);
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (...message) {
      if (window.held) window.held.push(() => postMessage.apply(this, message));
      else postMessage.apply(this, message);
    };
  });
  await openSigns(page, walkway);
  await button(page, "Accept R1").click();
  await planned(page);
  await page.evaluate(() => (window.held = []));
  await button(page, /^Undo/).click();
  await expect(button(page, "Reopen R1")).toBeDisabled();
  await expect(page.getByText("Out of date: working out the plan again")).toBeVisible();
  await page.evaluate(() => {
    const { held } = window;
    window.held = undefined;
    for (const send of held) send();
  });
  await expect(button(page, "Accept R1")).toBeEnabled();
});

test("edits to the signs outlast a change of power, and an unsigned zone is a finding", async ({ page }) => {
  await withoutWebgl(page);
  await openSigns(page, {
    ...walkway,
    antennas: [dish({ position: [20, 0, 2], powerW: 8 })],
    vessel: { decks: [deck({ name: "Walkway", outline: rectangle(0, -2, 40, 2) })] },
  });
  const signs = rows(page, "Signs");
  const proposed = await signs.allInnerTexts();
  await signs.first().getByRole("button").click();
  await type(page, "To port, y (m)", 1.5);
  await expect(page.getByRole("textbox", { name: "To port, y (m)" })).toBeFocused();
  await planned(page);
  while ((await signs.count()) > 1) {
    await signs.filter({ hasNotText: "Placed by" }).first().getByRole("button").click();
    await button(page, "Remove").click();
    await planned(page);
  }

  await goToTask(page, "Antennas");
  await type(page, /power/i, 8.2);
  await goToTask(page, "Signs");
  await planned(page);
  await expect(signs).toHaveText([/Placed by the officer.*y 1\.5 m/]);

  await button(page, "Fit the plan").click();
  await pin(page, "S1").click();
  await button(page, "Remove").click();
  await expect(page.getByText(/Zone R1 on Walkway has no NOTICE sign/)).toBeVisible();
  await button(page, /restore the proposed signs/).click();
  await expect(signs).toHaveCount(proposed.length);
  await expect(page.getByText(/has no NOTICE sign/)).toBeHidden();
});

test("a door marked on the plan gets a sign, which follows it when it is dragged", async ({ page }) => {
  await withoutWebgl(page);
  await openSigns(page, walkway);
  await button(page, "Add a door").click();
  await page.getByRole("application").click();
  expect(await forwardM(page)).toBeCloseTo(20, 0);
  const { x, y } = await centreOf(pin(page, "Door"));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 150, y, { steps: 3 });
  await page.mouse.up();
  const movedM = await forwardM(page);
  expect(movedM).toBeGreaterThan(25);
  await expect(rows(page, "Signs").last()).toContainText(
    new RegExp(`At a door, for R1.*x ${Math.floor(movedM)}`),
  );
});

test.describe("by touch", () => {
  test.use({ hasTouch: true });

  test("a sign dragged away from its zone in 3D is reported", async ({ page }) => {
    await openSigns(page, walkway);
    await button(page, "Look from above").click();
    await pin(page, "S1").tap();
    const fromM = await forwardM(page);
    const { x, y } = await centreOf(pin(page, "S1"));
    const session = await page.context().newCDPSession(page);
    const touch = (kind, ...touchPoints) =>
      session.send("Input.dispatchTouchEvent", { type: kind, touchPoints });
    await touch("touchStart", { x, y });
    await touch("touchMove", { x: x + 100, y });
    await touch("touchMove", { x: x + 200, y });
    await touch("touchEnd");
    await expect(page.getByText("Sign S1 is not at a zone of its level")).toBeVisible();
    expect(await forwardM(page)).toBeGreaterThan(fromM + 5);
    await expectAccessible(page);
  });
});

test("a reading higher than the prediction is flagged until it is corrected", async ({ page }) => {
  await withoutWebgl(page);
  await openSigns(page, walkway);
  await button(page, "Accept R1").click();
  await page.getByRole("application").click();
  await button(page, "Record a reading here").click();
  await button(page, "Keep reading").click();
  await expect(page.getByRole("alert")).toContainText("Give the figure");
  await type(page, "Forward, x (m)", 40);
  await type(page, "To port, y (m)", 0);
  await type(page, "Above the deck (m)", 1);
  await page.getByLabel("Note").fill("By the <b>rail</b>");
  await page.getByLabel("Meter reading (mW/cm²)").fill("0.9");
  await expectAccessible(page);
  await button(page, "Keep reading").click();

  // Short of its far field, twice the distance at which it is 1 mW/cm² gives half of that.
  const readings = rows(page, "Survey readings");
  await expect(readings).toHaveText([
    /measured 0\.90 mW.*Predicted 0\.50 mW.*Higher than predicted.*<b>rail/,
  ]);
  await expect(page.getByText(/Survey reading M1.* is higher/).last()).toBeVisible();
  expect(await currentVerdict(page)).toContain("0.90 mW/cm², is higher than the 0.50 mW/cm² predicted");
  await pin(page, "M1").click();
  // 27.4² / 377 = 1.99 W/m².
  await page.getByLabel("Unit on the meter").selectOption("V/m");
  await type(page, "Meter reading (V/m)", 27.4);
  await expect(readings).toHaveText([/measured 0\.20 mW.*27\.4 V\/m/]);
  await expect(page.getByText(/higher than/i)).toHaveCount(0);
  await readings.getByRole("button").click();
  await button(page, "Remove").click();
  await expect(readings).toHaveCount(0);
});
