import { describe, expect, test } from "vitest";
import { assess, probe } from "../../src/index.ts";
import { partInBeam } from "../../src/beam/in-beam.ts";
import { emittersOf } from "../../src/exposure/emitter.ts";
import { recommend } from "../../src/fixes/plan.ts";
import { parseSite } from "../../src/site/read-site.ts";
import { facesOf } from "../../src/steel/faces.ts";
import { followBeam } from "../../src/steel/follow-beam.ts";
import fc from "fast-check";
import { check, dishFigures, motion, mutingRules, real, SEED } from "../support/arbitraries.js";
import { reflectedByRays } from "../support/bouncing-rays.js";
import { box, modelOf, wall as meshWall } from "../support/meshes.js";
import { radhaz } from "../support/radhaz.js";
import { randomShips } from "../support/random-ships.js";
import { between } from "../support/rays.js";
import { density, RAD } from "../support/reference.js";
import { casePath, deck, dish, readCase, rectangle, siteData, siteOf } from "../support/sites.js";

const fault = (name) => readCase(`faults/${name}.site.json`);
const changed = (site, fields) => ({ ...site, antennas: [{ ...site.antennas[0], ...fields }] });

// The shares are those of plain rays. The check may find a worse point, up to the dish's near-field density.
describe.each([
  ["twin-funnels", "second-bounce", 6.32, [27.19, 6.65, 1.96]],
  ["three-bounces", "second-bounce", 1.12, [11.88, -3.79, 1.96]],
  ["unmarked-wall", "beam-strike", 5.88, [4.1, -7.2, 1]],
])("%s", (name, code, ratio, at) => {
  const site = fault(name);

  test("is in doubt, with the path and the place", () => {
    const { verdict, findings, reflections, reserve, decks } = assess(site);
    expect([verdict, reserve]).toEqual(["in-doubt", null]);
    expect(findings[0]).toMatchObject({ code, severity: "violation", antennaId: "vsat" });
    expect(decks[0].reflectionReaches).toBe(true);
    const [{ path, off, spots, ratio: found }] = reflections;
    expect(found).toBeGreaterThanOrEqual(ratio);
    expect(found).toBeLessThanOrEqual(1.001 * density(site.antennas[0], 1, 0));
    expect([path[0], path.length]).toEqual([site.antennas[0].position, off.length + 2]);
    expect(Math.min(...spots.map(([x, y]) => Math.hypot(x - at[0], y - at[1])))).toBeLessThan(2);
  });

  test("a probe there says so", () => {
    expect(probe(site, at).findings[0].message).toMatch(/can bounce off .* and put this point at/);
  });

  test("is cured by the plan, as plain rays confirm", () => {
    const { steps, site: cured } = recommend(parseSite(site));
    expect(steps.length).toBeGreaterThan(0);
    expect(assess(cured).verdict).toBe("compliant");
    expect(cured.antennas[0].position).toEqual(site.antennas[0].position);
    expect(reflectedByRays(cured, 3)).toBe(0);
  });
});

test("a low meter reading does not settle a reflection", () => {
  const readings = [{ id: "r", at: [4.1, -7.2, 1], mWcm2: 0.001 }];
  expect(assess({ ...fault("unmarked-wall"), readings }).verdict).toBe("in-doubt");
});

test.each([
  ["isolate-bounces", "14.84,-0.15,1", "over ten times the limit"],
  ["unmarked-wall", "4.1,-7.2,1", "up to 589 % of the limit"],
  ["three-bounces", "2,0,1", "up to \\d{3} % of the limit. This comes from a reflection"],
])("work on %s at %s isolates the dish", (name, at, share) => {
  const { stdout } = radhaz("isolate", casePath(`faults/${name}.site.json`), `--at=${at}`);
  expect(stdout).toMatch(new RegExp(`Switch off 1 of 1[^]*vsat +Gives ${share}`));
});

describe("a dish that points down at a face, with people only behind it", () => {
  // The beam falls 10° to the wall at x = 10, and comes back to head height 13 m behind the dish.
  const pointing = { azimuthDeg: 0, elevationDeg: -10 };
  const aimed = dish({ position: [0, 0, 7], powerW: 40, minElevationDeg: -10, pointing });
  const wall = { id: "wall", outline: rectangle(10, -3, 11, 3), bottomZ: 0, topZ: 9, look: "funnel" };
  const shipWith = (fields) =>
    siteData({ decks: [deck({ outline: rectangle(-20, -4, -5, 4) })], antennas: [aimed], ...fields });
  const found = (fields) => assess(shipWith(fields), { mode: "pointed" }).reflections;

  test.each([
    ["an unmarked wall", { structures: [wall] }],
    ["a mast that is said to be plate", { structures: [{ ...wall, look: "mast", reflects: true }] }],
    ["a wall of the 3D model", { model: modelOf(box(10, -3, 11, 3, 0, 9)) }],
    [
      "a wall behind a canvas screen",
      { structures: [wall, { ...wall, id: "screen", outline: rectangle(5, -3, 5.1, 3), reflects: false }] },
    ],
  ])("%s sends it back at the density of its unfolded path", (_, fields) => {
    const [{ ratio, path }] = found(fields);
    expect(path[1][0]).toBeCloseTo(10, 1);
    // The nearest person is 25 m along and 5 m down.
    expect(ratio / density(aimed, Math.hypot(25, 5), 0)).toBeCloseTo(1, 1);
  });

  test.each([
    ["a mast", { structures: [{ ...wall, look: "mast" }] }],
    ["what does not reflect", { structures: [{ ...wall, reflects: false }] }],
    ["a post under half its width", { structures: [{ ...wall, outline: rectangle(10, -0.2, 10.4, 0.2) }] }],
    ["a wall that it passes over", { structures: [{ ...wall, topZ: 3.5 }] }],
    ["a wall behind it", { structures: [{ ...wall, outline: rectangle(-26, -3, -25, 3) }] }],
  ])("%s sends nothing back", (_, fields) => expect(found(fields)).toEqual([]));

  test.each([[[0, 1, 2]], [[2, 1, 0]], [[1, 2, 0]], [[2, 0, 1]]])(
    "a wall of the 3D model sends it back whatever the order of its strips: %j",
    (order) => {
      // The beam strikes the lowest strip, 5.2 m up.
      const levels = [
        [0, 6.5],
        [6.5, 6.8],
        [6.8, 9],
      ];
      const model = modelOf(order.flatMap((i) => meshWall([10, -3], [10, 3], ...levels[i])));
      expect(found({ model })[0].ratio / density(aimed, Math.hypot(25, 5), 0)).toBeCloseTo(1, 1);
    },
  );

  test("a wall that runs through a solid deck still sends it back from above that deck", () => {
    const platform = deck({
      id: "platform",
      z: 3,
      access: "none",
      solid: true,
      outline: rectangle(4, -9, 100, 9),
    });
    const decks = [deck({ outline: rectangle(-20, -4, -5, 4) }), platform];
    const [{ ratio }] = found({ decks, structures: [{ ...wall, bottomZ: -30 }] });
    expect(ratio / density(aimed, Math.hypot(25, 5), 0)).toBeCloseTo(1, 1);
  });

  test("a thin level beam that comes back between feet and head is found on a deck of any outline", () => {
    const small = { diameterM: 0.6, frequencyMHz: 29500, gainDbi: undefined, efficiency: 0.6, powerW: 40 };
    const level = dish({
      ...small,
      position: [0, 0, 1],
      minElevationDeg: 0,
      pointing: { azimuthDeg: 0, elevationDeg: 0 },
    });
    const outline = [
      [-3, 6],
      [-13, 6],
      [-8, -1],
    ];
    const site = shipWith({ decks: [deck({ outline })], structures: [wall], antennas: [level] });
    const { verdict, reflections } = assess(site, { mode: "pointed" });
    expect(verdict).toBe("in-doubt");
    // The axis crosses the deck 28 m along its path.
    expect(reflections[0].ratio).toBeGreaterThanOrEqual(density(level, 28, 0));
  });

  test("a marked wall puts the deck over its limit", () => {
    const site = shipWith({ structures: [{ ...wall, solid: true }] });
    expect(assess(site, { mode: "pointed" }).verdict).toBe("not-compliant");
  });

  test("solid plate stops the reflection, and plate that is not marked does not", () => {
    const screen = { ...wall, id: "screen", outline: rectangle(-3, -6, -2, 6) };
    expect(found({ structures: [wall, { ...screen, solid: true }] })).toEqual([]);
    expect(found({ structures: [wall, screen] })).toHaveLength(1);
  });

  test("it counts with what another antenna gives directly, unless they never transmit together", () => {
    // 5 W gives 66 % there; the other antenna gives 60 % at the nearest corner of the deck.
    const weak = { ...aimed, powerW: (40 * 0.66) / density(aimed, Math.hypot(25, 5), 0) };
    const other = {
      id: "other",
      kind: "rated",
      frequencyMHz: 1620,
      position: [-5, 0, 6],
      safeDistanceM: 4,
      referenceMWcm2: 0.6,
    };
    const among = (...antennas) => found({ structures: [wall], antennas });
    expect(among(weak)).toEqual([]);
    expect(among(weak, other)[0].ratio).toBeCloseTo(1.26, 1);
    const grouped = { ...weak, transmitGroup: "one" };
    for (const transmitGroup of [undefined, "two"])
      expect(among(grouped, { ...other, transmitGroup })[0].ratio).toBeCloseTo(1.26, 1);
    expect(among(...[weak, other].map((each) => ({ ...each, transmitGroup: "one" })))).toEqual([]);
  });

  test("the reflections of two dishes add, unless they never transmit together", () => {
    const giving = (ratio, id) => ({
      ...aimed,
      id,
      powerW: (40 * ratio) / density(aimed, Math.hypot(25, 5), 0),
    });
    const among = (...antennas) => found({ structures: [wall], antennas });
    const pair = [giving(0.8, "a"), giving(0.3, "b")];
    expect(among(...pair)).toMatchObject([{ antennaId: "a", ratio: expect.closeTo(1.1, 1) }]);
    expect(among(giving(0.4, "a"), giving(0.4, "b"), giving(0.4, "c"))[0].ratio).toBeCloseTo(1.2, 1);
    expect(among(giving(0.6, "a"), giving(0.3, "b"))).toEqual([]);
    expect(among(...pair.map((each) => ({ ...each, transmitGroup: "one" })))).toEqual([]);
  });

  test.each([-24.7, -27, -29.2])(
    "it counts with a small antenna at %d m that tips only a metre of it over",
    (x) => {
      // The level beam gives about 50 % there. The other gives 90 % at a head right under it, and 45 % 0.5 m along.
      const level = dish({
        position: [0, 0, 2],
        minElevationDeg: 0,
        pointing: { azimuthDeg: 0, elevationDeg: 0 },
      });
      const weak = { ...level, powerW: (16 * 0.5) / density(level, 20 - x, 0) };
      const small = {
        id: "small",
        kind: "rated",
        frequencyMHz: 1620,
        position: [x, 0, 2.3],
        safeDistanceM: 0.3,
        referenceMWcm2: 0.9,
      };
      const decks = [deck({ outline: rectangle(-45, -4, -20, 4) })];
      const among = (...antennas) => found({ decks, structures: [wall], antennas });
      expect(among(weak)).toEqual([]);
      expect(among(weak, small)[0].path.at(-1)[0]).toSatisfy((at) => Math.abs(at - x) < 1);
    },
  );

  test("there is no reserve while a reflection and a place are both in doubt", () => {
    const tank = {
      id: "tank",
      look: "tank",
      reflects: false,
      outline: rectangle(4, -1, 6, 1),
      bottomZ: 0,
      topZ: 4.5,
    };
    const { reflections, placesInDoubt, reserve } = assess(shipWith({ structures: [wall, tank] }), {
      mode: "pointed",
    });
    expect([reflections.length, placesInDoubt.length, reserve]).toEqual([1, 1, null]);
  });

  test("the reserve ends where the reflection reaches the limit", () => {
    const quarter = { ...aimed, powerW: 10 / density(aimed, Math.hypot(25, 5), 0) };
    const { powerDb, limitedByReflection } = assess(shipWith({ structures: [wall], antennas: [quarter] }), {
      mode: "pointed",
    }).reserve;
    expect(limitedByReflection).toBe(true);
    expect(powerDb).toBeGreaterThan(5.5);
    expect(powerDb).toBeLessThanOrEqual(10 * Math.log10(4));
  });
});

test("an underside turns a rising beam down, and a deck top turns a falling one up", () => {
  const aimedAt = (elevationDeg) =>
    dish({ position: [0, 0, 6], minElevationDeg: -30, pointing: { azimuthDeg: 0, elevationDeg } });
  const offOf = (elevationDeg, mirrorZ, peopleZ) =>
    assess(
      siteData({
        antennas: [aimedAt(elevationDeg)],
        decks: [
          deck({ id: "mirror", z: mirrorZ, access: "none", outline: rectangle(3, -3, 10, 3) }),
          deck({ z: peopleZ, outline: rectangle(16, -3, 26, 3) }),
        ],
      }),
      { mode: "pointed" },
    ).reflections.map(({ off }) => off[0].deckId);
  expect(offOf(30, 10, 0)).toEqual(["mirror"]);
  expect(offOf(-30, 2, 10)).toEqual(["mirror"]);
});

test("a narrow beam is followed on bearings no further apart than it is wide", () => {
  const site = siteOf({
    decks: [],
    antennas: [dish({ diameterM: 2.4, gainDbi: undefined, efficiency: 0.6, powerW: 100 })],
    structures: [{ id: "wall", outline: rectangle(-11, -20, -10, 20), bottomZ: 0, topZ: 9 }],
  });
  const [{ free }] = emittersOf(site, "envelope");
  const { fans } = followBeam(free.mainBeam, [0, 0, 2.5], facesOf(site), 1);
  const bearings = fans
    .map(({ bearingDeg }) => bearingDeg)
    .filter((deg) => deg > 150 && deg < 210)
    .sort((a, b) => a - b);
  expect(bearings.at(-1) - bearings[0]).toBeGreaterThan(55);
  // D over the 0.6·D²/λ at which the sleeve starts to widen.
  const wideDeg = 299.792458 / 14250 / (0.6 * 2.4) / RAD;
  expect(Math.max(...bearings.slice(1).map((deg, i) => deg - bearings[i]))).toBeLessThanOrEqual(wideDeg);
});

test("the part of a stretch that is in a beam holds every point of it that has the on-axis density", () => {
  const point = fc.tuple(real(-40, 40), real(-40, 40), real(-15, 5));
  check(150, dishFigures, mutingRules, motion, point, point, (figures, rules, moves, p, q) => {
    const antennas = [dish({ gainDbi: undefined, ...figures, ...rules })];
    const [{ free }] = emittersOf(siteOf({ antennas, motion: moves }), "envelope");
    const { from, to } = partInBeam(free.mainBeam, p, q, 45);
    for (let share = 0.005; share < 1; share += 0.01) {
      const at = between(p, q, share);
      const rangeM = Math.hypot(...at);
      if (rangeM > 3 && rangeM < 45 && free.at(...at) > 0.999 * density(figures, rangeM, 0))
        expect(share > from && share < to).toBe(true);
    }
  });
});

test("on random ships, nobody whom plain rays put over the limit is missed", () => {
  const ships = randomShips(10, SEED, (site) =>
    assess({ ...site, vessel: { ...site.vessel, structures: [] } }, { mode: "envelope" }),
  );
  const over = ships.filter((site) => reflectedByRays(site, 3) > 1);
  expect(over.length).toBeGreaterThan(0);
  expect(over.filter((site) => assess(site).verdict === "compliant")).toEqual([]);
});

test("more power never takes a reflection away", () => {
  const site = fault("three-bounces");
  const verdicts = [0.1, 1, 1.3].map(
    (times) => assess(changed(site, { powerW: site.antennas[0].powerW * times })).verdict,
  );
  expect(verdicts).toEqual(["compliant", "in-doubt", "in-doubt"]);
});
