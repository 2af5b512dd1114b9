import { expect, test } from "vitest";
import { planMarking } from "../../src/marking/marking-plan.ts";
import { review } from "../../src/review/review.ts";
import { whereRules } from "../../src/training/rules/ship-rules.ts";
import { siteOf } from "../support/sites.js";

test.each([
  [true, "rule.leaveForRadio"],
  [false, "rule.askForRadio"],
])("the crew wait for the bridge's warning only where it has that rule: clearFirst %s", (clearFirst, id) => {
  const site = siteOf({
    antennas: [{ id: "hf", kind: "hf", position: [0, 0, 5], powerW: 250, lengthM: 8, clearFirst }],
  });
  const assessment = review(site);
  const rules = whereRules({ site, assessment, plan: planMarking(site, assessment) });
  expect(rules.map(({ text }) => text.id)).toEqual([id]);
});
