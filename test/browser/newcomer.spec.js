import { rectangle, siteData } from "../support/sites.js";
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

const deck = (id, z) => ({ id, z, outline: rectangle(0, -5, 40, 5), access: "general" });

const drop = (page, name, text) =>
  page.evaluate(
    ([fileName, content]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([content], fileName));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, text],
  );

test("a dropped ship gets a dish, whose guesses are pointed out until they are corrected", async ({
  page,
}) => {
  await withoutWebgl(page);
  await openPage(page);
  await expect(button(page, "Start your own")).toBeVisible();
  await drop(page, "plan.pdf", "%PDF");
  await expect(page.getByRole("alert")).toContainText("plan.pdf is not a site file");
  const vessel = { decks: [deck("main", 6), deck("top", 9)] };
  await drop(page, "tern.site.json", JSON.stringify({ ...siteData({}), name: "Tern", vessel, antennas: [] }));
  await expect(page).toHaveTitle(/^Tern/);
  await expect(button(page, "Start your own")).toHaveCount(0);

  await button(page, "Add antenna").click();
  await page.locator("dialog button.item").first().click();
  const warning = page.getByText(/still a guess/);
  await expect(warning).toContainText("position, power");
  await page.getByLabel("Stands on").selectOption("6");
  await expect(warning).toContainText("position, power");
  await type(page, "Centre above it (m)", 2.4);
  await expect(page.getByLabel("Up, z (m)")).toHaveValue("8.4");
  await type(page, "Forward, x (m)", 5);
  await expect(warning).not.toContainText("position");
  await type(page, "Line loss (dB)", 12);
  await expect(page.getByRole("status").filter({ hasText: "12 dB is unlikely" })).toBeVisible();
  await type(page, "Amplifier power (W)", 7);
  await button(page, "They are right as shown").click();
  await expect(warning).toHaveCount(0);
  await expect(page.getByText("Saved in this browser")).toBeVisible();

  // As release 1.0.0 left them. The note of a place that has since changed no longer stands.
  await page.evaluate(() =>
    localStorage.setItem("radhaz-guesses", '["dish","place",[0,0]]\n["dish","power",7]'),
  );
  await page.reload();
  await currentVerdict(page);
  await expect(warning).toContainText("Its power is still a guess");
  expect(await page.evaluate(() => localStorage.getItem("radhaz-guesses"))).toBeNull();
  expect(JSON.parse((await downloadFrom(page, "Save")).bytes).antennas[0].guessed).toEqual(["powerW"]);
  await button(page, "They are right as shown").click();
  await expect(warning).toHaveCount(0);

  await goToTask(page, "Ship");
  await page.getByText("Notes", { exact: true }).click();
  await page.getByLabel("Notes, as printed").fill("Refit\nin May");
  expect(JSON.parse((await downloadFrom(page, "Save")).bytes).notes).toBe("Refit\nin May");
  await expect(page.getByText("Tern.site.json was sent to your downloads").last()).toBeVisible();
});

/** Each as name, kind, metres forward, height of its centre, and the answers: a button, a choice or a figure. */
const FIT = [
  [
    "VSAT",
    "Dish",
    14,
    4,
    { "Dish diameter (m)": 1, Band: "Ku", "Amplifier power (W)": 8, "Minimum elevation (°)": 5 },
  ],
  ["Starlink", "Starlink", 20, 3.5, { Model: "Flat High Performance", "Lean of its mount (°)": 8 }],
  ["Iridium", "L-band dome", 26, 4, { "To 10 W/m² (m)": 1 }],
  ["Sat-C", "Inmarsat-C", 30, 4, {}],
  [
    "X radar",
    "Radar",
    34,
    8,
    { Band: "X", "Peak power (kW)": 25, "Scanner length (m)": 2.4, "It can transmit": "turning" },
  ],
  [
    "S radar",
    "Radar",
    40,
    10,
    { Band: "S", "Maker's distances": true, "To 10 W/m² (m)": 2, "It can transmit": "turning" },
  ],
  ["VHF 1", "VHF", 48, 4.5, { "Length of the whip (m)": 1.3 }],
  ["VHF 2", "VHF", 58, 9, {}],
  ["MF/HF", "MF/HF radio", 66, 7, { "Power (W)": 150, "Length of the whip or wire (m)": 8 }],
];

test("a 75 m ship's whole fit is entered from its nameplates, to a green verdict", async ({ page }) => {
  await withoutWebgl(page);
  await openPage(page);
  const decks = [{ ...deck("main", 6), outline: rectangle(0, -8, 75, 8) }];
  await drop(page, "tern.site.json", JSON.stringify(siteData({ name: "Tern", decks, antennas: [] })));
  await expect(page).toHaveTitle(/^Tern/);
  const dialog = page.getByRole("dialog");
  async function answer(answers) {
    for (const [label, value] of Object.entries(answers)) {
      if (value === true) await button(dialog, label).click();
      else if (typeof value === "string") await dialog.getByLabel(label, { exact: true }).selectOption(value);
      else await type(dialog, label, value);
    }
    await button(dialog, /^Add it/).click();
  }

  for (const [name, kind, x, heightM, answers] of FIT) {
    await button(page, "Add antenna").click();
    await button(dialog, kind).click();
    if (name === "VSAT") {
      await answer({});
      await expect(dialog.getByRole("alert")).toContainText(
        "Still needed: Dish diameter; Band; Amplifier power (W); Minimum elevation",
      );
    }
    await type(dialog, "Name", name);
    await answer({ "Centre above its deck or roof (m)": heightM, ...answers });
    await expect(page.getByText("Now click the ship where it stands.")).toBeVisible();
    const plan = await page.locator("svg.plan, .plan svg").first().boundingBox();
    await page.mouse.click(plan.x + (plan.width * (x + 4)) / 83, plan.y + plan.height / 2 + 25);
    await expect(page.getByLabel("Up, z (m)")).toHaveValue(String(6 + heightM));
    await expect(page.getByText(/still a guess/)).toHaveCount(0);
  }
  expect(await currentVerdict(page)).toMatch(/^In doubt: people can be too near the MF\/HF antenna/);
  await goToTask(page, "Fix");
  const first = page.getByRole("region", { name: "Try these first" });
  await expect(first).toContainText(
    "Clear main before you transmit on MF/HF. This never applies to distress",
  );
  await button(first, "Take this rule").click();
  await expect(first).toHaveCount(0);
  expect(await currentVerdict(page)).toMatch(/^Compliant/);

  await goToTask(page, "Antennas");
  await button(page.locator(".chips"), "VSAT").click();
  await expect(page.getByLabel("Efficiency (up to 1)")).toHaveAttribute("placeholder", "worst: 0.8");
  await expect(page.getByText(/Look up the transmit gain/)).toBeVisible();
  await type(page, "Efficiency (up to 1)", 0.8);
  await button(page, "Add a band").click();
  await answer({ Band: "Ka", "Amplifier power (W)": 5 });
  await type(page, "Forward, x (m)", 10);
  const { antennas } = JSON.parse((await downloadFrom(page, "Save")).bytes);
  expect(antennas.filter(({ guessed }) => guessed)).toEqual([]);
  expect(antennas[0]).toMatchObject({
    efficiency: 0.8,
    bounded: ["frequencyMHz"],
    position: antennas[9].position,
  });
  expect(antennas[1]).toMatchObject({ sizeM: 0.575, powerW: 4.1, dutyCycle: 0.33, scanLimitDeg: 78 });
  expect(antennas[1].source).toContain("second-hand");
  expect(antennas[0].position[0]).toBe(10);
});

test("a template and a height in feet stay in doubt until they are confirmed, and a typed height is kept", async ({
  page,
}) => {
  await withoutWebgl(page);
  await openPage(page);
  await goToTask(page, "Ship");
  await button(page, "From dimensions").click();
  await button(page, "Create the ship").click();
  await button(page, "Add antenna").click();
  const dialog = page.getByRole("dialog");
  await type(dialog, "Centre above its deck or roof (m)", 3);
  await type(dialog, "Dish diameter (m)", 1);
  await dialog.getByLabel("Band", { exact: true }).selectOption("Ku");
  await type(dialog, "Amplifier power (W)", 0.5);
  await button(dialog, "Not known: take 0°").click();
  await button(dialog, /^Add it/).click();
  // The ferry's sun deck is 11.6 m above the water.
  await type(page, "Forward, x (m)", 30);
  await expect(page.getByLabel("Above the waterline, z (m)")).toHaveValue("14.6");
  await expect(page.getByText("14.6 m above the waterline, and 3.0 m above Sun deck")).toBeVisible();
  await type(page, "Above the waterline, z (m)", 48);
  await expect.poll(() => currentVerdict(page)).toMatch(/^In doubt.*template.*unlikely height/);
  await button(page, "This height is right").click();
  await goToTask(page, "Decks");
  await button(page, "They match the ship").click();
  await expect.poll(() => currentVerdict(page)).toMatch(/^Compliant/);
});
