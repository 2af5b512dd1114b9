import { buffer } from "node:stream/consumers";
import PDFDocument from "pdfkit";
import { rectangle, siteData } from "../support/sites.js";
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

/* The sheet is 1000 by 700 at 10 to the metre. The stern is 100 from the left; the views have these centrelines. */
const [MAIN, UPPER] = [500, 200];
const HULL = "M100 420H700L900 500L700 580H100Z";
const HOUSE = "M400 140H600V260H400Z";

async function pngSheet(page) {
  const url = await page.evaluate((path) => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 1000, height: 700 });
    canvas.getContext("2d").stroke(new Path2D(path));
    return canvas.toDataURL();
  }, HULL + HOUSE);
  return { name: "Tern.png", mimeType: "image/png", buffer: Buffer.from(url.split(",")[1], "base64") };
}

async function pdfSheet(options) {
  const pdf = new PDFDocument({ size: "A4", ...options });
  pdf
    .text("Contents")
    .addPage({ size: [1000, 700] })
    .path(HULL + HOUSE)
    .fill("#00f")
    .text("MAIN DECK", 100, 600)
    .end();
  return { name: "Tern.pdf", mimeType: "application/pdf", buffer: await buffer(pdf) };
}

const onScreen = (locator, point) =>
  locator.evaluate((element, [x, y]) => {
    const place = new DOMPoint(x, y).matrixTransform(element.getScreenCTM());
    return [Math.round(place.x), Math.round(place.y)];
  }, point);

async function clickSheet(page, ...points) {
  const image = page.locator(".plan image");
  await image.hover({ trial: true, force: true });
  const scale = (await image.getAttribute("width")) / 1000;
  for (const point of points)
    await page.mouse.click(
      ...(await onScreen(
        image,
        point.map((value) => value * scale),
      )),
    );
}

const onPlan = (page, point) => onScreen(page.locator(".editor .centreline"), point);
async function clickPlan(page, ...points) {
  for (const point of points) await page.mouse.click(...(await onPlan(page, point)));
}
async function drag(page, from, to) {
  await page.mouse.move(...(await onPlan(page, from)));
  await page.mouse.down();
  await page.mouse.move(...(await onPlan(page, to)), { steps: 3 });
  await page.mouse.up();
}

const press = (page, name) => button(page, name).click();
const saved = async (page) => JSON.parse((await downloadFrom(page, "Save")).bytes);
const coarseGrid = (page) => page.getByRole("combobox", { name: "Grid" }).selectOption("1");

async function chooseDrawing(page, file) {
  await goToTask(page, "Ship");
  await press(page, "From a drawing");
  await chooseFiles(page, "Choose a drawing", file);
}

async function calibrate(page) {
  await page.getByRole("combobox", { name: "Set the scale by" }).selectOption("Stern and bow");
  await clickSheet(page, [100, MAIN], [900, MAIN]);
  await type(page, "Length from stern to bow (m)", 80);
  await expect(page.getByText(/The sheet covers (99|100)\.\d m by (69|70)\.\d m/)).toBeVisible();
}

async function traceMainDeck(page) {
  await press(page, "Go on to the decks");
  await press(page, "Trace a deck by hand");
  await coarseGrid(page);
  await clickSheet(page, [100, 420], [700, 420], [900, 500]);
  await press(page, "Mirror and finish");
}

/** Adds an antenna, then checks that the saved file gives the same verdict and drawing on a fresh page. */
async function verdictSurvivesSaving(page) {
  await press(page, "Go on to Antennas");
  await press(page, "Add antenna");
  await page.locator("dialog button.item").first().click();
  const verdict = await currentVerdict(page);
  expect(verdict).toMatch(/compliant/i);
  const site = await saved(page);
  expect(site.vessel.decks[0].outline).toEqual([
    [0, 8],
    [60, 8],
    [80, 0],
    [60, -8],
    [0, -8],
  ]);
  await page.reload();
  await currentVerdict(page);
  await openSiteFile(page, { ...site, name: "Opened again" });
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Opened again");
  expect(await currentVerdict(page)).toBe(verdict);
  await goToTask(page, "Decks");
  expect((await page.locator(".editor image").getAttribute("href")) === site.drawings[0].image).toBe(true);
  return site;
}

async function editWorkedDeck(page) {
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Test");
  await goToTask(page, "Decks");
  await coarseGrid(page);
}

test.beforeEach(async ({ page }) => {
  await withoutWebgl(page);
  await openPageOn(page, siteData());
});

test("two decks are traced from one PNG, to a verdict that survives saving", async ({ page }) => {
  await chooseDrawing(page, await pngSheet(page));
  await calibrate(page);
  await expectAccessible(page);
  await traceMainDeck(page);
  await press(page, "Add deck");
  await press(page, "Trace a deck by hand");
  // Traced where the sheet has it, the deck would be 30 m to port: 22 m outside the ship.
  await press(page, "Leave the sheet as it is");
  await press(page, "Rectangle");
  for (let i = 0; i < 2; i++) await press(page, "Zoom out");
  await clickSheet(page, [400, 260], [600, 140]);
  await expect(page.getByRole("alert")).toContainText("This deck lies 22 m outside the rest of the ship");
  await press(page, "Discard");

  await press(page, "Add deck");
  await press(page, "Trace a deck by hand");
  await type(page, /^(Level|Above the \w+) \(m\)/, 6);
  await clickSheet(page, [500, UPPER]);
  await expect(page.getByText(/The sheet slid (29\.\d|30\.\d) m/)).toBeVisible();
  await press(page, "Rectangle");
  await clickSheet(page, [400, 260], [600, 140]);
  await page.getByText("Corners", { exact: true }).click();
  await expectAccessible(page);

  const { vessel, drawings } = await verdictSurvivesSaving(page);
  expect(vessel.decks[1]).toMatchObject({ z: 6, outline: rectangle(30, -6, 50, 6) });
  expect(drawings).toHaveLength(1);
  await press(page, /^Deck 2 6\.0 m/);
  const [shown, traced] = [
    await onScreen(page.locator(".editor image"), [400, 260]),
    await onPlan(page, [30, -6]),
  ];
  expect(Math.hypot(shown[0] - traced[0], shown[1] - traced[1])).toBeLessThan(5);

  await press(page, "Set the scale");
  await expect(page.getByRole("dialog").getByText("Stern", { exact: true })).toBeInViewport();
  await type(page, "Length from stern to bow (m)", 120);
  await press(page, "Use this scale");
  expect((await saved(page)).vessel.decks[1].outline).toEqual(rectangle(45, -9, 75, 9));
});

test("a chosen page of a PDF is traced, to a verdict that survives saving", async ({ page }) => {
  await chooseDrawing(page, await pdfSheet());
  await page.getByRole("combobox", { name: "Page" }).selectOption("2");
  await expect
    .poll(() =>
      page.locator(".plan image").evaluate((image) => image.width.baseVal.value > image.height.baseVal.value),
    )
    .toBe(true);
  await calibrate(page);
  await traceMainDeck(page);
  const { drawings } = await verdictSurvivesSaving(page);
  const colours = await page.evaluate(async (src) => {
    const image = Object.assign(new Image(), { src });
    await image.decode();
    const context = new OffscreenCanvas(100, 70).getContext("2d");
    context.drawImage(image, 0, 0, 100, 70);
    return [50, 35].map((y) => [...context.getImageData(50, y, 1, 1).data]);
  }, drawings[0].image);
  expect(colours).toEqual([
    [0, 0, 255, 255],
    [255, 255, 255, 255],
  ]);
});

test("a wrong, cut-off or locked file gets one message and leaves the site alone", async ({ page }) => {
  const before = await saved(page);
  const half = (file) => ({ ...file, buffer: file.buffer.subarray(0, file.buffer.length >> 1) });
  await chooseDrawing(page, { name: "plan.png", mimeType: "image/png", buffer: Buffer.from("<svg/>") });
  const alert = page.getByRole("dialog").getByRole("alert");
  await expect(alert).toHaveText(/plan.png: This is not a PDF, DWG, DXF, PNG or JPEG/);
  for (const [file, message] of [
    [half(await pngSheet(page)), /PNG file is cut off/],
    [half(await pdfSheet()), /PDF file is cut off/],
    [await pdfSheet({ userPassword: "tern" }), /protected by a password/],
  ]) {
    await chooseFiles(page, "Choose a drawing", file);
    await expect(alert).toHaveText(message);
  }
  await press(page, "Close");
  expect(await saved(page)).toEqual(before);
});

test("a crossing is kept for correction, and each edit is one undo step", async ({ page }) => {
  await editWorkedDeck(page);
  await press(page, "Cut a hole");
  await clickPlan(page, [2, 2], [8, 6], [8, 2]);
  await page.keyboard.press("Escape");
  await goToTask(page, "Check");
  await goToTask(page, "Decks");
  await clickPlan(page, [2, 6]);
  await press(page, "Finish");
  await expect(page.getByText("Crosses itself here")).toBeVisible();
  await expect(button(page, "Undo")).toBeDisabled();
  await clickPlan(page, [8, 6]);
  await page.keyboard.press("Delete");
  await press(page, "Finish");

  await page.getByRole("combobox", { name: "Part to edit" }).selectOption("Outline");
  await drag(page, [10, 8], [-12, 2]);
  await expect(page.getByText("This change is not applied")).toBeVisible();
  await drag(page, [-12, 2], [12, 7]);
  await drag(page, [0, -8], [0, -6]);
  await drag(page, [0, 0], [-7, 3]);
  await type(page, /^(Level|Above the \w+) \(m\)/, 4);
  const { vessel, antennas } = await saved(page);
  expect(vessel.decks[0]).toMatchObject({
    z: 4,
    outline: [
      [-10, -8],
      [0, -6],
      [10, -8],
      [12, 7],
      [-10, 8],
    ],
    holes: [
      [
        [2, 2],
        [8, 2],
        [2, 6],
      ],
    ],
  });
  expect(antennas[0].position).toEqual([expect.closeTo(-7, 0), expect.closeTo(3, 0), 6.5]);
  for (let step = 0; step < 5; step++) await press(page, "Undo");
  await expect(button(page, "Undo")).toBeDisabled();
});

test("a structure is entered by figures alone, and its roof made a deck", async ({ page }) => {
  await editWorkedDeck(page);
  await press(page, "Add structure");
  await press(page, "Rectangle");
  await page.getByText("Corners", { exact: true }).click();
  for (const [x, y] of [
    [2, 1],
    [6, 3],
  ]) {
    await type(page, "Next x (m)", x);
    await type(page, "Next y (m)", y);
    await button(page, "Add corner").press("Enter");
  }
  await type(page, "Corner 2 x (m)", 7);
  await type(page, "To port by (m)", 1);
  await press(page, "Move it all");
  await press(page, "Add its roof as a deck");
  expect((await saved(page)).vessel.decks[1]).toMatchObject({
    z: 2.8,
    outline: [
      [2, 2],
      [7, 2],
      [6, 4],
      [2, 4],
    ],
  });
});

test.describe("on a tablet", () => {
  test.use({ hasTouch: true, viewport: { width: 820, height: 1180 } });

  test("a deck is traced and reshaped by touch", async ({ page, context }) => {
    await editWorkedDeck(page);
    await press(page, "Add deck");
    for (const corner of [
      [2, 2],
      [8, 2],
      [8, 6],
      [2, 2],
    ])
      await page.touchscreen.tap(...(await onPlan(page, corner)));
    await expect(button(page, /^Deck 2 2\.8 m/)).toBeVisible();
    const session = await context.newCDPSession(page);
    for (const [kind, ...points] of [
      ["touchStart", [8, 6]],
      ["touchMove", [7, 6]],
      ["touchMove", [4, 6]],
      ["touchEnd"],
    ]) {
      const places = await Promise.all(points.map((point) => onPlan(page, point)));
      await session.send("Input.dispatchTouchEvent", {
        type: kind,
        touchPoints: places.map(([x, y]) => ({ x, y })),
      });
    }
    expect((await saved(page)).vessel.decks[1].outline).toEqual([
      [2, 2],
      [8, 2],
      [4, 6],
    ]);
  });

  test("corners closer together than a fingertip are all kept", async ({ page }) => {
    await editWorkedDeck(page);
    await press(page, "Add deck");
    await page.getByRole("checkbox", { name: "Snap" }).uncheck();
    const [x, y] = await onPlan(page, [2, 2]);
    // Steps of 8 pixels, and a last corner 12 pixels from the first.
    const taps = [
      [0, 0],
      [80, 0],
      [80, -8],
      [88, -8],
      [88, -16],
      [96, -16],
      [96, -60],
      [0, -60],
      [0, -12],
    ];
    for (const [right, down] of taps) await page.touchscreen.tap(x + right, y + down);
    await press(page, "Finish");
    const { outline } = (await saved(page)).vessel.decks[1];
    const pixels = await Promise.all(outline.map((corner) => onPlan(page, corner)));
    expect(pixels.map((pixel) => [pixel[0] - x, pixel[1] - y])).toEqual(taps);
  });
});
