import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { assess } from "../../src/index.ts";
import { readSite } from "../../src/site/read-site.ts";
import { radhaz, scratchFile, scratchFolder } from "../support/radhaz.js";
import { deck, dish, rectangle, siteData, siteOf } from "../support/sites.js";

const FERRY = "models/ferry.site.json";
const advise = (fields, ...args) => radhaz("advise", scratchFile("a.site.json", siteData(fields)), ...args);
const radar = {
  id: "radar",
  kind: "rated",
  position: [0, 0, 3],
  frequencyMHz: 9400,
  safeDistanceM: 90,
  referenceMWcm2: 1,
};
const high = [dish({ position: [0, 0, 9] })];

test("it lists the plan, then three fixes with their costs, and the sky left", () => {
  const { status, stdout } = radhaz("advise", FERRY);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /Not compliant[^]*Recommended plan[^]*Holds up to[^]*For: Sun deck[^]*Single fixes[^]*No-transmit zones[^]*Zone .*Reference[^]*Higher mount[^]*pedestal[^]*Lower power \(RUINS THE LINK[^]*dB[^]*Sky left/,
  );
});

const twoDishes = siteData({
  motion: { rollDeg: 10, pitchDeg: 3 },
  antennas: [dish({ name: "Aft VSAT", position: [-14, 0, 3] }), dish({ id: "high", position: [0, 0, 12] })],
});
const ferry = JSON.parse(readFileSync(FERRY, "utf8"));

test.each([
  ["zones", twoDishes],
  ["height", twoDishes],
  ["power", twoDishes],
  ["best", ferry],
])("--fix %s prints a ship that complies, with one dish changed", (fix, site) => {
  const { status, stdout, stderr } = radhaz("advise", scratchFile("a.site.json", site), "--fix", fix);
  const [before, after] = [readSite(JSON.stringify(site)), readSite(stdout)];
  expect(status).toBe(0);
  expect(stderr).toContain("Aft VSAT: ");
  expect(assess(after)).toMatchObject({ compliant: true, asFitted: { compliant: false } });
  expect({ ...after, planned: undefined, antennas: after.antennas.slice(1) }).toEqual({
    ...before,
    antennas: before.antennas.slice(1),
  });
});

test("--json gives each change with its cost", () => {
  const { compliant, fixes } = JSON.parse(
    advise({ antennas: [dish({ position: [0, 0, 2.6] })] }, "--json").stdout,
  );
  expect(compliant).toBe(false);
  // 16 W gives 3.571 mW/cm², so with 1 dB more 3.56 W gives 1.
  const [change] = fixes.find(({ fix }) => fix === "power").changes;
  expect(change.after.powerW).toBe(3.5);
  expect(change.linkLossDb).toBeCloseTo(6.601, 3);
});

test("--json gives the plan and each reserve, and no score; --stress and --choose reach the plan", () => {
  const { stdout } = advise(
    { antennas: [dish({ position: [0, 0, 2.6] })] },
    "--json",
    "--stress",
    "0,0,0,0",
    "--choose",
    "dish=power",
  );
  const { plan, fixes } = JSON.parse(stdout);
  expect(stdout).not.toContain("score");
  expect(plan).toMatchObject({ cures: true, remaining: [], steps: [{ antennaId: "dish", chosen: "power" }] });
  // 16 W gives 3.571 mW/cm², so 4.48 W gives 1.
  expect(plan.steps[0].options.find(({ remedy }) => remedy === "power").changes[0].after.powerW).toBe(4.4);
  expect(fixes.find(({ fix }) => fix === "power").reserve.powerDb).toBe(0);
});

test("a partial cure is written, names what remains and exits 1; restricting is done only when chosen", () => {
  const fields = {
    decks: [deck(), deck({ id: "far", outline: rectangle(395, -5, 405, 5) })],
    antennas: [dish(), { ...radar, position: [400, 0, 3] }],
  };
  const { status, stdout, stderr } = advise(fields, "--fix", "best");
  expect([status, stderr]).toEqual([1, expect.stringContaining("far, from radar")]);
  expect(assess(readSite(stdout)).decks.map(({ compliant }) => compliant)).toEqual([true, false]);
  expect(readSite(stdout).vessel).toEqual(siteOf(fields).vessel);
  const chosen = advise(fields, "--fix", "best", "--choose", "radar=restrict");
  expect([chosen.status, assess(readSite(chosen.stdout)).compliant]).toEqual([0, true]);
});

test.each([
  [["--choose", "dish=paint"], "restrict"],
  [["--choose", "nobody=zones"], "no step for"],
  [["--choose", "radar=power"], "no power can be set"],
  [["--choose", "radar=height", "--fix", "zones"], "--fix best"],
  [["--stress", "3,1"], "four numbers"],
  [["--stress", "99,1,1,2"], "rollDeg"],
])("%j is refused", (args, words) => {
  expect(advise({ antennas: [radar] }, ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(words),
  });
});

test("a ship that complies is written unchanged", () => {
  const output = join(scratchFolder(), "out.json");
  const { status, stdout, stderr } = advise({ antennas: high }, "--fix", "power", "-o", output);
  expect([status, stdout]).toEqual([0, ""]);
  expect(stderr).toContain("Nothing to fix");
  expect(readSite(readFileSync(output))).toEqual(siteOf({ antennas: high }));
});

test("with no fix it says why, exits 1 and writes nothing", () => {
  const output = join(scratchFolder(), "out.json");
  expect(advise({ antennas: [radar] })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("only a dish can have"),
  });
  expect(advise({ antennas: [radar] }, "--fix", "height", "-o", output)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("radar"),
  });
  expect(existsSync(output)).toBe(false);
  expect(advise({ antennas: [] }).status).toBe(1);
});

test("a reading over the limit hides no fix and is kept, but is never called nothing to fix", () => {
  const readings = [{ id: "r", at: [5, 5, 1], mWcm2: 3 }];
  const fixed = advise({ readings }, "--fix", "height");
  expect(fixed).toMatchObject({ status: 1, stderr: expect.stringContaining("In doubt") });
  expect(JSON.parse(fixed.stdout).readings).toMatchObject(readings);
  expect(advise({ readings, antennas: high })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("Trust the meter"),
  });
});

test("a dish that did not mute is named as that, and not as a reading over a limit", () => {
  const noTransmitZones = [{ startDeg: 340, stopDeg: 20, maxElevationDeg: 30 }];
  const commanded = { antennaId: "dish", azimuthDeg: 0, elevationDeg: 10 };
  const { status, stdout } = advise({
    antennas: [dish({ position: [0, 0, 9], noTransmitZones })],
    readings: [{ id: "r", at: [5, 0, 2], mWcm2: 0.05, antennaIds: ["dish"], commanded }],
  });
  expect(status).toBe(1);
  expect(stdout).toContain("no fix can be worked out, but a dish did not mute.");
});

test("a guess keeps the ship in doubt, fixed or not", () => {
  for (const z of [2.6, 9]) {
    const { status, stdout } = advise({ antennas: [dish({ position: [0, 0, z], guessed: ["powerW"] })] });
    expect(status).toBe(1);
    expect(stdout).toMatch(/(stays in doubt:|worked out while) 1 antenna has guessed figures/);
  }
});

test("-o without --fix, and an unknown fix, are bad input", () => {
  expect(advise({}, "-o", join(scratchFolder(), "out.json"))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--fix"),
  });
  expect(advise({}, "--fix", "paint")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("zones, height, power"),
  });
});
