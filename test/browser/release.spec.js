import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { casePath } from "../support/sites.js";
import { expectDrawingsRead } from "./cad-steps.js";
import { startHost } from "./host.js";
import {
  button,
  currentVerdict,
  downloadFrom,
  expect,
  goToTask,
  openPage,
  test,
  type,
  withoutWebgl,
} from "./page.js";

const power = (page) => page.getByRole("textbox", { name: "Amplifier power (W)" });

test.beforeEach(({ page }) => withoutWebgl(page));

test.describe("on a static host", () => {
  test.use({ serviceWorkers: "allow" });

  test("the page runs from a sub-path, waits to update, and works offline after one visit", async ({
    page,
    context,
  }) => {
    const host = await startHost("/fleet/tools/");
    await openPage(page, host.url);
    await type(page, "Amplifier power (W)", 31);
    const edited = await currentVerdict(page);
    await goToTask(page, "Ship");
    await expect(page.getByText("ready for use offline")).toBeVisible();

    await test.step("offline, a DXF is drawn to scale with its notes and pages, and a PDF keeps its Korean text", async () => {
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      await context.setOffline(true);
      await expectDrawingsRead(page);
      await context.setOffline(false);
    });

    host.replaced.set("sw.js", `${await readFile("dist/page/sw.js", "utf8")}//next`);
    await page.evaluate(async () => {
      await (await navigator.serviceWorker.ready).update();
    });
    await expect(button(page, "Update now")).toBeVisible();
    await expect(button(page, "Undo")).toBeEnabled();
    await Promise.all([page.waitForEvent("load"), button(page, "Update now").click()]);
    await expect(power(page)).toHaveValue("31");

    host.close();
    await page.reload();
    expect(await currentVerdict(page)).toBe(edited);
    await goToTask(page, "Signs");
    await button(page, "Download the pack").click();
    expect((await downloadFrom(page, /a copy that is not issued/)).bytes.toString("latin1", 0, 2)).toBe("PK");
  });
});

test("radhaz serve opens the named site, and a reload keeps the edits made since", async ({ page }) => {
  const server = spawn(process.execPath, [
    "dist/node/radhaz.js",
    "serve",
    casePath("worked.site.json"),
    "--port",
    "0",
  ]);
  try {
    const [address] = await once(server.stdout, "data");
    expect(await openPage(page, String(address).trim())).toContain("from fore and aft");
    await type(page, "Amplifier power (W)", 9);
    await expect(page.getByRole("banner")).toContainText("Saved in this browser");
    await page.reload();
    await currentVerdict(page);
    const { antennas } = JSON.parse((await downloadFrom(page, "Save")).bytes);
    expect(antennas.map(({ powerW }) => powerW)).toContain(9);
  } finally {
    server.kill();
  }
});
