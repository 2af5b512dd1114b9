import { expect, test } from "vitest";
import { areaFigure, PRINT, SCREEN } from "../../src/drawing/areas.ts";
import { area, deckPlan, doubtsBetween, floorOf, groundOf, planFigure } from "../../src/drawing/deck-plan.ts";
import { LabelRoom } from "../../src/drawing/label-room.ts";
import { tagsFigure } from "../../src/drawing/tags.ts";
import { HAZARD_LOOKS } from "../../src/exposure/hazard-state.ts";

const square = (x, side) => [
  [x, 0],
  [x + side, 0],
  [x + side, side],
  [x, side],
];
const polygon = (x, side) => ({ outline: square(x, side), holes: [] });
const kinds = (areas) => areas.map(({ kind }) => kind);
const deck = {
  id: "a",
  z: 0,
  access: "general",
  ...polygon(0, 10),
  places: [polygon(0, 10)],
  restrictions: [],
  zones: [],
};

test("a restriction shows on the whole ship and on one deck alike", () => {
  const restricted = { ...deck, restrictions: [{ ...polygon(1, 2), access: "none" }] };
  expect(kinds(groundOf({ decks: [restricted], structures: [] }))).toEqual(["deck", "restriction"]);
  expect(kinds(floorOf(restricted))).toEqual(["deck", "restriction"]);
});

test("a zone over its deck's limit is painted over an allowed one and over a place in doubt", () => {
  const zones = [{ ...polygon(1, 2), tier: "general" }];
  const areas = deckPlan({
    decks: [
      { ...deck, zones },
      { ...deck, access: "occupational", zones },
    ],
    doubts: [{ places: [polygon(0, 4)], zones }],
    paleAllowed: true,
  });
  expect(kinds(areas)).toEqual(["general", "doubt", "general", "general"]);
  expect(areas.map(({ opacity = 1 }) => opacity < 1)).toEqual([true, false, true, false]);
});

test("a level shows the places in doubt that share its height", () => {
  const doubts = [0, 2, 5].map((z) => ({ z, headZ: z + 2 }));
  expect(doubtsBetween(doubts, 2.5, 4.5)).toEqual([doubts[1]]);
});

test("a view draws only what reaches its frame", () => {
  const areas = Array.from({ length: 2000 }, (_, i) => area("deck", [square(10 * i, 8)])).flat();
  const view = { at: ([x, y]) => [x, 10 - y], frame: { x: 105, y: 0, width: 20, height: 10 } };
  // Those that start at 100, 110 and 120.
  expect(planFigure(areas, view, PRINT)).toHaveLength(3);
});

test("hatching has the tier's colour, and stays light however far it is enlarged", () => {
  const [fill, hatch] = areaFigure("occupational", [square(0, 1e6)], SCREEN);
  expect(fill.fill).toBe(HAZARD_LOOKS.occupational.colour);
  expect(hatch.parts[0].path.split("M").length).toBeLessThan(1300);
});

test("labels on one spot never overlap or leave the view, and the last are left out", () => {
  const room = new LabelRoom(3, { x: 0, y: 0, width: 300, height: 200 });
  const taken = [];
  for (let i = 0; i < 40; i++) {
    const place = room.find([100, 100], [80, 18], { leaders: [14, 30, 52, 80, 115, 155] });
    if (!place) continue;
    room.take(place.box);
    taken.push(place.box);
  }
  expect(taken.length).toBeGreaterThan(5);
  expect(taken.length).toBeLessThan(40);
  for (const [i, a] of taken.entries()) {
    expect(a.x >= 0 && a.x <= 220 && a.y >= 0 && a.y <= 182).toBe(true);
    expect(taken.slice(0, i).filter((b) => Math.abs(a.x - b.x) < 80 && Math.abs(a.y - b.y) < 18)).toEqual([]);
  }
});

test("every label is either drawn or counted", () => {
  const tags = Array.from({ length: 60 }, (_, i) => ({ at: [50, 50], mark: "antenna", label: `A${i}` }));
  const { figure, unlabelled } = tagsFigure(tags, {
    frame: { x: 0, y: 0, width: 100, height: 100 },
    size: 6,
    widthOf: () => 12,
  });
  expect(unlabelled).toBeGreaterThan(0);
  expect(figure.filter(({ text }) => text)).toHaveLength(60 - unlabelled);
});
