import { Vector3 } from "three";
import { describe, expect, test } from "vitest";
import { skyUp } from "../../src/beam/attitude.ts";
import { directionOf, pointingAlong } from "../../src/geometry/frame.ts";
import { isMutedAt } from "../../src/scene/antennas/muting.ts";
import { aimOf, fromThree, tiltOf, toThree } from "../../src/scene/axes.ts";
import { DishAntenna } from "../../src/site/antenna.ts";

const near = (values) => values.map((value) => expect.closeTo(value, 9));
const turned = (vector, turn) => new Vector3(...vector).applyQuaternion(turn).toArray();

test("up becomes three.js y and port becomes −z", () => {
  expect(toThree([1, 2, 3]).toArray()).toEqual(near([1, 3, -2]));
  expect(fromThree(new Vector3(1, 3, -2))).toEqual(near([1, 2, 3]));
});

test("a dish aimed 90°, 30° looks to starboard and up", () => {
  const aim = aimOf({ azimuthDeg: 90, elevationDeg: 30 });
  expect(turned([1, 0, 0], aim)).toEqual(near([0, -Math.sqrt(3) / 2, 0.5]));
});

test.each([
  [15, 0],
  [0, 4],
  [-12, 7],
])("at %d° of roll and %d° of pitch the sky is where the assessment has it", (roll, pitch) => {
  expect(turned([0, 0, 1], tiltOf(roll, pitch).invert())).toEqual(near(skyUp(roll, pitch)));
});

test("15° of roll takes a stabilised 5° beam 10° below the deck on the high side", () => {
  const toPort = directionOf({ azimuthDeg: 270, elevationDeg: 5 });
  expect(pointingAlong(turned(toPort, tiltOf(15, 0).invert())).elevationDeg).toBeCloseTo(-10, 9);
});

describe("a beam at 15° to starboard, in a zone that reaches 20°", () => {
  const mutedAtRolls = (zoneReference) => {
    const dish = DishAntenna.parse({
      id: "a",
      position: [0, 0, 0],
      diameterM: 1,
      frequencyMHz: 14250,
      powerW: 8,
      efficiency: 0.6,
      pointing: { azimuthDeg: 90, elevationDeg: 15 },
      noTransmitZones: [{ startDeg: 60, stopDeg: 120, maxElevationDeg: 20 }],
      zoneReference,
    });
    return [-14, 0, 10].map((roll) => isMutedAt(dish, tiltOf(roll, 0).invert()));
  };

  test("transmits once the roll lifts it to 25° above the deck, if the zone counts from the deck", () => {
    expect(mutedAtRolls("deck")).toEqual([true, true, false]);
  });

  test("stays muted if the zone counts from the horizon", () => {
    expect(mutedAtRolls("horizon")).toEqual([true, true, true]);
  });
});
