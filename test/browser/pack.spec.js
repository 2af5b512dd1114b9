import { strFromU8, unzipSync } from "fflate";
import { readPdf } from "../support/pdf.js";
import { dish, siteData } from "../support/sites.js";
import {
  button,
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

const MAKE = "Download the pack";
const packOf = (page) => page.getByRole("region", { name: "Officer's pack" });

async function openShip(page, fields) {
  await withoutWebgl(page);
  await openPageOn(page, siteData({ name: "Ærø/1", ...fields }));
  await expect(page.getByRole("heading", { name: "Ærø/1" })).toBeVisible();
  await goToTask(page, "Signs");
}

test("a copy has the four files and is not recorded; a ship with no antennas is told why it gets none", async ({
  page,
}) => {
  await openShip(page, { antennas: [dish({ name: "Κεραία 배" })] });
  await button(page, MAKE).click();
  const zip = await downloadFrom(page, "Download a copy that is not issued");
  expect(zip.name).toBe("Ærø-1-rf-pack.zip");
  const files = unzipSync(new Uint8Array(zip.bytes));
  expect(Object.keys(files).slice(0, 4)).toEqual(["report.pdf", "signs.pdf", "zones.dxf", "signs.csv"]);
  for (const name of ["report.pdf", "signs.pdf"])
    expect((await readPdf(files[name])).text).toContain("Κεραία");
  expect(strFromU8(files["zones.dxf"])).toContain("RF-D01-DECK-ZONE-GENERAL");

  await expect(page.getByRole("dialog")).toContainText(/Not compliant.*not issued.*No contact.*U\+BC30/);
  expect(new Uint8Array((await downloadFrom(page, "signs.csv")).bytes)).toEqual(files["signs.csv"]);
  await expectAccessible(page);

  await page.keyboard.press("Escape");
  await openSiteFile(page, siteData({ antennas: [] }));
  await expect(page.getByRole("heading", { name: "Test", exact: true })).toBeVisible();
  await goToTask(page, "Signs");
  await button(page, MAKE).click();
  await expect(packOf(page).getByRole("alert")).toContainText("no antennas");
});

test("a reading entered against the commissioning sheet shows that a dish did not mute", async ({ page }) => {
  const noTransmitZones = [{ startDeg: 340, stopDeg: 20, maxElevationDeg: 30 }];
  await openShip(page, { antennas: [dish({ position: [0, 0, 2], noTransmitZones })] });
  await goToTask(page, "Check");
  await page.getByText("Survey readings", { exact: true }).click();
  const points = page.getByRole("list", { name: "Commissioning points" });
  await points.getByRole("button", { name: /Must be muted/ }).click();
  await type(page, /Meter reading/, "0.05");
  await expect(points).toContainText("entered as M1");
  await expect(page.getByRole("list", { name: "Survey readings" })).toContainText("The dish did not mute");
  await expectAccessible(page);
});

test("no files and no revision are saved after Cancel, or for a ship that was edited meanwhile", async ({
  page,
  context,
}) => {
  await openShip(page, { callSign: "OXAB", notCarried: ["radar", "vhf", "hf"] });
  async function issue() {
    await button(page, MAKE).click();
    await type(page, "Issued by", "A. Mate");
  }
  const downloads = [];
  page.on("download", (download) => downloads.push(download));
  // Holding back the fonts keeps the work under way.
  const held = [];
  await context.route("**/*.ttf", (route) => held.push(route));
  await issue();
  await expect.poll(() => held.length).toBe(2);
  await button(packOf(page), "Cancel").click();
  await expect(packOf(page).getByRole("progressbar")).toHaveCount(0);
  await expect.poll(() => page.workers().some((worker) => worker.url().includes("pack-worker"))).toBe(false);

  await issue();
  await expect.poll(() => held.length).toBe(4);
  await type(page, /Whom to call/, "Bridge");
  for (const route of held.slice(2)) await route.continue();
  await expect(page.getByText("The ship changed while its pack was being made")).toBeVisible();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  expect(downloads).toEqual([]);
  expect(JSON.parse((await downloadFrom(page, "Save")).bytes).revisions).toBeUndefined();
});
