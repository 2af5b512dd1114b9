import { PerspectiveCamera, Vector3 } from "three";
import { describe, expect, test } from "vitest";
import { METRIC } from "../../src/rf/units.ts";
import { clearSide, FIELD_OF_VIEW_DEG, poseShowing } from "../../src/scene/camera/framing.ts";
import { zoneSketch } from "../../src/scene/decks/zone-sketch.ts";
import { heatColour } from "../../src/widgets/heat-scale.ts";
import { legendRows, scaleBar } from "../../src/widgets/legend-rows.ts";
import { FILLS } from "../../src/scene/paint/sketch.ts";

describe("zones", () => {
  const square = (tier, half) => ({
    tier,
    holes: [],
    outline: [
      [-half, -half],
      [half, -half],
      [half, half],
      [-half, half],
    ],
  });
  function paintedM2(access, violations, restrictions = []) {
    const deck = {
      z: 3,
      access,
      restrictions,
      places: [square("", 10)],
      zones: [square("general", 5), square("occupational", 2)],
    };
    const { corners, paints } = zoneSketch([deck], violations, true);
    const areas = {};
    for (let i = 0; i < corners.length / 9; i++) {
      const [ax, ay, , bx, by, , cx, cy] = corners.slice(9 * i);
      const fill = FILLS[paints[6 * i]];
      areas[fill] = (areas[fill] ?? 0) + Math.abs((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)) / 2;
    }
    return areas;
  }

  test("are quiet where a restriction keeps their people out, and loud beyond it", () => {
    const kept = (access, half) => ({ ...square("", half), access });
    const restrictions = [kept("occupational", 3), kept("none", 1)];
    expect(paintedM2("general", true, restrictions)).toEqual({ general: 100 - 36, occupational: 16 - 4 });
    expect(paintedM2("general", false, restrictions)).toEqual({ general: 36 - 16, occupational: 4 });
  });

  test.each([
    ["general", { general: 84, occupational: 16 }, {}],
    ["occupational", { occupational: 16 }, { general: 84 }],
    ["none", {}, { general: 84, occupational: 16 }],
  ])("on a deck with access %s are loud only where they are violations", (access, loud, quiet) => {
    expect(paintedM2(access, true)).toEqual(loud);
    expect(paintedM2(access, false)).toEqual(quiet);
  });
});

describe("the heat scale", () => {
  test("darkens all the way up, so it reads without hue", () => {
    const luminance = (ratio) => {
      const [r, g, b] = heatColour(ratio).map((value) => (value / 255) ** 2.2);
      return 0.2126 * r + 0.7152 * g + 0.0722 * b;
    };
    for (let ratio = 0.01; ratio < 15; ratio *= 1.3)
      expect(luminance(1.3 * ratio)).toBeLessThan(luminance(ratio));
  });

  test("is warm only above the limit", () => {
    const warm = (ratio) => heatColour(ratio)[0] > heatColour(ratio)[2];
    expect([0, 0.5, 1, 1.001, 5].map(warm)).toEqual([false, false, false, true, true]);
  });
});

test("the legend gives the selected antenna's limits apart from the colours, and names the four regions", () => {
  const textsFor = (frequencyMHz, units, drawn = {}) =>
    legendRows({ standard: "fcc" }, units, { id: "A", kind: "dish", frequencyMHz }, drawn).map(
      ({ text }) => text,
    );
  const colours = ["Over the worker limit: unsafe for all", "Over the public limit: RF-trained only"];
  expect(textsFor(156, { density: "W/m²" })).toEqual([
    ...colours,
    "Limits for A: public 2 W/m², worker 10 W/m²",
  ]);
  expect(textsFor(14250, METRIC, { regions: true })).toEqual([
    ...colours,
    ...["Beam within both limits", "Reflector", "Near field", "Transition", "Far field"],
    "Limits for A: public 1 mW/cm², worker 5 mW/cm²",
  ]);
});

test("the scale bar is a round length, drawn true", () => {
  expect(scaleBar(0.25, METRIC)).toEqual({ text: "20 m", widthPx: 80 });
  expect(scaleBar(0.1524, { length: "ft" })).toEqual({ text: "50 ft", widthPx: 100 });
});

test.each([0.6, 1.6, 3])("a framed ship is all in view and large, at an aspect of %d", (aspect) => {
  const points = [500, 610].flatMap((x) => [-10, 10].flatMap((y) => [0, 25].map((z) => [x, y, z])));
  const { position, target } = poseShowing(points, "perspective", aspect);
  const camera = new PerspectiveCamera(FIELD_OF_VIEW_DEG, aspect);
  camera.up.set(0, 0, 1);
  camera.position.set(...position);
  camera.lookAt(...target);
  camera.updateMatrixWorld();
  const seen = points.map((point) => new Vector3(...point).project(camera));
  const outermost = Math.max(...seen.flatMap(({ x, y }) => [Math.abs(x), Math.abs(y)]));
  expect(outermost).toBeGreaterThan(0.85);
  expect(outermost).toBeLessThan(1);
});

test("a flight goes round to the side from which its subject can be seen", () => {
  const [, y] = clearSide([0, -1, 0.5], ([, toPort]) => toPort > 0.8);
  expect(y).toBeGreaterThan(0.8);
});
