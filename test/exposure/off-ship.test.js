import { expect, test } from "vitest";
import { assess } from "../../src/exposure/assess.ts";
import { describeOffShip } from "../../src/exposure/not-checked.ts";
import { offShipOf } from "../../src/exposure/off-ship.ts";
import { parseSite } from "../../src/site/read-site.ts";
import { density, RAD } from "../support/reference.js";
import { deck, dish, readCase, rectangle, siteData, siteOf } from "../support/sites.js";

const SIDE = rectangle(-10, -4, 10, 4);
const HULL = { outline: SIDE, waterlineZ: -3, topZ: 0 };
const shipWith = (antennas, fields) =>
  parseSite({
    ...siteData({ antennas, ...fields }),
    vessel: { decks: [deck({ outline: SIDE })], hull: HULL },
  });

/** Tries a grid over a quarter of the sea. Rolling lowers the lowest beam by the roll times the sine of its bearing. */
function bruteForce(dishes, rollDeg, times) {
  const found = { distanceM: 0, fromHeightM: Infinity };
  for (let x = 0; x <= 90; x += 6) {
    for (let y = 0; y <= 90; y += y < 8 ? 0.5 : 1) {
      const outsideM = Math.hypot(Math.max(0, x - 10), Math.max(0, y - 4));
      for (let z = -3; outsideM > 0 && z <= 20; z += 0.25) {
        if (outsideM <= found.distanceM && z + 3 >= found.fromHeightM) break;
        let sum = 0;
        for (const each of dishes) {
          const [dx, dy, dz] = [x, y, z].map((value, axis) => value - each.position[axis]);
          const r = Math.hypot(dx, dy, dz);
          const up = Math.abs(dy) * Math.sin(rollDeg * RAD) + dz * Math.cos(rollDeg * RAD);
          sum += density(each, r, Math.max(0, 5 - Math.asin(up / r) / RAD));
        }
        if (sum * times <= 1) continue;
        found.distanceM = Math.max(found.distanceM, outsideM);
        found.fromHeightM = Math.min(found.fromHeightM, z + 3);
      }
    }
  }
  return found;
}

test.each([
  ["one dish", [dish({ position: [0, 0, 9] })], 15, 0],
  ["a margin", [dish({ position: [0, 0, 6] })], 8, 3],
  ["two dishes that add up", [dish({ position: [0, 0, 7] }), dish({ id: "b", position: [0, 0, 9] })], 10, 0],
  ["a beam that reaches the water", [dish({ position: [0, 0, 3] })], 25, 0],
])(
  "no point off the ship lies beyond the figures, and some lie near them: %s",
  (_, dishes, rollDeg, marginDb) => {
    const { datum, withMotion, level } = offShipOf(
      shipWith(dishes, { motion: { rollDeg }, marginDb }),
      "envelope",
    );
    expect(datum).toBe("waterline");
    for (const [stated, roll] of [
      [withMotion, rollDeg],
      [level, 0],
    ]) {
      const plain = bruteForce(dishes, roll, 10 ** (marginDb / 10));
      expect(stated.distanceM).toBeGreaterThanOrEqual(plain.distanceM);
      expect(stated.distanceM).toBeLessThan(1.1 * plain.distanceM + 1);
      expect(stated.fromHeightM).toBeLessThanOrEqual(plain.fromHeightM);
      expect(stated.fromHeightM).toBeGreaterThan(Math.max(-0.01, plain.fromHeightM - 1.5));
    }
  },
);

test("the quay is stated, with no finding, and the figures hold its exposed point", () => {
  // The point is at 10, -20, 5: 17 m from the side and 3 m above the deck.
  const { verdict, findings, offShip } = assess(parseSite(readCase("faults/quay.site.json")));
  expect({ verdict, findings, datum: offShip.datum }).toEqual({
    verdict: "compliant",
    findings: [],
    datum: "lowest-deck",
  });
  expect(offShip.withMotion.distanceM).toBeGreaterThan(17);
  expect(offShip.withMotion.fromHeightM).toBeLessThan(3);
  expect(offShip.level.fromHeightM).toBeGreaterThan(3);
});

test("a whip in the middle reaches nobody off the ship, and MF/HF reaches by its keep-clear distance", () => {
  const at = (antenna) =>
    offShipOf(shipWith([{ id: "a", position: [0, 0, 6], ...antenna }]), "envelope").level;
  expect(at({ kind: "whip", band: "VHF" })).toBeNull();
  // An 8 m whip at 150 W is kept 7.1 m clear, and the side is 4 m from it.
  const { distanceM } = at({ kind: "hf", powerW: 150, lengthM: 8 });
  expect(distanceM).toBeGreaterThan(3);
  expect(distanceM).toBeLessThan(3.7);
});

test.each([
  [9, 0, 1],
  [-9, 0, 1],
  [0, 2, 2],
  [0, -2, 2],
])(
  "MF/HF at %i, %i reaches off the ship by its distance less the %i m to the nearest side",
  (x, y, sideM) => {
    const antennas = [{ id: "hf", kind: "hf", position: [x + 50, y + 30, 6], powerW: 150, lengthM: 8 }];
    const decks = [deck({ outline: rectangle(40, 26, 60, 34) })];
    const { distanceM } = offShipOf(siteOf({ antennas, decks }), "envelope").level;
    expect(distanceM + sideM).toBeGreaterThan(7);
    expect(distanceM + sideM).toBeLessThan(7.8);
  },
);

test("in feet, the distance is rounded up and the height down", () => {
  const offShip = {
    datum: "lowest-deck",
    withMotion: { distanceM: 10, fromHeightM: -1 },
    level: { distanceM: 10, fromHeightM: 3.1 },
  };
  const text = describeOffShip({ offShip, motion: { rollDeg: 15, pitchDeg: 4 } }, { length: "ft" });
  expect(text).toMatch(/With roll.*32\.9 ft.*3\.3 ft below the lowest deck.*level ship.*10\.1 ft above/);
});

test("a coarse check and an empty ship give no figures", () => {
  expect(assess(siteOf(), { coarse: true }).offShip).toBeUndefined();
  expect(assess(siteOf({ antennas: [] })).offShip).toBeUndefined();
});
