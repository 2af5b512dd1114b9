import { expect, test } from "vitest";
import { change, changeHeight, changePlace } from "../../src/app/shared/state/change-antenna.ts";
import { currentSite, openSite, undo } from "../../src/app/shared/state/site-store.ts";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";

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

test.each([
  ["above its deck", 3, [12, 3, 3]],
  ["as z", undefined, [12, 12, 12]],
])("a height given %s is kept while the place is typed", (id, aboveM, levels) => {
  const decks = [deck(), deck({ id: "top", z: 9, outline: rectangle(-2, -2, 2, 2) })];
  openSite(siteOf({ decks, antennas: [dish({ id, position: [0, 0, 11.5], guessed: ["position"] })] }));
  changeHeight(antenna(), 12, aboveM);
  const reached = [
    [1, 0],
    [6, 0],
    [6, 5],
  ].map((to) => {
    changePlace(antenna(), to);
    return antenna().position[2];
  });
  expect([reached, antenna().guessed]).toEqual([levels, undefined]);
});
