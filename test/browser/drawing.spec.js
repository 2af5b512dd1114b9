import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import { furthestOutsideM } from "../support/outline-errors.js";
import {
  BASELINE,
  deckNamed,
  DECKS,
  DISH,
  FUNNEL,
  onSheet,
  SHEET_LINES,
  SHEET_M,
} from "../support/tanker-sheet.js";
import {
  button,
  chooseFiles,
  currentVerdict,
  downloadFrom,
  expect,
  expectAccessible,
  goToTask,
  openPage,
  test,
  type,
  withoutWebgl,
} from "./page.js";

async function tankerPdf() {
  const pdf = new PDFDocument({ size: SHEET_M.map((metres) => 10 * metres) }).lineWidth(0.6);
  for (const line of SHEET_LINES) {
    for (const [i, [x, y]] of line.entries()) pdf[i ? "lineTo" : "moveTo"](10 * x, 10 * (SHEET_M[1] - y));
    pdf.stroke();
  }
  pdf.end();
  return { name: "Tanker.pdf", mimeType: "application/pdf", buffer: await buffer(pdf) };
}

/** Clicks a point of the sheet, given in its metres, once the instruction asks for it. A hand is two pixels off. */
async function clickSheet(page, instruction, [x, y], offPx = 2) {
  await expect(page.getByText(instruction).last()).toBeVisible();
  const at = await page.locator(".plan image").evaluate(
    async (image, shares) => {
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      const [width, height] = [image.width.baseVal.value, image.height.baseVal.value];
      const point = new DOMPoint(shares[0] * width, shares[1] * height).matrixTransform(image.getScreenCTM());
      return [Math.round(point.x), Math.round(point.y)];
    },
    [x / SHEET_M[0], 1 - y / SHEET_M[1]],
  );
  await page.mouse.click(at[0], at[1] + offPx);
}

test("a tanker's drawing gives a verdict with one dish in at most 25 clicks and 10 typed fields", async ({
  page,
}) => {
  await withoutWebgl(page);
  await page.addInitScript(() => {
    window.effort = { clicks: 0, fields: new Set() };
    addEventListener("pointerdown", () => window.effort.clicks++, true);
    addEventListener(
      "input",
      ({ target }) => target.type !== "file" && window.effort.fields.add(target),
      true,
    );
  });
  await openPage(page);
  await goToTask(page, "Ship");
  await button(page, "From a drawing").click();
  await chooseFiles(page, "Choose a drawing", await tankerPdf());
  await clickSheet(page, /Click inside the plan of the longest deck/, onSheet([60, 4], DECKS[0].offset));
  await expect(page.getByRole("dialog").getByText("Bow", { exact: true })).toBeVisible();
  await type(page, "Length from stern to bow (m)", 120);
  await button(page, "Go on to the decks").click();

  await clickSheet(page, /click the baseline/, onSheet([60, 0], BASELINE));
  await clickSheet(page, /click the line of the orange deck/, onSheet([61, 20], BASELINE));
  await expect(page.getByRole("alert")).toContainText("Part of this deck would be in empty air");
  await clickSheet(page, /click the line of the orange deck/, onSheet([61, 11], BASELINE));
  for (const { name, z, offset, outline } of DECKS.slice(1)) {
    const frontX = Math.max(...outline.map(([x]) => x));
    await clickSheet(page, /Click the plan of another deck/, onSheet([frontX - 5, 1.2], offset));
    const linedUp = ["poop", "forecastle"].includes(name);
    await clickSheet(
      page,
      linedUp ? /click the line of/ : /click the FRONT END/,
      onSheet([linedUp ? frontX - 5 : frontX, z], BASELINE),
    );
  }
  await clickSheet(page, /click a deckhouse or funnel/, onSheet([14, 0.9], deckNamed("boat").offset), 0);
  await expectAccessible(page);
  await clickSheet(page, /click the top of the orange structure/, onSheet([12, FUNNEL.topZ], BASELINE));

  await button(page, "Go on to Antennas").click();
  await button(page, "Add antenna").click();
  await page.getByRole("combobox", { name: /band/i }).selectOption({ index: 2 });
  await type(page, /^Dish diameter/, 1);
  await type(page, /^Amplifier power/, 16);
  await type(page, /^Minimum elevation/, 5);
  await button(page, "Add it, then click where it stands").click();
  await clickSheet(page, /click the CENTRE/, onSheet([DISH[0], DISH[2]], BASELINE), 0);
  await clickSheet(page, /click the orange line/, onSheet(DISH, deckNamed("top").offset), 0);
  await expect(page.getByText(/^The centre of .* above Deck 5/)).toBeVisible();
  // A 16 W dish 3 m above the top deck reaches heads on it in a roll of 15°.
  expect(await currentVerdict(page)).toMatch(/^Not compliant[^]*Deck 5/);

  const { clicks, fields } = await page.evaluate(() => ({
    clicks: window.effort.clicks,
    fields: window.effort.fields.size,
  }));

  expect(clicks).toBeLessThanOrEqual(25);
  expect(fields).toBeLessThanOrEqual(10);

  const { vessel, antennas } = JSON.parse((await downloadFrom(page, "Save")).bytes);
  for (const [i, { z, outline }] of DECKS.entries()) {
    expect(Math.abs(vessel.decks[i].z - z)).toBeLessThan(0.1);
    expect(furthestOutsideM(outline, vessel.decks[i].outline)).toBeLessThan(0.35);
    expect(furthestOutsideM(vessel.decks[i].outline, outline)).toBeLessThan(0.8);
  }
  expect(vessel.structures[0].bottomZ).toBe(vessel.decks[2].z);
  expect(Math.abs(vessel.structures[0].topZ - FUNNEL.topZ)).toBeLessThan(0.1);
  expect(furthestOutsideM(vessel.structures[0].outline, FUNNEL.outline)).toBeLessThan(0.35);
  for (const [axis, metres] of DISH.entries())
    expect(Math.abs(antennas[0].position[axis] - metres)).toBeLessThan(0.3);
});
