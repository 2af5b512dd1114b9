import { readPdf } from "../support/pdf.js";
import { dish, siteData } from "../support/sites.js";
import {
  button,
  chooseFiles,
  currentVerdict,
  downloadFrom,
  expect,
  expectAccessible,
  goToTask,
  openPage,
  openSiteFile,
  test,
  type,
  withoutWebgl,
} from "./page.js";

const list = (page, name) => page.getByRole("list", { name, exact: true });
const saved = async (page) => JSON.parse((await downloadFrom(page, "Save")).bytes);
const pdfFrom = async (page, name) => readPdf(new Uint8Array((await downloadFrom(page, name)).bytes));

async function setPower(page, watts) {
  await goToTask(page, "Antennas");
  await type(page, /power.*\(W\)/i, watts);
}

test.beforeEach(async ({ page }) => {
  await withoutWebgl(page);
  await openPage(page);
  await openSiteFile(page, siteData({ antennas: [dish({ name: "Aft", powerW: 40 })] }));
  await expect(page.getByRole("heading", { name: "Test", exact: true })).toBeVisible();
});

test("a revision is issued, an edit makes its papers out of date, and the edit is planned and then ticked", async ({
  page,
}) => {
  const notice = button(page, "Papers out of date");
  await setPower(page, 50);
  await goToTask(page, "Signs");
  await button(page, "Download the pack").click();
  await expect(notice).toHaveCount(0);
  await type(page, "Issued by", "A. Mate");
  await expect(page.getByRole("alert")).toContainText("IMO number");
  await type(page, "Or the call sign", "OXAB");
  await page.getByLabel(/The list is complete/).check();
  await downloadFrom(page, "Issue and download");
  const { revisions } = JSON.parse((await downloadFrom(page, "Save the site file")).bytes);
  expect(revisions).toMatchObject([{ id: "A", author: "A. Mate" }]);
  await page.keyboard.press("Escape");
  await expect(notice).toHaveCount(0);
  // This undoes the last answer, and not the revision.
  await button(page, "Undo").click();
  await expect(notice).toBeVisible();
  await button(page, "Redo").click();

  await setPower(page, 0.001);
  await notice.click();
  await expect(list(page, "What has changed")).toHaveText("Aft: power from 50 W to 0.001 W.");
  await expect(list(page, "Papers to print again")).toContainText("The report");
  await button(page, "These changes are not done yet").click();
  expect(await currentVerdict(page)).toContain("As fitted: Not compliant");
  await goToTask(page, "Antennas");
  await expect(page.getByText("On board now: power 50 W.")).toBeVisible();
  await button(page, "See the work").click();
  expect((await pdfFrom(page, "Print the work order")).text).toContain("0.001 W");
  await expectAccessible(page);
  await page.getByRole("checkbox", { name: /^Aft: power/ }).click();
  expect(await currentVerdict(page)).toMatch(/^Compliant/);
  await button(page, "Undo").click();
  await button(page, /^Cancel: Aft/).click();
  await expect(notice).toHaveCount(0);
});

test("an option is saved, compared with its changes beside its gains, printed, and used as planned work", async ({
  page,
}) => {
  await setPower(page, 0.001);
  await goToTask(page, "Record");
  await button(page, "Compare").click();
  await type(page, "Name for today's layout", "Low");
  await setPower(page, 40);
  await goToTask(page, "Record");
  await page.getByLabel("Layout B", { exact: true }).selectOption("Option: Low");
  await expect(list(page, "Changes from A to B")).toHaveText("Aft: power from 40 W to 0.001 W.");
  await expect(page.getByRole("row", { name: /^Signs needed/ })).toContainText("fewer");
  expect((await pdfFrom(page, "Print this comparison")).text).toContain("Option: Low");
  const buffer = Buffer.from(JSON.stringify(await saved(page)));
  await chooseFiles(page, "File for layout B", { name: "same.json", mimeType: "application/json", buffer });
  await expect(page.getByText("The two layouts are the same.")).toBeVisible();
  await button(page, "Use this option").click();
  await expect(page.getByRole("checkbox", { name: /^Aft: power/ })).toBeVisible();
  expect(await saved(page)).toMatchObject({ planned: [{ before: 40 }], options: [{ id: "Low" }] });
});
