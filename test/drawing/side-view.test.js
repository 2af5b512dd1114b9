import { expect, test } from "vitest";
import { FROM_ASTERN, FROM_STARBOARD, shipSeen } from "../../src/drawing/side-view-ship.ts";
import { sideFigure } from "../../src/drawing/side-view.ts";
import { boundsOf } from "../../src/geometry/polygon.ts";

const VIEW = { at: ([out, up]) => [10 * out, 100 - 10 * up], scale: 10 };
const RING = [
  [2, 1],
  [6, 1],
  [6, 3],
];

test("the red is painted over the amber, whatever their order, and what is empty is left out", () => {
  const hazards = [
    { tier: "occupational", rings: [RING] },
    { tier: "general", rings: [RING], edge: "dashed" },
    { tier: "general", rings: [[]], edge: "solid" },
  ];
  const path = "M20 90L60 90L60 70Z";
  expect(sideFigure({ hazards }, VIEW, 0.5)).toMatchObject([
    { path, fill: "#f7a81b" },
    { path, width: 0.5, dash: [2, 1.5] },
    { path, fill: "#c2123c" },
  ]);
});

test("from starboard the bow is to the right, and from astern port is to the left", () => {
  const vessel = { decks: [{ outline: RING, z: 4 }], structures: [{ outline: RING, bottomZ: 4, topZ: 9 }] };
  const [side, astern] = [FROM_STARBOARD, FROM_ASTERN].map((across) => shipSeen(vessel, across));
  expect(side.floors).toEqual([
    [
      [2, 4],
      [6, 4],
    ],
  ]);
  expect(boundsOf(astern.blocks[0].ring)).toEqual({ minX: -3, maxX: -1, minY: 4, maxY: 9 });
});
