import { rectangle, siteData } from "../support/sites.js";
import {
  button,
  currentVerdict,
  downloadFrom,
  expect,
  goToTask,
  openPage,
  test,
  type,
  withoutWebgl,
} from "./page.js";

const deck = (id, z) => ({ id, z, outline: rectangle(0, -5, 40, 5), access: "general" });

const drop = (page, name, text) =>
  page.evaluate(
    ([fileName, content]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], fileName));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, text],
  );

test("a dropped ship gets a dish, whose guesses are pointed out until they are corrected", async ({
  page,
}) => {
  await withoutWebgl(page);
  await openPage(page);
  await expect(button(page, "Start your own")).toBeVisible();
  await drop(page, "plan.pdf", "%PDF");
  await expect(page.getByRole("alert")).toContainText("plan.pdf is not a site file");
  const vessel = { decks: [deck("main", 6), deck("top", 9)] };
  await drop(page, "tern.site.json", JSON.stringify({ ...siteData({}), name: "Tern", vessel, antennas: [] }));
  await expect(page).toHaveTitle(/^Tern/);
  await expect(button(page, "Start your own")).toHaveCount(0);

  await button(page, "Add antenna").click();
  await page.locator("dialog button.item").first().click();
  const warning = page.getByText(/still a guess/);
  await expect(warning).toContainText("position, power");
  await page.getByLabel("Stands on").selectOption("6");
  await expect(warning).toContainText("position, power");
  await type(page, "Centre above it (m)", 2.4);
  await expect(page.getByLabel("Up, z (m)")).toHaveValue("8.4");
  await type(page, "Forward, x (m)", 5);
  await expect(warning).not.toContainText("position");
  await type(page, "Line loss (dB)", 12);
  await expect(page.getByRole("status").filter({ hasText: "12 dB is unlikely" })).toBeVisible();
  await type(page, "Amplifier power (W)", 7);
  await button(page, "They are right as shown").click();
  await expect(warning).toHaveCount(0);
  await expect(page.getByText("Saved in this browser")).toBeVisible();

  // As release 1.0.0 left them. The note of a place that has since changed no longer stands.
  await page.evaluate(() =>
    localStorage.setItem("radhaz-guesses", '["dish","place",[0,0]]\n["dish","power",7]'),
  );
  await page.reload();
  await currentVerdict(page);
  await expect(warning).toContainText("Its power is still a guess");
  expect(await page.evaluate(() => localStorage.getItem("radhaz-guesses"))).toBeNull();
  expect(JSON.parse((await downloadFrom(page, "Save")).bytes).antennas[0].guessed).toEqual(["powerW"]);
  await button(page, "They are right as shown").click();
  await expect(warning).toHaveCount(0);

  await goToTask(page, "Ship");
  await page.getByText("Notes", { exact: true }).click();
  await page.getByLabel("Notes, as printed").fill("Refit\nin May");
  expect(JSON.parse((await downloadFrom(page, "Save")).bytes).notes).toBe("Refit\nin May");
  await expect(page.getByText("Tern.site.json was sent to your downloads").last()).toBeVisible();
});
