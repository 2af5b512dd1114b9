import { unzipSync } from "fflate";
import { readPdf } from "../support/pdf.js";
import { dish, siteData } from "../support/sites.js";
import { startHost } from "./host.js";
import {
  button,
  downloadFrom,
  expect,
  goToTask,
  openPage,
  openSiteFile,
  test,
  withoutWebgl,
} from "./page.js";

test.use({ serviceWorkers: "allow" });

const kept = (page) =>
  page.evaluate(async () =>
    (await (await caches.open("radhaz-deck-fonts")).keys()).map(({ url }) => url.split("/").at(-1)),
  );

test("fonts are kept once shown or named as the crew's, work offline, and are missed aloud", async ({
  page,
  faults,
}) => {
  const host = await startHost("/tools/");
  host.replaced.set("served-site.json", JSON.stringify(siteData()));
  await withoutWebgl(page);
  await openPage(page, host.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  expect(await kept(page)).toEqual([]);

  await openSiteFile(page, siteData({ name: "船", crewLanguage: "hi" }));
  // Devanagari and one part of Chinese, each in two weights.
  await expect.poll(() => kept(page)).toHaveLength(4);
  host.close();

  await openSiteFile(page, siteData({ name: "कमल 船", antennas: [dish({ name: "艉" })] }));
  await expect(page.getByText("is not stored in this browser")).toBeVisible();
  await goToTask(page, "Signs");
  await button(page, "Download the pack").click();
  const zip = await downloadFrom(page, /a copy that is not issued/);
  expect((await readPdf(unzipSync(new Uint8Array(zip.bytes))["report.pdf"])).text).toContain("कमल 船");
  await expect(page.getByRole("dialog")).toContainText(/lacks 艉 \(U\+8249\);.*Connect to the network/);
  expect(faults.splice(0).filter((fault) => !fault.includes("net::ERR_"))).toEqual([]);
});
