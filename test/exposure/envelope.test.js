import fc from "fast-check";
import { expect, test } from "vitest";
import { lowestBeamDeg } from "../../src/beam/dip.ts";
import { beamFloor, isMuted } from "../../src/beam/beam-floor.ts";
import { envelopeBeam } from "../../src/beam/envelope-beam.ts";
import { meterFor } from "../../src/exposure/probe.ts";
import { parseSite } from "../../src/site/read-site.ts";
import { check, dishFigures, motion, mutingRules, real } from "../support/arbitraries.js";
import { angleDeg, density, dot, inRing, mayTransmit, RAD, unit } from "../support/reference.js";
import { dish, readCase, siteOf } from "../support/sites.js";

const parsed = (fields) => siteOf({ antennas: [dish(fields)] }).antennas[0];
const floorAt = (floor, bearing) =>
  floor.find(({ startDeg, stopDeg }) => bearing >= startDeg && bearing <= stopDeg)?.elevationDegAt(bearing);
const SEA = { rollDeg: 15, pitchDeg: 4 };

test("the floor for ±15° roll and ±4° pitch", () => {
  const floor = beamFloor(parsed(), SEA);
  expect(floorAt(floor, 90)).toBeCloseTo(-10, 6);
  expect(floorAt(floor, 180)).toBeCloseTo(1, 6);
  expect(floorAt(floor, 45)).toBeCloseTo(-8.49, 2);
});

test("a zone's ceiling counts from the horizon or the deck, and 90 mutes the sector", () => {
  const abeam = (maxElevationDeg, zoneReference) =>
    floorAt(
      beamFloor(
        parsed({ noTransmitZones: [{ startDeg: 80, stopDeg: 100, maxElevationDeg }], zoneReference }),
        SEA,
      ),
      90,
    );
  expect(abeam(30, "horizon")).toBeCloseTo(15, 6);
  expect(abeam(30, "deck")).toBe(30);
  expect(abeam(-20, "deck")).toBeCloseTo(-10, 6);
  expect(abeam(90, "deck")).toBeUndefined();
  // A level sector ±10° wide, pitched 4°, uncovers the beam from atan(sin 10° / tan 4°) = 68° up, less the roll.
  expect(abeam(90, "horizon")).toBeGreaterThan(52);
  expect(abeam(90, "horizon")).toBeLessThan(53.3);
});

test.each([30, 120])(
  "pitch leans both edges of a level zone from %i°, and the floor stays under them",
  (startDeg) => {
    const antenna = parsed({ noTransmitZones: [{ startDeg, stopDeg: startDeg + 30 }] });
    const floor = beamFloor(antenna, { rollDeg: 0, pitchDeg: 9 });
    let leaning = 0;
    for (let az = startDeg + 0.1; az < startDeg + 30; az += 0.2) {
      let el = -10;
      while (el < 80 && ![-9, 9].some((pitch) => mayTransmit(antenna, az, el, 0, pitch))) el += 0.25;
      if (el >= 80) continue;
      leaning++;
      expect(floorAt(floor, az), `${az}°`).toBeLessThanOrEqual(el);
    }
    expect(leaning).toBeGreaterThan(50);
  },
);

test("a pointed dish is muted inside a zone, not on its edge or above it", () => {
  const zoned = parsed({
    noTransmitZones: [
      { startDeg: 340, stopDeg: 20, maxElevationDeg: 30 },
      { startDeg: 20, stopDeg: 40 },
    ],
  });
  const muted = (azimuthDeg, elevationDeg) => isMuted(zoned, { azimuthDeg, elevationDeg });
  expect([muted(0, 10), muted(360, 10), muted(20, 10), muted(30, 89)]).toEqual([true, true, true, true]);
  expect([muted(340, 10), muted(40, 10), muted(0, 30), muted(180, 5)]).toEqual([false, false, false, false]);
});

test("the envelope is at least any allowed pointing at any allowed attitude", () => {
  const trial = fc.tuple(
    real(0, 360),
    real(-30, 50),
    real(-1.4, 1.4),
    real(-1.4, 1.4),
    real(0.3, 60),
    real(-25, 25),
    real(-25, 25),
  );
  const trials = fc.array(trial, { minLength: 150, maxLength: 150 });
  const within = (share) => Math.max(-1, Math.min(1, share));
  let allowed = 0;
  check(200, dishFigures, mutingRules, motion, trials, (figures, rules, sea, list) => {
    const site = siteOf({ antennas: [{ id: "a", position: [0, 0, 0], ...figures, ...rules }], motion: sea });
    const meter = meterFor(site, "envelope");
    for (const [az, el, roll, pitch, r, aside, below] of list) {
      if (!mayTransmit(site.antennas[0], az, el, within(roll) * sea.rollDeg, within(pitch) * sea.pitchDeg))
        continue;
      allowed++;
      const point = unit(az + aside, el + below).map((value) => value * r);
      const pointed = density(figures, r, angleDeg(point, unit(az, el)));
      expect(meter.atPoint(point).mWcm2).toBeGreaterThanOrEqual(pointed * (1 - 1e-6));
    }
  });
  expect(allowed).toBeGreaterThan(8000);
});

/** The lowest allowed direction on each bearing, and all that lies above it beside a step, by trying attitudes. */
function edgeOfSky(antenna, { rollDeg, pitchDeg }) {
  const steps = (limit, n) =>
    limit === 0 ? [0] : Array.from({ length: 2 * n + 1 }, (_, i) => (limit * (i - n)) / n);
  const attitudes = steps(rollDeg, 8).flatMap((roll) => steps(pitchDeg, 3).map((pitch) => [roll, pitch]));
  const allowed = (az, el) => attitudes.some(([roll, pitch]) => mayTransmit(antenna, az, el, roll, pitch));
  const sides = antenna.noTransmitZones.flatMap((zone) => [zone.startDeg + 359.999, zone.stopDeg + 0.001]);
  const bearings = [...sides.map((az) => az % 360), ...Array.from({ length: 720 }, (_, i) => i / 2 + 0.001)];
  const floors = bearings
    .sort((a, b) => a - b)
    .map((az) => {
      let high = -40;
      while (high < 90 && !allowed(az, high)) high += 2;
      for (let step = 1; step > 0.01; step /= 2) if (allowed(az, high - step)) high -= step;
      return [az, Math.min(90, high)];
    });
  const edge = floors.flatMap(([az, low], i) => {
    const top = Math.max(low, floors.at(i - 1)[1], floors[(i + 1) % floors.length][1]);
    return Array.from({ length: Math.floor((top - low) * 4) + 1 }, (_, step) => unit(az, low + step / 4));
  });
  return { edge, allowed };
}

test("the least angle to the envelope is what a search of directions and attitudes finds", () => {
  const directions = fc.array(fc.tuple(real(0, 360), real(-89, 70)), { minLength: 150, maxLength: 150 });
  let outside = 0;
  check(20, mutingRules, motion, directions, (rules, sea, list) => {
    const antenna = parsed(rules);
    const floor = beamFloor(antenna, sea);
    fc.pre(floor.length > 0);
    const beam = envelopeBeam(floor, sea);
    const { edge } = edgeOfSky(antenna, sea);
    // A zone that leans is bounded, not solved.
    const slackDeg = floor.some(({ pole }) => pole) ? 1.2 : 0.3;
    for (const direction of edge) expect(beam.along(...direction)).toBeGreaterThan(1 - 1e-9);
    for (const [az, el] of list) {
      const thetaDeg = Math.acos(Math.min(1, beam.along(...unit(az, el)))) / RAD;
      if (el >= floorAt(floor, az)) {
        expect(thetaDeg).toBeLessThan(1e-4);
        continue;
      }
      outside++;
      const searched = Math.min(...edge.map((direction) => angleDeg(direction, unit(az, el))));
      expect(thetaDeg).toBeLessThanOrEqual(searched + 1e-6);
      expect(thetaDeg).toBeGreaterThan(searched - slackDeg);
    }
  });
  expect(outside).toBeGreaterThan(1200);
});

test("a zone counted from the horizon leans with the roll", () => {
  const meter = meterFor(parseSite(readCase("faults/zone-under-roll.site.json")), "envelope");
  // In the sleeve at 18.2 m: 16ηP/(πD²) = 5.28 mW/cm², times 11.88 m / 18.17 m.
  expect(meter.atPoint([16.2, -2.9, 21.7]).generalRatio).toBeCloseTo(3.455, 2);
});

test("the worked site's envelope figures are those of a brute force over both readings", () => {
  const site = parseSite(readCase("worked.site.json"));
  const skies = site.antennas.map((antenna) => edgeOfSky(antenna, site.motion));
  const ratioAt = (at) =>
    site.antennas.reduce((sum, antenna, i) => {
      const [x, y, z] = at.map((value, axis) => value - antenna.position[axis]);
      const range = Math.hypot(x, y, z);
      const [az, el] = [(Math.atan2(-y, x) / RAD + 360) % 360, Math.asin(z / range) / RAD];
      const nearest = skies[i].edge.reduce((most, edge) => Math.max(most, dot(edge, [x, y, z]) / range), -1);
      return (
        sum + density(antenna, range, skies[i].allowed(az, el) ? 0 : Math.acos(Math.min(1, nearest)) / RAD)
      );
    }, 0);
  const { points, decks } = readCase("worked.expected.json").envelope;
  for (const { at, generalRatio } of points) expect(ratioAt(at) / generalRatio, String(at)).toBeCloseTo(1, 2);

  // The sun deck in squares of 0.4 m, at head height, since both dishes are above it.
  const ratios = Array.from({ length: 4000 }, (_, i) => [
    0.2 + 0.4 * (i % 100),
    -7.8 + 0.4 * Math.floor(i / 100),
  ])
    .filter(([x, y]) => !inRing(site.vessel.structures[0].outline, x, y))
    .map(([x, y]) => ratioAt([x, y, 12]));
  const areaOver = (limit) => 0.16 * ratios.filter((ratio) => ratio > limit).length;
  expect(areaOver(1) / decks[0].areaOverGeneralM2).toBeCloseTo(1, 2);
  expect(areaOver(5) / decks[0].areaOverOccupationalM2).toBeCloseTo(1, 2);
});

test("dead ahead, under a wide zone, the floor is its ceiling less the pitch at every roll", () => {
  const zoned = parsed({ noTransmitZones: [{ startDeg: 320, stopDeg: 23, maxElevationDeg: 29 }] });
  for (let rollDeg = 0; rollDeg <= 20; rollDeg += 0.5)
    expect(floorAt(beamFloor(zoned, { rollDeg, pitchDeg: 4 }), 0.01), String(rollDeg)).toBeCloseTo(25, 1);
});

test("the lowest that a beam comes is abeam: the minimum elevation less the roll", () => {
  expect(lowestBeamDeg(siteOf().antennas[0], { rollDeg: 15, pitchDeg: 0 })).toBeCloseTo(5 - 15, 1);
});
