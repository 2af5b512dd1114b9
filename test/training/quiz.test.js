import { describe, expect, test } from "vitest";
import { contains } from "../../src/geometry/polygon.ts";
import { speakerOf } from "../../src/language/speaker.ts";
import { quizFor } from "../../src/training/quiz.ts";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";
import {
  hasSharedCases,
  SAMPLES,
  seededRandom,
  SHARED_CASES,
  trainingInputOf,
  withZonesAccepted,
} from "../support/training-ships.js";

const { english } = speakerOf();
const rightOf = ({ choices, answer }) => english(choices[answer]);
const askedIn = ({ prompt, given = "" }) => `${english(prompt)} ${english(given)}`;
const about = (topic, quiz) => quiz.find((question) => question.topic === topic);
const quizOf = (fields) => quizFor(trainingInputOf(siteOf(fields)));
const wordsOf = (text) => text.toLowerCase().match(/[a-z]+/g);
const runsOf = (text, length) =>
  wordsOf(text)
    .map((_, i, words) => words.slice(i, i + length))
    .filter((run) => run.length === length)
    .map((run) => run.join(" "));

const low = [dish({ position: [0, 0, 2.5] })];
const high = [dish({ position: [0, 0, 15] })];
const muster = { decks: [deck({ name: "Muster station", keepOpen: true })], antennas: low };
const SHIPS = [
  ...SAMPLES,
  ...SHARED_CASES,
  [
    "planned zones",
    () => withZonesAccepted(siteOf({ decks: [deck({ outline: rectangle(-60, -9, 60, 9) })], antennas: low })),
  ],
  ["a zone that must stay open", () => siteOf(muster)],
  [
    "a reading above the prediction",
    () => siteOf({ antennas: high, readings: [{ id: "1", at: [5, 5, 1], mWcm2: 0.9 }] }),
  ],
  ["a closed ship", () => siteOf({ decks: [deck({ access: "none" })], antennas: low })],
  ["no antennas", () => siteOf({ antennas: [] })],
];

/** Every action that may be marked right. None says that a place is safe, or keeps anyone from a muster or a duty. */
const SAFE_ACTIONS = {
  sign: "Stop here, and ask an officer what to do",
  muster: "Go through the zone now, without stopping",
  visitor: "Tell the visitor to leave that place now",
  roll: "Choose another place, far from the dish",
  radio: "Put down your tools, and move far away",
  implant: "Stay away from antennas, and ask a doctor",
  work: "Ask the bridge to switch it off and lock it out",
  duty: "Report it to the officer on watch immediately",
  exposed: "Move away, tell the bridge, and get medical advice",
};

test.skipIf(!hasSharedCases)("the shared cases are among the ships", () => {
  expect(SHARED_CASES.length).toBeGreaterThan(0);
});

test.each(SHIPS)("the quiz asks what to do, and does not give its answers away: %s", (_, make) => {
  const input = trainingInputOf(make());
  for (const induction of [false, true]) {
    const quiz = quizFor(input, { induction, random: seededRandom(1) });
    expect(quiz.map(({ topic }) => topic)).toEqual(expect.arrayContaining(["muster", "exposed"]));
    let seen = "";
    for (const question of quiz) {
      const { topic, choices, explanation, figure } = question;
      expect(english(question.prompt)).toMatch(/What do you (do|do first|tell this person)\?$/);
      expect(rightOf(question)).toBe(SAFE_ACTIONS[topic]);

      // No three words in a row of the right choice were shown before, unless a wrong choice has them too.
      seen += ` ${askedIn(question)}`;
      const wrong = choices.toSpliced(question.answer, 1).flatMap((choice) => runsOf(english(choice), 3));
      const telling = runsOf(rightOf(question), 3).filter((run) => !wrong.includes(run));
      expect(telling.filter((run) => runsOf(seen, 3).includes(run))).toEqual([]);
      seen += ` ${[...choices, explanation].map(english).join(" ")}`;

      const lengths = choices.map((choice) => english(choice).length);
      expect(Math.max(...lengths) / Math.min(...lengths)).toBeLessThan(1.2);

      if (figure?.kind !== "place") continue;
      expect(figure.plainLevel.zones).toEqual([]);
      for (const { access, restrictions, zones } of figure.plainLevel.decks)
        expect([access, restrictions, zones]).toEqual(["general", [], []]);
      const here = input.plan.zones.filter((zone) => zone.z === figure.at[2] && contains([zone], figure.at));
      expect(here.map(({ label }) => label)).toContain(explanation.values.zone);
      expect(here.some(({ shuts }) => shuts)).toBe(topic === "duty");
    }

    const guesses = [
      ...[0, 1, 2].map((position) => () => position),
      ...[Math.max, Math.min].map((most) => (lengths) => lengths.indexOf(most(...lengths))),
    ];
    for (const guess of guesses) {
      const right = quiz.filter(
        ({ choices, answer }) => guess(choices.map((each) => english(each).length)) === answer,
      );
      expect(right.length).toBeLessThanOrEqual(quiz.length / 2);
    }
    if (!induction) continue;
    expect(quiz).toHaveLength(4);
    expect(seen).not.toMatch(/\d|%|°|\b(dB|mW|MHz)\b/);
  }
});

describe("on a ship with one low dish", () => {
  const input = trainingInputOf(siteOf({ antennas: low }));

  test("each right answer is as often in one position as in another", () => {
    const random = seededRandom(7);
    const quizzes = Array.from({ length: 600 }, () => quizFor(input, { induction: true, random }));
    for (const i of [0, 1, 2, 3])
      for (const position of [0, 1, 2]) {
        // 200 are expected, with a standard deviation of √(600 × ⅓ × ⅔) = 11.5.
        const count = quizzes.filter((quiz) => quiz[i].answer === position).length;
        expect(Math.abs(count - 200)).toBeLessThan(45);
      }
  });

  test("a visitor is sent out of a zone, but nobody is sent from one that must stay open", () => {
    expect(about("visitor", quizFor(input))).toBeDefined();
    const topics = quizOf(muster).map(({ topic }) => topic);
    expect(topics).toContain("duty");
    expect(topics).not.toContain("visitor");
  });
});

test("a ship with no dish is not asked about one", () => {
  expect(quizOf({ antennas: [] }).map(askedIn).join()).not.toMatch(/dish|beam/);
});

test.each([
  ["notice", 3],
  ["caution", 50],
])("the sign asked about is the ship's commonest: %s", (level, count) => {
  const placedSigns = Array.from({ length: count }, (_, i) => ({ id: `s${i}`, level, at: [i / 10, 0, 0] }));
  expect(about("sign", quizOf({ antennas: high, marking: { placedSigns } })).figure).toEqual({
    kind: "sign",
    level,
  });
});
