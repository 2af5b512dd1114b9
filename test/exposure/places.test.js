import fc from "fast-check";
import { expect, test } from "vitest";
import { assess } from "../../src/exposure/assess.ts";
import { meterFor } from "../../src/exposure/probe.ts";
import { answerPlace, answersFor } from "../../src/site/answer-place.ts";
import { Look } from "../../src/site/looks.ts";
import { otherPlaces } from "../../src/site/other-places.ts";
import { parseSite } from "../../src/site/read-site.ts";
import { check, real } from "../support/arbitraries.js";
import { inRing, inZones } from "../support/reference.js";
import { deck, dish, readCase, rectangle, siteOf } from "../support/sites.js";

const SEA = { motion: { rollDeg: 10, pitchDeg: 3 } };
const fault = (name) => parseSite(readCase(`faults/${name}.site.json`));
const doubtsOf = (fields) => assess(siteOf({ ...SEA, ...fields })).placesInDoubt.map(({ id }) => id);
const block = (fields) => ({ id: "b", outline: rectangle(3, -3, 9, 3), bottomZ: 0, topZ: 7, ...fields });
const HIGH = [dish({ position: [0, 0, 8] })];

test.each([
  ["bridge-windows", "room", [41, 0, 16.2], 4.6],
  ["pool", "top", [1, 0, 1.9], 3.57],
  ["hatch", "top", [0, 4, 3.6], 3.57],
  ["masters-cabin", "top", [4, 0, 8.5], 3.57],
  ["buried-deck", "buried", [4, 0, 8.5], 3.57],
])("%s is in doubt over a %s that holds %j", (name, kind, [x, y, z], ratio) => {
  const { verdict, reserve, placesInDoubt } = assess(fault(name));
  expect({ verdict, reserve }).toEqual({ verdict: "in-doubt", reserve: null });
  const place = placesInDoubt.find((each) => z >= each.z && z <= each.headZ && inZones(each.zones, x, y));
  expect(place.kind).toBe(kind);
  expect(place.maxGeneralRatio).toBeGreaterThan(ratio);
});

test.each(["bridge-windows", "pool", "hatch", "masters-cabin", "buried-deck"])(
  "every answer settles its place on %s",
  (name) => {
    const site = fault(name);
    for (const place of assess(site).placesInDoubt) {
      for (const answer of answersFor(site, place)) {
        const after = assess(parseSite(answerPlace(site, place, answer)));
        expect(after.placesInDoubt.map(({ id }) => id)).not.toContain(place.id);
        expect(after.verdict === "not-compliant").toBe(answer === "deck");
        expect(after.conditions.some(({ code }) => code === "nobody-goes")).toBe(answer === "nobody");
        expect(after.conditions.some(({ message }) => message.includes("metal"))).toBe(answer === "solid");
      }
    }
  },
);

test("solid walls are an answer for a buried deck only if they rise over people's heads", () => {
  const answersIn = (topZ) => {
    const site = siteOf({ structures: [block({ look: "tank", bottomZ: -3, topZ })] });
    return answersFor(
      site,
      otherPlaces(site).find(({ kind }) => kind === "buried"),
    );
  };
  expect([answersIn(1), answersIn(3)]).toEqual([
    ["deck", "nobody"],
    ["deck", "nobody", "solid"],
  ]);
});

test.each([-3, 0, 3])(
  "a room 7 m high at a level of %i m is checked to its ceiling once it is a deck",
  (z) => {
    const site = siteOf({ decks: [deck({ z })], structures: [block({ bottomZ: z, topZ: z + 7 })] });
    const room = otherPlaces(site).find(({ kind }) => kind === "room");
    expect(answerPlace(site, room, "deck").vessel.decks.at(-1)).toMatchObject({
      z,
      indoors: true,
      headroomM: 7,
    });
  },
);

test("closing a roof does not answer for the room under it, nor solid walls for the roof", () => {
  const roof = deck({ id: "roof", z: 7, outline: block().outline, access: "none" });
  expect(doubtsOf({ structures: [block()], antennas: HIGH, decks: [deck(), roof] })).toEqual(["room:b"]);
  expect(doubtsOf({ structures: [block({ solid: true })], antennas: HIGH })).toEqual(["top:b"]);
  const holed = { ...roof, holes: [rectangle(4, -1, 6, 1)] };
  expect(doubtsOf({ structures: [block({ solid: true })], antennas: HIGH, decks: [deck(), holed] })).toEqual([
    "top:b",
  ]);
});

test("a look decides and a name does not; a place within the limit, or too small, is silent", () => {
  const named = (fields) => doubtsOf({ structures: [block(fields)], antennas: HIGH }).sort();
  expect(named({ name: "Main mast" })).toEqual(["room:b", "top:b"]);
  expect(named({ look: "mast" })).toEqual([]);
  expect(named({ look: "tank" })).toEqual(["top:b"]);
  expect(named({ topZ: 2.5 })).toEqual([]);
  expect(named({ outline: rectangle(3, -3, 3.4, 3) })).toEqual([]);
});

test.each(Look.options)("a cab inside a crane that looks like %s is asked about", (look) => {
  const cab = deck({ id: "cab", z: 6, outline: rectangle(4, -1, 6, 1) });
  for (const bottomZ of [0, 6]) {
    const structures = [block({ look, bottomZ, topZ: 30, nobody: ["top"] })];
    expect(doubtsOf({ structures, antennas: HIGH, decks: [deck(), cab] })).toContain('buried:["b","cab"]');
  }
});

test("the part of a hull that has no deck is a place", () => {
  const site = siteOf({ ...SEA, antennas: [dish({ position: [30, 0, 2.6], powerW: 8 })] });
  const withHull = (nobody) => ({
    ...site,
    vessel: { ...site.vessel, hull: { outline: rectangle(-10, -8, 40, 8), waterlineZ: -3, topZ: 0, nobody } },
  });
  expect(assess(withHull()).placesInDoubt.map(({ id }) => id)).toEqual(["hull"]);
  expect(assess(withHull(["top"])).placesInDoubt).toEqual([]);
});

test("people are checked up to the height that the site gives them", () => {
  // On a level ship the sleeve of the lowest beam comes down to 1 m under the dish centre.
  const verdictAt = (personHeightM, fields) =>
    assess(siteOf({ personHeightM, antennas: [dish({ position: [0, 0, 3.5] })], ...fields })).verdict;
  expect([verdictAt(2.4), verdictAt(2.6)]).toEqual(["compliant", "not-compliant"]);
  const hatch = {
    decks: [deck({ z: -5 })],
    structures: [block({ look: "cargo", outline: rectangle(-3, -3, 3, 3), bottomZ: -5, topZ: 0 })],
  };
  expect([verdictAt(2.4, hatch), verdictAt(2.6, hatch)]).toEqual(["compliant", "in-doubt"]);
});

test.each([0.5, 1.5, 2.5])("an overhang %d m up leaves the deck beneath it", (bottomZ) => {
  const canopy = block({ outline: rectangle(-20, -20, 20, 20), look: "pipes", bottomZ, topZ: 30 });
  const { decks, verdict } = assess(
    siteOf({ structures: [canopy], antennas: [dish({ position: [0, 0, 0.4] })] }),
  );
  expect([verdict, decks[0].areaOverGeneralM2]).toEqual(["not-compliant", 320]);
});

test("a restriction zone answers for its own part of the deck and no more", () => {
  // A whip of 25 W and 3 dBi is over the public limit to at most 2.3 m, and the worker limit to 1.1 m.
  const whip = { id: "w", kind: "whip", position: [0, 0, 1], frequencyMHz: 146, powerW: 25, gainDbi: 3 };
  const square = (access, half) => ({ access, outline: rectangle(-half, -half, half, half) });
  const judged = (...restrictions) => assess(siteOf({ decks: [deck({ restrictions })], antennas: [whip] }));
  expect(judged(square("occupational", 2.5), square("none", 1.3))).toMatchObject({
    verdict: "compliant",
    decks: [{ areaOverLimitM2: 0 }],
  });
  expect(judged(square("occupational", 2.5)).verdict).toBe("not-compliant");
  expect(judged(square("none", 1.3)).verdict).toBe("not-compliant");
  expect(judged(square("none", 2.5)).conditions.map(({ message }) => message)).toEqual([
    "1 zone of deck is closed",
  ]);
});

const WINDOWED = [undefined, "plain", "house", "balconies", "wheelhouse", "lifeboat"];

test("wherever a person could stand or sit, a point over the limit rules out a green verdict", () => {
  const structure = fc.record({
    at: fc.tuple(real(-18, 14), real(-8, 4)),
    size: fc.tuple(real(1, 9), real(1, 6)),
    bottomZ: fc.constantFrom(0, 0, 0, -2, 2.5),
    heightM: real(0.3, 9),
    look: fc.constantFrom(undefined, ...Look.options),
    name: fc.constantFrom("Mast", "Funnel", "Master's cabin", "Store"),
    solid: fc.constantFrom(false, false, true),
    cab: fc.constantFrom(false, false, false, true),
  });
  const antenna = fc.record({
    position: fc.tuple(real(-15, 15), real(-6, 6), real(4, 13)),
    powerW: real(3, 30),
  });
  const seen = { green: 0, onlyOffDeck: 0 };
  check(
    150,
    fc.array(structure, { minLength: 1, maxLength: 4 }),
    antenna,
    real(0, 10),
    (drawn, figures, rollDeg) => {
      const structures = drawn.map(
        ({ at: [x, y], size: [w, d], bottomZ, heightM, look, name, solid }, i) => ({
          id: `s${i}`,
          outline: rectangle(x, y, x + w, y + d),
          topZ: bottomZ + heightM,
          ...{ bottomZ, look, name, solid },
        }),
      );
      const cabs = structures
        .filter((_, i) => drawn[i].cab)
        .map(({ id, outline, bottomZ, topZ }) => deck({ id, outline, z: (bottomZ + topZ) / 2 }));
      const site = siteOf({
        decks: [deck({ outline: rectangle(-20, -9, 20, 9) }), ...cabs],
        structures,
        antennas: [dish(figures)],
        motion: { rollDeg },
      });
      const meter = meterFor(site, "envelope");
      const over = (x, y, z0, z1) =>
        [0, 0.25, 0.5, 0.75, 1].some((up) => meter.atPoint([x, y, z0 + up * (z1 - z0)]).generalRatio > 1);
      const SHOULDERS = [-0.3, 0.3].flatMap((dx) => [-0.3, 0.3].map((dy) => [dx, dy]));
      const roomAt = (x, y, z) =>
        structures.every(
          (s) =>
            s.bottomZ > z + 0.011 ||
            s.topZ <= z ||
            SHOULDERS.every(([dx, dy]) => !inRing(s.outline, x + dx, y + dy)),
        );
      const offDeck = structures.some(({ outline, bottomZ, topZ, look, solid }, i) => {
        const [[x0, y0], , [x1, y1]] = outline;
        return Array.from({ length: 25 }).some((_, n) => {
          const [x, y] = [
            x0 + 0.3 + ((x1 - x0 - 0.6) * (n % 5)) / 4,
            y0 + 0.3 + ((y1 - y0 - 0.6) * Math.floor(n / 5)) / 4,
          ];
          const floorZ = Math.max(
            topZ,
            ...site.vessel.decks
              .filter((d) => d.z <= topZ + 0.5 && inRing(d.outline, x, y))
              .map(({ z }) => z),
          );
          const onTop =
            !["mast", "funnel"].includes(look) &&
            roomAt(x, y, topZ) &&
            roomAt(x, y, floorZ) &&
            over(x, y, floorZ, floorZ + 2);
          const inside =
            WINDOWED.includes(look) && !solid && topZ - bottomZ >= 1 && over(x, y, bottomZ, topZ);
          return (
            onTop || inside || (drawn[i].cab && over(x, y, (bottomZ + topZ) / 2, (bottomZ + topZ) / 2 + 2))
          );
        });
      });
      const onDeck = Array.from({ length: 120 }).some((_, n) => {
        const [x, y] = [-19 + 2 * (n % 20), -8.5 + 3.4 * Math.floor(n / 20)];
        return roomAt(x, y, 0) && over(x, y, 0, 2);
      });
      const { verdict } = assess(site);
      if (offDeck || onDeck) expect(verdict).not.toBe("compliant");
      if (verdict === "compliant") seen.green++;
      if (offDeck && !onDeck) seen.onlyOffDeck++;
    },
  );
  expect(Math.min(seen.green, seen.onlyOffDeck)).toBeGreaterThan(20);
});
