import { expect, test } from "vitest";
import { assess } from "../../src/exposure/assess.ts";
import { compareReadings } from "../../src/exposure/survey.ts";
import { commissioningPoints } from "../../src/fixes/commissioning-points.ts";
import { edgeChecks } from "../../src/fixes/commissioning-edges.ts";
import { dishesToCommission } from "../../src/fixes/commissioning.ts";
import { zoneEntries } from "../../src/fixes/controller-entry.ts";
import { controllerOf } from "../../src/site/antenna.ts";
import { beamStrikes } from "../support/beam-rays.js";
import { box, modelOf } from "../support/meshes.js";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";

const ZONE = { startDeg: 342, stopDeg: 20, maxElevationDeg: 30 };
const ship = (fields, rest) => siteOf({ antennas: [dish({ noTransmitZones: [ZONE], ...fields })], ...rest });
const checksOf = (site) => edgeChecks(site.antennas[0], site);
const entries = (...given) => {
  const site = ship(...given);
  return zoneEntries(site.antennas[0], site);
};

test("a controller brings its count and width, unless the dish gives its own", () => {
  const of = (fields) => controllerOf(ship(fields).antennas[0]);
  expect(of({ controller: "kvh-h90" })).toEqual({ maxZones: 2, minZoneWidthDeg: 5 });
  expect(of({ controller: "seatel-4009" }).maxZones).toBe(3);
  expect(of({ controller: "seatel-4009", maxZones: 4 }).maxZones).toBe(4);
});

test("the 4009 takes tenths, rounded outward, and a zone that closes up is the full circle", () => {
  const noTransmitZones = [
    ZONE,
    { startDeg: 10.06, stopDeg: 20.01, maxElevationDeg: 8.11 },
    { startDeg: 10.05, stopDeg: 10.02 },
  ];
  const { rows, cautions } = entries({ controller: "seatel-4009", noTransmitZones });
  expect(rows.map((row) => row.slice(1, 4).join(" "))).toEqual(["3420 200 300", "100 201 82", "0 3600 900"]);
  expect(cautions.join()).toContain("SW2");
});

test("a KVH range starts under the stressed dip, and is at least 5° high", () => {
  // Roll 15 + 3 and pitch 5 + 1 tilt the deck by acos(cos 18° · cos 6°) = 18.94°.
  const noTransmitZones = [
    ZONE,
    { startDeg: 90, stopDeg: 92, maxElevationDeg: -18 },
    { startDeg: 180, stopDeg: 190 },
  ];
  const { rows, misfits } = entries(
    { controller: "kvh-h90", noTransmitZones },
    { motion: { rollDeg: 15, pitchDeg: 5 } },
  );
  expect(rows.map((row) => row.slice(3, 5).join(" "))).toEqual(["-20° 30°", "-23° -18°", "-20° 90°"]);
  expect(misfits).toEqual([expect.stringMatching(/3 zones.*takes 2/), expect.stringMatching(/Zone 2.*5°/)]);
});

test("each edge is tried a degree to each side, and an adjoining zone is expected to mute", () => {
  const site = ship({
    minElevationDeg: 10,
    noTransmitZones: [ZONE, { startDeg: 20, stopDeg: 40 }],
  });
  const words = ({ azimuthDeg, elevationDeg, muted }) =>
    `${azimuthDeg}/${elevationDeg} ${muted ? "muted" : "live"}`;
  expect(checksOf(site).checks.map(({ inside, outside }) => `${words(inside)}, ${words(outside)}`)).toEqual([
    "343/11 muted, 341/11 live",
    "19/11 muted, 21/11 muted",
    "1/29 muted, 1/31 live",
    "21/30 muted, 19/30 live",
    "39/11 muted, 41/11 live",
    "180/9 muted, 180/11 live",
  ]);
  const astern = ship({ minElevationDeg: 10, noTransmitZones: [{ startDeg: 150, stopDeg: 210 }] });
  expect(words(checksOf(astern).checks.at(-1).inside)).toBe("211/9 muted");
  expect(dishesToCommission(ship({ noTransmitZones: [] }))).toEqual([]);
});

test("the place to measure is in the beam that a failed zone would let out", () => {
  const fields = { position: [0, 0, 1], diameterM: 1, powerW: 10, efficiency: 0.6, gainDbi: undefined };
  const decks = [deck({ outline: rectangle(6, -5, 12, 5) })];
  const [muted, live, ...rest] = commissioningPoints(ship(fields, { decks })).points;
  expect([muted.muted, live.muted, rest]).toEqual([true, false, []]);
  // OET 65's near field, 16ηP/πD², in mW/cm².
  expect(muted.liveMWcm2).toBeCloseTo((16 * 0.6 * 10) / Math.PI / 10, 2);
  expect([341, 21]).toContain(live.pointing.azimuthDeg);
  expect(live.at).toEqual(muted.at);
  expect(muted.limitMWcm2).toBe(1);
  expect(
    commissioningPoints(ship({ ...fields, noTransmitZones: [{ startDeg: 170, stopDeg: 190 }] }, { decks })),
  ).toMatchObject({ points: [], leftOut: [{ message: expect.stringMatching(/zone 1: no deck/) }] });
});

const wall = (x0, y0, x1, y1, topZ, bottomZ = 0) => ({
  id: `${x0} ${y0}`,
  name: "Funnel",
  outline: rectangle(x0, y0, x1, y1),
  bottomZ,
  topZ,
});

test("no pointing with the carrier touches the ship, and every edge keeps a check", () => {
  let seed = 23;
  const between = (low, high) => low + ((seed = (seed * 16807) % 2147483647) / 2147483647) * (high - low);
  const counts = { carrier: 0, isolated: 0, points: 0 };
  for (let i = 0; i < 8; i++) {
    const structures = [0, 1, 2, 3, 4].map(() => {
      const [turn, rangeM, half] = [between(0, 7), between(4, 20), between(0.1, 2)];
      const [x, y] = [rangeM * Math.cos(turn), rangeM * Math.sin(turn)];
      return wall(x - half, y - half, x + half, y + half, between(3, 16));
    });
    const startDeg = Math.round(between(0, 250));
    const zone = {
      startDeg,
      stopDeg: startDeg + Math.round(between(10, 100)),
      maxElevationDeg: Math.round(between(15, 50)),
    };
    const decks = [deck(), deck({ id: "upper", z: between(3, 9), outline: rectangle(-12, -4, -3, 4) })];
    const site = ship({ minElevationDeg: 10, noTransmitZones: [zone] }, { decks, structures });
    const { checks, unproved } = checksOf(site);
    const { points } = commissioningPoints(site);
    const carrier = checks.filter(({ obstacle }) => !obstacle);
    const pointings = [
      ...carrier.flatMap(({ inside, outside }) => [inside, outside]),
      ...points.map(({ pointing }) => pointing),
    ];
    expect(pointings.filter((at) => beamStrikes(site.vessel, site.antennas[0], at))).toEqual([]);
    expect(checks.map(({ edge }) => edge)).toEqual(
      expect.arrayContaining(["Zone 1, start", "Zone 1, stop", "Zone 1, top", "Minimum elevation"]),
    );
    expect(unproved).toEqual([]);
    counts.carrier += carrier.length;
    counts.isolated += checks.length - carrier.length;
    counts.points += points.length;
  }
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(3);
});

// From a dish 2.5 m up, a wall 5 m ahead, 12 m wide and 20 m high fills ±50° up to over 65°.
const AHEAD = wall(5, -6, 7, 6, 20);
test.each([
  ["Funnel", () => ship({}, { structures: [AHEAD] })],
  ["3D model structure", () => ship({}, { model: modelOf(box(5, -6, 7, 6, 0, 20)) })],
  [
    "the hull",
    () =>
      ship(
        {},
        {
          vessel: {
            decks: [deck()],
            structures: [],
            hull: { outline: AHEAD.outline, waterlineZ: -2, topZ: 20 },
          },
        },
      ),
  ],
])(
  "a zone that faces %s is tried with the amplifier isolated, and a test zone proves the carrier",
  (name, make) => {
    const site = make();
    const { checks } = checksOf(site);
    expect(checks.map(({ obstacle }) => obstacle)).toEqual([name, name, name, undefined]);
    const { temporary, inside, outside } = checks[3];
    expect([temporary, inside.muted, outside.muted]).toEqual([
      expect.stringMatching(/change zone 1/),
      true,
      false,
    ]);
    for (const at of [inside, outside])
      expect(beamStrikes({ decks: [], structures: [AHEAD] }, site.antennas[0], at)).toBe(false);
    expect(commissioningPoints(site)).toMatchObject({
      points: [],
      leftOut: [{ message: expect.stringMatching(/zone 1: the beam could strike/) }],
    });
  },
);

test("a dish with no open sky is never asked for its carrier, and says what is not proved", () => {
  const { checks, unproved } = checksOf(
    ship({ minElevationDeg: 10 }, { structures: [wall(-5, -5, 5, 5, 9)] }),
  );
  expect(checks.map(({ obstacle }) => obstacle)).toEqual(Array(4).fill("Funnel"));
  expect(unproved).toEqual(["the zones", "the minimum elevation"]);
});

test("a zone under the minimum elevation, or near the horizon, is tried without the carrier", () => {
  for (const minElevationDeg of [5, -5]) {
    const { checks } = checksOf(
      ship({ minElevationDeg, noTransmitZones: [{ ...ZONE, maxElevationDeg: 3 }] }),
    );
    expect(checks.map(({ obstacle }) => !!obstacle)).toEqual([true, true, true, false]);
    expect(checks.every(({ inside, outside }) => inside.muted && !outside.muted)).toBe(true);
    expect(checks[0].temporary).toBe(minElevationDeg > 3 ? "lower the minimum elevation to 1°" : undefined);
  }
});

test("a reading that the meter could not tell from noise is left out, and named", () => {
  // 16ηP/πD² is 0.015 mW/cm² at 0.05 W, even in the beam.
  const fields = { position: [0, 0, 1], powerW: 0.05, efficiency: 0.6, gainDbi: undefined };
  expect(commissioningPoints(ship(fields))).toMatchObject({
    points: [],
    leftOut: [{ message: "No reading for zone 1: the meter could not tell the signal from noise." }],
  });
});

test("a dish that fails to mute puts the verdict in doubt, though under the envelope and the limit", () => {
  const measured = (fields, azimuthDeg = 0) => {
    const commanded = { antennaId: "d", azimuthDeg, elevationDeg: 10 };
    const readings = [{ id: "M1", at: [2, 0, 2], mWcm2: 0.012, commanded, ...fields }];
    return ship(
      { id: "d", position: [0, 0, 3.5], diameterM: 1, powerW: 40, efficiency: 0.6, gainDbi: undefined },
      { readings },
    );
  };
  expect(compareReadings(measured({ commanded: undefined }))[0].higher).toBe(false);
  const { verdict, findings } = assess(measured({}));
  expect(verdict).toBe("in-doubt");
  expect(findings).toContainEqual(expect.objectContaining({ code: "not-muted", severity: "violation" }));
  for (const site of [measured({ mWcm2: 0.01 }), measured({ noiseMWcm2: 0.03 }), measured({}, 90)])
    expect(assess(site).verdict).toBe("compliant");
  expect(() => measured({ noiseMWcm2: 1 })).toThrow(/noiseMWcm2/);
});
