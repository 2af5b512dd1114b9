import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { assess } from "../../src/exposure/assess.ts";
import { costOf } from "../../src/fixes/cost.ts";
import { describeOutcome, stepNotes, stepReasons } from "../../src/fixes/describe-plan.ts";
import { applySteps, recommend } from "../../src/fixes/plan.ts";
import { describeChange } from "../../src/fixes/describe.ts";
import { strikeOf } from "../../src/sky/strikes.ts";
import { parseSite } from "../../src/site/read-site.ts";
import { deck, dish, readCase, rectangle, siteOf, stressed } from "../support/sites.js";

const remediesOf = ({ steps }) =>
  Object.fromEntries(steps.map(({ antennaId, chosen }) => [antennaId, chosen?.remedy]));
const SEA = { motion: { rollDeg: 10, pitchDeg: 3 } };

test("the whip is raised and each dish gets its own zones, and the whole passes stressed", () => {
  const site = parseSite(readCase("faults/whip-and-dishes.site.json"));
  const plan = recommend(site);
  expect(remediesOf(plan)).toEqual({ v: "height", a: "zones", b: "zones", c: "zones" });
  expect(plan).toMatchObject({ remaining: [], site: { vessel: site.vessel } });
  expect(assess(stressed(site, parseSite(plan.site))).compliant).toBe(true);
  expect(plan.assessment.reserve.rollDeg).toBeGreaterThan(site.motion.rollDeg);
  const whipOnly = applySteps(
    site,
    plan.steps.filter(({ antennaId }) => antennaId === "v"),
  );
  expect(whipOnly.antennas.filter((antenna, i) => antenna !== site.antennas[i]).map(({ id }) => id)).toEqual([
    "v",
  ]);
});

test("a step can be swapped, and people are kept away only when that is asked for", () => {
  const hatch = { id: "hatch", look: "cargo", outline: rectangle(4, -1, 6, 1), bottomZ: -9, topZ: 0 };
  const site = siteOf({ decks: [deck({ outline: rectangle(-9, -1, -7, 1) })], structures: [hatch], ...SEA });
  expect(recommend(site).site.vessel).toBe(site.vessel);
  expect(
    recommend(site)
      .steps[0].options.map(({ remedy }) => remedy)
      .sort(),
  ).toEqual(["height", "power", "restrict", "zones"]);
  for (const remedy of ["height", "power", "restrict"]) {
    const plan = recommend(site, { choices: { dish: remedy } });
    expect(remediesOf(plan)).toEqual({ dish: remedy });
    expect(assess(stressed(site, parseSite(plan.site))).compliant).toBe(true);
    expect(plan.site.vessel.structures[0].nobody).toEqual(remedy === "restrict" ? ["top"] : undefined);
  }
});

test("what cannot be cured is named, and the rest is cured", () => {
  const radar = {
    id: "radar",
    kind: "rated",
    position: [400, 0, 3],
    frequencyMHz: 9400,
    safeDistanceM: 60,
    referenceMWcm2: 1,
  };
  const decks = [deck(), deck({ id: "far", outline: rectangle(395, -5, 405, 5) })];
  const plan = recommend(siteOf({ decks, antennas: [dish({ position: [0, 0, 3.4] }), radar], ...SEA }));
  expect(plan.remaining).toEqual([{ name: "far", antennaIds: ["radar"] }]);
  expect(plan.assessment.decks.map(({ compliant }) => compliant)).toEqual([true, false]);
});

test("the bands of one radome go up together", () => {
  const bands = [dish(), dish({ id: "ka", frequencyMHz: 29500, gainDbi: 47, powerW: 1 })];
  const { site } = recommend(siteOf({ antennas: bands, ...SEA }), { choices: { dish: "height" } });
  expect(site.antennas[0].position[2]).toBeGreaterThan(3);
  expect(site.antennas[1].position).toEqual(site.antennas[0].position);
});

test("a zone loses the link on the headings that put the satellite in it, unless a second dish covers them", () => {
  // From 60° N the satellite on the ship's meridian is due south, 21.9° up: on the beam when heading east.
  const voyage = { latitudeDeg: 60, longitudeDeg: 0, satelliteLongitudeDeg: 0 };
  const lostWith = (...others) => {
    const site = siteOf({ antennas: [dish(), ...others], voyage });
    const [before] = site.antennas;
    const after = { ...before, noTransmitZones: [{ startDeg: 80, stopDeg: 100, maxElevationDeg: 30 }] };
    return costOf({ before, after }, site).headingsLost;
  };
  expect(lostWith()).toEqual([{ startDeg: 80, stopDeg: 100 }]);
  expect(lostWith(dish({ id: "second", position: [-8, 0, 2.5] }))).toEqual([]);
  expect(
    lostWith(dish({ id: "other band", position: [-8, 0, 2.5], frequencyMHz: 29500, gainDbi: 47 })),
  ).toHaveLength(1);
});

test("a step that ruins the link is offered last, and taken only when asked for", () => {
  // A deck 40 m up is in the beam at any mount, so only power is left: 16 W must fall to 3.5 W, over 6 dB.
  const decks = Array.from({ length: 22 }, (_, i) =>
    deck({ id: `level ${i}`, z: 2 * i, outline: rectangle(0.1, -3, 3, 3), reflects: false }),
  );
  const site = siteOf({ decks, antennas: [dish({ position: [0, 0, 1] })] });
  const { steps, remaining } = recommend(site);
  expect(steps[0].options.at(-1).ruinsLink).toBe(true);
  expect(steps[0].chosen?.ruinsLink).not.toBe(true);
  expect(remaining.length).toBeGreaterThan(0);
  expect(recommend(site, { choices: { dish: "power" } })).toMatchObject({
    steps: [{ chosen: { ruinsLink: true } }],
    remaining: [],
  });
});

test("a second dish does not cover the headings that its own step mutes", () => {
  const voyage = { latitudeDeg: 70, longitudeDeg: 0, satelliteLongitudeDeg: 0 };
  const antennas = [-2, 2].map((x) => dish({ id: `at ${x}`, position: [x, 0, 2.5] }));
  const decks = [deck({ z: 3, outline: rectangle(-10, -16, 10, -14) })];
  const { steps } = recommend(siteOf({ antennas, decks, voyage }), {
    choices: { "at -2": "zones", "at 2": "zones" },
  });
  const [first, second] = steps.map(({ chosen }) => chosen.changes[0].headingsLost);
  expect(first).toEqual(second);
  expect(first.some(({ startDeg, stopDeg }) => startDeg < 90 && stopDeg > 90)).toBe(true);
});

test("zones counted from the deck that mute no sky on a level ship are set as one", () => {
  const ferry = JSON.parse(readFileSync("models/ferry.site.json", "utf8"));
  ferry.antennas[0].zoneReference = "deck";
  const [{ after, skyMuted }] = recommend(parseSite(ferry)).steps[0].chosen.changes;
  expect(skyMuted).toBeCloseTo(0, 9);
  expect(after.noTransmitZones).toHaveLength(1);
});

test("a dish that zones cannot cure says why, and does not blame the dish that they did cure", () => {
  // Heads pass one diameter under the low dish, at the very edge of its beam however it points.
  const antennas = [dish({ id: "low", position: [-6, 0, 3] }), dish({ id: "high", position: [6, 0, 3.6] })];
  const { steps } = recommend(siteOf({ antennas, ...SEA }));
  expect(remediesOf({ steps })).toEqual({ low: "height", high: "zones" });
  const notes = stepNotes(steps.find(({ antennaId }) => antennaId === "low")).join(" ");
  expect(notes).toContain("Why not zones?");
  expect(notes).not.toContain("high");
});

test("a dish that only the stress brings into the plan says so", () => {
  // Each beam is 5° up, and has to dip to reach heads. At 10° of roll only the low one does.
  const decks = [deck(), deck({ id: "far", outline: rectangle(395, -15, 405, 15) })];
  const antennas = [dish({ position: [0, 0, 3.4] }), dish({ id: "high", position: [400, 0, 4.9] })];
  const site = siteOf({ decks, antennas, ...SEA });
  expect(assess(site).decks.map(({ compliant }) => compliant)).toEqual([false, true]);
  const reasons = recommend(site).steps.map((step) => [step.antennaId, stepReasons(step, site).join(" ")]);
  expect(Object.fromEntries(reasons)).toEqual({
    dish: expect.not.stringContaining("No finding"),
    high: expect.stringMatching(/safety allowance: with 3° more roll, 1° more pitch and 1 dB more power/),
  });
});

const MAST = { id: "mast", look: "mast", outline: rectangle(5, -0.2, 5.4, 0.2), bottomZ: 0, topZ: 16 };

test.each([
  ["zones", 1],
  ["height", 2],
  ["power", 2],
])("strikes join a dish's one step for %s, within what its controller takes", (remedy, changeCount) => {
  const antennas = [dish({ position: [0, 0, 3.4], maxZones: 2 })];
  const site = siteOf({ structures: [MAST], antennas, ...SEA });
  expect(strikeOf(site, site.antennas[0])).toBeDefined();
  const plan = recommend(site, { choices: { dish: remedy }, avoidStrikes: true });
  const [after] = plan.site.antennas;
  expect(plan).toMatchObject({ needed: true, remaining: [], steps: [{ chosen: { remedy } }] });
  expect(after.noTransmitZones.length).toBeLessThanOrEqual(2);
  expect(strikeOf(plan.site, after)).toBeUndefined();
  expect(assess(stressed(site, parseSite(plan.site))).compliant).toBe(true);
  // Less power can shorten the beam until it strikes nothing.
  const muted = after.noTransmitZones.length > 0;
  expect(describeChange(plan.steps[0].chosen.changes[0], site)).toHaveLength(muted ? changeCount : 1);
});

test("a ship that complies gets zones against strikes only when they are asked for, and only once", () => {
  const site = siteOf({ structures: [MAST], antennas: [dish({ position: [0, 0, 9] })] });
  expect(recommend(site).steps).toEqual([]);
  const plan = recommend(site, { avoidStrikes: true });
  expect(plan).toMatchObject({ needed: false, steps: [{ places: [], chosen: { remedy: "zones" } }] });
  expect(describeOutcome(plan, site).join(" ")).toContain("No finding asks for them");
  expect(recommend(plan.site, { avoidStrikes: true }).steps).toEqual([]);
});
