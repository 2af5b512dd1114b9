import { readFileSync } from "node:fs";
import { areaIn, judgedParts } from "../../src/site/places.ts";
import {
  button,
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

const saved = (page) => expect(page.getByRole("banner")).toContainText("Saved in this browser");
const power = (page) => page.getByRole("textbox", { name: "Amplifier power (W)" });
const myVessels = (page) => page.getByRole("list", { name: "My vessels" }).getByRole("listitem");

test.beforeEach(({ page }) => withoutWebgl(page));

test("a ship from dimensions gets a verdict that survives a reload and a saved file", async ({ page }) => {
  await openPage(page);
  await goToTask(page, "Ship");
  await button(page, "From dimensions").click();
  await type(page, "Name of the new ship", "Trial tanker");
  await page.getByLabel("Type").selectOption("Tanker");
  await type(page, "Beam (m)", 320);
  await button(page, "Create the ship").click();
  await expect(page.getByRole("alert")).toContainText(/Beam: 320/);
  await type(page, "Beam (m)", 30);
  await expectAccessible(page);
  await button(page, "Create the ship").click();
  await expect.poll(() => currentVerdict(page)).toMatch(/^Nothing assessed/);
  await button(page, "Add antenna").click();
  await button(page, /^Sea Tel Ku-band 0.6 m/).click();
  const before = await currentVerdict(page);
  expect(before).toMatch(/^Not compliant/);
  await saved(page);

  await page.reload();
  expect(await currentVerdict(page)).toBe(before);
  const { bytes } = await downloadFrom(page, "Save");
  await goToTask(page, "Ship");
  await button(page, "Ferry").click();
  await expect.poll(() => currentVerdict(page)).toContain("Aft VSAT");
  await openSiteFile(page, bytes);
  await expect.poll(() => currentVerdict(page)).toBe(before);
  await saved(page);
  await expect(myVessels(page)).toHaveCount(1);

  await button(page, "Delete Trial tanker").click();
  await button(page, "Delete").click();
  await expect(page.getByRole("heading", { name: "Sample ferry" })).toBeVisible();
  await expect(myVessels(page)).toHaveCount(0);
});

test("a second tab warns and keeps both versions", async ({ page, context }) => {
  await openPage(page);
  await type(page, "Amplifier power (W)", 11);
  await saved(page);
  const second = await context.newPage();
  await openPage(second);
  await type(second, "Amplifier power (W)", 12);
  await saved(second);
  await type(page, "Amplifier power (W)", 13);
  await expect(page.getByRole("alert")).toContainText("another tab");
  for (const [tab, watts] of [
    [page, "13"],
    [second, "12"],
  ]) {
    await tab.reload();
    await expect(power(tab)).toHaveValue(watts);
  }
});

test("a full disk warns, offers the file and leaves the stored version whole", async ({ page }) => {
  await openPage(page);
  await type(page, "Amplifier power (W)", 11);
  await saved(page);
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await type(page, "Amplifier power (W)", 12);
  await expect(page.getByRole("alert")).toContainText("storage is full");
  await expect(page.getByRole("banner")).toContainText("Not saved");
  expect(JSON.parse((await downloadFrom(page, "Save file")).bytes).antennas[0].powerW).toBe(12);
  const asked = page.waitForEvent("dialog").then((dialog) => dialog.accept());
  await page.reload();
  await asked;
  await expect(power(page)).toHaveValue("11");
});

test("what release 1.0.0 stored in the browser opens whole", async ({ page }) => {
  const file = JSON.parse(readFileSync("test/releases/1.0.0.site.json", "utf8"));
  await page.route("**/blank", (route) =>
    route.fulfill({ contentType: "text/html", body: '<link rel="icon" href="data:,">' }),
  );
  await page.goto("blank");
  await page.evaluate(async ({ model, drawings, ...site }) => {
    const request = indexedDB.open("radhaz-deck", 1);
    request.onupgradeneeded = () => {
      request.result
        .createObjectStore("vessels", { keyPath: "id" })
        .put({ id: "1-2-3", revision: 7, savedAt: 1.7e12, site });
      request.result.createObjectStore("attachments").put({ model, drawings }, "1-2-3");
    };
    await new Promise((resolve) => (request.onsuccess = resolve));
    const dish = { diameterM: 0.6, frequencyMHz: 14250, gainDbi: 36, powerW: 8 };
    localStorage.setItem(
      "radhaz-antenna-type:a",
      JSON.stringify({ version: 1, type: { id: "a", name: "Our dish", source: "", dish } }),
    );
    localStorage.setItem("radhaz-last-opened", '{"vessel":"1-2-3"}');
  }, file);
  await openPage(page);
  const saved = JSON.parse((await downloadFrom(page, "Save")).bytes);
  // The closed part becomes a restriction zone that covers the same ground.
  const [main, closed] = file.vessel.decks;
  const corners = expect.arrayContaining(closed.outline);
  const zone = {
    id: closed.id,
    z: closed.z,
    outline: corners,
    restrictions: [{ access: "none", holes: [] }],
  };
  expect(saved).toMatchObject({ ...file, vessel: { ...file.vessel, decks: [main, zone] } });
  expect(judgedParts(areaIn(closed), saved.vessel.decks[1])).toEqual([]);
  await button(page, "Add antenna").click();
  await expect(button(page, /^Our dish/)).toBeVisible();
});

test("two vessels of one name are told apart in the list and in the fleet", async ({ page }) => {
  await openPage(page);
  const site = JSON.parse(readFileSync("test/cases/worked.site.json", "utf8"));
  for (const callSign of ["ABCD", "WXYZ"]) {
    await openSiteFile(page, { ...site, name: "Tern", callSign });
    await goToTask(page, "Ship");
    await expect(myVessels(page).filter({ hasText: callSign })).toHaveCount(1);
  }
  const names = await myVessels(page).locator("strong").allInnerTexts();
  expect(names.toSorted()).toEqual(["Tern (1 of 2)", "Tern (2 of 2)"]);
  await goToTask(page, "Fleet");
  await expect(page.getByRole("rowheader").filter({ hasText: names[0] })).toContainText("WXYZ");
  await expect(page.getByRole("rowheader").filter({ hasText: names[1] })).toContainText("ABCD");
});
