import { describe, expect, test } from "vitest";
import { linesOf, bridgeWarnings } from "../../src/aloft/describe.ts";
import { isolate } from "../../src/aloft/isolate.ts";
import { fleetRowOf } from "../../src/fleet/fleet-row.ts";
import { contains } from "../../src/geometry/polygon.ts";
import { assess, probe } from "../../src/index.ts";
import { antennaLabels } from "../../src/marking/antenna-label.ts";
import { planMarking } from "../../src/marking/marking-plan.ts";
import { summariseLayout } from "../../src/record/compare.ts";
import { openWork, tickWork, workList } from "../../src/record/work-list.ts";
import { coverBoth } from "../../src/review/both-layouts.ts";
import { review } from "../../src/review/review.ts";
import { changeAntenna } from "../../src/site/edits.ts";
import { cancelPlanned, markDone, planChanges } from "../../src/site/plan-edits.ts";
import { asFitted } from "../../src/site/planned.ts";
import { readSite } from "../../src/site/read-site.ts";
import { relocate } from "../../src/site/relocate.ts";
import { Work } from "../../src/site/work.ts";
import { writeSite } from "../../src/site/write-site.ts";
import { deck, dish, rectangle, siteData, siteOf } from "../support/sites.js";

/* The dish gives 3.57 mW/cm² in its beam. At 1.5 m the beam is at chest height, and at 6 m it is far above a head. */
const LOW = [0, 0, 1.5];
const HIGH = [0, 0, 6];
const at = (position, fields) => siteOf({ antennas: [dish({ position, ...fields })] });
const raising = planChanges(at(LOW), at(HIGH));
const POSITION = [{ path: ["antennas", "dish", "position"] }];

describe("a planned change", () => {
  test("is a condition of the verdict, with the verdict as fitted beside it, in a saved file too", () => {
    const { verdict, asFitted: now, conditions } = assess(readSite(writeSite(raising)));
    expect([verdict, now]).toEqual(["compliant", { verdict: "not-compliant", compliant: false }]);
    expect(conditions[0]).toMatchObject({ code: "planned", antennaId: "dish" });
  });

  test("has a finding that names the deck that is over its limit until then", () => {
    const { severity, message } = review(raising).findings.find(({ code }) => code === "as-fitted");
    expect([severity, message]).toEqual([
      "warning",
      expect.stringMatching(/^Until the planned work is done: deck: \d+ m² over/),
    ]);
  });

  test("leaves nothing behind once it is done, or cancelled", () => {
    expect(markDone(raising, POSITION)).toEqual(at(HIGH));
    expect(cancelPlanned(raising, POSITION)).toEqual(at(LOW));
    expect(review(markDone(raising, POSITION))).not.toHaveProperty("asFitted");
  });

  test("keeps what is on board through a second plan, and a new name is no work", () => {
    const again = planChanges(raising, changeAntenna(raising, "dish", { position: [0, 0, 7], name: "Aft" }));
    expect(again.planned).toEqual([{ path: ["antennas", "dish", "position"], before: LOW }]);
    expect(asFitted(again).antennas[0].name).toBe("Aft");
  });

  test("to a structure's look is work, since the look says whether people can be there", () => {
    const roof = { id: "roof", outline: rectangle(4, -2, 8, 2), bottomZ: 0, topZ: 5 };
    const [house, funnel] = ["house", "funnel"].map((look) =>
      siteOf({ structures: [{ ...roof, look }], antennas: at(HIGH).antennas }),
    );
    const { verdict, asFitted: now } = review(planChanges(house, funnel));
    expect([verdict, now?.verdict]).toEqual([review(funnel).verdict, review(house).verdict]);
    expect(planChanges(house, funnel).planned).toEqual([
      { path: ["vessel", "structures", "roof", "look"], before: "house" },
    ]);
  });

  test("moves with the ship", () => {
    const moved = relocate(raising, { plan: ([x, y]) => [x + 10, y], riseM: 1 });
    expect([moved, asFitted(moved)].map(({ antennas }) => antennas[0].position)).toEqual([
      [10, 0, 7],
      [10, 0, 2.5],
    ]);
  });

  test("is ticked together with the figures that it cannot be without", () => {
    const larger = planChanges(
      at(HIGH, { radomeDiameterM: 1.3 }),
      at(HIGH, { diameterM: 1.4, radomeDiameterM: 1.8 }),
    );
    expect(markDone(larger, [{ path: ["antennas", "dish", "diameterM"] }]).planned).toBeUndefined();
  });

  test.each([
    [["antennas", "gone", "powerW"], 8, /planned\[0\]\.path.*"gone".*names nothing/],
    [["antennas", "dish", "powerW"], -8, /planned.*powerW.*-8 is not allowed/],
    [["antennas", "dish", "position", "0"], 1, /names nothing/],
    [["antennas", "dish", "power"], 8, /"power" is not a known field/],
    [["antennas", "old"], { ...dish({ id: "other" }) }, /names nothing/],
    [["planned"], [{ path: ["name"], before: "x" }], /names nothing/],
    [["vessel", "decks"], 5, /names nothing/],
  ])("that is wrong is refused, never taken as done: %j", (path, before, message) => {
    expect(() => readSite(JSON.stringify(siteData({ planned: [{ path, before }] })))).toThrow(message);
  });

  test("is told at a probed point", () => {
    const { generalRatio, findings } = probe(raising, [3, 0, 1.8]);
    expect(generalRatio).toBeLessThan(1);
    expect(findings.find(({ code }) => code === "planned").message).toMatch(
      /As fitted.* 35\d % of the public limit/,
    );
  });
});

test("a fleet row is not shared between sisters that differ in one figure, or in what is planned", () => {
  const rows = [at(HIGH), at(LOW), raising, { ...at(HIGH), name: "Sister" }].map(fleetRowOf);
  expect(rows.map(({ name, compliant, asFitted: now }) => [name, compliant, now?.compliant])).toEqual([
    ["Test", true, undefined],
    ["Test", false, undefined],
    ["Test", true, false],
    ["Sister", true, undefined],
  ]);
});

describe("both layouts are covered", () => {
  const long = [deck({ outline: rectangle(-60, -8, 60, 8) })];
  const ship = (...antennas) => siteOf({ decks: long, antennas });
  const [aft, fore] = [-40, 40].map((x) => dish({ position: [x, 0, 1.5] }));
  const zonesOf = (site) => planMarking(site, review(site)).zones;

  test.each([
    ["moved", ship(aft), ship(fore)],
    ["replaced", ship(aft), ship({ ...fore, id: "new" })],
  ])("by the zones and the briefing, for a dish that is to be %s", (_, before, after) => {
    const site = planChanges(before, after);
    const { assessment } = coverBoth(site, review(site));
    for (const zones of [zonesOf(site), assessment.decks[0].zones])
      expect([-38, 0, 38].map((x) => contains(zones, [x, 0]))).toEqual([true, false, true]);
  });

  test("by the briefing's verdict, and by a deck that is only planned to be closed", () => {
    expect(coverBoth(raising, review(raising)).assessment.verdict).toBe("not-compliant");
    const closing = planChanges(
      at(LOW),
      siteOf({ decks: [deck({ access: "none" })], antennas: at(LOW).antennas }),
    );
    expect(new Set(zonesOf(closing).map(({ status }) => status))).toEqual(new Set(["needed"]));
  });

  test("by a restriction, which is not called unneeded before the work is done", () => {
    const decks = [deck({ restrictions: [{ access: "occupational", outline: rectangle(-9, -7, 9, 7) }] })];
    const [before, after] = [LOW, HIGH].map((position) => siteOf({ decks, antennas: [dish({ position })] }));
    const unneeded = (site) => review(site).findings.some(({ code }) => code === "restriction-not-needed");
    expect([after, planChanges(before, after)].map(unneeded)).toEqual([true, false]);
  });

  test.each([
    [16, 4],
    [4, 16],
  ])("by a label, which has the longer distance from %d W to %d W", (from, to) => {
    const site = planChanges(at(HIGH, { powerW: from }), at(HIGH, { powerW: to }));
    expect(antennaLabels(coverBoth(site, review(site)).site)[0].antenna.powerW).toBe(16);
  });

  test("by work aloft, for a dish that is to be removed or raised", () => {
    const work = Work.parse({ at: [-35, 0, 2] });
    const far = { ...fore, id: "far", position: [55, 0, 30] };
    for (const after of [ship(far), ship({ ...aft, position: [-40, 0, 20] }, far)]) {
      expect(isolate(after, work).isolate).toEqual([]);
      const site = planChanges(ship(aft, far), after);
      expect(linesOf(site, isolate(site, work)).off.map(({ name }) => name)).toEqual(["dish"]);
    }
  });

  test("and the bridge is not told that it keeps a radar that is not yet on board", () => {
    const radar = (id, x) => ({
      id,
      kind: "radar",
      band: "X",
      peakKw: 10,
      scannerLengthM: 1.8,
      position: [x, 0, 10],
    });
    const site = planChanges(ship(radar("old", -50)), ship(radar("old", -50), radar("new", 50)));
    const [warning] = bridgeWarnings(site, isolate(site, Work.parse({ at: [-50, 0, 10] })));
    expect(warning.message.id).toBe("isolation.noRadar");
  });
});

test("the work list has the signs, the change and the proof, and then the signs to take down", () => {
  const listOf = (site) => workList(site, summariseLayout(site).postings);
  const kinds = (site) => [...new Set(openWork(listOf(site)).map(({ kind }) => kind))];
  const tick = (site, kind) =>
    tickWork(
      site,
      listOf(site).filter((item) => item.kind === kind),
      new Date(2026, 0, 2),
    );
  const zones = [{ startDeg: 0, stopDeg: 360, maxElevationDeg: 60 }];
  const wide = (fields) =>
    siteOf({
      decks: [deck({ outline: rectangle(-40, -8, 40, 8) })],
      antennas: [dish({ position: [0, 0, 4], ...fields })],
      motion: { rollDeg: 15 },
    });
  let site = planChanges(wide(), wide({ noTransmitZones: zones }));
  expect(kinds(site)).toEqual(["post", "change", "prove"]);
  site = tick(site, "post");
  expect(kinds(site)).toEqual(["change", "prove"]);
  site = tick(tick(site, "change"), "prove");
  expect(kinds(site)).toEqual(["take-down"]);
  site = tick(site, "take-down");
  expect(kinds(site)).toEqual([]);
  expect(
    kinds(changeAntenna(site, "dish", { noTransmitZones: [{ ...zones[0], maxElevationDeg: 61 }] })),
  ).toEqual(["prove"]);
  expect(kinds(changeAntenna(site, "dish", { powerW: 32 }))).toEqual(["post", "take-down"]);
});
