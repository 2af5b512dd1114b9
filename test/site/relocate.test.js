import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { surveyFindings } from "../../src/exposure/survey.ts";
import { fitToMarks } from "../../src/site/drawing-edits.ts";
import { meshToText } from "../../src/site/mesh-text.ts";
import { meshOf } from "../../src/site/model.ts";
import { moveLevel, slideShape } from "../../src/site/move-shapes.ts";
import { parseSite, readSite } from "../../src/site/read-site.ts";
import { copyDeck } from "../../src/site/vessel-edits.ts";
import { casePath, rectangle } from "../support/sites.js";

const base = readSite(readFileSync(casePath("reading-edit.site.json")));
const triangle = { positions: Float32Array.of(0, 0, 0, 20, 0, 0, 0, 8, 1), indices: Uint32Array.of(0, 1, 2) };
const site = parseSite({
  ...base,
  vessel: {
    decks: [{ ...base.vessel.decks[0], restrictions: [{ access: "none", outline: rectangle(0, 2, 4, 6) }] }],
    structures: [{ id: "house", outline: rectangle(-16, -4, -10, 4), bottomZ: 0, topZ: 3 }],
  },
  readings: [
    ...base.readings,
    { id: "roof", at: [-12, 0, 4], mWcm2: 0 },
    { id: "room", at: [-12, 0, 1], mWcm2: 0 },
  ],
  marking: { ...base.marking, removedSigns: [{ at: [20.2, 0, 0], level: "notice" }] },
  briefing: {
    ownSteps: [{ id: "v", title: "View", view: { camera: { position: [40, 0, 9], target: [10, 0, 0] } } }],
  },
  model: { name: "ship.stl", mesh: meshToText(triangle) },
});
const [deck] = site.vessel.decks;
const [house] = site.vessel.structures;

const points = ({ antennas, readings, marking, briefing }) => [
  antennas[0].position,
  ...[...readings, ...marking.entrances, ...marking.placedSigns, ...marking.removedSigns].map(({ at }) => at),
  ...Object.values(briefing.ownSteps[0].view.camera),
];
const near = (point) => point.map((value) => expect.closeTo(value, 5));
const marks = (stern, bow) => [
  { px: [0, 0], at: [stern, 0] },
  { px: [400, 0], at: [bow, 0] },
];

test.each([
  ["a new level", () => moveLevel(site, deck, 2.5), ([x, y, z]) => [x, y, z + 2.5]],
  ["a slide", () => slideShape(site, deck, [-7, 1]), ([x, y, z]) => [x - 7, y + 1, z]],
  ["a new scale", () => fitToMarks(site, marks(0, 40), marks(0, 34)), ([x, y, z]) => [0.85 * x, 0.85 * y, z]],
  ["a new origin", () => fitToMarks(site, marks(0, 40), marks(5, 45)), ([x, y, z]) => [x + 5, y, z]],
])("%s moves all that is on the deck, and the high reading still counts", (_, move, to) => {
  const moved = parseSite(move());
  expect(points(moved)).toEqual(points(site).map(to).map(near));
  expect(moved.vessel.decks[0].restrictions[0].outline).toEqual(
    rectangle(0, 2, 4, 6).map((corner) => near(to([...corner, 0]).slice(0, 2))),
  );
  expect(surveyFindings(moved)).toMatchObject([{ readingId: "M1", severity: "violation" }]);
});

test("the model moves with the whole ship only", () => {
  expect([...meshOf(fitToMarks(site, marks(0, 40), marks(0, 20)).model).positions]).toEqual([
    0, 0, 0, 10, 0, 0, 0, 4, 1,
  ]);
  expect(slideShape(site, deck, [1, 0]).model).toBe(site.model);
});

test("readings follow their deck even when antennas and structures stay", () => {
  expect(points(moveLevel(site, deck, 2.5, false)).slice(0, 3)).toEqual([
    [0, 0, 20],
    [18, 0, 4],
    [-12, 0, 4],
  ]);
});

test("a structure takes what is on and in it, and its top only what is on it", () => {
  expect(points(slideShape(site, house, [3, 0])).slice(1, 4)).toEqual([
    [18, 0, 1.5],
    [-9, 0, 4],
    [-9, 0, 1],
  ]);
  expect(points(moveLevel(site, house, 5)).slice(1, 4)).toEqual([
    [18, 0, 1.5],
    [-12, 0, 6],
    [-12, 0, 1],
  ]);
});

test("a mirrored deck has its restriction zones on the other side", () => {
  expect(copyDeck(site, deck, "opposite").vessel.decks[1].restrictions[0].outline).toEqual(
    rectangle(0, -6, 4, -2),
  );
});
