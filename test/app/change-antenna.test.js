import { expect, test } from "vitest";
import { change, changeHeight } from "../../src/app/shared/state/change-antenna.ts";
import { currentSite, openSite, undo } from "../../src/app/shared/state/site-store.ts";
import { dish, siteOf } from "../support/sites.js";

const antenna = () => currentSite().antennas[0];
const raise = () => changeHeight(antenna(), antenna().position[2] + 1);
const move = () => change(antenna(), { position: antenna().position.with(0, antenna().position[0] + 1) });

test.each([
  ["a height alone", [raise, raise], ["position"]],
  ["a move alone", [move, move], ["position"]],
  ["a move that is undone, then a height", [move, undo, raise], ["position"]],
  ["a move, then a height", [move, raise], undefined],
  ["a height, then a move", [raise, move], undefined],
])("a guessed position after %s", (id, steps, guessed) => {
  openSite(siteOf({ antennas: [dish({ id, guessed: ["position"] })] }));
  for (const step of steps) step();
  expect(antenna().guessed).toEqual(guessed);
});
