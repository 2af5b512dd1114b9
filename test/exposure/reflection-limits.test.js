// These searches run without reflections first. Here only a reflection sets the answer.
import { expect, test } from "vitest";
import { advise } from "../../src/fixes/advise.ts";
import { assess } from "../../src/exposure/assess.ts";
import { density, RAD } from "../support/reference.js";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";

// The dish is muted toward the people, who are 5 m to starboard. A wall 10 m to port sends its beam back after 25 m.
const antennaAt = (z) =>
  dish({
    position: [0, 0, z],
    powerW: 40,
    minElevationDeg: 0,
    zoneReference: "deck",
    noTransmitZones: [{ startDeg: 30, stopDeg: 150, maxElevationDeg: 90 }],
  });
const shipWith = (z) =>
  siteOf({
    decks: [deck({ outline: rectangle(-0.4, -5.4, 0.4, -5) })],
    structures: [{ id: "wall", outline: rectangle(-3, 10, 3, 11), bottomZ: 0, topZ: 6.2, look: "funnel" }],
    antennas: [antennaAt(z)],
    motion: { rollDeg: 0, pitchDeg: 0 },
    stress: { rollDeg: 0, pitchDeg: 0, powerDb: 0, zoneEdgeDeg: 0 },
  });
const fixedBy = (fix) => advise(shipWith(1), [fix]).proposals[0].changes[0].after;

test("the highest power brings the reflection to the limit", () => {
  const mostW = 40 / density(antennaAt(1), 25, 0);
  expect(fixedBy("power").powerW).toSatisfy((watts) => watts <= mostW && watts > 0.95 * mostW);
});

test("the least height lifts the reflection's sleeve, 1 m in radius, over heads at 2 m", () => {
  expect(fixedBy("height").position[2]).toSatisfy((z) => z >= 3 && z <= 3.1);
});

test("the reserve of roll ends where the reflection's sleeve comes down to heads", () => {
  // From 6 m up the axis may fall 3 m, over the 25.4 m to the far edge of the deck.
  const mostDeg = Math.atan(3 / 25.4) / RAD;
  expect(assess(shipWith(6)).reserve.rollDeg).toSatisfy((deg) => deg <= mostDeg && deg > mostDeg - 0.4);
});
