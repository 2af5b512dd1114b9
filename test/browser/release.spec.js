import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { lookup } from "mrmime";
import { casePath } from "../support/sites.js";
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
  }) => {
    let release = "";
    const host = createServer(async ({ url }, response) => {
      const name = /^\/fleet\/tools\/([^?]*)/.exec(url)?.[1].replace(/^$/, "index.html");
      const body = await readFile(`dist/page/${name}`).catch(() => undefined);
      response.writeHead(body ? 200 : 404, {
        "Content-Type": lookup(name ?? "") ?? "text/plain",
        "Cache-Control": "no-store",
      });
      response.end(name === "sw.js" ? `${body.toString()}//${release}` : body);
    });
    await once(host.listen(0, "127.0.0.1"), "listening");
    await openPage(page, `http://127.0.0.1:${host.address().port}/fleet/tools/`);
    await type(page, "Amplifier power (W)", 31);
    const edited = await currentVerdict(page);
    await goToTask(page, "Ship");
    await expect(page.getByText("ready for use offline")).toBeVisible();

    release = "next";
    await page.evaluate(async () => {
      await (await navigator.serviceWorker.ready).update();
    });
    await expect(button(page, "Update now")).toBeVisible();
    await expect(button(page, "Undo")).toBeEnabled();
    await Promise.all([page.waitForEvent("load"), button(page, "Update now").click()]);
    await expect(power(page)).toHaveValue("31");

    host.close().closeAllConnections();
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
