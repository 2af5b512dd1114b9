import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { assess, readSite } from "../../src/index.ts";
import { siteData } from "../support/sites.js";

const CALLERS = readdirSync(new URL(".", import.meta.url)).filter((name) => name.endsWith(".caller.ts"));

const antennas = [
  { id: "hf", kind: "hf", position: [0, 0, 30], powerW: 250, lengthM: 8 },
  { id: "gps", kind: "receiver", position: [1, 0, 30] },
  {
    id: "other",
    kind: "rated",
    position: [2, 0, 30],
    frequencyMHz: 9410,
    distances: [
      { distanceM: 0.9, mWcm2: 10 },
      { distanceM: 9, mWcm2: 1 },
    ],
  },
];
const TEXT = JSON.stringify(siteData({ antennas }));

test("each release's program compiles against the built types", () => {
  const flags = "--ignoreConfig --strict --noEmit --skipLibCheck --module nodenext".split(" ");
  const files = CALLERS.map((name) => `test/releases/${name}`);
  const { stdout, status } = spawnSync(
    process.execPath,
    ["node_modules/typescript/bin/tsc", ...flags, ...files],
    {
      encoding: "utf8",
    },
  );
  expect([stdout, status]).toEqual(["", 0]);
});

test.each(CALLERS)("%s runs, and its numbers are numbers", async (name) => {
  const { run } = await import(/* @vite-ignore */ `./${name}`);
  expect(run(TEXT).numbers.filter((number) => !Number.isFinite(number))).toEqual([]);
});

test("a program for 1.0.0 reads the fields that the file leaves out", async () => {
  const { run } = await import("./1.0.0.caller.ts");
  expect(run(TEXT)).toMatchObject({ frequencies: ["0.0", "0.0", "9410.0"], figures: [[], [], [9, 1]] });
});

test("those numbers are not saved, and change no result", () => {
  const site = readSite(TEXT);
  for (const each of [site, readSite(site)])
    expect(JSON.parse(JSON.stringify(each.antennas))).toEqual(antennas);
  const copied = site.antennas.map((each) => ({ ...each, frequencyMHz: each.frequencyMHz }));
  expect(JSON.parse(JSON.stringify(readSite({ ...site, antennas: copied }).antennas))).toEqual(antennas);
  expect(assess(site)).toEqual(assess(JSON.parse(TEXT)));
});

test("a frequency that a program sets is saved", () => {
  const site = readSite(TEXT);
  site.antennas[0].frequencyMHz = 8;
  expect(JSON.parse(JSON.stringify(readSite(site))).antennas[0].frequencyMHz).toBe(8);
});
