import { readFileSync } from "node:fs";
import { Vector3 } from "three";
import { describe, expect, test } from "vitest";
import { sceneryOf } from "../../src/app/tasks/brief/scenery.ts";
import { describeDip, lowestBeamDeg } from "../../src/beam/dip.ts";
import { meterFor } from "../../src/exposure/probe.ts";
import { directionOf, pointingAlong } from "../../src/geometry/frame.ts";
import { contains } from "../../src/geometry/polygon.ts";
import { tiltOf } from "../../src/scene/axes.ts";
import { parseSite } from "../../src/site/read-site.ts";
import { arrangedSteps } from "../../src/training/briefing/arrange.ts";
import { generalRules } from "../../src/training/rules/handout-rules.ts";
import { english, linesOfStep, wordsOf } from "../support/briefing-words.js";
import { packInputOf } from "../support/pack-input.js";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";

const sample = (name) =>
  parseSite(JSON.parse(readFileSync(new URL(`../../models/${name}.site.json`, import.meta.url))));
const motion = { rollDeg: 15, pitchDeg: 0 };
const whip = { id: "vhf", kind: "whip", position: [0, 0, 2], frequencyMHz: 156, gainDbi: 3, powerW: 100 };

function briefingOf(site) {
  const input = packInputOf(site);
  const steps = arrangedSteps(input);
  const step = (key) => steps.find((each) => each.key === key);
  return { input, steps, step, said: (key) => wordsOf(step(key)) };
}

/** The drawn beam against the deck, by the scene's own turn. */
function onDeck({ aim, attitude: { rollDeg, pitchDeg } = { rollDeg: 0, pitchDeg: 0 } }) {
  return pointingAlong(
    new Vector3(...directionOf(aim)).applyQuaternion(tiltOf(rollDeg, pitchDeg).invert()).toArray(),
  );
}

/** What the drawn person gets from the drawn beam alone. */
function ratioIn(picture, site) {
  const antenna = site.antennas.find(({ id }) => id === picture.antennaId);
  const aimed = { ...antenna, pointing: onDeck(picture), minElevationDeg: -90, noTransmitZones: [] };
  return meterFor({ ...site, antennas: [aimed] }, "pointed").standingAt(picture.person).generalRatio;
}

describe.each(["ferry", "cruise-ship", "tanker", "supply-vessel"])("the %s", (name) => {
  const site = sample(name);
  const { input, steps, step, said } = briefingOf(site);
  const rules = generalRules(input, 50).flat().map(english);

  test("has a person in a zone and over the limit, at an aim and a lean that the check allows", () => {
    for (const { shows } of [step("roll"), step("height")].filter(Boolean)) {
      const [x, y, z] = shows.person;
      expect(input.plan.zones.some((zone) => zone.z === z && contains([zone], [x, y]))).toBe(true);
      expect(shows.layers).toEqual(["beams", "zones"]);
      expect(ratioIn(shows, site)).toBeGreaterThan(1);
      const { minElevationDeg } = site.antennas.find(({ id }) => id === shows.antennaId);
      expect(shows.aim.elevationDeg).toBeGreaterThan(minElevationDeg - 1e-6);
      expect(Math.abs(shows.attitude.rollDeg)).toBeCloseTo(site.motion.rollDeg, 6);
      expect(Math.abs(shows.attitude.pitchDeg)).toBeLessThan(site.motion.pitchDeg + 1e-6);
    }
    expect(said("roll")).toContain("This person is in the beam");
    expect(ratioIn(step("aloft").shows, site)).toBeGreaterThan(1);
  });

  test("gives one dip on the slide and on the handout", () => {
    const [dip] = said("roll").match(/The beam of .*? deck level/);
    expect(rules.join(" ")).toContain(dip);
  });

  test("paints on each slide the zones of the walk", () => {
    for (const { shows } of steps.filter((each) => each.shows.layers?.includes("zones")))
      expect(new Set(sceneryOf(input, shows).assessment.decks.flatMap(({ zones }) => zones))).toEqual(
        new Set(input.plan.zones),
      );
  });

  test("is short, in sentences of at most 16 words", () => {
    expect(steps.length).toBeLessThanOrEqual(23);
    const names = [...site.antennas, ...site.vessel.decks, ...site.vessel.structures].map(
      (each) => each.name ?? each.id,
    );
    const sentences = [...steps.flatMap(linesOfStep), ...rules]
      .map((text) => names.reduce((rest, each) => rest.replaceAll(each, "It"), text))
      .flatMap((text) => text.split(/(?<=[.?:])\s|\n/));
    expect(
      sentences.filter((each) => each.split(" ").filter((word) => /[a-z]{2}|^a$/i.test(word)).length > 16),
    ).toEqual([]);
  });

  test("says that this is no training, and what to do if exposed", () => {
    for (const words of [steps.map(wordsOf), rules])
      expect(words.join(" ")).toMatch(/does not make you RF-trained.*Leave.*Report.*medical officer/s);
  });
});

test("the dip is the tilt of roll and pitch together, less the least elevation, rounded down", () => {
  // acos(cos 10° × cos 3°) = 10.436°, so the beam gets to 5.436° below the deck.
  const deg = lowestBeamDeg(siteOf().antennas[0], { rollDeg: 10, pitchDeg: 3 });
  expect(deg).toBeCloseTo(-5.436, 2);
  expect([deg, -5, 0, 4.99].map(describeDip)).toEqual([
    "5.5° below deck level",
    "5° below deck level",
    "deck level",
    "4.9° above deck level",
  ]);
});

test("the ferry's person has the head well inside the beam, which is one diameter in radius", () => {
  const site = sample("ferry");
  const { shows } = briefingOf(site).step("roll");
  const { position, diameterM } = site.antennas.find(({ id }) => id === shows.antennaId);
  const head = new Vector3(...shows.person)
    .add(new Vector3(0, 0, site.personHeightM))
    .sub(new Vector3(...position));
  expect(head.cross(new Vector3(...directionOf(onDeck(shows)))).length()).toBeLessThan(diameterM - 0.15);
});

test("a ship with no zone says so and shows the clearance", () => {
  const site = siteOf({ motion, antennas: [dish({ position: [0, 0, 8] })] });
  const { step, said } = briefingOf(site);
  const { shows } = step("roll");
  const [x, y, z] = shows.dashedLine[0];
  // From a head to a ray, by the cross product.
  const gapM = new Vector3(x, y, z - 8).cross(new Vector3(...directionOf(onDeck(shows)))).length();
  expect(said("roll")).toContain(
    `predicted under the limits. The middle of the beam passes ${(Math.floor(10 * gapM) / 10).toFixed(1)} m from`,
  );
  expect(ratioIn(shows, site)).toBeLessThan(1);
});

test("a person beyond the beam's reach is told how far beyond", () => {
  // The beam is over the limit for 35.27 m, and the deck starts 50 m from the dish, with heads at its height.
  const decks = [deck({ outline: rectangle(50, -2, 60, 2) })];
  const { said } = briefingOf(
    siteOf({ motion, decks, antennas: [dish({ position: [0, 0, 2], minElevationDeg: 0 })] }),
  );
  const clearM = Number(said("roll").match(/limits\. The beam falls under the limits ([\d.]+) m before/)[1]);
  expect(Math.abs(clearM - 14.73)).toBeLessThan(0.5);
});

test("a zone that a whip makes has its person too", () => {
  const site = siteOf({ antennas: [whip] });
  const { person } = briefingOf(site).step("other-antennas").shows;
  expect(meterFor(site, "envelope").standingAt(person).generalRatio).toBeGreaterThan(1);
});

test("the words name the gravest state of a place, and the picture has no bystanders", () => {
  // 100 W at head height is far over the worker limit at the whip's foot.
  const { said, step, input } = briefingOf(
    siteOf({ decks: [deck({ access: "occupational" })], antennas: [whip] }),
  );
  expect(said("other-antennas")).toMatch(/Over the worker limit$/);
  expect(said("conditions:1")).toMatch(/Only RF-trained workers.*Nobody may enter a red zone/);
  expect(sceneryOf(input, step("other-antennas").shows).withoutPeople).toBe(true);
});

test("heavy weather gives a reserve only where there is one", () => {
  const spare = briefingOf(siteOf({ motion, antennas: [dish({ position: [0, 0, 8] })] }));
  const { rollDeg } = spare.input.assessment.reserve;
  expect(spare.said("weather")).toContain(`enough for up to ${rollDeg}° of roll`);
  expect(briefingOf(siteOf({ motion })).said("weather")).toContain("With more roll, they can be too small");
});

test("work aloft names the saved places, and one with no answer is not cleared", () => {
  const workPlaces = [
    { id: "a", name: "Lamp", at: [3, 0, 5] },
    { id: "b", name: "Slip", at: [900, 0, 5] },
  ];
  expect(briefingOf(siteOf({ workPlaces })).said("aloft")).toMatch(
    /Lamp Antennas to switch off: 1 Slip No list yet/,
  );
});

test("an order and a hidden list of release 1.0.0 still apply, and hide no new step", () => {
  const order = ["work", "antennas", "height", "conditions:3", "roll", "quiz"];
  const { steps } = briefingOf(
    siteOf({ motion, briefing: { order, hidden: ["height", "roll", "conditions:3"] } }),
  );
  const keys = steps.map(({ key }) => key);
  expect(keys.filter((key) => order.includes(key))).toEqual(["work", "antennas", "roll", "quiz"]);
  expect(steps.filter(({ hidden }) => hidden).map(({ key }) => key)).toEqual(["roll"]);
  expect(keys).toEqual(expect.arrayContaining(["weather", "aloft", "exposed"]));
});
