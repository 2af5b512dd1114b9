import { Box3, Triangle, Vector3 } from "three";
import { describe, expect, test } from "vitest";
import { SEED } from "../support/arbitraries.js";
import { avoidingStrikes } from "../../src/fixes/avoid-strikes.ts";
import { blockageOf } from "../../src/sky/blockage.ts";
import { dishSky } from "../../src/sky/dish-sky.ts";
import { columnAt, COLUMNS, rowAt } from "../../src/sky/grid.ts";
import { shareLeft, skyLeft, skyOf } from "../../src/sky/sky-left.ts";
import { review } from "../../src/review/review.ts";
import { strikeOf } from "../../src/sky/strikes.ts";
import { box, quad, modelOf } from "../support/meshes.js";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";

const RAD = Math.PI / 180;
const sin = (deg) => Math.sin(deg * RAD);
const cos = (deg) => Math.cos(deg * RAD);
const along = (bearing, elevation) =>
  new Vector3(cos(elevation) * cos(bearing), -cos(elevation) * sin(bearing), sin(elevation));
const block = (id, x0, y0, x1, y1, bottomZ, topZ) => ({
  id,
  outline: rectangle(x0, y0, x1, y1),
  bottomZ,
  topZ,
});
const first = (site) => dishSky(site, site.antennas[0]);
const seenAt = ({ owners, names }, bearing, elevation) =>
  names[owners[rowAt(elevation) * COLUMNS + columnAt(bearing)] - 1];

function seeded(seed) {
  return (min, max) => {
    seed = (seed * 48271) % 2147483647;
    return min + ((max - min) * seed) / 2147483647;
  };
}

/** The least of `distanceTo` along a ray from the test dish, less a widening. It is convex, so thirds find it. */
function clearance(distanceTo, direction, wideningDeg = 0) {
  const at = (t) => distanceTo(new Vector3(0, 0, 2.5).addScaledVector(direction, t)) - t * sin(wideningDeg);
  let [near, far] = [0, 100];
  while (far - near > 1e-3) {
    const third = (far - near) / 3;
    if (at(near + third) < at(far - third)) far -= third;
    else near += third;
  }
  return at(near);
}

function expectAgreement(site, solids, random) {
  const blockage = blockageOf(site, site.antennas[0], -20);
  const tally = { blocked: 0, clear: 0, wrong: [] };
  for (let i = 0; i < 1500; i++) {
    const pointing = [random(0, 360), random(-20, 90)];
    const touches = (wideningDeg) =>
      solids.some((solid) => clearance(solid, along(...pointing), wideningDeg) < 0.5);
    const blocked = seenAt(blockage, ...pointing) !== undefined;
    tally[blocked ? "blocked" : "clear"]++;
    if (blocked ? !touches(1.7) : touches(0)) tally.wrong.push([...pointing, blocked]);
  }
  expect(tally.wrong).toEqual([]);
  expect(Math.min(tally.blocked, tally.clear)).toBeGreaterThan(50);
}

/** A faceted ball, as a model's radome is. */
function ball(centre, radius) {
  const at = (bearing, elevation) =>
    along(bearing, elevation)
      .multiplyScalar(radius)
      .add(new Vector3(...centre))
      .toArray();
  const faces = [];
  for (let b = 0; b < 360; b += 30)
    for (let e = -90; e < 90; e += 30)
      faces.push(...quad(at(b, e), at(b + 30, e), at(b + 30, e + 30), at(b, e + 30)));
  return faces;
}

/** The zones that the plan sets against strikes alone. */
const plannedZones = (site) => avoidingStrikes([], site, site)[0].chosen.changes[0].after.noTransmitZones;
const strikesIn = (site) => site.antennas.flatMap((each) => strikeOf(site, each) ?? []);

describe("blockage", () => {
  test.each([1, 2, 3])("of boxes, decks and a radome matches a brute force, seed %i", (seed) => {
    const random = seeded((seed + SEED) * 7919);
    const boxes = Array.from({ length: 6 }, () => {
      const { x, y } = along(random(0, 360), 0).multiplyScalar(random(7, 30));
      const bottom = random(-2, 6);
      return [x, y, x + random(0.02, 4), y + random(0.02, 4), bottom, bottom + random(0.1, 20)];
    });
    const radome = along(random(0, 360), random(0, 50))
      .multiplyScalar(5)
      .add(new Vector3(0, 0, 2.5));
    const site = siteOf({
      decks: [deck(), deck({ id: "overhang", z: 9, outline: rectangle(-1, -2, 6, 3) })],
      structures: boxes.map((sides, i) => block(`box-${i}`, ...sides)),
      antennas: [dish(), dish({ id: "other", position: radome.toArray(), radomeDiameterM: 2 })],
    });
    const pedestal = [radome.x - 0.25, radome.y - 0.25, radome.x + 0.25, radome.y + 0.25, 0, radome.z];
    const solids = [...boxes, pedestal, [-10, -8, 10, 8, 0, 0], [-1, -2, 6, 3, 9, 9]].map(
      ([x0, y0, x1, y1, z0, z1]) => {
        const solid = new Box3(new Vector3(x0, y0, z0), new Vector3(x1, y1, z1));
        return (point) => solid.distanceToPoint(point);
      },
    );
    expectAgreement(site, [...solids, (point) => point.distanceTo(radome) - 1], random);
  });

  test.each([1, 2])("of sloping triangles, one overhead, matches a brute force, seed %i", (seed) => {
    const random = seeded((seed + SEED) * 104729);
    const triangles = Array.from({ length: 8 }, () => {
      const centre = along(random(0, 360), random(-10, 70)).multiplyScalar(random(15, 30));
      return [0, 1, 2].map(() => centre.toArray().map((metres) => Math.round(metres + random(-6, 6))));
    });
    triangles.push([
      [-6, -5, 9],
      [7, -4, 14],
      [0, 8, 11],
    ]);
    const solids = triangles.map((corners) => {
      const triangle = new Triangle(...corners.map((corner) => new Vector3(...corner)));
      return (point) => triangle.closestPointToPoint(point, new Vector3()).distanceTo(point);
    });
    expectAgreement(siteOf({ decks: [], model: modelOf(triangles) }), solids, random);
  });

  test("a 2 cm mast 200 m off is seen, drawn or modelled", () => {
    const sides = [200, -0.32, 200.02, -0.3, 0, 60];
    expect(seenAt(first(siteOf({ structures: [block("Whip", ...sides)] })).blockage, 0.1, 10)).toBe("Whip");
    expect(seenAt(first(siteOf({ model: modelOf(box(...sides)) })).blockage, 0.1, 10)).toBe(
      "3D model structure",
    );
  });

  test("a hole in a deck overhead lets the beam through", () => {
    const { blockage } = first(siteOf({ decks: [deck({ z: 7.5, holes: [rectangle(-2, -2, 2, 2)] })] }));
    expect([85, 45, 15].map((elevation) => seenAt(blockage, 0, elevation))).toEqual([
      undefined,
      "deck",
      undefined,
    ]);
  });

  test("the nearer of two obstacles is named, with its bearings", () => {
    const structures = [block("Far", -9, -21, 9, -20, 0, 9), block("Near", -1, -11, 1, -10, 0, 12.5)];
    const sky = first(siteOf({ structures }));
    expect([90, 105].map((bearing) => seenAt(sky.blockage, bearing, 10))).toEqual(["Near", "Far"]);
    // Half its width is atan(1 / 10) = 5.7°, and the dish's radius adds asin(0.5 / 10.05) = 2.9°.
    const [{ startDeg, stopDeg }] = sky.obstacles.find(({ name }) => name === "Near").arcs;
    expect(90 - startDeg).toBeOneOf([9, 10]);
    expect(stopDeg - 90).toBeOneOf([9, 10]);
  });

  test.each([
    ["pedestal", { structures: [block("Pedestal", -0.6, -0.6, 0.6, 0.6, 0, 2.3)] }],
    ["radome drawn as a block", { structures: [block("Dome", -0.7, -0.7, 0.7, 0.7, 0, 3.3)] }],
    ["modelled radome", { model: modelOf([...ball([0, 0, 2.5], 0.67), ...box(-0.3, -0.3, 0.3, 0.3, 0, 2)]) }],
    ["larger modelled radome, off centre", { model: modelOf(ball([0.1, 0, 2.6], 1)) }],
  ])("a dish's own %s is no obstacle", (_, fields) => {
    const site = siteOf(fields);
    expect(skyLeft(site, site.antennas[0])).toBeCloseTo(1, 9);
    expect(strikesIn(site)).toEqual([]);
  });

  test.each([
    ["a modelled room round the dish", { model: modelOf(box(-2, -2, 2, 2, 0, 5)) }, 0],
    ["a mast that the dish is inside", { structures: [block("Mast", -0.8, -0.8, 0.8, 0.8, 0, 9)] }, 0],
    ["a modelled wall beside the radome", { model: modelOf(box(0.8, -9, 1, 9, 0, 20)) }, 0.55],
  ])("%s is one", (_, fields, most) => {
    const site = siteOf(fields);
    expect(skyLeft(site, site.antennas[0])).toBeLessThanOrEqual(most);
  });
});

describe("sky left", () => {
  const zoned = (id, x, zone) => dish({ id, position: [x, 0, 2.5], noTransmitZones: [zone] });

  test("a zone takes its solid angle", () => {
    const site = siteOf({ antennas: [zoned("a", 0, { startDeg: 330, stopDeg: 60, maxElevationDeg: 30 })] });
    expect(skyLeft(site, site.antennas[0])).toBeCloseTo(1 - (0.25 * (0.5 - sin(5))) / (1 - sin(5)), 9);
  });

  test("a radome overhead takes a cap", () => {
    const site = siteOf({
      decks: [],
      antennas: [dish(), dish({ id: "b", position: [0, 0, 5.5], radomeDiameterM: 2 })],
    });
    const leftWithout = (capDeg) => 1 - (1 - cos(capDeg)) / (1 - sin(5));
    // asin((1 + 0.5) / 3) = 30°.
    expect(skyLeft(site, site.antennas[0])).toBeLessThan(leftWithout(30));
    expect(skyLeft(site, site.antennas[0])).toBeGreaterThan(leftWithout(31.5));
  });

  test("a pair loses only what both lose", () => {
    const site = siteOf({
      antennas: [zoned("a", 0, { startDeg: 0, stopDeg: 90 }), zoned("b", 99, { startDeg: 54, stopDeg: 170 })],
    });
    expect(shareLeft(site.antennas.map((antenna) => skyOf(site, antenna)))).toBeCloseTo(1 - 36 / 360, 9);
  });
});

describe("strikes", () => {
  const funnelAt = (x) => block("Funnel", x, -2, x + 3, 2, 0, 12);
  const withZones = (site, noTransmitZones) => ({
    ...site,
    antennas: [{ ...site.antennas[0], noTransmitZones }],
  });

  test("count only within the distance at which the beam is over the public limit", () => {
    // √(16 W × 10^3.99 / (4π × 10 W/m²)) = 35.3 m.
    expect(strikesIn(siteOf({ structures: [funnelAt(34)] }))).toMatchObject([
      {
        message: expect.stringMatching(/Funnel on bearings 35\d° to 00\d°/),
      },
    ]);
    expect(strikesIn(siteOf({ structures: [funnelAt(36)] }))).toEqual([]);
    expect(strikesIn(siteOf({ structures: [funnelAt(5)], antennas: [dish({ powerW: 0.5 })] }))).toEqual([]);
  });

  test("roll brings the beam down on what a level beam clears", () => {
    // The locker's top is 2.9° below the dish, and the beam's rim 2.9° below its centre line.
    const structures = [block("Locker", -1, -10, 1, -9, 0, 2)];
    const found = (rollDeg) => strikesIn(siteOf({ structures, motion: { rollDeg } })).length;
    expect([0, 3, 6].map(found)).toEqual([0, 0, 1]);
  });

  test.each(["horizon", "deck"])(
    "the proposed zones, counted from the %s, keep the beam clear",
    (zoneReference) => {
      const site = siteOf({
        structures: [
          funnelAt(6),
          block("Crane", -2, 7, 1, 8, 0, 6),
          block("Mast", -9, -6, -8.5, -5.5, 0, 15),
        ],
        antennas: [dish({ zoneReference, maxZones: 2, minZoneWidthDeg: 5 })],
        motion: { rollDeg: 8, pitchDeg: 3 },
      });
      const zones = plannedZones(site);
      expect(zones).toHaveLength(2);
      const fixed = withZones(site, zones);
      expect(strikesIn(fixed)).toEqual([]);
      const lowered = zones.map((zone) => ({ ...zone, maxElevationDeg: zone.maxElevationDeg - 3 }));
      expect(strikesIn(withZones(site, lowered))).toHaveLength(1);
    },
  );

  test("a ceiling counted from the horizon allows for the roll", () => {
    const structures = [block("Crane", -0.1, -11, 0.1, -10, 0, 12.5)];
    // 45° to the top, 2.03° for the dish's radius and 10° of roll.
    const zones = plannedZones(siteOf({ structures, motion: { rollDeg: 10 } }));
    expect(zones).toMatchObject([{ maxElevationDeg: expect.toBeOneOf([58, 59]) }]);
  });

  test("a full controller's zone is widened, and still mutes what it did", () => {
    const noTransmitZones = [{ startDeg: 40, stopDeg: 60 }];
    const site = siteOf({ structures: [funnelAt(6)], antennas: [dish({ maxZones: 1, noTransmitZones })] });
    const zones = plannedZones(site);
    // 60° and the 2° of stress at the edge.
    expect(zones).toMatchObject([{ stopDeg: 62, maxElevationDeg: 90 }]);
    expect(zones[0].startDeg).toBeGreaterThan(300);
    expect(strikesIn(withZones(site, zones))).toEqual([]);
  });

  test("one that reaches nobody is no finding", () => {
    const site = siteOf({
      structures: [{ ...funnelAt(6), look: "funnel" }],
      antennas: [dish({ position: [0, 0, 8] })],
      motion: { rollDeg: 5 },
    });
    expect(strikesIn(site)).toHaveLength(1);
    expect(review(site)).toMatchObject({ verdict: "compliant", findings: [] });
  });
});
