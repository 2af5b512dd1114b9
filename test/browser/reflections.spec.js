import { readCase } from "../support/sites.js";
import { button, expect, goToTask, openPageOn, test, verdict, withoutWebgl } from "./page.js";

test("a reflection is drawn, and is settled by the plan or by what the wall is made of", async ({ page }) => {
  await withoutWebgl(page);
  await openPageOn(page, readCase("faults/unmarked-wall.site.json"));
  await expect(verdict(page)).toContainText(/^In doubt: a reflected beam can reach people[^]*off wing/);
  for (const area of ["reflection", "reflected"])
    await expect(page.locator(`[data-area=${area}]`)).toBeVisible();

  await goToTask(page, "Fix");
  await button(page, "Apply the plan").click();
  await expect(verdict(page)).toContainText("Compliant");
  await expect(page.locator("[data-area=reflection]")).toHaveCount(0);
  await button(page, "Undo").click();
  await expect(verdict(page)).toContainText("In doubt");

  await goToTask(page, "Decks");
  await button(page, /^wing/).first().click();
  await page.getByLabel("Does not reflect").check();
  await expect(verdict(page)).not.toContainText("off wing");
});
