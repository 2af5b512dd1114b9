import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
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

const quizOf = (page) => page.getByRole("region", { name: "Quiz questions" });
const meterOf = (page) => page.getByRole("region", { name: "Virtual meter" });
const densityOn = async (page) => Number((await meterOf(page).innerText()).match(/([\d.]+) mW/)[1]);

test("the meter rises on walking into the ferry's zone, and nothing is drawn at rest", async ({ page }) => {
  await page.setViewportSize({ width: 900, height: 500 });
  await countGl(page);
  await startAt(page, WALK);
  await expect(page.locator(".walk canvas")).toBeVisible();
  await expect(meterOf(page)).toContainText(/^Open to anyone.*under both limits.*Not a measurement/);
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
  await expect(meterOf(page)).toContainText("under both limits");
  await page.keyboard.press("Escape");
  await expect(meterOf(page)).toBeHidden();
});

test("without WebGL, a crew walks on the plan and completes the quiz", async ({ page }) => {
  await withoutWebgl(page);
  await startAt(page, WALK);
  await expect(meterOf(page)).toContainText("under both limits");
  await button(page, "Walk forward").hover();
  await page.mouse.down();
  await expect(meterOf(page)).toContainText("Over the worker limit", { timeout: 15_000 });
  await page.mouse.up();
  await expectAccessible(page);

  await page.keyboard.press("PageDown");
  const quiz = quizOf(page);
  const why = quiz.getByRole("status");
  await expect(quiz).toContainText("you see this sign");
  await expect(quiz).not.toContainText(/workers only|No entry/);
  await button(quiz, /Go in quickly/).click();
  await button(quiz, /Stop here/).click({ force: true });
  await expect(why).toContainText("Your answer is wrong");
  await expect(quiz).toContainText("RF-trained workers only");
  await expectAccessible(page);

  await page.keyboard.press("PageDown");
  await button(quiz, /Go through the zone/).click();
  await page.keyboard.press("Enter");
  const plan = quiz.locator(".level-plan");
  const zoneMarks = /#f7a81b|#c2123c|>R\d</;
  expect(await plan.innerHTML()).not.toMatch(zoneMarks);
  await button(quiz, /leave that place now/).click();
  await expect(why).toContainText("is right. This place is in zone R");
  expect(await plan.innerHTML()).toMatch(zoneMarks);

  // Each of the other five is shown with one press, and left with the next.
  for (let i = 0; i < 11; i++) await page.keyboard.press("PageDown");
  await expect(quiz).toContainText("Right at the first try: 2 of 8");
  await expectAccessible(page);
  await page.keyboard.press("PageDown");
  await expect(quiz).toBeHidden();
});

test("the induction in the saved briefing ends in a named result, and the next person starts afresh", async ({
  page,
}, info) => {
  await withoutWebgl(page);
  await page.addInitScript(() => (window.print = () => (window.printed = true)));
  await page.clock.setFixedTime(new Date(2027, 2, 4, 12));
  const languages = [{ id: "ru", sentences: { "quiz.muster.right": "Идите через зону" } }];
  await openPageOn(page, siteData({ name: "Ship <i>one</i>", crewLanguage: "ru", languages }));
  await goToTask(page, "Brief");
  async function save(name, file) {
    const waiting = page.waitForEvent("download");
    await button(page, name).click();
    const download = await waiting;
    await download.saveAs(info.outputPath(file));
    return { name: download.suggestedFilename(), url: pathToFileURL(info.outputPath(file)).href };
  }
  await page.goto((await save("Save as one file", "briefing.html")).url);
  await button(page, /induction/i).click();
  await page.keyboard.press("End");
  await page.keyboard.press("PageUp");
  const quiz = quizOf(page);
  async function answer(choices) {
    for (const choice of choices) {
      await button(quiz, choice).click();
      await page.keyboard.press("Enter");
    }
  }
  await answer([/Stop here/, /Идите через зону/, /Watch it/, /tell the bridge, and get medical/]);

  await button(quiz, /^Print the result/).click();
  await expect(quiz.getByRole("alert")).toContainText("Type your name first");
  const field = quiz.getByRole("textbox");
  await field.fill("x".repeat(201));
  await expect(quiz.getByRole("alert")).toContainText("201 characters");
  await field.fill("<b>Иванова</b>");
  await field.press("Home");
  await field.pressSequentially("Ana ");
  await button(quiz, /^Print the result/).click();
  await page.waitForFunction(() => window.printed);
  const facts = [
    "Ana <b>Иванова</b>",
    "Ship <i>one</i>",
    "2027-03-04",
    "Short induction",
    "English, Russian",
    "3 of 4",
    "Идите через зону",
    "Wrong",
    "do not make you RF-trained",
    "machine translation",
    "Signature",
  ];
  const { pages, text } = await readPdf(new Uint8Array(await page.pdf({ format: "A4" })));
  expect(pages.length).toBeLessThanOrEqual(2);
  const printed = text.replaceAll(/\s/g, "");
  for (const fact of facts) expect(printed).toContain(fact.replaceAll(" ", ""));
  expect(printed).not.toContain("Nextperson");
  const saved = await save(/^Save the result/, "result.html");
  expect(saved.name).toBe("Ana-b-Иванова-b-rf-quiz-2027-03-04.html");

  await button(quiz, /^Next person/).click();
  await answer([/Go in quickly/, /Wait until/, /Watch it/, /Finish the job/]);
  await expect(quiz).toContainText("0 of 4");
  await expect(field).toHaveValue("");
  const kept = () => document.body.textContent + JSON.stringify([localStorage, sessionStorage]);
  expect(await page.evaluate(kept)).not.toContain("Иванова");

  await page.goto(saved.url);
  for (const fact of facts) await expect(page.getByRole("article")).toContainText(fact);
  await expect(page.locator("script, link, img, i")).toHaveCount(0);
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
