// The largest sites that the stated limits allow, through all that `check` and `report` do.
import { readFileSync } from "node:fs";
import { review } from "../../src/review/review.ts";
import { parseSite } from "../../src/site/read-site.ts";
import { report, timeMs } from "./measure.js";

const read = (name) => JSON.parse(readFileSync(`test/cases/${name}.site.json`, "utf8"));
const large = read("large-ship");
const slow = read("faults/slow-group");
const square = (x, y, size) => [
  [x, y],
  [x + size, y],
  [x + size, y + size],
  [x, y + size],
];
const many = (count, item) => Array.from({ length: count }, (_, i) => ({ ...item(i), id: `n${i}` }));

const sites = {
  "A transmit group over 25 km² of deck": slow,
  "The same, its antennas swapped": { ...slow, antennas: slow.antennas.toReversed() },
  "500 dishes": {
    ...large,
    antennas: many(500, (i) => ({
      ...large.antennas[i % 12],
      position: [20 + 5 * (i % 50), 3 * Math.floor(i / 50) - 14, 54 + (i % 3)],
    })),
  },
  "2,000 decks": {
    ...large,
    vessel: {
      decks: many(2000, (i) => ({
        access: "general",
        z: 46 - 3 * (i % 5),
        outline: square(5 * (Math.floor(i / 5) % 50), 5 * Math.floor(i / 250) - 20, 5),
      })),
    },
  },
  "5,000 structures, 500 of them solid": {
    ...large,
    vessel: {
      decks: large.vessel.decks,
      structures: many(5000, (i) => ({
        solid: i % 10 === 0,
        look: "tank",
        bottomZ: 46,
        topZ: 47 + (i % 3),
        outline: square(20 + (i % 250), 1.5 * Math.floor(i / 250) - 15, 0.6),
      })),
    },
  },
};
for (const [name, data] of Object.entries(sites)) {
  if (process.env.ONLY && !name.includes(process.env.ONLY)) continue;
  const before = process.cpuUsage();
  const seconds = timeMs(() => review(parseSite(data))) / 1000;
  report(name, `${seconds.toFixed(1)} s`, "30 s", seconds <= 30);
  const { user, system } = process.cpuUsage(before);
  report("  in processor time", `${((user + system) / 1e6).toFixed(1)} s`);
}
