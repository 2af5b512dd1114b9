import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parseSite } from "../../src/site/read-site.ts";
import { arrangedSteps } from "../../src/training/briefing/arrange.ts";
import { inductionSteps } from "../../src/training/briefing/induction.ts";
import { ownRules } from "../../src/training/rules/handout-rules.ts";
import { english, lineInEnglish, linesOfStep, wordsOf } from "../support/briefing-words.js";
import { packInputOf } from "../support/pack-input.js";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";

const motion = { rollDeg: 15, pitchDeg: 0 };
const inputOf = (fields) => packInputOf(siteOf({ motion, ...fields }));
const rulesOf = (input) => ownRules(input).map(lineInEnglish);
const allLines = (input) => [
  ...[...arrangedSteps(input), ...inductionSteps(input)].flatMap(linesOfStep),
  ...rulesOf(input),
];
const KEEPS_OUT = /keep (out|away)|do not (enter|stand)|no entry|only RF-trained|workers only:|leave these/i;
const box = (fields) => ({ outline: rectangle(4, -3, 9, 3), bottomZ: 0, topZ: 3, ...fields });

describe("the ferry", () => {
  const file = new URL("../../models/ferry.site.json", import.meta.url);
  const input = packInputOf(parseSite(JSON.parse(readFileSync(file))));

  test("keeps people off the top of the lifeboats only, and never trusts a stopped radar", () => {
    const lines = allLines(input);
    expect(new Set(lines.filter((line) => /lifeboat/.test(line) && KEEPS_OUT.test(line)))).toEqual(
      new Set(["Do not stand on top of the lifeboats while the antennas transmit."]),
    );
    expect(lines.join(" ")).not.toContain("only while turning");
  });

  test("has an induction of six slides and the quiz, with no figures", () => {
    const steps = inductionSteps(input);
    expect(steps).toHaveLength(7);
    const words = steps.map(wordsOf).join(" ");
    expect(words.replaceAll(/\b[123]\. /g, "")).not.toMatch(/\d|°/);
    expect(words).toMatch(/Sun deck.*Wheelhouse top.*muster always comes first/);
  });

  test("is taught from codes and figures, and not from the check's messages", () => {
    const blank = (items) => items.map((each) => ({ ...each, message: "" }));
    const { conditions, findings } = input.assessment;
    const assessment = { ...input.assessment, conditions: blank(conditions), findings: blank(findings) };
    expect(allLines({ ...input, assessment })).toEqual(allLines(input));
  });
});

test.each([
  ["a muster station", { decks: [deck({ name: "Muster station A" })] }, "Muster station A"],
  ["an escape route", { decks: [deck({ name: "Escape route 2" })] }, "Escape route 2"],
  ["a closed boat deck", { decks: [deck({ name: "Boat deck", access: "none" })] }, "Boat deck"],
  ["a wheelhouse in doubt", { structures: [box({ id: "Conning", look: "wheelhouse", topZ: 9 })] }, "Conning"],
  [
    "a wheelhouse said to be empty",
    { structures: [box({ id: "Conning", look: "wheelhouse", topZ: 9, nobody: ["inside"] })] },
    "Conning",
  ],
])("%s is named, and never taught as closed", (_, fields, name) => {
  const input = inputOf(fields);
  const naming = allLines(input).filter((line) => line.includes(name) && !line.includes("on top of"));
  expect(naming.filter((line) => KEEPS_OUT.test(line))).toEqual([]);
  expect(naming.join(" ")).toContain("stay open for duty and emergencies");
  for (const step of arrangedSteps(input).filter(({ title }) => english(title).includes(name)))
    expect(wordsOf(step)).not.toMatch(/No entry|workers only|barrier/);
});

test("a radio's time limit is a rule, which does not hold in distress", () => {
  const vhf = { id: "VHF", kind: "whip", position: [0, 0, 9], frequencyMHz: 156, gainDbi: 3, powerW: 25 };
  // A quarter of 6 minutes.
  expect(rulesOf(inputOf({ antennas: [{ ...vhf, dutyCycle: 0.25 }] })).join(" ")).toMatch(
    /at most 90 seconds in any 6 minutes\. This does not limit distress.*: VHF/,
  );
});

test("the induction names every place on a crowded ship, and the handout says that it cannot", () => {
  const names = Array.from({ length: 90 }, (_, i) => `Store house ${i}.`);
  const structures = names.map((id, i) => box({ id, outline: rectangle(i, 0, i + 1, 1), nobody: ["top"] }));
  const input = inputOf({ structures, antennas: [dish({ position: [0, 0, 60] })] });
  const steps = inductionSteps(input);
  const words = steps.flatMap(({ lines }) => lines.map(lineInEnglish)).join(" ");
  expect(names.filter((name) => !words.includes(name))).toEqual([]);
  expect(steps.length).toBeLessThanOrEqual(9);
  expect(rulesOf(input).join(" ")).toMatch(/\d+ more.*Ask the safety officer for the full lists/);
});

test.each([
  ["a mast", { structures: [box({ id: "Mast", look: "mast", outline: rectangle(5, 0, 6, 1), topZ: 9 })] }],
  ["no mast", {}],
  ["a saved place on deck", { workPlaces: [{ id: "a", name: "Winch", at: [3, 0, 1] }] }],
])("someone is aloft on a ship with %s", (_, fields) => {
  const { person, ladder } = arrangedSteps(inputOf(fields)).find(({ key }) => key === "aloft").shows;
  expect(person[2]).toBeGreaterThanOrEqual(1.5);
  expect(ladder[0]).toEqual([person[0], person[1], 0]);
});
