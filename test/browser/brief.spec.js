import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { siteData } from "../support/sites.js";
import {
  button,
  downloadFrom,
  expect,
  expectAccessible,
  goToTask,
  openPageOn,
  test,
  withoutWebgl,
} from "./page.js";

const RADHAZ = fileURLToPath(new URL("../../dist/node/radhaz.js", import.meta.url));
const HOSTILE = "</script><!-- $& <b>Muster</b>";
const briefing = (page) => page.getByRole("dialog", { name: "Briefing" });
const heading = (page) => briefing(page).getByRole("heading", { level: 1 });

function briefByCommand(site, info) {
  const [input, output] = ["ship.json", "command.html"].map((name) => info.outputPath(name));
  writeFileSync(input, site);
  expect(spawnSync(process.execPath, [RADHAZ, "brief", input, "-o", output]).status).toBe(0);
  return output;
}

test("a trainer arranges the steps, gives them without WebGL, and saves the command's file", async ({
  page,
}, info) => {
  await withoutWebgl(page);
  await openPageOn(page, siteData());
  await expect(page.getByRole("region", { name: "Verdict" })).toContainText("ship level");
  await goToTask(page, "Brief");
  await button(page, "Hide A beam has four regions").click();
  await button(page, "Move down: The antennas on this ship").press("Enter");
  await page.keyboard.press("Enter");
  await button(page, "Add a step from this view").click();
  await button(page, "Save step").click();
  await expect(page.getByRole("alert")).toContainText("Give a title");
  await page.getByLabel("Title").fill(HOSTILE);
  await button(page, "Save step").click();
  await expectAccessible(page);

  await button(page, "Start the briefing").click();
  await expect(heading(page)).toHaveText("Two limits: which is yours?");
  await expectAccessible(page);
  await briefing(page).getByRole("application").focus();
  for (const [key, title] of [
    ["ArrowRight", "The antennas on this ship"],
    ["Space", "Why 5° above the horizon?"],
    ["PageUp", "The antennas on this ship"],
    ["End", "Any questions?"],
    ["Home", "Two limits: which is yours?"],
    ["PageDown", "The antennas on this ship"],
  ]) {
    await page.keyboard.press(key);
    await expect(heading(page)).toHaveText(title);
  }
  await page.keyboard.press("Escape");
  await expect(button(page, "Resume at 2")).toBeVisible();

  await button(page, HOSTILE).click();
  await expect(heading(page)).toHaveText(HOSTILE);
  await button(page, "Next").click();
  await page.keyboard.press("ArrowUp");
  await expect(button(page, "Stop walking")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(briefing(page)).toContainText("Question 1 of");
  await button(page, "Leave").click();

  const file = await downloadFrom(page, "Save as one file");
  const site = await downloadFrom(page, "Save");
  expect(file.name).toBe("Test-briefing.html");
  expect(file.bytes.equals(readFileSync(briefByCommand(site.bytes, info)))).toBe(true);
});

test("the file runs from file:// with no request and no storage, by clicker alone", async ({
  page,
}, info) => {
  const url = pathToFileURL(briefByCommand(JSON.stringify(siteData({ name: HOSTILE })), info)).href;
  const requests = [];
  page.on("request", (request) => /^(data|blob):/.test(request.url()) || requests.push(request.url()));
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new Error("Storage is denied.");
        },
      });
    }
  });
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.setViewportSize({ width: 800, height: 600 });
  await page.goto(url);
  await expect(page.getByRole("heading")).toHaveText(HOSTILE);
  await expect(page.getByRole("main")).toContainText(/Made on \d+ \w+ \d{4} with radhaz-deck \d/);

  await button(page, "Five-minute induction").click();
  await expect(briefing(page).locator("output")).toHaveText("1 / 7");
  await page.keyboard.press("Escape");

  await page.keyboard.press("PageDown");
  await expect(briefing(page).locator("canvas")).toBeVisible();
  await expect(briefing(page).locator("[data-antenna-id=dish]")).toBeVisible();
  // On a phone the bar must leave the screen to the picture.
  await page.setViewportSize({ width: 390, height: 844 });
  expect((await page.locator(".brief-bar").boundingBox()).height).toBeLessThan(844 / 6);
  await page.setViewportSize({ width: 800, height: 600 });
  const seen = [];
  while (seen.length < 60 && !seen.at(-1)?.includes("Any questions?")) {
    await page.keyboard.press("PageDown");
    seen.push(await briefing(page).innerText());
  }
  expect(seen.join()).toMatch(
    /four regions.*Zone R1.*NOTICE.*muster.*Stop walking.*Question 1.*Print the handout/s,
  );
  expect(requests).toEqual([url]);
});
