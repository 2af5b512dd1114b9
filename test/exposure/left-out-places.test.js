import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { questionLines } from "../../src/cli/verdict.ts";
import { assess } from "../../src/exposure/assess.ts";
import { judgedSpaces } from "../../src/exposure/judged-spaces.ts";
import { guessFrame } from "../../src/import/mesh/guess-frame.ts";
import { importMesh } from "../../src/import/mesh/import-mesh.ts";
import { readMesh } from "../../src/import/mesh/read-mesh.ts";
import { placesToKeepOff } from "../../src/marking/keep-off.ts";
import { answerPlace, answersFor, sharedAnswers } from "../../src/site/answer-place.ts";
import { modelLevelsAt } from "../../src/site/model-levels.ts";
import { otherPlaces } from "../../src/site/other-places.ts";
import { parseSite, readSite } from "../../src/site/read-site.ts";
import { relocate } from "../../src/site/relocate.ts";
import { writeSite } from "../../src/site/write-site.ts";
import { platesOf } from "../../src/steel/plates.ts";
import { binaryStl, box, modelOf, plate, workboat } from "../support/meshes.js";
import { inZones } from "../support/reference.js";
import { deck, dish, readCase, rectangle, siteData, siteOf } from "../support/sites.js";

function fault(name, change = () => {}) {
  const data = readCase(`faults/${name}.site.json`);
  change(data, data.vessel);
  return parseSite(data);
}
const doubtsOf = (site) => assess(site).placesInDoubt.map(({ id }) => id);
const holds =
  ([x, y, z]) =>
  (place) =>
    z >= place.z && z <= place.headZ && inZones(place.zones, x, y);
const stored = (site) => readSite(writeSite(site));

function expectEachAnswerToSettle(site, place) {
  for (const answer of answersFor(site, place)) {
    const answered = stored(answerPlace(site, place, answer));
    const after = assess(answered);
    expect(after.placesInDoubt.map(({ id }) => id)).not.toContain(place.id);
    expect(after.verdict === "not-compliant").toBe(answer === "deck");
    if (answer !== "nobody") continue;
    expect(after.conditions.map(({ code }) => code)).toContain("nobody-goes");
    expect(placesToKeepOff(answered, after)).toContain(place.name);
  }
}

test.each([
  ["mast-on-deck", [1.5, 0.5, 17]],
  ["hull-under-platform", [30, 0, 7]],
  ["stairs", [19.7, 3.5, 9.8]],
  ["solid-wheelhouse", [26, 0, 13.9]],
])("%s is in doubt at %j until it is answered", (name, at) => {
  const site = fault(name);
  const { verdict, placesInDoubt } = assess(site);
  expect(verdict).toBe("in-doubt");
  const place = placesInDoubt.find(holds(at));
  expect(judgedSpaces(site).map((space) => space.name)).toContain(place.name);
  expectEachAnswerToSettle(site, place);
});

describe("masts", () => {
  const whip = { id: "vhf", kind: "whip", band: "VHF", position: [0, 0, 2] };
  const mast = (half, fields) => ({
    id: "mast",
    look: "mast",
    outline: rectangle(-half, -half, half, half),
    bottomZ: 0,
    topZ: 9,
    ...fields,
  });

  test("the floor within a wide mast is a place on a large deck, on a roof and on the hull", () => {
    const fields = { antennas: [whip], structures: [mast(3.5)] };
    expect(doubtsOf(siteOf(fields))).toEqual(['buried:["mast","deck"]']);
    const decks = [deck({ z: -9 })];
    const tank = { id: "tank", look: "tank", outline: rectangle(-9, -7, 9, 7), bottomZ: -9, topZ: 0 };
    expect(doubtsOf(siteOf({ ...fields, decks, structures: [mast(3.5), tank] }))).toEqual(["top:tank"]);
    const data = siteData({ ...fields, decks: [deck({ outline: rectangle(20, -8, 30, 8) })] });
    data.vessel.hull = { outline: rectangle(-10, -8, 30, 8), waterlineZ: -3, topZ: 0 };
    expect(doubtsOf(parseSite(data))).toEqual(["hull"]);
  });

  test.each([
    [0.5, {}],
    [3.5, { solid: true }],
    [3.5, { look: "funnel" }],
  ])("one of half-width %d with %j is left out by name", (half, fields) => {
    const site = siteOf({ antennas: [whip], structures: [mast(half, { name: "Signal post", ...fields })] });
    expect(otherPlaces(site)).toEqual([]);
    expect(assess(site).notChecked[0].message).toContain("Signal post");
  });
});

test("the hull's top is hidden by a deck on it or sunk in it, not by a floating block or a room inside it", () => {
  const withPlatform = (fields) =>
    doubtsOf(fault("hull-under-platform", (_, { decks }) => Object.assign(decks[1], fields)));
  expect([{ z: 5 }, { z: 5.4 }, { z: 3 }].map(withPlatform)).toEqual([[], [], []]);
  expect(withPlatform({ z: 2, indoors: true })).toEqual(["hull"]);
  const block = { id: "b", look: "pipes", outline: rectangle(20, -8, 40, 8), bottomZ: 7.2, topZ: 7.5 };
  expect(doubtsOf(fault("hull-under-platform", (_, { structures }) => structures.push(block)))).toEqual([
    "hull",
  ]);
});

describe("ladders", () => {
  const spacesOf = (change) =>
    otherPlaces(fault("stairs", change))
      .filter(({ entranceId }) => entranceId === "stair")
      .map(({ workersOnly, z, headZ }) => [workersOnly ? "occupational" : "general", z, headZ]);

  test("one is the same place whether it is marked at its head or at its foot; a door is none", () => {
    expect(spacesOf()).toEqual([["general", 5, 10]]);
    expect(spacesOf(({ marking }) => (marking.entrances[0].at = [18, 3.5, 5]))).toEqual([["general", 5, 10]]);
    expect(spacesOf(({ marking }) => (marking.entrances[0].kind = "door"))).toEqual([]);
  });

  test("it has the limit of the deck that it comes from", () => {
    const from =
      (access) =>
      (_, { decks }) =>
        (decks[0].access = access);
    expect(spacesOf(from("occupational"))).toEqual([["occupational", 5, 10]]);
    expect(spacesOf(from("none"))).toEqual([]);
    // 652 % of the public limit is 130 % of the worker limit, and half of it is 65 %.
    expect(doubtsOf(fault("stairs", from("occupational")))).toEqual(["ladder:stair"]);
    const halved = (access) =>
      fault("stairs", (data, vessel) => {
        from(access)(data, vessel);
        data.antennas[0].powerW = 8;
      });
    expect([doubtsOf(halved("occupational")), doubtsOf(halved("general"))]).toEqual([[], ["ladder:stair"]]);
  });

  test("a closed zone round its foot keeps people off it, and an unknown foot does not", () => {
    const restrictions = [{ access: "none", outline: rectangle(14, -8, 36, 8) }];
    expect(spacesOf((_, { decks }) => (decks[0].restrictions = restrictions))).toEqual([]);
    expect(spacesOf((_, { decks }) => decks.shift())).toEqual([["general", 8, 10]]);
  });

  test("the command line says how to close it", () => {
    const site = fault("stairs");
    expect(questionLines(assess(site), site).join()).toContain('give entrance "stair" "closed": true');
  });
});

test("solid on what has windows is queried and is no plate; a name only raises the query", () => {
  const as = (fields) =>
    fault("solid-wheelhouse", (_, { structures }) => Object.assign(structures[0], fields));
  const queried = (site) => assess(site).findings.some(({ code }) => code === "solid-with-windows");
  for (const look of ["wheelhouse", "balconies"]) {
    expect([queried(as({ look })), platesOf(as({ look }).vessel), doubtsOf(as({ look }))]).toEqual([
      true,
      [],
      ["room:bridge"],
    ]);
  }
  expect([
    queried(as({ look: "house", name: "Wheelhouse" })),
    queried(as({ look: "house", name: "Store" })),
  ]).toEqual([true, false]);
});

async function imported(name, bytes, antennas) {
  const file = await readMesh({ name, bytes });
  const { vessel, model } = importMesh(file, guessFrame(file).frame);
  return parseSite({ ...siteData({ antennas, motion: { rollDeg: 15, pitchDeg: 4 } }), vessel, model });
}
const withDecks = (site, change) => ({
  ...site,
  vessel: { ...site.vessel, decks: change(site.vessel.decks) },
});
const modelTopsOf = (site) => otherPlaces(site).filter(({ modelAt, kind }) => modelAt && kind === "top");

describe("a 3D model", async () => {
  // A wing at 7 m stands out to starboard of the house, which is closed and reaches from 4 to 8 m.
  const triangles = [...workboat(), ...plate(22, -5, 26, -2, 7), ...box(5, -0.5, 6, 0.5, 4, 7)];
  const boat = await imported("boat.stl", binaryStl(triangles), [dish({ position: [25, 2, 10], powerW: 8 })]);
  const wingless = withDecks(boat, (decks) =>
    decks.filter(({ z }) => z !== 7).map((each) => ({ ...each, access: "none" })),
  );

  test("a fresh import repeats no deck, and its house is its one room", () => {
    expect(otherPlaces(boat).filter(({ modelAt }) => modelAt)).toMatchObject([
      { kind: "room", z: 4, headZ: 8 },
    ]);
  });

  test("a surface whose deck is deleted is asked about when it is over the limit, and only then", () => {
    const { verdict, placesInDoubt } = assess(wingless);
    expect(verdict).toBe("in-doubt");
    expectEachAnswerToSettle(wingless, placesInDoubt.find(holds([24, -4.5, 9])));
    const raised = {
      ...wingless,
      antennas: wingless.antennas.map((each) => ({ ...each, position: [25, 2, 16] })),
    };
    expect(assess(raised).verdict).toBe("compliant");
  });

  test("its room is asked about, and the answer leaves the roof and the wing in question", () => {
    const site = {
      ...wingless,
      antennas: wingless.antennas.map((each) => ({ ...each, position: [15, 0, 7.5] })),
    };
    const room = assess(site).placesInDoubt.find(holds([21, 0, 7]));
    expect(answersFor(site, room)).toEqual(["deck", "nobody", "solid"]);
    expectEachAnswerToSettle(site, room);
    expect(modelTopsOf(answerPlace(site, room, "solid"))).toHaveLength(1);
    expect(questionLines(assess(site), site).join()).toContain('"part":"inside","answer":"solid"}');
  });

  test("an answer moves with the ship, and a surface cannot be solid", () => {
    const answered = answerPlace(wingless, modelTopsOf(wingless)[0], "nobody");
    const move = { plan: ([x, y]) => [x + 100.1, y], riseM: 1.234 };
    expect([wingless, answered].map((site) => modelTopsOf(relocate(site, move)).length)).toEqual([1, 0]);
    expect(() => stored(answerPlace(wingless, modelTopsOf(wingless)[0], "solid"))).toThrow(
      "Only a room has walls",
    );
  });
});

test("several places share only the answers that suit each, and decks get the name that is given", async () => {
  const site = await imported("boat.stl", binaryStl([...workboat(), ...box(21, 0, 23, 2, 8, 9)]), [dish()]);
  const places = otherPlaces(site).filter(({ modelAt }) => modelAt);
  expect(places.map(({ kind }) => kind)).toEqual(["top", "room"]);
  expect([places, places.slice(1)].map((some) => sharedAnswers(site, some))).toEqual([
    ["deck", "nobody"],
    ["deck", "nobody", "solid"],
  ]);
  const decked = stored(places.reduce((before, place) => answerPlace(before, place, "deck", "Store"), site));
  expect(decked.vessel.decks.slice(2).map(({ name }) => name)).toEqual(["Store", "Store (2)"]);
  expect(otherPlaces(decked).filter(({ modelAt }) => modelAt)).toEqual([]);
});

test("a plumb line meets a sloping triangle of a model, whichever corner comes first", () => {
  const corners = [
    [0, -4, 3],
    [0, 4, 3],
    [20, 0, 13],
  ];
  for (const first of [0, 1, 2]) {
    const model = modelOf([corners.map((_, i) => corners[(first + i) % 3])]);
    expect([2, 16, 21].map((x) => modelLevelsAt(model, [x, 0]))).toEqual([
      [expect.closeTo(4, 2)],
      [expect.closeTo(11, 2)],
      [],
    ]);
  }
});

const SUPPLY = new URL("../../../shared/ships/supply-vessel.glb", import.meta.url);

test.skipIf(!existsSync(SUPPLY))(
  "the third-party supply vessel keeps its wings and wheelhouse without their deck",
  async () => {
    const dishes = [-3, 3].map((y) => ({
      id: `d${y}`,
      position: [20, y, 24.4],
      diameterM: 1.5,
      band: "Ku",
      powerW: 40,
    }));
    const ship = await imported("supply-vessel.glb", readFileSync(SUPPLY), dishes);
    expect(modelTopsOf(ship).filter(({ z }) => Math.abs(z - 18.5) < 0.1)).toEqual([]);
    const { verdict, placesInDoubt } = assess(
      withDecks(ship, (decks) =>
        decks
          .filter(({ z }) => Math.abs(z - 18.5) > 0.1)
          .map((each) => (each.z > 22 ? { ...each, access: "none" } : each)),
      ),
      { coarse: true },
    );
    expect(verdict).not.toBe("compliant");
    expect(
      placesInDoubt
        .filter(({ z }) => Math.abs(z - 18.5) < 0.1)
        .map(({ kind }) => kind)
        .sort(),
    ).toEqual(["room", "top"]);
  },
);

test.skipIf(!existsSync(SUPPLY))(
  "the supply vessel's funnels are asked about, and its ledges raise no doubt",
  async () => {
    const vsat = dish({ position: [22, 0, 24.9], gainDbi: 40.6, powerW: 8 });
    const { placesInDoubt, findings } = assess(
      await imported("supply-vessel.glb", readFileSync(SUPPLY), [vsat]),
    );
    expect(placesInDoubt.filter(({ kind }) => kind === "top").map(({ z }) => z)).toEqual([26.55, 26.55]);
    expect(findings.map(({ code }) => code)).not.toContain("beam-not-followed");
  },
);
