import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { acceptRestrictions } from "../../src/marking/accept-restriction.ts";
import { quizFor } from "../../src/training/quiz.ts";
import { meterFor } from "../../src/exposure/probe.ts";
import { contains } from "../../src/geometry/polygon.ts";
import { parseSite } from "../../src/site/read-site.ts";
import { packInputOf } from "../support/pack-input.js";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";

const sample = (name) =>
  parseSite(JSON.parse(readFileSync(new URL(`../../models/${name}.site.json`, import.meta.url))));
const rightChoice = ({ choices, answer }) => choices[answer];
const placesIn = (quiz) => quiz.filter(({ topic }) => topic === "place");
const quizOf = (fields, units) => quizFor(packInputOf(siteOf(fields), units));
const about = (topic, quiz) => quiz.find((question) => question.topic === topic);

function accepted(site) {
  const { zones } = packInputOf(site).plan;
  return acceptRestrictions(site, zones, zones);
}

const wide = { outline: rectangle(-60, -20, 60, 20) };
const high = [dish({ position: [0, 0, 15] })];
const SHIPS = {
  ferry: () => sample("ferry"),
  "ferry with its restrictions accepted": () => accepted(sample("ferry")),
  "cruise ship": () => sample("cruise-ship"),
  "supply vessel": () => sample("supply-vessel"),
  tanker: () => sample("tanker"),
  "compliant ship": () => siteOf({ antennas: high }),
  "ship with a margin": () =>
    siteOf({ decks: [deck(wide)], marginDb: 3, antennas: [dish({ position: [-50, 0, 2.5] })] }),
  "ship closed to all": () => siteOf({ decks: [deck({ access: "none" })], antennas: high }),
  "ship with a closed deck drawn over an open one": () =>
    siteOf({
      decks: [deck(), deck({ id: "shut", access: "none", outline: rectangle(-10, -8, 4, 8) })],
      antennas: high,
    }),
  "ship with no dishes": () =>
    siteOf({
      antennas: [
        { id: "whip", kind: "whip", position: [0, 0, 2], frequencyMHz: 156, powerW: 100, gainDbi: 3 },
      ],
    }),
};

describe.each(Object.keys(SHIPS))("the quiz for the %s", (name) => {
  const input = packInputOf(SHIPS[name]());
  const { site, plan } = input;
  const quiz = quizFor(input);

  test("says yes only where deck, paint and meter allow it for a metre all round, and no only where one forbids it", () => {
    const meter = meterFor(site, "envelope");
    expect(placesIn(quiz).length).toBeGreaterThanOrEqual(2);
    for (const question of placesIn(quiz)) {
      const passenger = question.prompt.includes("passenger");
      const [x, y, z] = question.figure.at;
      const at = (point) => (area) => Math.abs(area.z - z) <= 0.5 && contains([area], point);
      const forbidden = (point) =>
        site.vessel.decks
          .filter(at(point))
          .some(({ access }) => access === "none" || (passenger && access !== "general")) ||
        plan.zones.filter(at(point)).some(({ tier }) => passenger || tier === "occupational") ||
        meter.standingAt([...point, z])[passenger ? "generalRatio" : "occupationalRatio"] > 1;
      const yes = rightChoice(question) === "Yes";
      const reachM = yes ? 0.7 : 0.2;
      const round = [-1, 0, 1].flatMap((i) => [-1, 0, 1].map((j) => [x + i * reachM, y + j * reachM]));
      const aboard = round.filter((point) => site.vessel.decks.some(at(point)));
      expect(aboard).toContainEqual([x, y]);
      expect(aboard.map(forbidden)).toEqual(aboard.map(() => !yes));
    }
  });

  test("has six or seven whole questions, the same each time, with the answer in varied positions", () => {
    expect([6, 7]).toContain(quiz.length);
    expect(quizFor(structuredClone(input))).toEqual(quiz);
    expect(new Set(quiz.map(({ answer }) => answer)).size).toBe(3);
    for (const { prompt, choices, explanation } of quiz) {
      expect(new Set(choices).size).toBe(3);
      expect([prompt, ...choices, explanation].join()).not.toMatch(/undefined|NaN|Infinity/);
    }
    if (!site.antennas.some(({ kind }) => kind === "dish"))
      expect(quiz.map(({ prompt, explanation }) => prompt + explanation).join()).not.toMatch(
        /radome|beam|dish/,
      );
  });
});

test("the ferry is asked about places inside and outside its zones", () => {
  expect(placesIn(quizFor(packInputOf(sample("ferry")))).map(rightChoice)).toEqual(["No", "No", "Yes"]);
});

test.each([
  ["no antenna was assessed", { antennas: [] }],
  [
    "a survey read more than predicted",
    { antennas: high, readings: [{ id: "1", at: [5, 5, 1], mWcm2: 0.9 }] },
  ],
])("no place is cleared when %s", (_, fields) => {
  expect(placesIn(quizOf({ antennas: high })).map(rightChoice)).toContain("Yes");
  expect(placesIn(quizOf(fields)).map(rightChoice)).not.toContain("Yes");
});

test("the safe distance is the farthest-reaching antenna's, rounded up, in the user's units", () => {
  // √(PG/4πS) = √(16 × 10^3.99 / (4π × 10 W/m²)) = 35.27 m, or 115.73 ft.
  const antennas = [dish({ id: "weak", powerW: 5 }), dish()];
  expect(rightChoice(about("distance", quizOf({ antennas })))).toBe("35.3 m");
  expect(rightChoice(about("distance", quizOf({ antennas }, { length: "ft", density: "W/m²" })))).toBe(
    "115.8 ft",
  );
});

test("roll and the radome are explained with the ship's figures", () => {
  const quiz = quizOf({ motion: { rollDeg: 15, pitchDeg: 0 } });
  expect(rightChoice(about("roll", quiz))).toContain("nearer the deck");
  expect(about("roll", quiz).explanation).toContain("10° below deck level");
  expect(about("roll", quizOf()).explanation).toContain("assessed with no roll");
  expect(rightChoice(about("lock-out", quiz))).toContain("lock out");
  // 4P/A = 64 W / 0.7854 m² = 8.149 mW/cm².
  expect(about("lock-out", quiz).explanation).toContain("8.15 mW/cm², 163 % of the worker limit");
});

test.each([
  ["notice", 3, "RF-trained workers only"],
  ["caution", 50, "Nobody, while the antennas transmit"],
])("the sign asked about is the ship's commonest: %s", (level, count, right) => {
  const placedSigns = Array.from({ length: count }, (_, i) => ({ id: `s${i}`, level, at: [i / 10, 0, 0] }));
  const question = about("sign", quizOf({ antennas: high, marking: { placedSigns } }));
  expect([question.figure.level, rightChoice(question)]).toEqual([level, right]);
});
