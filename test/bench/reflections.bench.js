// The verdict on reflections against plain rays, on seeded random ships.
import { assess } from "../../src/index.ts";
import { SEED } from "../support/arbitraries.js";
import { reflectedByRays } from "../support/bouncing-rays.js";
import { LAYOUT_NAMES, randomShips } from "../support/random-ships.js";

const results = randomShips(Number(process.env.SHIPS ?? 500), SEED, assess).map((site) => ({
  site,
  over: reflectedByRays(site) > 1,
  doubted: assess(site).reflections.some(({ deckIds }) => deckIds.length > 0),
}));

const rowOf = (ships) => ({
  ships: ships.length,
  "over by rays": ships.filter(({ over }) => over).length,
  missed: ships.filter(({ over, doubted }) => over && !doubted).length,
  "clear by rays": ships.filter(({ over }) => !over).length,
  "clear but in doubt": ships.filter(({ over, doubted }) => !over && doubted).length,
});
const all = rowOf(results);
console.table({
  ...Object.fromEntries(
    LAYOUT_NAMES.map((name) => [name, rowOf(results.filter(({ site }) => site.name === name))]),
  ),
  all,
});
for (const { site } of results.filter(({ over, doubted }) => over && !doubted))
  console.log(JSON.stringify(site));
if (all.missed > 0 || all["clear but in doubt"] * 7 >= all["clear by rays"]) process.exitCode = 1;
