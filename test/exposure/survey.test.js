import { expect, test } from "vitest";
import { assess } from "../../src/exposure/assess.ts";
import { compareReadings } from "../../src/exposure/survey.ts";
import { parseSite } from "../../src/site/read-site.ts";
import { deck, dish, readCase, rectangle, siteOf } from "../support/sites.js";

const fault = (name) => parseSite(readCase(`faults/${name}.site.json`));
const verdictWith = (mWcm2, at, fields) =>
  assess(
    siteOf({ antennas: [dish({ position: [0, 0, 20] })], readings: [{ id: "M1", at, mWcm2 }], ...fields }),
  ).verdict;

test.each([
  ["reading-high", "envelope"],
  ["reading-pointed", "pointed"],
  ["reading-vhf", "envelope"],
])("the reading of %s is a violation in %s mode", (name, mode) => {
  const { compliant, findings } = assess(fault(name), { mode });
  expect(compliant).toBe(false);
  expect(findings.filter(({ readingId }) => readingId)).toMatchObject([{ severity: "violation" }]);
});

test("the lowest limit aboard applies until the reading says what was transmitting", () => {
  const site = fault("reading-vhf");
  // With the deck's reflection the whip needs √2.56 times its 4 m over people's heads for the prediction to pass.
  site.antennas[1].position[2] = 18.4;
  const verdictFrom = (antennaIds) =>
    assess({ ...site, readings: [{ ...site.readings[0], antennaIds }] }).verdict;
  expect([undefined, [], ["vhf"], ["vsat", "vhf"], ["vsat", "gone"]].map(verdictFrom)).toEqual(
    Array(5).fill("in-doubt"),
  );
  expect(verdictFrom(["vsat"])).toBe("compliant");
});

test("a reading is judged by who can be where it was taken", () => {
  const on = (fields) => ({ decks: [deck(fields)] });
  const zone = on({ restrictions: [{ access: "occupational", outline: rectangle(3, -2, 7, 2) }] });
  const hatch = (nobody) => ({
    structures: [{ id: "h", look: "cargo", outline: rectangle(3, -2, 7, 2), bottomZ: 0, topZ: 6, nobody }],
  });
  expect([
    verdictWith(1.2, [5, 0, 1.5]),
    verdictWith(5.2, [5, 0, 1.5], on({ access: "occupational" })),
    verdictWith(1.2, [-5, 0, 1.5], zone),
    verdictWith(1.2, [5, 0, 7.5], hatch()),
    verdictWith(1.2, [5, 0, -1]),
    verdictWith(1.2, [15, 0, 1.5]),
  ]).toEqual(Array(6).fill("in-doubt"));
  expect([
    verdictWith(0.9, [5, 0, 1.5]),
    verdictWith(1.2, [5, 0, 8]),
    verdictWith(1.2, [5, 0, 1.5], on({ access: "occupational" })),
    verdictWith(1.2, [5, 0, 1.5], zone),
    verdictWith(1.2, [5, 0, 7.5], hatch(["top"])),
  ]).toEqual(Array(5).fill("compliant"));
});

test("the meter outranks solid walls", () => {
  const structures = [{ id: "w", solid: true, outline: rectangle(3, -2, 7, 2), bottomZ: 0, topZ: 9 }];
  expect(verdictWith(3, [5, 0, 7.5], { structures })).toBe("in-doubt");
});

test("readings of one spot, each of one antenna, add unless the antennas take turns", () => {
  const verdictOf = (transmitGroup) =>
    assess(
      siteOf({
        antennas: ["a", "b"].map((id) => dish({ id, position: [0, 0, 20], transmitGroup })),
        readings: ["a", "b"].map((id) => ({ id, at: [5, 0, 1.5], mWcm2: 0.8, antennaIds: [id] })),
      }),
    ).verdict;
  expect([verdictOf(), verdictOf("pair")]).toEqual(["in-doubt", "compliant"]);
});

test("a reading at 80 % of the limit leaves 0.9 dB in reserve, whatever is predicted", () => {
  const readings = [{ id: "M1", at: [5, 0, 1.5], mWcm2: 0.8 }];
  expect(assess(siteOf({ antennas: [dish({ position: [0, 0, 20] })], readings })).reserve.powerDb).toBe(0.9);
});

test("a reading in a commanded beam is compared with that beam and the other antennas together", () => {
  const antennas = [dish({ minElevationDeg: 0 }), dish({ id: "half", powerW: 8, minElevationDeg: 0 })];
  const commanded = { antennaId: "dish", azimuthDeg: 0, elevationDeg: 0 };
  const readings = [{ id: "M1", at: [5, 0, 2.5], mWcm2: 5, commanded }];
  expect(compareReadings(siteOf({ antennas, readings }))).toMatchObject([
    { predictedMWcm2: expect.closeTo(1.5 * 3.5711, 3), higher: false },
  ]);
});
