import { expect, test } from "vitest";
import { assess } from "../../src/exposure/assess.ts";
import { compareReadings } from "../../src/exposure/survey.ts";
import { commissioningPoints } from "../../src/fixes/commissioning-points.ts";
import { dishesToCommission, edgeChecks } from "../../src/fixes/commissioning.ts";
import { zoneEntries } from "../../src/fixes/controller-entry.ts";
import { controllerOf } from "../../src/site/antenna.ts";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";

const ZONE = { startDeg: 342, stopDeg: 20, maxElevationDeg: 30 };
const ship = (fields, rest) => siteOf({ antennas: [dish({ noTransmitZones: [ZONE], ...fields })], ...rest });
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
  const [antenna] = ship({
    minElevationDeg: 10,
    noTransmitZones: [ZONE, { startDeg: 20, stopDeg: 40 }],
  }).antennas;
  const words = ({ azimuthDeg, elevationDeg, muted }) =>
    `${azimuthDeg}/${elevationDeg} ${muted ? "muted" : "live"}`;
  expect(edgeChecks(antenna).map(({ inside, outside }) => `${words(inside)}, ${words(outside)}`)).toEqual([
    "343/11 muted, 341/11 live",
    "19/11 muted, 21/11 muted",
    "1/29 muted, 1/31 live",
    "21/11 muted, 19/11 muted",
    "39/11 muted, 41/11 live",
    "180/9 muted, 180/11 live",
  ]);
  const [astern] = ship({ minElevationDeg: 10, noTransmitZones: [{ startDeg: 150, stopDeg: 210 }] }).antennas;
  expect(words(edgeChecks(astern).at(-1).inside)).toBe("211/9 muted");
  expect(dishesToCommission(ship({ noTransmitZones: [] }))).toEqual([]);
});

test("the place to measure is in the beam that a failed zone would let out", () => {
  const fields = { position: [0, 0, 1], diameterM: 1, powerW: 10, efficiency: 0.6, gainDbi: undefined };
  const decks = [deck({ outline: rectangle(6, -5, 12, 5) })];
  const [muted, live, ...rest] = commissioningPoints(ship(fields, { decks }));
  expect([muted.muted, live.muted, rest]).toEqual([true, false, []]);
  // OET 65's near field, 16ηP/πD², in mW/cm².
  expect(muted.liveMWcm2).toBeCloseTo((16 * 0.6 * 10) / Math.PI / 10, 2);
  expect([341, 21]).toContain(live.pointing.azimuthDeg);
  expect(live.at).toEqual(muted.at);
  expect(muted.limitMWcm2).toBe(1);
  expect(
    commissioningPoints(ship({ ...fields, noTransmitZones: [{ startDeg: 170, stopDeg: 190 }] }, { decks })),
  ).toEqual([]);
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
