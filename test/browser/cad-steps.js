import { at, dxf, entity, label, line, outline } from "../support/dxf-files.js";
import { button, chooseFiles, expect, goToTask } from "./page.js";

export const fileOf = (name, buffer) => ({ name, mimeType: "application/octet-stream", buffer });

/** A deck of 100 by 20, with a round hatch and a name, far from the origin. */
const [X, Y] = [5e6, 3e6];
const PLAN = dxf([
  outline([
    [X, Y],
    [X + 100, Y],
    [X + 100, Y + 20],
    [X, Y + 20],
  ]),
  entity("CIRCLE", ...at([X + 20, Y + 14]), 40, 4),
  label("HHH", [X + 60, Y + 8], 4),
  line([X + 90, Y], [X + 90, Y + 20]),
  line([0, 0], [1, 0]),
  entity("3DSOLID"),
  line([0, 0], [420, 297], 67, 1),
]);

export function pdfOf(content) {
  const font = "/BaseFont/HYSMyeongJo-Medium";
  return Buffer.from(`%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 400 10]/Contents 4 0 R/Resources<</Font<</F 5 0 R>>>>>> endobj
4 0 obj <</Length ${content.length}>> stream
${content}
endstream endobj
5 0 obj <</Type/Font/Subtype/Type0${font}/Encoding/UniKS-UCS2-H/DescendantFonts[6 0 R]>> endobj
6 0 obj <</Type/Font/Subtype/CIDFontType0${font}/FontDescriptor 7 0 R
/CIDSystemInfo<</Registry(Adobe)/Ordering(Korea1)/Supplement 1>>>> endobj
7 0 obj <</Type/FontDescriptor/FontName/HYSMyeongJo-Medium/Flags 6/FontBBox[0 -148 1001 880]>> endobj
trailer <</Root 1 0 R>>
%%EOF`);
}

export async function openDialog(page) {
  await goToTask(page, "Ship");
  await button(page, /From a drawing/).click();
  return page.getByRole("dialog");
}

/** A step of the offline test in release.spec.js, so that the page is stored once for both. */
export async function expectDrawingsRead(page) {
  const dialog = await openDialog(page);
  await chooseFiles(page, "Choose a drawing", fileOf("plan.dxf", PLAN));
  await expect(dialog.getByRole("note")).toHaveText(/3D solid or surface \(1\).* 1 object far outside/);
  await expect(dialog.getByLabel("Page").getByRole("option")).toHaveText(["Model space", "Paper space"]);

  const { pixels, ink } = await dialog.locator("image").evaluate(async (element) => {
    const image = await createImageBitmap(await (await fetch(element.href.baseVal)).blob());
    const paper = new OffscreenCanvas(image.width, image.height).getContext("2d", {
      willReadFrequently: true,
    });
    paper.drawImage(image, 0, 0);
    // The margin is 2.5 on each side. Ink is summed along one pixel row, from x - 1 to x + 1.
    const scale = image.width / 105;
    const inkAt = ([x, y]) =>
      paper
        .getImageData((x + 1.5) * scale, (22.5 - y) * scale, 2 * scale, 1)
        .data.reduce((sum, value, i) => sum + (i % 4 ? 0 : 1 - value / 255), 0);
    const places = [
      [0, 5],
      [100, 5],
      [16, 14],
      [24, 14],
      [16, 6],
      [61, 11],
      [61, 7],
    ];
    return { pixels: image.width * image.height, ink: places.map(inkAt) };
  });
  expect(pixels / 1e6).toBeCloseTo(16, 1);
  for (const width of ink.slice(0, 4)) expect(Math.abs(width - 1.5)).toBeLessThan(0.2);
  expect(ink.slice(4).map((amount) => amount > 0)).toEqual([false, true, false]);

  await dialog.getByLabel("Page").selectOption("2");
  await expect(dialog.getByRole("note")).toHaveCount(0);

  // The test machine may have no Korean font, so the letters are taken as they reach the canvas.
  await page.evaluate(() => {
    window.letters = "";
    CanvasRenderingContext2D.prototype.fillText = (text) => (window.letters += text);
  });
  await chooseFiles(
    page,
    "Choose another drawing",
    fileOf("ko.pdf", pdfOf("BT /F 8 Tf 5 1 Td <AC11D310> Tj ET")),
  );
  await expect(dialog.getByText("ko.pdf", { exact: true })).toBeVisible();
  expect(await page.evaluate(() => window.letters)).toContain("갑판");
  await button(dialog, "Close").click();
}
