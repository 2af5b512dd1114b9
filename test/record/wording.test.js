import { expect, test } from "vitest";
import { summariseLayout } from "../../src/record/compare.ts";
import { effectOf } from "../../src/record/effect.ts";
import { postingsOf } from "../../src/record/postings.ts";

import { stateOf } from "../../src/site/revisions.ts";
import { dish, siteOf } from "../support/sites.js";

const VHF = { id: "VHF", kind: "whip", band: "VHF", lengthM: 1.3, position: [0, 0, 20], dutyCycle: 0.5 };
const SHIP = siteOf({ antennas: [dish({ position: [0, 0, 30] }), VHF], crewLanguage: "es" });
const SUMMARY = summariseLayout(SHIP);
const summaryOf = (site) => ({ ...SUMMARY, postings: postingsOf(site, SUMMARY.assessment, SUMMARY.plan) });
const corrected = (id, sentence) => ({ languages: [{ id, sentences: { [sentence]: "Other words" } }] });

const [SIGNS, BRIEFING, SHEETS] = [
  "the signs and their schedule",
  "the briefing and its handout",
  "the isolation sheets",
];

test.each([
  [{ crewLanguage: "ru" }, ["L1", "L2", "N1"], [SIGNS, BRIEFING, SHEETS]],
  [{ crewLanguage: undefined }, ["L1", "L2", "N1"], [SIGNS, BRIEFING, SHEETS]],
  [
    { languages: [{ id: "es", checkedBy: "Bosun", sentences: {} }] },
    ["L1", "L2", "N1"],
    [SIGNS, BRIEFING, SHEETS],
  ],
  [corrected("en", "common.implants"), ["L1", "L2", "N1"], [SIGNS, BRIEFING]],
  [corrected("es", "label.beamTurns"), ["L1"], [SIGNS, BRIEFING]],
  [corrected("es", "notice.distress"), ["N1"], [SIGNS, BRIEFING]],
  [corrected("es", "tag.distress"), [], [SHEETS]],
  [corrected("ru", "common.implants"), [], []],
])("after %j, the sheets to replace are %j", (change, labels, papers) => {
  const after = { ...SHIP, ...change };
  const effect = effectOf(
    { before: stateOf(SHIP), after: stateOf(after) },
    summaryOf(SHIP),
    summaryOf(after),
  );
  expect(effect.signs.replace.map(({ label }) => label).filter((label) => !label.startsWith("S"))).toEqual(
    labels,
  );
  expect(
    effect.papers.filter((paper) => [SIGNS, BRIEFING, SHEETS, "the zone drawing"].includes(paper)),
  ).toEqual(papers);
});
