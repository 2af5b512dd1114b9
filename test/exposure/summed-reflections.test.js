import { expect, test } from "vitest";
import { joinedArcs } from "../../src/exposure/arcs.ts";
import { assess } from "../../src/index.ts";
import { density, RAD } from "../support/reference.js";
import { deck, dish, rectangle, siteData } from "../support/sites.js";

// A level beam from x = 0 comes back off the wall at x = 10, and reaches the small deck 25 m along its path.
const wall = { id: "wall", outline: rectangle(10, -3, 11, 3), bottomZ: 0, topZ: 9, look: "funnel" };
const people = deck({ outline: rectangle(-5.4, -0.4, -5, 0.4) });
const level = dish({ position: [0, 0, 1], minElevationDeg: 0, pointing: { azimuthDeg: 0, elevationDeg: 0 } });

/** A dish that gives a share of the limit, which is 1 mW/cm², at a range along its beam. */
const giving = (id, ratio, rangeM, fields) => ({
  ...level,
  id,
  powerW: (level.powerW * ratio) / density(level, rangeM, 0),
  ...fields,
});

const checked = (antennas, decks = []) =>
  assess(siteData({ decks: [people, ...decks], structures: [wall], antennas }), { mode: "pointed" });

test("in a sum, an antenna gives the greater of its direct share and its reflection", () => {
  // This one shines through the people from 15 m, and is back at them after 45 m.
  const through = giving("through", 0.3, 15, { position: [-20.4, 0, 1] });
  expect(density(through, 45, 0)).toBeCloseTo(0.06, 1);
  const [strong, weak] = [giving("strong", 0.5, 25), giving("weak", 0.3, 25)];

  const { verdict, reflections } = checked([strong, weak, through]);
  expect(verdict).toBe("in-doubt");
  expect(reflections.map(({ antennaId }) => antennaId)).toEqual(["strong"]);
  // Not 0.86 with its reflection alone, nor 1.16 with both.
  expect(Math.abs(reflections[0].ratio - (0.5 + 0.3 + 0.3))).toBeLessThan(0.02);

  // 0.5 + 0.17 + 0.3 is within the limit, and would be over it with both.
  expect(checked([strong, giving("weak", 0.17, 25), through]).verdict).toBe("compliant");
});

test("a faint beam that a sum needs, and that has too many paths, leaves the ship in doubt", () => {
  // Each of these floors both reflects the beam and lets it through, so its paths double at every one.
  const floors = Array.from({ length: 6 }, (_, i) =>
    deck({ id: `floor ${i}`, z: 10 + i, access: "none", outline: rectangle(-30, 5, 30, 60) }),
  );
  const faint = giving("faint", 0.3, 2, {
    position: [0, 10, 12.5],
    pointing: { azimuthDeg: 270, elevationDeg: 45 },
  });
  const doubtsWith = (ratio) =>
    checked([giving("other", ratio, 25), faint], floors)
      .findings.filter(({ severity }) => severity === "violation")
      .map(({ code, antennaId }) => [code, antennaId]);
  // 0.8 and up to 0.3 may be over the limit. 0.4 and up to 0.3 cannot be.
  expect(doubtsWith(0.8)).toEqual([["beam-not-followed", "faint"]]);
  expect(doubtsWith(0.4)).toEqual([]);
});

const arcsOf = (...pairs) => pairs.map(([startDeg, stopDeg]) => ({ startDeg, stopDeg }));

test("arcs are joined across their narrowest gaps, through the bow too", () => {
  const arcs = arcsOf([2, 10], [50, 60], [65, 70], [200, 210], [350, 360]);
  expect(joinedArcs(arcs, 5)).toEqual(arcs);
  expect(joinedArcs(arcs, 4)).toEqual(arcsOf([50, 60], [65, 70], [200, 210], [350, 10]));
  expect(joinedArcs(arcs, 2)).toEqual(arcsOf([200, 210], [350, 70]));
});

test("a finding lists every bearing that reflects, however many arcs they make", () => {
  // Six plates face the dish from 10 m, and each sends the beam back to people on the far side of it.
  const bearings = [10, 35, 65, 100, 130, 160];
  const facing = (deg, outM, halfM) =>
    rectangle(outM, -halfM, outM + 0.5, halfM).map(([out, left]) => [
      out * Math.cos(deg * RAD) + left * Math.sin(deg * RAD),
      left * Math.cos(deg * RAD) - out * Math.sin(deg * RAD),
    ]);
  const structures = bearings.map((deg) => ({ ...wall, id: `plate ${deg}`, outline: facing(deg, 10, 0.6) }));
  const decks = bearings.map((deg) => deck({ id: `deck ${deg}`, outline: facing(deg, -6, 0.3) }));
  const noTransmitZones = bearings.map((deg) => ({
    startDeg: (deg + 165) % 360,
    stopDeg: (deg + 195) % 360,
    maxElevationDeg: 90,
  }));
  const antennas = [{ ...level, noTransmitZones }];
  const motion = { rollDeg: 0, pitchDeg: 0 };
  const { findings, reflections } = assess(siteData({ decks, structures, antennas, motion }));
  expect(reflections[0].bearings.length).toBeGreaterThan(4);
  const { message } = findings.find(({ code }) => code === "beam-strike" || code === "second-bounce");
  const listed = [...message.matchAll(/(\d{3})° to (\d{3})°/g)].map(([, from, to]) => [+from, +to]);
  expect(listed).toHaveLength(4);
  for (const deg of bearings)
    expect(listed.some(([from, to]) => (deg - from + 360) % 360 < (to - from + 360) % 360)).toBe(true);
});
