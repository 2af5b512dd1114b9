import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { mainCause } from "../../src/app/shared/stage/main-cause.ts";
import { assess } from "../../src/exposure/assess.ts";
import { beamClearances } from "../../src/exposure/head-clearance.ts";
import { describeWorstCase } from "../../src/review/describe-worst-case.ts";
import { worstCaseOf } from "../../src/review/worst-case.ts";
import { METRIC } from "../../src/rf/units.ts";
import { groundingSketch } from "../../src/scene/antennas/grounding-sketch.ts";
import { layoutOf } from "../../src/scene/ship-layout.ts";
import { readSite } from "../../src/site/read-site.ts";
import { dot, inZones, RAD, unit } from "../support/reference.js";
import { casePath, deck, dish, rectangle, siteOf } from "../support/sites.js";

function worstOn(ship, choice = {}) {
  const assessment = assess(ship);
  const antennaId = mainCause(ship, assessment);
  const clearance = beamClearances(ship, "envelope").find((each) => each.antennaId === antennaId)?.lowest;
  const worst = worstCaseOf(ship, assessment, { antennaId, clearance, ...choice });
  return { assessment, worst, words: describeWorstCase(worst, ship, METRIC) };
}

/** A point on the ship in the level frame: rolled about x, which lifts port, then pitched about y, which dips the bow. */
function levelled([x, y, z], { rollDeg, pitchDeg }) {
  const [roll, pitch] = [rollDeg * RAD, pitchDeg * RAD];
  const [y1, z1] = [y * Math.cos(roll) - z * Math.sin(roll), y * Math.sin(roll) + z * Math.cos(roll)];
  return [x * Math.cos(pitch) + z1 * Math.sin(pitch), y1, z1 * Math.cos(pitch) - x * Math.sin(pitch)];
}

/** The least distance of a standing person from the middle of the beam, as the picture draws both. */
function missM({ feet, lean }, { position }, heightM) {
  const way = unit(lean.aim.azimuthDeg, lean.aim.elevationDeg);
  return Math.min(
    ...Array.from({ length: 201 }, (_, i) => {
      const body = [
        feet[0] - position[0],
        feet[1] - position[1],
        feet[2] + (heightM * i) / 200 - position[2],
      ];
      const at = levelled(body, lean.attitude);
      return Math.sqrt(dot(at, at) - Math.max(0, dot(at, way)) ** 2);
    }),
  );
}

const beside = (z, motion, decks = [deck({ name: "Sun deck", outline: rectangle(-1, -14, 1, -10) })]) =>
  siteOf({
    motion,
    personHeightM: 2,
    vessel: { decks },
    antennas: [dish({ name: "VSAT", position: [0, 0, z] })],
  });

describe.each(["ferry", "cruise-ship"])("the worst case of the %s", (name) => {
  const ship = readSite(readFileSync(`models/${name}.site.json`, "utf8"));
  const { assessment, worst } = worstOn(ship);
  const antenna = ship.antennas.find(({ id }) => id === worst.antennaId);

  test("has a person in a zone of a failing deck, and within the sleeve of the beam as it is drawn", () => {
    const { compliant, zones } = assessment.decks.find((each) => each.name === worst.placeName);
    expect([compliant, inZones(zones, ...worst.feet), worst.inBeam]).toEqual([false, true, true]);
    const { diameterM, frequencyMHz, position } = antenna;
    const rangeM = Math.hypot(...worst.feet.map((value, axis) => value - position[axis]));
    const farFieldM = (0.6 * diameterM ** 2 * frequencyMHz) / 299.8;
    expect(missM(worst, antenna, ship.personHeightM)).toBeLessThan(
      diameterM * Math.max(1, rangeM / farFieldM),
    );
  });

  test("has the dish at its minimum elevation, and the ship within its motion", () => {
    expect(worst.lean.aim.elevationDeg).toBeCloseTo(antenna.minElevationDeg, 2);
    for (const key of ["rollDeg", "pitchDeg"])
      expect(Math.abs(worst.lean.attitude[key])).toBeLessThanOrEqual(ship.motion[key] + 1e-9);
  });
});

test("it takes no more roll than puts the chest on the beam", () => {
  // The chest is 1.4 m up and 12 m off, so atan(1.6 / 12) = 7.6° below a dish at 3 m. The dish stays at 5°.
  const { worst, words } = worstOn(beside(3, { rollDeg: 20, pitchDeg: 0 }), { feet: [0, -12, 0] });
  expect(worst.lean.attitude.rollDeg).toBeCloseTo(-(5 + Math.atan(1.6 / 12) / RAD), 2);
  expect(words).toBe(
    "VSAT points 5° above the horizon, but 12.6° of roll lifts a person on Sun deck into its beam.",
  );
});

test("a person on a higher deck is met with the ship level", () => {
  // The chest is 3 m above the dish and 12 m off: 14°.
  const { words } = worstOn(beside(-1.6, { rollDeg: 20, pitchDeg: 0 }), { feet: [0, -12, 0] });
  expect(words).toBe(
    "VSAT points 14° above the horizon. Even with the ship level, a person on Sun deck is in its beam.",
  );
});

test("a dish that reaches nobody is shown at its least clearance", () => {
  // 14 m off at 10° below the deck, the underside of the sleeve is 9.55 − 2.47 − 1.02 − 2 = 4.07 m over heads.
  const { worst, words } = worstOn(beside(9.55, { rollDeg: 15, pitchDeg: 0 }));
  expect(worst.inBeam).toBe(false);
  expect(words).toBe(
    "VSAT points 5° above the horizon. With 15° of roll, its beam passes 4.0 m above heads on Sun deck.",
  );
});

test("a whip's worst case does not heel the ship or speak of a beam", () => {
  const { worst, words } = worstOn(readSite(readFileSync(casePath("ordinary/trawler.site.json"), "utf8")));
  expect(worst.lean).toBeUndefined();
  expect(words).toMatch(/^A person on Monkey island can be \d\.\d m from VHF 1\. That is too near\.$/);
});

test("each drop line runs from the beam straight down to the deck or the sea under it", () => {
  const ship = siteOf({
    vessel: { decks: [deck({ z: 5 })], hull: { outline: rectangle(-10, -8, 10, 8), waterlineZ: 0, topZ: 5 } },
    antennas: [dish({ position: [0, 0, 9], pointing: { azimuthDeg: 90, elevationDeg: 20 } })],
  });
  const { lines } = groundingSketch(ship.antennas, ship, layoutOf(ship.vessel), { rollDeg: 0, pitchDeg: 0 });
  const floors = new Set();
  for (let i = 0; i < lines.length; i += 6) {
    const [x, y, topZ, footX, footY, footZ] = lines.slice(i, i + 6);
    expect([footX, footY]).toEqual([x, y]);
    expect(topZ).toBeCloseTo(9 - y * Math.tan(20 * RAD));
    expect(footZ).toBeCloseTo(y > -8 ? 5 : 0, 1);
    floors.add(Math.round(footZ));
  }
  expect(floors).toEqual(new Set([5, 0]));
});
