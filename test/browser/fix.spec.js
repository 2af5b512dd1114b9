import {
  button,
  currentVerdict,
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

const region = (page, name) => page.getByRole("region", { name, exact: true });

test.beforeEach(async ({ page }) => {
  await withoutWebgl(page);
  expect(await openPage(page)).toContain("Not compliant");
  await goToTask(page, "Fix");
});

test("the plan cures the ferry, gives its sheet, and is undone or swapped; a preview changes nothing and does not outlive an edit", async ({
  page,
}) => {
  const before = (await downloadFrom(page, "Save")).bytes.toString();
  const plan = region(page, "Recommended plan");
  await expect(plan).toContainText(/Holds up to [\d.]+° of roll.*Sun deck/);
  await button(plan, "Preview").click();
  await expect(region(page, "Preview")).toContainText(/not applied.*does not comply yet/);
  await expect(verdict(page)).toHaveCount(0);
  expect((await downloadFrom(page, "Save")).bytes.toString()).toBe(before);
  await expectAccessible(page);
  await page.getByText("Safety allowance", { exact: true }).click();
  await type(page, "More roll (°)", 5);
  await expect(region(page, "Preview")).toHaveCount(0);
  await expect(page.getByText(/^Each fix must work even with 5° more roll/)).toBeVisible();
  await button(page, "Undo").click();

  await expect(button(page, "Commissioning sheet")).toBeDisabled();
  await button(plan, "Apply the plan").click();
  await expect(page.getByText("Nothing to fix")).toBeVisible();
  expect(await currentVerdict(page)).toMatch(/As fitted: Not compliant.*Compliant/s);
  await expect(region(page, "Applied")).toContainText("planned, not done");
  const sheet = await downloadFrom(page, "Commissioning sheet");
  expect(sheet.bytes.toString("latin1", 0, 5)).toBe("%PDF-");
  await button(page, "Undo this change").click();
  expect(await currentVerdict(page)).toContain("Not compliant");

  await page.getByLabel("Remedy for Aft VSAT").selectOption("power");
  await expect(plan).toContainText("Ruins the link.");
  await expect(plan.getByRole("button", { name: /Apply/ })).toHaveCount(0);
  expect((await downloadFrom(page, "Save")).bytes.toString()).toBe(before);
});

test("a place on the siting map cures the ferry, once the work is done", async ({ page }) => {
  await button(page, "Siting").click();
  await expect(page.getByTestId("siting-map").locator("path[d^=M]").first()).toBeVisible();
  await type(page, "Place y (m)", 500);
  await expect(region(page, "Place")).toContainText("No deck or structure lies under");
  await page.getByRole("application").click();
  await expect(region(page, "Place")).toContainText("Needs a pedestal of");
  await expectAccessible(page);
  await button(page, "Move it here").click();
  expect(await currentVerdict(page)).toMatch(/As fitted: Not compliant.*Compliant/s);
});
