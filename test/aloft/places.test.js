import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { placesTable } from "../../src/aloft/describe.ts";
import { isolate } from "../../src/aloft/isolate.ts";
import {
  climbedAt,
  climbOf,
  isClimbed,
  workAlongside,
  workAtPoint,
  workOnAntenna,
} from "../../src/aloft/places.ts";
import { ringContains } from "../../src/geometry/polygon.ts";
import { removeWorkPlace, saveWorkPlace } from "../../src/site/edits.ts";
import { readSite } from "../../src/site/read-site.ts";
import { exposureInputs } from "../../src/site/site.ts";
import { dish, rectangle, siteOf } from "../support/sites.js";

const sample = (name) => readSite(readFileSync(`models/${name}.site.json`));
const ferry = sample("ferry");
const byId = (items, id) => items.find((item) => item.id === id);

test("a climb runs from foot to top, and reaches 2 m beyond every corner", () => {
  const outline = [
    [10, -3],
    [18, -3],
    [18, 3],
    [10, 3],
  ];
  expect(climbOf({ id: "funnel", outline, bottomZ: 12, topZ: 20 }).work).toEqual({
    at: [14, 0, 12],
    to: [14, 0, 20],
    reachM: 2 + Math.hypot(4, 3),
    who: "public",
    heightRangeM: 0,
  });
});

test("an antenna below the foot of a mast is reached from the deck, not from that mast", () => {
  const structures = [{ id: "mast", look: "mast", outline: rectangle(1, -1, 2, 1), bottomZ: 9, topZ: 15 }];
  const site = siteOf({ structures, antennas: [dish({ position: [0, 0, 6] })] });
  expect(workOnAntenna(site, site.antennas[0]).work).toMatchObject({ at: [0, 0, 0], to: [0, 0, 6] });
});

test("a structure is climbed by its look, or by its name if it has none", () => {
  expect(isClimbed({ id: "a", look: "mast" })).toBe(true);
  expect(isClimbed({ id: "a", name: "Stores crane" })).toBe(true);
  expect(isClimbed({ id: "a", name: "Mast house", look: "house" })).toBe(false);
  expect(isClimbed({ id: "a", name: "Master's cabin" })).toBe(false);
});

test("a click on a mast is the climb to it, and one on the level at its foot is a person standing", () => {
  expect(workAtPoint(ferry, [86, 0.5, 22])).toMatchObject({
    name: "Main mast",
    work: { at: [86.35, 0, 17.2], to: [86.35, 0, 22] },
  });
  expect(climbedAt(ferry.vessel, [85.2, 0, 17.2])).toBeUndefined();
  expect(workAtPoint(ferry, [83, 0, 17.2]).work).toMatchObject({
    at: [83, 0, 18.2],
    to: undefined,
    reachM: 2,
  });
});

test("an antenna on a yard is reached up its mast", () => {
  const onYard = { ...byId(ferry.antennas, "vhf-1"), position: [86.35, 2.93, 28] };
  expect(workOnAntenna({ ...ferry, antennas: [onYard] }, onYard).work).toMatchObject({
    at: [86.35, 0, 17.2],
    to: [86.35, 0, 28],
    // 2.93 m out from the middle of the mast.
    reachM: 5,
  });
});

test.each(["aft-vsat", "s-band-radar", "ais", "satellite-tv"])("work on %s isolates it", (id) => {
  const antenna = byId(ferry.antennas, id);
  expect(isolate(ferry, workOnAntenna(ferry, antenna).work).isolate).toContain(antenna.id);
});

test("a place is saved, replaced and removed without touching what the verdict reads", () => {
  const place = { id: "cab", name: "Cab", ...workAlongside(ferry).work };
  expect(ringContains(ferry.vessel.hull.outline, place.at)).toBe(false);
  const saved = saveWorkPlace(saveWorkPlace(ferry, place), { ...place, reachM: 4 });
  expect(saved.workPlaces).toEqual([...ferry.workPlaces, { ...place, reachM: 4 }]);
  expect(exposureInputs(saved)).toEqual(exposureInputs(ferry));
  expect(removeWorkPlace(saved, "cab")).toEqual(ferry);
});

test.each(["ferry", "tanker", "supply-vessel", "cruise-ship"])(
  "the %s has places with answers, one off the ship",
  (name) => {
    const site = sample(name);
    expect(placesTable(site).map(({ fault }) => fault)).toEqual([undefined, undefined, undefined]);
    expect(site.workPlaces.filter(({ at }) => !ringContains(site.vessel.hull.outline, at))).toHaveLength(1);
  },
);
