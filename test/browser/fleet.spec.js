import { unzipSync } from "fflate";
import { siteData } from "../support/sites.js";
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

const ship = (name, safeDistanceM) =>
  siteData({
    name,
    antennas: [
      {
        id: "Radar",
        kind: "rated",
        position: [0, 0, 4],
        frequencyMHz: 9410,
        safeDistanceM,
        referenceMWcm2: 1,
      },
    ],
  });
const file = (name, site) => ({
  name,
  mimeType: "application/json",
  buffer: Buffer.from(JSON.stringify(site)),
});

test.beforeEach(async ({ page }) => {
  await withoutWebgl(page);
  await openPage(page);
});

test("site files become a table, worst first, that follows later changes", async ({ page }) => {
  await goToTask(page, "Fleet");
  await expect(page.getByText("No vessels of your own yet")).toBeVisible();
  await chooseFiles(page, "Add site files", [
    file("a.json", ship("Clear", 1)),
    file("again.json", ship("Clear", 1)),
    file("b.json", ship("<b>Hot</b>", 4)),
    file("c.json", ship("Broken", -1)),
  ]);
  const table = page.getByRole("table", { name: "Fleet, worst first" });
  await expect(table.getByRole("rowheader")).toHaveText(["<b>Hot</b>", "c.json", "Clear"]);
  await expect(table).toContainText(/safeDistanceM.*-1 is not allowed/);
  await expect(page.getByRole("region", { name: "Verdict" })).toContainText("The open ship.");
  await expectAccessible(page);
  const { bytes } = await downloadFrom(page, "Export CSV");
  expect(bytes.toString()).toMatch(
    /<b>Hot<\/b>,Not compliant,4\d\d[^]*c\.json,Unreadable[^]*Clear,Compliant,5\d/,
  );

  await button(table, "<b>Hot</b>").click();
  await expect(table).toBeHidden();
  expect(await currentVerdict(page)).toContain("Not compliant");
  await goToTask(page, "Antennas");
  await expect(page.getByRole("textbox", { name: /Maker's safe distance/ })).toBeVisible();
  await type(page, /Maker's safe distance/, 0.5);
  await goToTask(page, "Fleet");
  await expect(page.getByRole("heading", { name: "2 vessels: 2 compliant." })).toBeVisible();
  await expect(table.getByRole("rowheader")).toHaveText(["Clear", "<b>Hot</b>"]);
});

test("the open ship's change goes to chosen sisters as planned, and their packs are made in one go", async ({
  page,
}) => {
  const answered = { callSign: "LA1", notCarried: ["radar", "vhf", "hf"] };
  const planned = [{ path: ["antennas", "Radar", "safeDistanceM"], before: 4 }];
  await openSiteFile(page, { ...ship("Lead", 1), ...answered, planned });
  await goToTask(page, "Fleet");
  await chooseFiles(page, "Add site files", [
    file("a.json", { ...ship("Tern", 4), ...answered }),
    file("b.json", ship("Skua", 3)),
  ]);
  await expect(page.getByRole("heading", { name: /^3 vessels/ })).toBeVisible();
  await page.getByLabel("Choose all that are shown").check();
  await button(page, "Apply the open ship's change").click();
  await expect(page.getByRole("list", { name: "Sister ships" }).getByRole("listitem")).toHaveText([
    /Skua Not changed, 1 conflict.*3 m.*from 4 m to 1 m/,
    /Tern 1 changeBefore: Not compliantAfter: Compliant as planned, not compliant as fitted/,
  ]);
  await button(page, "Apply to 1 ship").click();
  await expect(page.getByText(/^Changed 1 ship/)).toBeVisible();
  await button(page, "Close").click();
  await expect(page.getByRole("heading", { name: /2 compliant only as planned/ })).toBeVisible();
  await expect(page.locator(".fleet-result.good")).toHaveCount(0);

  await button(page, "Make their packs").click();
  await page.getByLabel("Issue a revision of each ship").check();
  await page.getByLabel("Author").fill("Ann");
  const packs = Object.keys(unzipSync((await downloadFrom(page, "Make the packs")).bytes));
  expect(packs.filter((name) => name.endsWith("report.pdf"))).toEqual(["Lead/report.pdf", "Tern/report.pdf"]);
  await expect(page.getByRole("alert")).toContainText(/Skua: no pack was made.*no IMO number/);
  await button(page, "Close").click();
  await expect(page.getByRole("cell", { name: "Current" })).toHaveCount(2);

  const files = unzipSync((await downloadFrom(page, "Save their site files")).bytes);
  const tern = JSON.parse(Buffer.from(files["Tern.site.json"]).toString());
  expect(tern).toMatchObject({ planned, revisions: [{ id: "A", author: "Ann" }] });
  expect(JSON.stringify(tern.options)).toContain('"safeDistanceM":4');

  await button(page, "Vessel").click();
  await expect(page.getByRole("rowheader")).toHaveText([/^Lead/, /^Skua/, /^Tern/]);
  await page.getByLabel("Show", { exact: true }).selectOption("Work open");
  await expect(page.getByRole("rowheader")).toHaveText([/^Lead/, /^Tern/]);
  await page.getByLabel("Find a vessel").fill("tern");
  await expect(page.getByRole("rowheader")).toHaveText([/^Tern/]);
});

test("a check can be cancelled and started again", async ({ page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.context().route(/fleet-worker/, async (route) => {
    await held;
    await route.continue();
  });
  await goToTask(page, "Fleet");
  await chooseFiles(page, "Add site files", [file("a.json", ship("Clear", 1))]);
  await button(page, "Cancel").click();
  release();
  await expect(page.getByText("Checking your vessels: cancelled.")).toBeVisible();
  await expect(button(page, "Export CSV")).toBeDisabled();
  await button(page, "Start again").click();
  await expect(page.getByRole("heading", { name: "1 vessel: 1 compliant." })).toBeVisible();
});

test("a whip and a radar are added, with safe distances by the ship's standard", async ({ page }) => {
  await openSiteFile(page, siteData({ antennas: [], standard: "safety-code-6" }));
  await expect(page.getByText("This ship has no antennas yet.")).toBeVisible();
  const distances = page.getByRole("table", { name: "Safe distances" });
  await button(page, "Add antenna").click();
  await button(page.getByRole("dialog"), "VHF").click();
  await button(page, "Add it").click();
  // 2.56 × 25 W × g / (4π × 1.291 W/m²) is d²: with g = 2.9 × √(d / 1.92 m), d is 4.08 m, and with g = 0.6 it is 1.54 m.
  await expect(distances).toContainText(/Public0\.129 mW\/cm²4\.1 m sideways1\.6 m above or below/);
  await type(page, "Transmit frequency (MHz)", 8.291);
  await expect(page.getByRole("alert").filter({ hasText: "8.291" })).toContainText("MF/HF");

  await button(page, "Add antenna").click();
  const dialog = page.getByRole("dialog");
  await button(dialog, "Other").click();
  await type(dialog, "Transmit frequency (MHz)", 9410);
  await type(dialog, "To 10 W/m² (m)", 8);
  await button(dialog, "Add it").click();
  await expect(distances).toContainText(/8\.0 m.*3\.6 m/);
  expect(await currentVerdict(page)).toContain("Not compliant");
});
