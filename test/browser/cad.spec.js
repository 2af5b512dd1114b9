import { block, dxf, insert, line } from "../support/dxf-files.js";
import { siteData } from "../support/sites.js";
import { fileOf, openDialog, pdfOf } from "./cad-steps.js";
import { button, chooseFiles, expect, openPageOn, test, withoutWebgl } from "./page.js";

test.beforeEach(({ page }) => withoutWebgl(page));

test("Cancel ends the reader of a slow DXF or PDF, and a file with no drawing asks for a PDF", async ({
  page,
}) => {
  await openPageOn(page, siteData());
  const dialog = await openDialog(page);
  const slowDxf = dxf([insert("B", [0, 0], 70, 300, 71, 300)], {
    blocks: [block("B", Array(15).fill(line([0, 0], [9, 7])))],
  });
  const slowPdf = pdfOf("0 0 m 400 10 l S\n".repeat(500_000));
  for (const [file, reader] of [
    [fileOf("slow.dxf", slowDxf), "cad-worker"],
    [fileOf("slow.pdf", slowPdf), "pdf.worker"],
  ]) {
    const readers = () => page.workers().filter((worker) => worker.url().includes(reader)).length;
    await chooseFiles(page, "Choose a drawing", file);
    await expect(dialog.getByRole("progressbar")).toBeVisible();
    await expect.poll(readers).toBe(1);
    await button(dialog, "Cancel").click();
    await expect.poll(readers).toBe(0);
    await expect(dialog.locator("progress, image, [role=alert]")).toHaveCount(0);
  }
  await chooseFiles(page, "Choose a drawing", fileOf("empty.dxf", dxf([])));
  await expect(dialog.getByRole("alert")).toHaveText(/empty.dxf: No drawing was found.*Ask for a PDF/);
});
