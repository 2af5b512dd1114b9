import { expect, test } from "vitest";
import { assess } from "../../src/exposure/assess.ts";
import { emittersOf } from "../../src/exposure/emitter.ts";
import { judgedSpaces } from "../../src/exposure/judged-spaces.ts";
import { describeOutcome } from "../../src/fixes/describe-plan.ts";
import { areaByCause, violationsIn } from "../../src/fixes/problem.ts";
import { closuresFor } from "../../src/fixes/restrict.ts";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";

// Each floor both reflects the beam and lets it through, so its paths double at every one.
const floors = Array.from({ length: 6 }, (_, i) =>
  deck({ id: `floor ${i}`, z: 10 + i, access: "none", outline: rectangle(-30, -30, 30, 30) }),
);
// They are behind the beam, so no path that is followed comes to them.
const people = deck({ id: "people", outline: rectangle(-1, -21, 1, -20) });
const beyond = deck({ id: "beyond", outline: rectangle(900, 0, 901, 1) });

test("a space that a beam with too many paths may reach is a violation, and no rope cures it", () => {
  const site = siteOf({
    decks: [people, beyond, ...floors],
    antennas: [dish({ position: [0, 0, 12.5], pointing: { azimuthDeg: 270, elevationDeg: 45 } })],
  });
  const violations = violationsIn(judgedSpaces(site), emittersOf(site, "pointed"));
  expect(violations.map(({ space, zones, bounces }) => [space.name, zones, bounces])).toEqual([
    ["people", [], []],
  ]);
  expect([...areaByCause(violations).keys()]).toEqual(["dish"]);
  expect(closuresFor({ site, violations }).reason).toMatch(/too many reflections.*may reach people/);
});

test("a plan that leaves such a space says that it is not known", () => {
  const remaining = [{ name: "people", antennaIds: ["dish"], notFollowed: true }];
  const plan = { needed: true, assessment: assess(siteOf({ decks: [beyond] })), remaining };
  expect(describeOutcome(plan, siteOf())).toEqual([
    "This plan does not make the ship comply.",
    expect.stringMatching(/^Not known with the safety allowance: people. The beam of dish has too many/),
  ]);
});
