import { readCase } from "../support/sites.js";
import {
  button,
  currentVerdict,
  expect,
  goToTask,
  openPage,
  openSiteFile,
  test,
  withoutWebgl,
} from "./page.js";

test("a ladder in doubt is answered and the answer taken back, beside what is not checked", async ({
  page,
}) => {
  await withoutWebgl(page);
  await openPage(page);
  await openSiteFile(page, readCase("faults/stairs.site.json"));
  await goToTask(page, "Check");
  expect(await currentVerdict(page)).toMatch(/^In doubt/);
  await expect(page.getByRole("list", { name: "Not checked" })).toContainText(/quay.*from the ship's side/);
  await button(page, "Nobody goes there").first().click();
  expect(await currentVerdict(page)).toMatch(/^Compliant/);
  await page.getByText("Your answers for ladders and the 3D model").click();
  await page.getByRole("checkbox", { name: "Ladder “stair” is closed" }).click();
  expect(await currentVerdict(page)).toMatch(/^In doubt/);
});
