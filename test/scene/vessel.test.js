import { readFileSync } from "node:fs";
import { DoubleSide, Mesh, MeshBasicMaterial, Raycaster, Triangle, Vector3 } from "three";
import { describe, expect, test } from "vitest";
import { areaOf, ringContains } from "../../src/geometry/polygon.ts";
import { buildVessel } from "../../src/scene/vessel/build-vessel.ts";
import { vesselBounds, waterlineZ } from "../../src/scene/vessel/extent.ts";
import { hullOf } from "../../src/scene/vessel/fit-hull.ts";
import { placesOn } from "../../src/site/places.ts";
import { readSite } from "../../src/site/read-site.ts";

const vesselIn = (path) => readSite(readFileSync(`${path}.site.json`)).vessel;
const box = (x0, y0, x1, y1) => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];
const deckAt = (id, z, outline, holes = []) => ({ id, z, outline, holes, access: "general" });

function floorAreaAt(floors, z) {
  const position = floors.getAttribute("position");
  let areaM2 = 0;
  for (let i = 0; i < position.count; i += 3) {
    const triangle = new Triangle().setFromAttributeAndIndices(position, i, i + 1, i + 2);
    if (triangle.a.z === Math.fround(z)) areaM2 += triangle.getArea();
  }
  return areaM2;
}

function firstHit({ body, floors }, from, towards = [0, 0, -1]) {
  const meshes = [body, floors].map((part) => new Mesh(part, new MeshBasicMaterial({ side: DoubleSide })));
  return new Raycaster(new Vector3(...from), new Vector3(...towards)).intersectObjects(meshes)[0]?.point;
}

function topRailM({ rails }, z) {
  const ends = rails.getAttribute("position");
  let lengthM = 0;
  for (let i = 0; i < ends.count; i += 2) {
    const [a, b] = [i, i + 1].map((end) => new Vector3().fromBufferAttribute(ends, end));
    if (a.z === b.z && Math.abs(a.z - z - 1.1) < 0.01) lengthM += a.distanceTo(b);
  }
  return lengthM;
}

test.each([
  "models/ferry",
  "models/supply-vessel",
  "models/tanker",
  "models/cruise-ship",
  "test/cases/worked",
  "test/cases/large-ship",
])("%s: the deck drawn at each level is the deck assessed", (path) => {
  const vessel = vesselIn(path);
  const parts = buildVessel(vessel);
  for (const { z } of vessel.decks) {
    const places = vessel.decks
      .filter((deck) => deck.z === z)
      .flatMap((deck) => placesOn(deck, vessel.structures));
    expect(floorAreaAt(parts.floors, z)).toBeCloseTo(areaOf(places), 1);
  }
  for (const part of Object.values(parts)) {
    expect(part.getAttribute("position").array.every(Number.isFinite)).toBe(true);
  }
});

test("holes and structures are left out of a deck", () => {
  const decks = [deckAt("a", 5, box(0, 0, 20, 10).reverse(), [box(2, 2, 4, 5)])];
  const structures = [{ id: "s", outline: box(10, 0, 15, 4), bottomZ: 5, topZ: 8 }];
  expect(floorAreaAt(buildVessel({ decks, structures }).floors, 5)).toBeCloseTo(200 - 6 - 20, 3);
});

test("rails run on open edges, but not along a wall or between decks of one level", () => {
  const decks = [deckAt("a", 5, box(0, 0, 12, 6)), deckAt("b", 5, box(12, 0, 24, 6))];
  const structures = [{ id: "s", outline: box(24, 0, 30, 6), bottomZ: 5, topZ: 8 }];
  expect(topRailM(buildVessel({ decks, structures }), 5)).toBeCloseTo(24 + 6 + 24, 3);
});

test("an isolated deck can be seen from above", () => {
  const ferry = vesselIn("models/ferry");
  const overSideDeck = [30, 8, 100];
  expect(firstHit(buildVessel(ferry), overSideDeck).z).toBeCloseTo(11.6, 3);
  expect(firstHit(buildVessel(ferry, "boat-deck"), overSideDeck).z).toBeCloseTo(8.8, 3);
});

describe("a vessel with no hull", () => {
  test("gets one round its decks and below them, wherever its origin is", () => {
    const outline = box(-900, 300, -860, 312);
    const vessel = { decks: [deckAt("a", -40, outline)], structures: [] };
    for (const corner of box(-900, 300.01, -860, 311.99)) {
      expect(ringContains(hullOf(vessel).outline, corner)).toBe(true);
    }
    expect(waterlineZ(vessel)).toBeLessThan(-41);
    expect(vesselBounds(vessel).min[2]).toBe(waterlineZ(vessel));
    expect(vesselBounds(vessel).max[0]).toBeGreaterThan(-860);
  });

  test("has houses under its high decks, which leave its low decks open", () => {
    const parts = buildVessel(vesselIn("test/cases/large-ship"));
    expect(firstHit(parts, [120, 100, 30], [0, -1, 0]).y).toBeCloseTo(21, 3);
    expect(firstHit(parts, [120, 100, 17.5], [0, -1, 0]).y).toBeCloseTo(18, 3);
  });

  test("is a bare hull when it has no decks either", () => {
    const vessel = { decks: [], structures: [] };
    const { min, max } = vesselBounds(vessel);
    for (const axis of [0, 1, 2]) expect(max[axis] - min[axis]).toBeGreaterThan(1);
    expect(firstHit(buildVessel(vessel), [0, 0, 50]).z).toBeCloseTo(max[2], 3);
  });
});

test("detail is capped on a structure of the largest size allowed", () => {
  const structures = [{ id: "s", outline: box(0, 0, 5000, 5000), bottomZ: 0, topZ: 10_000 }];
  expect(buildVessel({ decks: [], structures }).trim.getAttribute("position").count).toBeLessThan(700_000);
});

test("a solid house is drawn with no windows", () => {
  const trimOf = (structure) => {
    const house = { id: "house", outline: box(10, -4, 30, 4), bottomZ: 5, topZ: 11, ...structure };
    const vessel = { decks: [deckAt("main", 5, box(0, -8, 60, 8))], structures: [house] };
    return buildVessel(vessel).trim.getAttribute("position").count;
  };
  expect(trimOf({ look: "house", solid: true })).toBe(trimOf({ look: "plain" }));
  expect(trimOf({ look: "house" })).toBeGreaterThan(trimOf({ look: "plain" }));
});
