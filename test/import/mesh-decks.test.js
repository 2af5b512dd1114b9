import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { judgedSpaces } from "../../src/exposure/judged-spaces.ts";
import { difference } from "../../src/geometry/clip.ts";
import { areaOf, contains, ringsOf } from "../../src/geometry/polygon.ts";
import { guessFrame } from "../../src/import/mesh/guess-frame.ts";
import { importMesh } from "../../src/import/mesh/import-mesh.ts";
import { readMesh } from "../../src/import/mesh/read-mesh.ts";
import { spacesOf } from "../../src/site/model-grid/spaces.ts";
import { meshOf } from "../../src/site/model.ts";
import { pedestalHeightM } from "../../src/site/mounting.ts";
import { otherPlaces } from "../../src/site/other-places.ts";
import { parseSite, readSite } from "../../src/site/read-site.ts";
import { writeSite } from "../../src/site/write-site.ts";
import { binaryStl, box, moved, plate, wall, workboat } from "../support/meshes.js";
import { siteData } from "../support/sites.js";

const SHIP_FRAME = { units: "m", up: "+z", bow: "+x" };
const fileOf = (triangles) => readMesh({ name: "boat.stl", bytes: binaryStl(triangles) });
const shipOf = async (triangles) => importMesh(await fileOf(triangles), SHIP_FRAME);
const levelsAt = ({ vessel }, place) =>
  vessel.decks.filter((deck) => contains([deck], place)).map(({ z }) => z);

const siteOf = ({ vessel, model }) => parseSite({ ...siteData(), vessel, model });
const topsOf = (ship) => otherPlaces(siteOf(ship)).filter(({ kind, modelAt }) => modelAt && kind === "top");

/** The square metres of the model's surfaces over which no one space is judged from the feet to the head. */
function uncheckedM2(ship) {
  const judged = judgedSpaces(siteOf(ship)).filter(({ indoors }) => !indoors);
  const surfaces = spacesOf(meshOf(ship.model)).filter(({ part }) => part === "top");
  const missed = surfaces.flatMap(({ polygons, z }) => {
    const covering = judged.filter(({ z0, z1 }) => z0 <= z + 1e-6 && z1 >= z + 2 - 1e-6);
    return difference(ringsOf(polygons), ringsOf(covering.flatMap(({ places }) => places)));
  });
  return areaOf(missed);
}

describe("the frame", () => {
  test.each([
    ["m", "+z", "+x", ([x, y, z]) => [x, y, z]],
    ["m", "+z", "-x", ([x, y, z]) => [-x, -y, z]],
    ["mm", "+z", "+y", ([x, y, z]) => [-1000 * y, 1000 * x, 1000 * z]],
    ["cm", "+y", "-z", ([x, y, z]) => [-100 * y, 100 * z, -100 * x]],
    ["m", "+y", "+x", ([x, y, z]) => [x, z, -y]],
  ])("%s, up %s, bow %s is guessed, and the origin and sides are kept", async (units, up, bow, move) => {
    const file = await fileOf(moved(workboat(), move));
    const { frame } = guessFrame(file);
    expect(frame).toEqual({ units, up, bow });
    const ship = importMesh(file, frame);
    expect(ship.box).toMatchObject({ min: [0, -5, 0], max: [50, 5, 16] });
    expect([levelsAt(ship, [22, 3]), levelsAt(ship, [22, -3])]).toEqual([[8], [4]]);
  });

  test("a barge leaves the bow in doubt, and what the user gives is not doubted", async () => {
    const barge = await fileOf(box(0, -8, 90, 8, 0, 5));
    expect(Object.keys(guessFrame(barge).doubts)).toEqual(["units", "up", "bow"]);
    const given = { units: "ft", up: "-z", bow: "-x" };
    expect(guessFrame(barge, given)).toEqual({ frame: given, doubts: {} });
  });

  const asGltf = async (triangles) => ({ ...(await fileOf(triangles)), format: "gltf" });

  test("a rig in glTF stands upright, and its height is not queried", async () => {
    const bytes = readFileSync(new URL("../cases/tall-platform.glb", import.meta.url));
    const file = await readMesh({ name: "tall-platform.glb", bytes });
    const { frame, doubts } = guessFrame(file);
    expect(importMesh(file, frame).box.size).toEqual([60, 40, 95]);
    expect(doubts.units).toBeUndefined();
  });

  test.each([
    ["+y", ([x, y, z]) => [x, z, -y], undefined],
    ["+z", (corner) => corner, expect.stringContaining("a ship with +z up")],
    ["+z", ([x, y, z]) => [-y, x, z], expect.stringContaining("a ship with +z up")],
  ])(
    "a hull in glTF with %s up is set upright, and a file that is overruled is flagged",
    async (up, move, doubt) => {
      const { frame, doubts } = guessFrame(await asGltf(moved(workboat(), move)));
      expect([frame.up, doubts.up]).toEqual([up, doubt]);
    },
  );

  test("a ship in feet is queried for its height, and the same ship in metres is not", async () => {
    const doubtAt = async (scale) =>
      guessFrame(await asGltf(moved(workboat(), ([x, y, z]) => [x * scale, z * scale, -y * scale]))).doubts
        .units;
    expect(await doubtAt(2)).toBeUndefined();
    expect(await doubtAt(2 / 0.3048)).toBe(
      "Check the units. A ship 328.1 m long is seldom 105.0 m high. In ft the ship would be 100.0 m long.",
    );
  });

  test("wrong units are refused with the size they give", async () => {
    const file = await fileOf(workboat());
    expect(() => importMesh(file, { ...SHIP_FRAME, units: 100 })).toThrow("5,000.0 m across");
    expect(() => importMesh(file, { ...SHIP_FRAME, units: "mm" })).toThrow("No deck was found");
  });
});

describe("decks", () => {
  test("are the open ones, with few corners, however the triangles are wound", async () => {
    const { vessel, leftOut } = await shipOf(
      workboat().map((corners, i) => (i % 3 ? corners : corners.toReversed())),
    );
    expect(vessel.decks).toMatchObject([
      { name: "Main deck", z: 4, access: "general" },
      { z: 8, access: "general", holes: [] },
    ]);
    const [main, roof] = vessel.decks;
    expect(areaOf([main])).toBeGreaterThanOrEqual(390);
    expect(areaOf([main])).toBeLessThan(390 * 1.05);
    expect(main.outline.length).toBeLessThan(12);
    expect([areaOf([roof]), roof.outline.length]).toEqual([60, 4]);
    expect(leftOut.enclosedM2).toBeGreaterThan(400);
  });

  test("include a covered side deck behind a bulwark, but not a crawl space", async () => {
    const ship = await shipOf([
      ...workboat(),
      ...plate(20, -5, 30, -2, 8),
      ...wall([0, -5], [40, -5], 4, 5.1),
      ...plate(2, -3, 8, 3, 4.8),
    ]);
    expect(levelsAt(ship, [25, -4])).toEqual([4, 8]);
    expect(levelsAt(ship, [5, 0])).toEqual([4.8]);
  });

  test("leave a narrow catwalk between rails as a place", async () => {
    const rails = [0.05, 0.7].flatMap((y) => wall([2, y], [18, y], 7, 8.1));
    const ship = await shipOf([...workboat(), ...plate(2, 0.05, 18, 0.7, 7), ...rails]);
    expect(levelsAt(ship, [10, 0.4])).toEqual([4]);
    expect(topsOf(ship).filter(({ places }) => contains(places, [10, 0.4]))).toMatchObject([
      { name: "Ledge at 7.0 m, aft", z: 7, headZ: 9 },
    ]);
  });

  test("leave out the bottom of the hull even with a hatch open", async () => {
    const sides = box(0, -5, 40, 5, 0, 4).slice(0, 8);
    const ship = await shipOf([
      ...sides,
      ...plate(0, -5, 40, 5, 0),
      ...plate(0, -5, 19, 5, 4),
      ...plate(21, -5, 40, 5, 4),
    ]);
    expect(ship.vessel.decks.map(({ z }) => z)).toEqual([4, 4]);
  });

  test("include the lower of two bare plates, with a bulwark round it", async () => {
    const bulwark = box(0, -5, 40, 5, 0, 1.1).slice(0, 8);
    expect(
      levelsAt(await shipOf([...plate(0, -5, 40, 5, 0), ...bulwark, ...plate(0, -5, 40, 5, 3)]), [9, 0]),
    ).toEqual([0, 3]);
  });

  test("on a slope are never below the true surface, nor more than 0.4 m above it", async () => {
    const ship = await shipOf(plate(0, -5, 40, 5, 3, 5));
    for (let x = 0.05; x < 40; x += 0.1) {
      const [level] = levelsAt(ship, [x, 1.1]);
      expect(level - (3 + x / 20)).toBeGreaterThanOrEqual(0);
      expect(level - (3 + x / 20)).toBeLessThan(0.4);
    }
  });

  test("keep their level under low fittings, and a ledge too small is reported", async () => {
    const { vessel, leftOut } = await shipOf([
      ...workboat(),
      ...box(5, 0, 6, 1, 4, 4.2),
      ...plate(10, 0, 11, 1, 12),
    ]);
    expect(vessel.decks.map(({ z }) => z)).toEqual([4, 8]);
    expect(leftOut.small[0]).toMatchObject({
      areaM2: 1,
      at: [expect.closeTo(10.5, 0), expect.closeTo(0.5, 0), 12],
    });
  });
});

describe("main decks and places", () => {
  const namesOf = async (triangles) => (await shipOf(triangles)).vessel.decks.map(({ name }) => name);
  const parted = (z) => [...plate(0, -5, 20, 5, 4), ...plate(20.5, -5, 40, 5, z)];

  test("neighbours 3 cm apart are one deck, from the lower floor to the higher head", async () => {
    const ship = await shipOf(parted(4.03));
    expect(ship.vessel.decks).toMatchObject([{ z: 4, headroomM: 2.03 }]);
    expect(areaOf(ship.vessel.decks)).toBeCloseTo(400, 0);
    expect(topsOf(ship)).toEqual([]);
  });

  test("neighbours 10 cm apart keep their own levels", async () => {
    expect((await shipOf(parted(4.1))).vessel.decks.map(({ z }) => z)).toEqual([4, 4.1]);
  });

  test("funnel tops and a jib are places with names of their own", async () => {
    const funnels = [20.5, 23.5].flatMap((x) => box(x, 2, x + 2, 4, 8, 11));
    const ship = await shipOf([...workboat(), ...funnels, ...box(2, 3, 16, 4, 9, 9.5)]);
    expect(ship.vessel.decks.map(({ z }) => z)).toEqual([4, 8]);
    expect(ship.leftOut.places).toBe(3);
    expect(topsOf(ship).map(({ name }) => name)).toEqual([
      "Flat top at 11.0 m, midships port",
      "Flat top at 11.0 m, midships port (2)",
      "Ledge at 9.5 m, aft port",
    ]);
  });

  test.each([
    ["a ledge just below the edge of a deck", plate(5, 5, 15, 5.75, 3.6)],
    ["a ledge with a thin tail", [...plate(5, 0, 7, 1, 9), ...plate(7, 0, 15, 0.25, 9)]],
    ["a steep ramp", plate(2, -2, 12, 2, 4, 7)],
  ])("%s is checked whole", async (_, triangles) => {
    expect(uncheckedM2(await shipOf([...workboat(), ...triangles]))).toBeLessThan(0.01);
  });

  test("a shallow well, which the outline of the deck passes over, is checked from its own floor", async () => {
    const round = [
      plate(0, -5, 10, 5, 4),
      plate(12, -5, 40, 5, 4),
      plate(10, -5, 12, 0, 4),
      plate(10, 2, 12, 5, 4),
    ];
    const ship = await shipOf([...round.flat(), ...plate(10, 0, 12, 2, 3.6)]);
    expect(levelsAt(ship, [11, 1])).toEqual([3.6, 4]);
    expect(uncheckedM2(ship)).toBeLessThan(0.01);
  });

  test("a deck is named only for what its shape shows", async () => {
    const hull = box(0, -5, 50, 5, 0, 4);
    const bridge = [...box(10, -3, 20, 3, 4, 13), ...plate(12, -5, 25, 5, 10)];
    expect(await namesOf([...hull, ...box(40, -5, 50, 5, 4, 6.5), ...bridge])).toEqual([
      "Main deck",
      "Forecastle deck",
      "Deck 3",
      "Wheelhouse top",
    ]);
    const helideck = plate(40, -5, 50, 5, 9);
    expect(await namesOf([...hull, ...helideck, ...box(10, -3, 20, 3, 4, 13)])).toEqual([
      "Main deck",
      "Deck 2",
      "Deck 3",
    ]);
    // The largest open deck of a ferry is her roof.
    expect(await namesOf([...hull, ...box(15, -5, 50, 5, 4, 10)])).toEqual(["Deck 1", "Deck 2"]);
  });
});

describe("the model in a site file", async () => {
  const { vessel, model } = await shipOf(workboat());
  const site = parseSite({ ...siteData(), vessel, model });

  test("comes back to the millimetre", () => {
    const { positions, indices } = meshOf(readSite(writeSite(site)).model);
    const values = [...indices].flatMap((i) => Array.from(positions.subarray(3 * i, 3 * i + 3)));
    expect(values).toEqual(
      workboat()
        .flat(2)
        .map((value) => expect.closeTo(value, 3)),
    );
  });

  test("is not decoded again by an edit", () => {
    const before = meshOf(site.model);
    expect(meshOf(parseSite({ ...site, name: "Renamed" }).model)).toBe(before);
  });

  test("is refused if cut off, or changed anywhere", () => {
    const { mesh } = model;
    const changed = Array.from(
      mesh,
      (old, i) => mesh.slice(0, i) + (old === "C" ? "E" : "C") + mesh.slice(i + 1),
    );
    for (const damaged of ["", "not a mesh", mesh.slice(0, -1), `${mesh}A`, ...changed]) {
      expect(() => parseSite({ ...site, model: { ...model, mesh: damaged } })).toThrow(
        "model.mesh: The 3D model is damaged",
      );
    }
  });

  test("carries a pedestal on the masthead, which is no deck", () => {
    expect(pedestalHeightM(vessel, [25.1, 0, 17.5], model)).toBeCloseTo(1.5, 3);
  });
});

const SHIPS = new URL("../../../shared/ships/", import.meta.url);

describe.skipIf(!existsSync(SHIPS))("third-party ships, which are not in the repository", () => {
  async function imported(name, size) {
    const file = await readMesh({ name, bytes: readFileSync(new URL(name, SHIPS)) });
    const { frame } = guessFrame(file);
    const { vessel, model, box, leftOut } = importMesh(file, frame);
    expect(frame.bow).toBe("+x");
    expect(box.size).toEqual(size.map((metres) => expect.closeTo(metres, 0)));
    expect(vessel.decks.length).toBeLessThanOrEqual(15);
    // With no other surface, the decks are all that there is to check.
    if (leftOut.places > 0) expect(uncheckedM2({ vessel, model })).toBeLessThan(0.01);
    return vessel.decks;
  }

  test("four encodings of one vessel leave no surface unchecked, and give the same area at each level, within 5 %", async () => {
    const all = [];
    for (const ending of [".glb", "-draco.glb", "-meshopt.glb", "-mm-zup.stl"]) {
      all.push(await imported(`supply-vessel${ending}`, [89.6, 21.8, 37.9]));
    }
    const areaAt = (decks, level) => areaOf(decks.filter(({ z }) => Math.abs(z - level) < 0.05));
    for (const decks of all.slice(1)) {
      for (const { z } of [...decks, ...all[0]])
        expect(areaAt(decks, z) / areaAt(all[0], z)).toBeCloseTo(1, 1);
    }
  });

  test("an FPSO's decks cover most of its length by its beam, once", async () => {
    const share = areaOf(await imported("vesseljs-fpso.stl", [316, 54, 47])) / (316 * 54);
    expect(share).toBeGreaterThan(0.9);
    expect(share).toBeLessThan(1.02);
  });
});
