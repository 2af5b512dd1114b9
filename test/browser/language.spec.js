import { unzipSync } from "fflate";
import { readPdf } from "../support/pdf.js";
import { dish, siteData } from "../support/sites.js";
import {
  button,
  chooseFiles,
  downloadFrom,
  expect,
  expectAccessible,
  goToTask,
  openPageOn,
  test,
  withoutWebgl,
} from "./page.js";

test("a corrected sentence reaches the signs and is kept with the ship, and a faulty one is refused", async ({
  page,
}) => {
  await withoutWebgl(page);
  await openPageOn(page, siteData({ antennas: [dish({ position: [0, 0, 1.5] })] }));
  await goToTask(page, "Signs");
  await page.getByLabel("Crew language").selectOption("ru");
  await expect(page.getByText("A machine made this translation")).toBeVisible();
  await button(page, "Check or change the sentences").click();
  const dialog = page.getByRole("dialog", { name: "What the crew read" });
  await dialog.getByLabel("Find words").fill("common.more");
  await dialog.getByRole("listitem").getByRole("textbox").fill("ещё несколько");
  await page.keyboard.press("Tab");
  await expect(dialog.getByRole("alert")).toContainText("It leaves out {count}");
  await expectAccessible(page);

  const table = Buffer.from("id;original;text (ru)\ncommon.warning;WARNING;БЕРЕГИСЬ\n");
  await chooseFiles(page, "Load a table", { name: "ru.csv", mimeType: "text/csv", buffer: table });
  await expect(dialog).toContainText("1 row was read");
  await button(dialog, "Close").click();
  await button(page, "Download the pack").click();
  const { bytes } = await downloadFrom(page, "Download a copy that is not issued");
  const { text } = await readPdf(unzipSync(new Uint8Array(bytes))["signs.pdf"]);
  for (const words of ["WARNING", "БЕРЕГИСЬ", "machine translation"]) expect(text).toContain(words);

  await page.keyboard.press("Escape");
  const saved = JSON.parse(Buffer.from((await downloadFrom(page, "Save")).bytes).toString());
  expect(saved).toMatchObject({
    crewLanguage: "ru",
    languages: [{ id: "ru", sentences: { "common.warning": "БЕРЕГИСЬ" } }],
  });
});
