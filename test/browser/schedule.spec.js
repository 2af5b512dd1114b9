import { readFileSync } from "node:fs";
import writeXlsxFile from "write-excel-file/node";
import {
  button,
  chooseFiles,
  currentVerdict,
  downloadFrom,
  expect,
  expectAccessible,
  goToTask,
  openPageOn,
  openSiteFile,
  test,
  type,
  withoutWebgl,
} from "./page.js";

const WORKED = JSON.parse(readFileSync(new URL("../cases/worked.site.json", import.meta.url), "utf8"));
const savedAntennas = async (page) => JSON.parse((await downloadFrom(page, "Save")).bytes).antennas;
const chooseSchedule = (page, name, buffer) =>
  chooseFiles(page, "Choose a CSV or XLSX file", { name, mimeType: "application/octet-stream", buffer });

async function openShip(page, antennas) {
  await withoutWebgl(page);
  await openPageOn(page, { ...WORKED, antennas });
  await expect(page.getByRole("heading", { name: WORKED.name })).toBeVisible();
  await goToTask(page, "Antennas");
}

test("a workbook ends in a verdict, which is the same after Save, reload and Open", async ({ page }) => {
  await openShip(page, []);
  await button(page, "Import a schedule").click();
  const rows = [
    ["Antenna schedule"],
    ["Name", "X", "Y (stbd)", "Z", "Dish dia. (cm)", "Tx freq", "Gain", "Drive (dBm)"],
    ["Aft", 10, 2, 12.6, 100, "Q", 39.9, 50],
    ["TV", 5, 0, 12, 60],
  ];
  await chooseSchedule(page, "list.xlsx", await writeXlsxFile(rows).toBuffer());
  await page.getByLabel("Column H is").selectOption("Amplifier power");
  await expect(page.getByRole("list", { name: "Questions" })).toContainText(
    'Row 3, column F ("Tx freq"): "Q"',
  );
  await expect(button(page, "Import")).toBeDisabled();
  await type(page, "Row 3, Tx freq", "14,25 GHz");
  await page.getByLabel("Import row 4").uncheck();
  await button(page, "Import").click();

  await expect.poll(() => currentVerdict(page)).toMatch(/^Not compliant/);
  const verdict = await currentVerdict(page);
  const { bytes } = await downloadFrom(page, "Save");
  expect(JSON.parse(bytes).antennas).toMatchObject([
    { name: "Aft", position: [10, -2, 12.6], diameterM: 1, frequencyMHz: 14250, powerW: 100 },
  ]);
  await page.reload();
  await openSiteFile(page, { ...WORKED, antennas: [] });
  await expect.poll(() => currentVerdict(page)).toMatch(/^Nothing assessed/);
  await openSiteFile(page, bytes);
  await expect.poll(() => currentVerdict(page)).toBe(verdict);
});

test("a bad file changes nothing; pasted cells replace the antennas in one undo step", async ({ page }) => {
  await openShip(page, WORKED.antennas);
  const before = (await downloadFrom(page, "Export CSV")).bytes.toString();
  expect(before).toContain("340 to 20 below 30");
  await button(page, "Import a schedule").click();
  await chooseSchedule(page, "cut.xlsx", Buffer.from("PK\x03\x04"));
  await expect(page.getByRole("alert")).toContainText("cut.xlsx was not read");
  await page
    .getByLabel("Or paste cells")
    .fill("name\tx\ty\tz\tdiameter\tfreq\tgain\tpower\nNew\t10\t0\t13\t60\t14250\t36\t8");
  await button(page, "Preview pasted cells").click();
  await button(page, "Column is in cm").click();
  await expectAccessible(page);
  await page.getByLabel("The ship's present antennas").selectOption("replace");
  await button(page, "Import").click();
  expect(await savedAntennas(page)).toMatchObject([{ name: "New", diameterM: 0.6 }]);
  await button(page.getByRole("banner"), /^Undo/).click();
  expect((await downloadFrom(page, "Export CSV")).bytes.toString()).toBe(before);
});

test("answers about columns are remembered for the next list, and can be forgotten", async ({ page }) => {
  await openShip(page, []);
  await page.evaluate(() => localStorage.setItem("radhaz-list-columns:9", "{broken"));
  async function paste(text) {
    await button(page, "Import a schedule").click();
    await page.getByLabel("Or paste cells").fill(text);
    await button(page, "Preview pasted cells").click();
  }
  await paste("Gear,Along,y,z\nVHF 1,10,2,20");
  await button(page, "Take the 2 answers in bold").click();
  await button(page, "Import").click();
  await paste("z,y,Along,Gear\n21,3,12,VHF 2");
  await expect(page.getByText("Remembered", { exact: true })).toHaveCount(2);
  await expect(button(page, "Import")).toBeEnabled();
  await button(page, "Forget these answers").click();
  await expect(button(page, "It is x forward")).toBeVisible();
  expect(await page.evaluate(() => localStorage.getItem("radhaz-list-columns:9"))).toBe("{broken");
});

test("an own type is saved, outlives a reload, is applied, deleted and restored", async ({ page }) => {
  await openShip(page, WORKED.antennas);
  const newer = ["radhaz-antenna-type:newer", '{"version":2}'];
  await page.evaluate(([key, value]) => localStorage.setItem(key, value), newer);
  await expect(button(page.locator(".chips"), "fore")).toHaveAttribute("aria-pressed", "true");
  await currentVerdict(page);
  await button(page.locator(".chips"), "aft").click();
  await button(page, "Save as a type").click();
  await type(page, "Name of the type", "Fleet standard");

  await openShip(page, WORKED.antennas);
  // The antenna that adds most is selected on opening.
  await expect(button(page.locator(".chips"), "fore")).toHaveAttribute("aria-pressed", "true");
  await button(page, "Apply a type").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("1 of your saved types cannot be read");
  await button(page, "Delete the type Fleet standard").click();
  await expect(button(page, /^Fleet standard/)).toBeHidden();
  await button(dialog, "Undo").click();
  await button(page, /^Fleet standard/).click();
  expect((await savedAntennas(page))[1]).toMatchObject({
    position: [34, 3, 14.5],
    diameterM: 1,
    gainDbi: 39.9,
  });
  expect(await page.evaluate(([key]) => localStorage.getItem(key), newer)).toBe(newer[1]);

  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem(`filler ${size}`, "x".repeat(size));
      } catch {
        // Too large for what is left; the next is half the size.
      }
    }
  });
  await button(page, "Save as a type").click();
  await button(page, "Save type").click();
  await expect(dialog.getByRole("alert")).toContainText("storage is full");
});
