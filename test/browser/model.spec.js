import { binaryStl, compressedGlb, gltf, workboat } from "../support/meshes.js";
import { siteData } from "../support/sites.js";
import {
  button,
  chooseFiles,
  currentVerdict,
  downloadFrom,
  expect,
  expectAccessible,
  goToTask,
  openPageOn,
  openSiteFile,
  test,
  type,
  withoutWebgl,
} from "./page.js";

const file = (name, buffer) => ({ name, mimeType: "application/octet-stream", buffer });
const choose = (page, ...files) => chooseFiles(page, "Choose a 3D file", files);
const coordinate = async (page, name) =>
  Number(await page.getByRole("textbox", { name, exact: true }).inputValue());

async function openDialog(page) {
  const before = await openPageOn(page, siteData());
  await goToTask(page, "Ship");
  await button(page, "From a 3D file").click();
  return before;
}

async function createWithAntenna(page) {
  await button(page, "Create the ship").click();
  await page.getByText("Check the decks against the ship").locator("..").getByRole("button").click();
  await goToTask(page, "Antennas");
  await button(page, "Add antenna").click();
  await page.getByRole("dialog").locator("button.item").first().click();
}

test("a Draco file leads to a verdict, and the saved file gives the same one", async ({ page }) => {
  await withoutWebgl(page);
  await openDialog(page);
  await choose(page, file("Workboat.glb", await compressedGlb(workboat(), "draco")));
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("50.0 m long, 10.0 m wide and 16.0 m high");
  await expectAccessible(page);
  await page.getByLabel("Units in the file").selectOption("ft");
  await expect(dialog).toContainText("15.2 m long");
  await page.getByLabel("Units in the file").selectOption("m");
  await expect(dialog).toContainText("50.0 m long");
  await createWithAntenna(page);
  await type(page, "Amplifier power (W)", 100);
  await type(page, "Up, z (m)", 9.5);
  const first = await currentVerdict(page);
  expect(first).toContain("Not compliant");

  const { bytes } = await downloadFrom(page, "Save");
  expect(JSON.parse(bytes).model.name).toBe("Workboat.glb");
  await type(page, "Up, z (m)", 60);
  await page.reload();
  await currentVerdict(page);
  await openSiteFile(page, bytes);
  await expect.poll(() => currentVerdict(page)).toBe(first);
});

test("a failed or cancelled import leaves the open ship alone", async ({ page, context }) => {
  await withoutWebgl(page);
  const before = await openDialog(page);
  const dialog = page.getByRole("dialog");
  const { text, bin } = gltf(workboat(), { uri: "boat.bin" });
  await choose(page, file("boat.gltf", text));
  await expect(dialog.getByRole("alert")).toContainText('"boat.bin", which is missing');
  await choose(page, file("boat.bin", bin), file("boat.gltf", text));
  await expect(dialog).toContainText("2 decks found");

  // A worker that never answers stands in for a long import.
  await context.route(/import-worker/, (route) =>
    route.fulfill({ contentType: "text/javascript", body: "" }),
  );
  await choose(page, file("boat.stl", binaryStl(workboat())));
  await expect(dialog.getByRole("progressbar")).toBeVisible();
  await button(page, "Cancel").click();
  await expect(dialog.getByRole("progressbar")).toBeHidden();
  await button(dialog, "Close").click();
  expect(await currentVerdict(page)).toBe(before);
});

test("a radome is placed on, and dragged over, a part of the model that is no deck", async ({ page }) => {
  // A roof at 45°, where the height is 14 m plus y, over all but the ends of the boat.
  const roof = [
    [
      [5, -5, 9],
      [45, -5, 9],
      [45, 5, 19],
    ],
    [
      [5, -5, 9],
      [45, 5, 19],
      [5, 5, 19],
    ],
  ];
  await openDialog(page);
  await choose(page, file("boat.stl", binaryStl([...workboat(), ...roof])));
  await createWithAntenna(page);
  await expect(button(page, "3D")).toHaveAttribute("aria-pressed", "true");
  await type(page, "Forward, x (m)", 2);
  await type(page, "Up, z (m)", 6);
  await button(page, "Look from above").click();
  await button(page, "Place").click();
  await page.locator(".ship-surface").click();
  const overRoofM = async () =>
    (await coordinate(page, "Up, z (m)")) - 14 - (await coordinate(page, "To port, y (m)"));
  await expect.poll(overRoofM).toBeCloseTo(2, 0);

  const startY = await coordinate(page, "To port, y (m)");
  const label = page.locator("[data-antenna-id=dish]");
  await currentVerdict(page);
  await label.hover();
  const { x, y, width, height } = await label.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height / 2 + 30, { steps: 2 });
  await page.mouse.up();
  await expect.poll(() => coordinate(page, "To port, y (m)")).toBeLessThan(startY - 1);
  expect(await overRoofM()).toBeCloseTo(2, 0);
});
