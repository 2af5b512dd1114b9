import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { runInThreads } from "../../src/cli/fleet-pool.ts";
import { RADHAZ, radhaz, scratchFile, scratchFolder } from "../support/radhaz.js";
import { deck, siteData } from "../support/sites.js";

/** A source 2 m above head height, so its peak is (safe distance / 2)² of the public limit. */
const ship = (name, safeDistanceM, rest) =>
  siteData({
    name,
    motion: { rollDeg: 10 },
    antennas: [
      { id: "a", kind: "rated", position: [0, 0, 4], frequencyMHz: 9410, safeDistanceM, referenceMWcm2: 1 },
    ],
    ...rest,
  });

function folderOf(files) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
  return folder;
}

function fleet(...paths) {
  const run = radhaz("fleet", ...paths, "--json");
  return { ...run, ...JSON.parse(run.stdout) };
}

test("lists every vessel worst first, and an unreadable file stops nothing", () => {
  const folder = folderOf({
    "a.site.json": ship("Clear", 1),
    "b.json": ship("Bad", 4),
    "c.site.json": ship("Empty", 1, { antennas: [] }),
    "d.site.json": ship("Broken", -1),
    "deep/er/E.SITE.JSON": ship("Worst", 6),
    "f.site.json": ship("Crew only", 4, { decks: [deck({ access: "occupational" })] }),
  });
  const { status, stderr, compliant, vessels } = fleet(folder);
  expect(vessels.map(({ name, verdict }) => [name, verdict])).toEqual([
    ["Worst", "not-compliant"],
    ["Bad", "not-compliant"],
    ["d.site.json", "unreadable"],
    ["Empty", "nothing-assessed"],
    ["Crew only", "compliant"],
    ["Clear", "compliant"],
  ]);
  expect([status, compliant]).toEqual([2, false]);
  expect(stderr).toMatch(/error: .*d\.site\.json: .*safeDistanceM.*-1/);
  expect(stderr).toContain("Checked 6 of 6");
  for (const [i, exact] of [
    [0, 9],
    [1, 4],
    [4, 0.8],
    [5, 0.5],
  ]) {
    expect(vessels[i].peakRatio).toBeGreaterThanOrEqual(exact);
    expect(vessels[i].peakRatio).toBeLessThan(exact * 1.05);
  }
  expect(vessels[1].areaOverLimitM2).toBeGreaterThanOrEqual(Math.PI * (4 ** 2 - 2 ** 2));
  expect(vessels.map(({ decksOverLimit }) => decksOverLimit)).toEqual([1, 1, null, null, 0, 0]);
  expect(vessels[4].areaOverLimitM2).toBe(0);
});

test.each([
  [0, "all comply", { "a.json": ship("A", 1), "b.json": ship("B", 1.5) }],
  [1, "one does not", { "a.json": ship("A", 1), "b.json": ship("B", 3) }],
  [1, "one has no decks", { "a.json": ship("A", 1), "b.json": ship("B", 1, { decks: [] }) }],
  [
    1,
    "a reading is over the limit",
    { "a.json": ship("A", 1, { readings: [{ id: "1", at: [0, 0, 1], mWcm2: 9 }] }) },
  ],
  [2, "there is no site", { "package.json": { name: "other" } }],
])("exits %d when %s", (status, _, files) => {
  expect(radhaz("fleet", folderOf(files)).status).toBe(status);
});

test("passes over only what is plainly not a site, and says so", () => {
  const folder = folderOf({
    "cut.json": JSON.stringify(ship("Cut", 1)).slice(0, 12),
    "empty.json": "",
    "misspelt.json": ship("Misspelt", 1, { format: "radhaz" }),
    "odd.site.json": {},
    "package.json": { name: "other" },
    ".old/a.site.json": ship("Hidden", 1),
    "notes.txt": "Notes",
  });
  symlinkSync("nowhere", join(folder, "gone.json"));
  const { vessels, stderr } = fleet(folder, join(folder, "missing"));
  expect(vessels.map(({ name }) => name)).toEqual([
    "cut.json",
    "empty.json",
    "gone.json",
    "missing",
    "misspelt.json",
    "odd.site.json",
  ]);
  expect(vessels.every(({ verdict }) => verdict === "unreadable")).toBe(true);
  expect(stderr).toMatch(/Skipped .*\.old: it is hidden[^]*Skipped .*package\.json: it is not a site/);
  expect(fleet(folder, join(folder, "package.json")).vessels.map(({ name }) => name)).toContain(
    "package.json",
  );
});

test("checks each file once, through links and link loops", () => {
  const folder = folderOf({ "in/a.site.json": ship("A", 1) });
  symlinkSync(folder, join(folder, "in/loop"));
  symlinkSync("self", join(folder, "self"));
  symlinkSync(join(folder, "in/a.site.json"), join(folder, "latest.json"));
  const { vessels, status } = fleet(folder, folder, join(folder, "in/a.site.json"));
  expect([status, vessels.map(({ file }) => basename(file))]).toEqual([0, ["a.site.json"]]);
});

test("the table and the CSV keep names as text and carry the warnings", () => {
  const folder = folderOf({
    "a.json": ship("=1+1\u001b[2J", 4, { motion: {}, standard: "icnirp-2020" }),
    "b.json": "{",
  });
  const { data } = Papa.parse(radhaz("fleet", folder, "--csv").stdout.trim(), { header: true });
  expect(data).toMatchObject([
    {
      Vessel: expect.stringMatching(/^'=1\+1/),
      Result: "Not compliant",
      Limits: "ICNIRP 2020 (whole body)",
      Warnings: expect.stringContaining("No ship motion"),
    },
    { Vessel: "b.json", Result: "Unreadable", "Decks over limit": "" },
  ]);
  const { stdout, stderr } = radhaz("fleet", folder);
  expect(stdout).not.toContain("\u001b");
  expect(stdout).toContain("2 vessels: 1 not compliant, 1 unreadable.");
  expect(stderr).toMatch(/warning: .*a\.json: No ship motion/);
  expect(radhaz("fleet", folder, "--csv", "--json").status).toBe(2);
});

test("runs from a copy installed elsewhere, through a link", () => {
  const folder = folderOf({ "an app#1/package.json": { type: "module" }, "ships/a.json": ship("A", 1) });
  cpSync(dirname(RADHAZ), join(folder, "an app#1/node"), { recursive: true });
  symlinkSync(join(RADHAZ, "../../../node_modules"), join(folder, "node_modules"));
  symlinkSync(join(folder, "an app#1/node/radhaz.js"), join(folder, "radhaz"));
  const { stdout } = spawnSync(process.execPath, ["../radhaz", "fleet", "."], {
    cwd: join(folder, "ships"),
    encoding: "utf8",
  });
  expect(stdout).toContain("1 vessel: 1 compliant.");
});

test("a thread that dies costs only its own task", async () => {
  const script = scratchFile(
    "double.mjs",
    `import { parentPort } from "node:worker_threads";
    parentPort.on("message", (n) => {
      if (n === 1) process.exit(0);
      if (n < 4) throw new Error("Broke at " + n);
      parentPort.postMessage(2 * n);
    });`,
  );
  const results = [];
  await runInThreads(pathToFileURL(script), [0, 1, 2, 3, 4, 5], {
    onReply: (n, reply) => (results[n] = reply),
    onCrash: (n, { message }) => (results[n] = message),
  });
  expect(results).toEqual(["Broke at 0", "It ended without an answer.", "Broke at 2", "Broke at 3", 8, 10]);
});

test("vessels that comply are counted together, with or without restricted decks", () => {
  const { status, stdout } = radhaz("fleet", "models/tanker.site.json", "models/supply-vessel.site.json");
  expect([status, stdout.trim().split("\n").at(-1)]).toEqual([0, "2 vessels: 2 compliant."]);
});
