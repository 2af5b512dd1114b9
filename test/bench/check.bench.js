import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { assess } from "../../src/exposure/assess.ts";
import { emittersOf } from "../../src/exposure/emitter.ts";
import { fieldOf, ratioAt } from "../../src/exposure/field.ts";
import { boundsOf, contains } from "../../src/geometry/polygon.ts";
import { review } from "../../src/review/review.ts";
import { placesOn } from "../../src/site/places.ts";
import { parseSite, readSite } from "../../src/site/read-site.ts";
import { medianMs, report, timeMs } from "./measure.js";

const FILE = "test/cases/large-ship.site.json";
const site = readSite(readFileSync(FILE));
const ms = (value) => `${value.toFixed(0)} ms`;

// A copy each time, so that nothing is remembered from the run before.
const freshMs = (check, ship, runs) => medianMs(() => check(structuredClone(ship)), runs);
let moves = 0;
function dragMs(ship) {
  const [first, ...rest] = ship.antennas;
  const moved = () => ({
    ...first,
    position: first.position.with(0, first.position[0] + 0.1 * (moves++ % 30)),
  });
  return medianMs(() => assess({ ...ship, antennas: [moved(), ...rest] }, { coarse: true }), 30);
}
const areaOf = ({ decks }) => `${decks.reduce((sum, deck) => sum + deck.areaOverGeneralM2, 0).toFixed(0)} m²`;

function runCommand() {
  const run = spawnSync(process.execPath, ["dist/node/radhaz.js", "check", FILE], { encoding: "utf8" });
  if (!run.stdout) throw new Error(run.stderr);
}
report("The command, from its start to its exit", ms(medianMs(runCommand, 5)));

const fullMs = freshMs(assess, site, 15);
const coarseMs = dragMs(site);
report("Full envelope check, with outlines", ms(fullMs));
report("Coarse check in a drag", ms(coarseMs), "50 ms", coarseMs <= 50);

const marked = (items) => items.map((item) => ({ ...item, solid: true }));
const solid = {
  ...site,
  vessel: { decks: marked(site.vessel.decks), structures: marked(site.vessel.structures) },
};
const solidTimes = freshMs(assess, solid, 9) / fullMs;
const solidCoarseMs = dragMs(solid);
report("All solid: full check", `${solidTimes.toFixed(1)} ×`, "3 ×", solidTimes <= 3);
report("All solid: coarse check in a drag", ms(solidCoarseMs), "50 ms", solidCoarseMs <= 50);
report("All solid: area over the public limit", areaOf(assess(solid)));
report(
  "With the findings on steel, free and solid",
  `${ms(freshMs(review, site, 3))}, ${ms(freshMs(review, solid, 3))}`,
);

const tenfold = (items, copy) =>
  items.flatMap((item) =>
    Array.from({ length: 10 }, (_, i) => ({ ...item, id: `${item.id}-${i}`, ...copy(item, i) })),
  );
const scaled = {
  // Stacked within 0.5 m, so that every copy has zones like the original's.
  "deck area": {
    ...site,
    vessel: { ...site.vessel, decks: tenfold(site.vessel.decks, ({ z }, i) => ({ z: z + i / 20 })) },
  },
  antennas: {
    ...site,
    antennas: tenfold(site.antennas, ({ position: [x, y, z] }, i) => ({ position: [x + 2 * i - 9, y, z] })),
  },
};
for (const [what, data] of Object.entries(scaled)) {
  const larger = parseSite(data);
  const times = freshMs(assess, larger, 3) / fullMs;
  report(`Ten times the ${what}`, `${times.toFixed(1)} ×`, "11 ×", times <= 11);
}
const peakMB = process.resourceUsage().maxRSS / 1024;
report("Peak memory of the process", `${peakMB.toFixed(0)} MB`, "500 MB", peakMB < 500);

const field = fieldOf(emittersOf(site, "envelope"), "general");
let gridM2 = 0;
const gridMs = timeMs(() => {
  for (const deck of site.vessel.decks) {
    const places = placesOn(deck, site.vessel.structures);
    const { minX, minY, maxX, maxY } = boundsOf(deck.outline);
    for (let x = minX + 0.05; x < maxX; x += 0.1) {
      for (let y = minY + 0.05; y < maxY; y += 0.1) {
        if (!contains(places, [x, y])) continue;
        let most = 0;
        for (let step = 0; step <= 20; step++)
          most = Math.max(most, ratioAt(field, x, y, deck.z + step / 10));
        if (most > 1) gridM2 += 0.01;
      }
    }
  }
});
report("Plain 0.1 m grid over the same point function", ms(gridMs));
report("Speed-up", `${(gridMs / fullMs).toFixed(0)} ×`, "600 ×", gridMs / fullMs >= 600);
report(`Area over the public limit (the grid finds ${gridM2.toFixed(0)} m²)`, areaOf(assess(site)));
