import { describe, expect, test } from "vitest";
import { deckAt } from "../../src/training/levels.ts";
import { firstWalk, walkStart } from "../../src/training/walk-start.ts";
import { groundsOf, stride } from "../../src/training/walking.ts";
import { meterFor } from "../../src/exposure/probe.ts";
import { contains, ringContains } from "../../src/geometry/polygon.ts";
import { speakerOf } from "../../src/language/speaker.ts";
import { caveatsFor, describeReading, ruleAt } from "../../src/training/underfoot.ts";
import { packInputOf } from "../support/pack-input.js";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";
import {
  hasSharedCases,
  SAMPLES,
  seededRandom,
  SHARED_CASES,
  trainingInputOf,
  withZonesAccepted,
} from "../support/training-ships.js";

/** The default deck is x ±10, y ±8, and a walker's centre keeps 0.25 m from every edge. */
function floorAt(z, fields) {
  const site = siteOf({ antennas: [], ...fields });
  return groundsOf(packInputOf(site)).find((each) => each.z === z && each.name.includes("deck"));
}
const near = ([x, y]) => [expect.closeTo(x, 2), expect.closeTo(y, 2)];

describe("a stride", () => {
  const { floor } = floorAt(0);

  test("goes along the relative bearing", () => {
    expect(stride(floor, [0, 0], 0, 3)).toEqual(near([3, 0]));
    expect(stride(floor, [0, 0], 90, 3)).toEqual(near([0, -3]));
  });

  test("stops at the rail, slides along it and ends in the corner", () => {
    expect(stride(floor, [0, 0], 180, 50)).toEqual(near([-9.75, 0]));
    expect(stride(floor, [0, -7], 45, 6 * Math.SQRT2)).toEqual(near([6, -7.75]));
    expect(stride(floor, [0, 0], 45, 100)).toEqual(near([9.75, -7.75]));
  });

  test("passes neither a 2 cm wall nor a hole, however long", () => {
    const walled = floorAt(0, {
      decks: [deck({ holes: [rectangle(-5, -1, -4, 1)] })],
      structures: [{ id: "wall", outline: rectangle(4, -3, 4.02, 3), bottomZ: 0, topZ: 2 }],
    });
    expect(stride(walled.floor, [0, 0], 0, 30)).toEqual(near([3.75, 0]));
    expect(stride(walled.floor, [0, 0], 180, 30)).toEqual(near([-3.75, 0]));
  });

  test("keeps out of a low radome, but passes under one on the deck above", () => {
    const antennas = [dish({ position: [0, 0, 1.5], radomeDiameterM: 2 })];
    const low = floorAt(0, { antennas }).floor;
    for (let metres = 0; metres < 10; metres += 0.25)
      expect(Math.hypot(...stride(low, [-5, 0.1], 0, metres))).toBeGreaterThan(1);
    const under = floorAt(-3, { antennas, decks: [deck(), deck({ id: "lower-deck", z: -3 })] }).floor;
    expect(stride(under, [-5, 0], 0, 5)).toEqual(near([0, 0]));
  });

  test.each([
    ["crosses to a deck a step up", { z: 0.3, outline: rectangle(10, -8, 20, 8) }, 19.75, "next"],
    ["does not climb a storey", { z: 2.5, outline: rectangle(10, -8, 20, 8) }, 9.75, "deck"],
    ["does not jump a gap", { z: 0, outline: rectangle(10.1, -8, 20, 8) }, 9.75, "deck"],
  ])("%s", (_, next, x, id) => {
    const joined = floorAt(0, { decks: [deck(), deck({ id: "next", ...next })] });
    const end = stride(joined.floor, [0, 0], 0, 50);
    expect(end).toEqual(near([x, 0]));
    expect(deckAt(joined, end).id).toBe(id);
  });
});

test("every piece of deck that cannot be reached from another is offered, unless it is too narrow", () => {
  const site = siteOf({
    antennas: [],
    decks: [
      deck(),
      deck({ id: "island", outline: rectangle(20, 0, 25, 5) }),
      deck({ id: "ledge", outline: rectangle(30, 0, 30.4, 9) }),
    ],
    structures: [{ id: "house", outline: rectangle(-1, -8, 1, 8), bottomZ: 0, topZ: 3 }],
  });
  expect(
    groundsOf(packInputOf(site))
      .map(({ name }) => name)
      .sort((a, b) => a.localeCompare(b)),
  ).toEqual(["deck, part 1", "deck, part 2", "island"]);
});

/** Decks, roofs and a deckhouse of random size and access, with a dish low enough to make zones. */
function randomShip(seed) {
  const random = seededRandom(7919 * seed);
  const between = (min, max) => min + (max - min) * random();
  const access = () => ["general", "general", "general", "occupational", "none"][Math.floor(5 * random())];
  function box(least, most) {
    const [x, y] = [between(-25, 15), between(-8, 2)];
    return rectangle(x, y, x + between(least, most), y + between(3, 6));
  }
  const site = siteOf({
    decks: [
      deck({
        outline: rectangle(-25, -8, 25, 8),
        access: access(),
        restrictions: [{ access: "none", outline: box(2, 9) }],
      }),
      deck({ id: "beside", z: 0.3, outline: box(3, 10), access: access() }),
      deck({ id: "upper", z: 3, outline: box(8, 30), access: access() }),
    ],
    structures: [
      { id: "house", outline: box(3, 8), bottomZ: 0, topZ: 2.8 },
      { id: "awning", outline: box(5, 25), bottomZ: 2.4, topZ: 2.5 },
    ],
    antennas: [dish({ position: [between(-20, 20), between(-5, 5), between(2, 7)], powerW: between(1, 12) })],
    motion: { rollDeg: Math.round(between(0, 15)), pitchDeg: 0 },
  });
  return seed % 4 === 0 ? withZonesAccepted(site) : site;
}

/** From the site's own outlines, one by one. */
function isOpenPlace({ site, plan, assessment }, at, z) {
  const here = site.vessel.decks.filter((each) => contains([each], at));
  const underfoot = here.filter((each) => Math.abs(each.z - z) <= 0.5);
  return (
    underfoot.some((each) => each.z === z) &&
    underfoot.every(
      (each) => each.access === "general" && !each.indoors && !contains(each.restrictions ?? [], at),
    ) &&
    here.every((each) => each.z <= z + 0.5) &&
    !site.vessel.structures.some(({ outline, topZ }) => topZ > z + 0.01 && ringContains(outline, at)) &&
    !plan.zones.some((zone) => Math.abs(zone.z - z) <= 0.5 && contains([zone], at)) &&
    !assessment.reflections.some(({ deckIds }) => underfoot.some(({ id }) => deckIds.includes(id)))
  );
}

const ahead = ([x, y], deg, metres) => [
  x + metres * Math.cos((deg * Math.PI) / 180),
  y - metres * Math.sin((deg * Math.PI) / 180),
];
const isInStructure = ({ vessel }, at, z) =>
  vessel.structures.some(
    ({ outline, bottomZ, topZ }) => z > bottomZ && z < topZ && ringContains(outline, at),
  );

function expectHazardInView({ site }, ground, { at, bearingDeg, tiltDeg, kind }, eyeZ) {
  if (kind === "zone") {
    const path = Array.from({ length: 1200 }, (_, i) => ahead(at, bearingDeg, i / 10));
    const entry = path.findIndex((point) => contains(ground.zones, point));
    expect(entry).toBeGreaterThan(0);
    expect(path.slice(0, entry).filter((point) => isInStructure(site, point, ground.z + 0.1))).toEqual([]);
  } else if (kind === "antenna") {
    const seen = site.antennas.filter(({ position: [x, y, z] }) => {
      const rangeM = Math.hypot(x - at[0], y - at[1]);
      const [aimX, aimY] = ahead(at, bearingDeg, rangeM);
      const upDeg = (Math.atan2(z - eyeZ, rangeM) * 180) / Math.PI;
      const shares = Array.from({ length: 90 }, (_, i) => i / 100);
      return (
        Math.hypot(aimX - x, aimY - y) < 0.01 &&
        Math.abs(upDeg - tiltDeg) < 20 &&
        !shares.some((share) =>
          isInStructure(site, ahead(at, bearingDeg, share * rangeM), eyeZ + share * (z - eyeZ)),
        )
      );
    });
    expect(seen).not.toEqual([]);
  }
}

/** Places on a 1 m grid that are open for 0.7 m all round. */
function openPlacesOf(input) {
  return input.site.vessel.decks.flatMap(({ outline, z }) => {
    const [xs, ys] = [outline.map(([x]) => x), outline.map(([, y]) => y)];
    const found = [];
    for (let x = Math.min(...xs); x < Math.max(...xs); x++)
      for (let y = Math.min(...ys); y < Math.max(...ys); y++)
        if (
          [0, 45, 90, 135, 180, 225, 270, 315].every((deg) => isOpenPlace(input, ahead([x, y], deg, 0.7), z))
        )
          found.push([x, y, z]);
    return found;
  });
}

test.skipIf(!hasSharedCases)("the shared cases are among the ships", () => {
  expect(SHARED_CASES.length).toBeGreaterThan(0);
});

const RANDOM_SHIPS = Number(process.env.RADHAZ_WALKS ?? 12);
const FIRST_SEED = Number(process.env.RADHAZ_SEED ?? 1);
test.each([
  ...SAMPLES,
  ...SHARED_CASES,
  ...Array.from({ length: RANDOM_SHIPS }, (_, i) => [
    `random ship ${FIRST_SEED + i}`,
    () => randomShip(FIRST_SEED + i),
  ]),
])("the walk starts in the open with the hazard in view, or says that it cannot: %s", (name, make) => {
  const input = trainingInputOf(make());
  const { ground, start } = firstWalk(groundsOf(input), input);
  const { z } = deckAt(ground, start.at);
  expect(contains(ground.floor, start.at)).toBe(true);
  if (start.kind === "fallback") return expect(openPlacesOf(input)).toEqual([]);
  expect(isOpenPlace(input, start.at, z)).toBe(true);
  expect(meterFor(input.site, "envelope").standingAt([...start.at, z]).generalRatio).toBeLessThanOrEqual(1);
  if (SAMPLES.some(([sample]) => sample === name)) expect(start.kind).toMatch(/zone|antenna/);
  return expectHazardInView(input, ground, start, z + 1.65);
});

describe("a start", () => {
  const long = deck({ outline: rectangle(-60, -8, 60, 8) });
  const antennas = [dish({ position: [0, 0, 2.5] })];
  function startOn(fields) {
    const input = trainingInputOf(siteOf(fields));
    return walkStart(groundsOf(input).at(-1), input);
  }

  test("faces the zone from the end of the deck that has no roof", () => {
    for (const side of [-1, 1]) {
      const structures = [
        {
          id: "roof",
          outline: rectangle(30 * side - 30, -8, 30 * side + 30, 8),
          bottomZ: 4,
          topZ: 4.1,
          reflects: false,
        },
      ];
      const { at, kind } = startOn({ decks: [long], structures, antennas });
      expect([kind, Math.sign(at[0])]).toEqual(["zone", -side]);
    }
  });

  test.each([
    ["is all zone", { antennas: [dish({ position: [0, 0, 1.5] })] }],
    ["is for trained workers", { decks: [{ ...long, access: "occupational" }], antennas }],
    ["is indoors", { decks: [{ ...long, indoors: true }], antennas }],
  ])("is a fallback on a deck that %s", (_, fields) => {
    expect(startOn(fields).kind).toBe("fallback");
  });
});

describe("the words underfoot", () => {
  const { english } = speakerOf();
  const high = dish({ position: [0, 0, 15] });
  function wordsAt(fields, at = [5, 5]) {
    const { site, assessment, plan } = trainingInputOf(siteOf({ antennas: [high], ...fields }));
    const [underfoot] = assessment.decks;
    const rule = ruleAt(
      underfoot,
      plan.zones.findLast((zone) => contains([zone], at)),
      at,
    );
    const reading = meterFor(site, "envelope").standingAt([...at, 0]);
    return [rule.rule, describeReading(reading, rule, caveatsFor(site, assessment)(underfoot, at))].map(
      english,
    );
  }

  test("call a reading low on a ship with no doubts", () => {
    expect(wordsAt({})).toEqual(["Open to anyone", "Calculated to be under both limits"]);
    expect(wordsAt({ decks: [deck({ access: "none" })] })[1]).toContain("obey the rule");
  });

  test.each([
    ["there is no antenna", { antennas: [] }],
    ["a figure is a guess", { antennas: [{ ...high, guessed: ["powerW"] }] }],
    ["a survey read more", { readings: [{ id: "1", at: [5, 5, 1], mWcm2: 0.9 }] }],
    [
      "MF/HF reaches the place",
      { antennas: [high, { id: "hf", kind: "hf", position: [5, 6, 3], powerW: 250 }] },
    ],
  ])("say that the level is not known where %s", (_, fields) => {
    expect(wordsAt(fields)[1]).toMatch(/^Not known/);
  });

  test("keep nobody out of a zone that must stay open", () => {
    const [rule, state] = wordsAt({
      decks: [deck({ keepOpen: true })],
      antennas: [dish({ position: [0, 0, 1.5] })],
    });
    expect(rule).toContain("must stay open");
    expect(state).toMatch(/^Over/);
  });
});
