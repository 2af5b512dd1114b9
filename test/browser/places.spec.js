import { box, modelOf } from "../support/meshes.js";
import { deck, dish, readCase, siteData } from "../support/sites.js";
import {
  button,
  currentVerdict,
  downloadFrom,
  expect,
  expectAccessible,
  goToTask,
  openPageOn,
  test,
  type,
  withoutWebgl,
} from "./page.js";

test("a ladder in doubt is answered and the answer taken back, beside what is not checked", async ({
  page,
}) => {
  await withoutWebgl(page);
  await openPageOn(page, readCase("faults/stairs.site.json"));
  await goToTask(page, "Check");
  expect(await currentVerdict(page)).toMatch(/^In doubt/);
  await expect(page.getByRole("list", { name: "Not checked" })).toContainText(/quay.*from the ship's side/);
  await button(page, "Nobody goes there").first().click();
  expect(await currentVerdict(page)).toMatch(/^Compliant/);
  await page.getByText("Your answers for ladders and the 3D model").click();
  await page.getByRole("checkbox", { name: "Ladder “stair” is closed" }).click();
  expect(await currentVerdict(page)).toMatch(/^In doubt/);
});

test.describe("by touch", () => {
  test.use({ hasTouch: true });

  test("two places are picked on the plan and answered as one step, and a deck is named", async ({
    page,
  }) => {
    await withoutWebgl(page);
    // Three tops at 6 m, and a dish beside them that is too high to reach the deck, which is 20 m by 16 m.
    const model = modelOf([-8, -1, 6].flatMap((x) => box(x, 3, x + 2, 5, 5.5, 6)));
    await openPageOn(
      page,
      siteData({ decks: [deck()], antennas: [dish({ position: [0, -4, 6.5] })], model }),
    );
    await goToTask(page, "Check");
    await button(page, "Answer for several places at once").tap();
    const card = page.getByRole("region", { name: "Pick places" });
    await expect(button(card, "Nobody goes there")).toBeDisabled();

    await expect(card.getByRole("checkbox")).toHaveCount(3);
    async function tapAt(x, y) {
      const at = await page
        .locator(".zones")
        .first()
        .evaluate(
          (plan, point) => new DOMPoint(...point).matrixTransform(plan.getScreenCTM()).toJSON(),
          [x, y],
        );
      await page.touchscreen.tap(at.x, at.y);
    }
    await tapAt(-7, 4);
    await tapAt(0, 4);
    await expect(card).toContainText("2 picked");
    await expectAccessible(page);
    await button(card, "Nobody goes there").tap();
    await expect(card.getByRole("checkbox")).toHaveCount(1);
    await button(page, /^Undo/).first().tap();
    await expect(card.getByRole("checkbox", { checked: false })).toHaveCount(3);

    for (const tick of await card.getByRole("checkbox").all()) await tick.tap();
    await card.getByRole("textbox").fill("Crane walk");
    await button(card, "Yes: make it a deck").tap();
    await expect(card).toBeHidden();
    await tapAt(-4, 0);
    await button(page, "Rename this deck").tap();
    await type(page, "Deck name", "Cargo deck");
    await expect(page.getByRole("region", { name: "Exposure here" })).toContainText("Cargo deck, here");
    const { vessel } = JSON.parse((await downloadFrom(page, "Save")).bytes);
    expect(vessel.decks.map(({ name }) => name)).toEqual([
      "Cargo deck",
      "Crane walk",
      "Crane walk (2)",
      "Crane walk (3)",
    ]);
  });
});
