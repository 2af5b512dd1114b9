import fc from "fast-check";
import { expect, test } from "vitest";
import { assess } from "../../src/exposure/assess.ts";
import { emittersOf } from "../../src/exposure/emitter.ts";
import { meterFor } from "../../src/exposure/probe.ts";
import { BoxTree, Line, meets, span } from "../../src/steel/box-tree.ts";
import { platesOf } from "../../src/steel/plates.ts";
import { firstHit } from "../../src/steel/trace.ts";
import { check, real } from "../support/arbitraries.js";
import { apart, between, getsThrough, imagesOf, platesIn, struck } from "../support/rays.js";
import { inRing, inZones } from "../support/reference.js";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";

const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const SHAPES = {
  block: (w, d) => rectangle(0, 0, w, d),
  wall: (w) => rectangle(0, 0, 2 * w, 0.2),
  elbow: (w, d) => [
    [0, 0],
    [w, 0],
    [w, 1],
    [1, 1],
    [1, d],
    [0, d],
  ],
  court: (w, d) => [
    [0, 0],
    [w + 2, 0],
    [w + 2, d],
    [w + 1, d],
    [w + 1, 1],
    [1, 1],
    [1, d],
    [0, d],
  ],
};

// Whole metres, so that structures often touch, stack and line up with the antenna.
const structure = fc
  .tuple(
    fc.constantFrom(...Object.keys(SHAPES)),
    whole(-7, 5),
    whole(-4, 2),
    whole(1, 4),
    whole(1, 4),
    fc.constantFrom(0, 0, 0.4, 2),
    fc.constantFrom(0, 0, 3),
    fc.constantFrom(3, 3, 6, 9),
  )
  .map(([shape, x, y, w, d, turn, bottomZ, heightM]) => ({
    outline: SHAPES[shape](2 * w, 2 * d).map(([u, v]) => [
      2 * x + u * Math.cos(turn) - v * Math.sin(turn),
      2 * y + u * Math.sin(turn) + v * Math.cos(turn),
    ]),
    bottomZ,
    topZ: bottomZ + heightM,
    look: "funnel",
    solid: true,
  }));

const ship = fc
  .tuple(
    fc.array(structure, { minLength: 1, maxLength: 5 }),
    fc.boolean(),
    fc.constantFrom(3, 6),
    fc.tuple(whole(-14, 14), whole(-6, 6), fc.constantFrom(2, 2.4, 3, 4.5, 8)),
    fc.constantFrom(6175, 14250),
    fc.boolean(),
  )
  .map(([structures, solid, z, position, frequencyMHz, aimed]) => ({
    mode: aimed ? "pointed" : "envelope",
    site: siteOf({
      decks: [
        deck({ outline: rectangle(-16, -9, 16, 9), solid }),
        deck({
          id: "upper",
          z,
          outline: rectangle(-2, -9, 16, 9),
          holes: [rectangle(4, -2, 8, 2)],
          solid: true,
        }),
      ],
      structures: structures.map((each, i) => ({ id: `s${i}`, ...each })),
      antennas: [
        dish({
          position,
          frequencyMHz,
          gainDbi: undefined,
          efficiency: 0.6,
          powerW: 40,
          pointing: { azimuthDeg: 20, elevationDeg: 5 },
        }),
      ],
      motion: { rollDeg: 12, pitchDeg: 4 },
    }),
  }));

const bare = (site) => ({ ...site, vessel: { decks: [], structures: [] } });

/** What plain rays give at a point, by way of the free-space point function. */
function rayMeter(site, mode) {
  const plates = platesIn(site.vessel);
  const [{ position, diameterM, frequencyMHz }] = site.antennas;
  const meter = meterFor(bare(site), mode);
  const free = (at) => meter.atPoint(at).generalRatio;
  const isInside = ([x, y, z]) =>
    plates.some(({ outline, z0, z1 }) => z > z0 && z < z1 && inRing(outline, x, y));
  return {
    free,
    /** `wider` scales the ball and the Fresnel radii. */
    open: (at, wider = 1) =>
      getsThrough(plates, position, (wider * diameterM) / 2, at, (wider ** 2 * 299.792458) / frequencyMHz),
    // The method follows no reflection inside a structure.
    bounced: (at) => (isInside(at) ? 0 : Math.max(0, ...imagesOf(plates, position, at).map(free))),
  };
}

test("no point gets less than plain rays give it, and most that they shadow well are credited", () => {
  const points = fc.array(fc.tuple(real(-16, 16), real(-9, 9), real(0.05, 8)), {
    minLength: 25,
    maxLength: 25,
  });
  const seen = { shadowed: 0, credited: 0, bounced: 0 };
  check(100, ship, points, ({ site, mode }, list) => {
    const rays = rayMeter(site, mode);
    const meter = meterFor(site, mode);
    for (const at of list) {
      const [free, bounced] = [rays.free(at), rays.bounced(at)];
      const { generalRatio } = meter.atPoint(at);
      expect(generalRatio, String(at)).toBeGreaterThanOrEqual(Math.max(free / 100, bounced) * 0.99);
      const credited = generalRatio < free * 0.999;
      if (credited) expect(rays.open(at), String(at)).toBe(false);
      if (bounced > free) seen.bounced++;
      if (bounced > 0 || rays.open(at, 1.5)) continue;
      seen.shadowed++;
      if (credited) seen.credited++;
    }
  });
  expect(Math.min(seen.bounced, seen.credited)).toBeGreaterThan(60);
  // The rest are mostly of antennas that stand in a structure, which then casts no shadow.
  expect(seen.credited / seen.shadowed).toBeGreaterThan(0.5);
});

test("a box's bound is never under what plain rays give the points in it", () => {
  const boxes = fc.array(
    fc.tuple(
      real(-20, 20),
      real(-12, 12),
      real(-5, 5),
      fc.constantFrom(0.05, 0.2, 0.8, 3),
      fc.constantFrom(0.1, 2),
      real(-1, 1),
      real(-1, 1),
      real(0, 1),
    ),
    { minLength: 60, maxLength: 60 },
  );
  let credited = 0;
  check(100, ship, boxes, ({ site, mode }, list) => {
    const rays = rayMeter(site, mode);
    const [emitter] = emittersOf(site, mode, true);
    for (const [x, y, z, half, heightM, u, v, w] of list) {
      const at = [emitter.x + x + u * half, emitter.y + y + v * half, emitter.z + z + w * heightM];
      // The public limit is 1 mW/cm² in both bands.
      const most = emitter.pattern.most(x, y, half, z, z + heightM, 0);
      expect(most).toBeGreaterThanOrEqual(Math.max(rays.free(at) / 100, rays.bounced(at)) * 0.99);
      if (most >= rays.free(at) * 0.999) continue;
      credited++;
      expect(rays.open(at), String(at)).toBe(false);
    }
  });
  expect(credited).toBeGreaterThan(100);
});

test("every place that plain rays put over the limit is in a zone", () => {
  const places = fc.array(fc.tuple(real(-16, 16), real(-9, 9), real(0.01, 2)), {
    minLength: 80,
    maxLength: 80,
  });
  let over = 0;
  check(16, ship, places, ({ site, mode }, list) => {
    const rays = rayMeter(site, mode);
    const { decks } = assess(site, { mode });
    for (const { z, places: standing, zones } of decks) {
      for (const [x, y, up] of list.filter(([x, y]) => inZones(standing, x, y))) {
        const at = [x, y, z + up];
        const free = rays.free(at);
        if (free <= 100 && rays.bounced(at) <= 1.01 && (free <= 1 || !rays.open(at))) continue;
        over++;
        expect(inZones(zones, x, y), String(at)).toBe(true);
      }
    }
  });
  expect(over).toBeGreaterThan(200);
});

const spot = fc.tuple(real(-16, 16), real(-9, 9), real(0.05, 12));

test("a traced ray stops at the first plate that a plain ray strikes, and nowhere else", () => {
  const seen = { open: 0, stopped: 0 };
  check(40, ship, fc.array(fc.tuple(spot, spot), { minLength: 30, maxLength: 30 }), ({ site }, lines) => {
    const [tree, plates] = [new BoxTree(platesOf(site.vessel)), platesIn(site.vessel)];
    // A ray that starts inside a block leaves it freely.
    const isInside = ([x, y, z]) =>
      plates.some(({ outline, z0, z1 }) => z > z0 && z < z1 && inRing(outline, x, y));
    for (const [p, q] of lines.filter(([p]) => !isInside(p))) {
      const lengthM = apart(p, q);
      const hit = firstHit(
        tree,
        p,
        p.map((value, i) => (q[i] - value) / lengthM),
        lengthM,
      );
      const struckWithin = (rangeM) => struck(plates, p, between(p, q, rangeM / lengthM));
      seen[hit ? "stopped" : "open"]++;
      if (hit) expect([-1e-3, 1e-3].map((byM) => struckWithin(hit.rangeM + byM))).toEqual([false, true]);
      else expect(struckWithin(lengthM)).toBe(false);
    }
  });
  expect(Math.min(seen.open, seen.stopped)).toBeGreaterThan(100);
});

test("the part of a line that is in a widened box is that of its points", () => {
  const box = { minX: -3, maxX: 6, minY: -5, maxY: 2, z0: 3, z1: 7 };
  const isIn = ([x, y, z]) => x > -4 && x < 7 && y > -6 && y < 3 && z > 2.5 && z < 7.5;
  check(200, spot, spot, (p, q) => {
    const met = meets(new Line().run(...p, ...q.map((value, i) => value - p[i])), box, 1, 0.5);
    const shares = Array.from({ length: 50 }, (_, i) => (i + 0.5) / 50);
    expect(shares.filter((t) => met && t > span.from && t < span.to)).toEqual(
      shares.filter((t) => isIn(between(p, q, t))),
    );
  });
});
