import { readFileSync } from "node:fs";
import { readPdf } from "../support/pdf.js";
import { deck, dish, rectangle, siteData } from "../support/sites.js";
import { countGl, idleGlCounts } from "./gl-counts.js";
import {
  button,
  currentVerdict,
  expect,
  expectAccessible,
  goToTask,
  openPage,
  openPageOn,
  openSiteFile,
  test,
  withoutWebgl,
} from "./page.js";

const WALK = "Walk the deck with a meter";

async function startAt(page, step) {
  await openPage(page);
  await goToTask(page, "Brief");
  await button(page, step).click();
}

const meterOf = (page) => page.getByRole("region", { name: "Virtual meter" });
const densityOn = async (page) => Number((await meterOf(page).innerText()).match(/([\d.]+) mW/)[1]);

test("the meter rises on walking into the ferry's zone, and nothing is drawn at rest", async ({ page }) => {
  await page.setViewportSize({ width: 900, height: 500 });
  await countGl(page);
  await startAt(page, WALK);
  await expect(page.locator(".walk canvas")).toBeVisible();
  await expect(meterOf(page)).toContainText(/^Open to anyone.*Within both limits.*Not a measurement/);
  expect(await densityOn(page)).toBeLessThan(1);
  const before = await idleGlCounts(page);

  await page.keyboard.down("ArrowUp");
  await expect(meterOf(page)).toContainText(
    /^(No entry|RF-trained).*In zone R\d.*Over the (public|worker) limit.*Aft VSAT/,
    {
      timeout: 30_000,
    },
  );
  await page.keyboard.up("ArrowUp");
  expect((await idleGlCounts(page)).frames).toBeGreaterThan(before.frames);

  await button(page, "Back to the start").click();
  await expect(meterOf(page)).toContainText("Within both limits");
  await page.keyboard.press("Escape");
  await expect(meterOf(page)).toBeHidden();
});

test("without WebGL, a crew walks on the plan and completes the quiz", async ({ page }) => {
  await withoutWebgl(page);
  await startAt(page, WALK);
  await expect(meterOf(page)).toContainText("Within both limits");
  await button(page, "Walk forward").hover();
  await page.mouse.down();
  await expect(meterOf(page)).toContainText("Over the worker limit", { timeout: 15_000 });
  await page.mouse.up();
  await expectAccessible(page);

  await page.keyboard.press("PageDown");
  const quiz = page.getByRole("region", { name: "Quiz questions" });
  const why = quiz.getByRole("status");
  await expect(quiz).toContainText("May a passenger stand here");
  await button(quiz, "A Yes").click();
  await expect(why).toContainText(/Not so.*in zone R1.*Aft VSAT/);
  await page.keyboard.press("b");
  await expect(why).toContainText("Not so");
  await expectAccessible(page);

  await page.keyboard.press("PageDown");
  for (const right of [/RF-trained workers only/, "B No", / 47\.8 m/, "A Yes", /holds its aim/]) {
    await button(quiz, right).click();
    await expect(why).toContainText("Right.");
    await page.keyboard.press("Enter");
  }
  await expect(why).toBeEmpty();
  await page.keyboard.press("PageDown");
  await expect(why).toContainText("passes straight through a radome");
  await page.keyboard.press("PageDown");
  await expect(quiz).toContainText(/Score: 5 of 6.*1 answer was shown/);
  await expectAccessible(page);
  await page.keyboard.press("PageDown");
  await expect(quiz).toBeHidden();
});

/** Five decks, each with eight small dishes at head height that make a zone apiece. */
const FORTY_ZONES = siteData({
  name: "Crowded <b>ship</b>",
  marking: { contact: `${"Call the officer of the watch. ".repeat(9)}Channel 16` },
  decks: [0, 1, 2, 3, 4].map((i) =>
    deck({ id: `deck-${i}`, z: 20 * i, outline: rectangle(0, -12, 200, 12) }),
  ),
  antennas: Array.from({ length: 40 }, (_, i) =>
    dish({
      id: `dish-${i}`,
      diameterM: 0.6,
      gainDbi: 36,
      powerW: 2,
      position: [12 + 25 * (i % 8), 0, 2 + 20 * Math.floor(i / 8)],
    }),
  ),
});

test("the handout is one page on A4 and on Letter, and says what it leaves out", async ({ page }) => {
  await withoutWebgl(page);
  await page.addInitScript(
    () => (window.print = () => (window.printed = document.querySelector(".handout").textContent)),
  );
  await openPageOn(page, siteData());
  for (const [site, words] of [
    [
      readFileSync(new URL("../../models/cruise-ship.site.json", import.meta.url)),
      ["Sample cruise ship", "R1", "R4"],
    ],
    [FORTY_ZONES, ["Crowded <b>ship</b>", "These decks also have zones", "Channel 16"]],
  ]) {
    await openSiteFile(page, site);
    await expect(page.getByRole("heading", { name: words[0] })).toBeVisible();
    await currentVerdict(page);
    await goToTask(page, "Brief");
    await button(page, "Print the handout").click();
    expect(await page.evaluate(() => window.printed)).toContain(words[0]);
    for (const format of ["A4", "Letter"]) {
      const { pages, text } = await readPdf(new Uint8Array(await page.pdf({ format })));
      expect(pages).toHaveLength(1);
      expect(text).not.toContain("Start the briefing");
      const squeezed = text.replaceAll(" ", "");
      for (const each of [...words, "CAUTION", "muster always comes first", "Trainer", "Signature", "calculated, not measured"])
        expect(squeezed).toContain(each.replaceAll(" ", ""));
    }
  }
  await page.emulateMedia({ media: "print" });
  await expectAccessible(page);
});
