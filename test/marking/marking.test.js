import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { acceptRestrictions, releaseRestriction } from "../../src/marking/accept-restriction.ts";
import { planMarking } from "../../src/marking/marking-plan.ts";
import { moveSign, removeSign } from "../../src/marking/sign-edits.ts";
import { assess } from "../../src/exposure/assess.ts";
import { compareReadings } from "../../src/exposure/survey.ts";
import { areaOf } from "../../src/geometry/polygon.ts";
import { changeAntenna } from "../../src/site/edits.ts";
import { parseSite, readSite } from "../../src/site/read-site.ts";
import { check, dishFigures, motion, mutingRules, real } from "../support/arbitraries.js";
import { inZones } from "../support/reference.js";
import { deck, dish, readCase, rectangle, siteOf } from "../support/sites.js";

const planOf = (site) => planMarking(site, assess(site));
const placesM2 = (assessment) => areaOf(assessment.decks.flatMap(({ places }) => places));
const acceptAll = (site, { zones } = planOf(site)) => parseSite(acceptRestrictions(site, zones, zones));

/** A source that is over the public limit within `reachM` of [x, 0] and over the worker limit within 0.45 of that. */
const source = (x, reachM) => ({
  id: "radar",
  kind: "rated",
  position: [x, 0, 1],
  frequencyMHz: 9400,
  safeDistanceM: reachM,
  referenceMWcm2: 1,
});
/** A walkway 2 m wide, reached from x = 0 to 10 by a source 20 m off its aft end. */
const walkway = (fields) =>
  siteOf({ decks: [deck({ outline: rectangle(0, -1, 40, 1) })], antennas: [source(-20, 30)], ...fields });

const anyDish = fc
  .tuple(real(-16, 16), real(-8, 8), real(1, 4.5), dishFigures, mutingRules)
  .map(([x, y, z, figures, rules]) => ({ position: [x, y, z], ...figures, ...rules }));
const sites = fc.tuple(fc.array(anyDish, { minLength: 1, maxLength: 3 }), motion).map(([dishes, sea]) =>
  siteOf({
    decks: [
      deck({
        outline: [
          [-20, -9],
          [12, -10.3],
          [21, 0],
          [12, 10.3],
          [-20, 9],
        ],
        holes: [rectangle(4, 1, 7, 4)],
      }),
    ],
    structures: [
      {
        id: "house",
        outline: [
          [-9, -4],
          [-3, -4.7],
          [-2, 0],
          [-9, 1],
        ],
        bottomZ: 0,
        topZ: 3,
      },
    ],
    antennas: dishes.map((fields, i) => ({ id: `a${i}`, ...fields })),
    motion: sea,
  }),
);

function expectSoundPlan(site) {
  const assessment = assess(site);
  const plan = planMarking(site, assessment);
  for (const result of assessment.decks) {
    for (const computed of result.zones) {
      const painted = plan.zones.filter(
        ({ deckId, tier }) => deckId === result.id && (tier === computed.tier || tier === "occupational"),
      );
      // Each corner's surroundings, where a shape that cut a corner would show.
      const points = computed.outline.flatMap(([x, y]) =>
        [0.7, 2, 3.3, 4.6, 5.9].flatMap((turn) =>
          [0.01, 0.4].map((r) => [x + r * Math.cos(turn), y + r * Math.sin(turn)]),
        ),
      );
      expect(points.filter(([x, y]) => inZones([computed], x, y) && !inZones(painted, x, y))).toEqual([]);
    }
  }
  expect(plan.findings).toEqual([]);
  const accepted = acceptAll(site, plan);
  const after = assess(accepted);
  expect(after.decks.filter(({ compliant }) => !compliant)).toEqual([]);
  expect(after.verdict).toBe(
    assessment.placesInDoubt.length + after.reflections.length > 0 ? "in-doubt" : "compliant",
  );
  expect(after.decks).toHaveLength(assessment.decks.length);
  expect(placesM2(after)).toBeCloseTo(placesM2(assessment), 1);
  expect(planMarking(accepted, after).findings).toEqual([]);
  return plan;
}

test("restriction zones hold their computed zones, are signed, and accepting them makes the ship comply", () => {
  let zones = 0;
  check(60, sites, (site) => void (zones += expectSoundPlan(site).zones.length));
  expect(zones).toBeGreaterThan(60);
});

test.each(["ferry", "cruise-ship"])("the %s's zones are sound and have few corners", (name) => {
  const { zones } = expectSoundPlan(readSite(readFileSync(`models/${name}.site.json`)));
  expect(Math.max(...zones.map(({ outline }) => outline.length))).toBeLessThanOrEqual(14);
});

test("the large ship's zones are sound", () => {
  expect(expectSoundPlan(parseSite(readCase("large-ship.site.json"))).zones.length).toBeGreaterThan(4);
});

test("only the open edge needs a barrier, before and after the zone is accepted", () => {
  for (const [site, status] of [
    [walkway(), "needed"],
    [acceptAll(walkway()), "accepted"],
  ]) {
    const { zones, signs } = planOf(site);
    expect(zones).toMatchObject([
      { label: "R1", tier: "general", level: "notice", status, barrierM: expect.closeTo(2, 2) },
    ]);
    expect(zones[0].outline).toHaveLength(4);
    expect(zones[0].areaM2).toBeGreaterThan(20);
    expect(zones[0].areaM2).toBeLessThan(21);
    expect(signs).toMatchObject([
      { level: "notice", reason: "approach", zoneLabels: ["R1"], antennaIds: ["radar"] },
    ]);
  }
});

test("a wall needs no barrier, but an adjoining deck does", () => {
  const wall = { id: "wall", outline: rectangle(8, -2, 14, 2), bottomZ: 0, topZ: 3 };
  expect(planOf(walkway({ structures: [wall] })).zones[0].barrierM).toBe(0);
  const decks = [
    deck({ outline: rectangle(0, -1, 5, 1) }),
    deck({ id: "beside", z: 0.2, outline: rectangle(0, 1, 5, 40) }),
  ];
  const { zones } = planOf(walkway({ decks }));
  expect(zones.map(({ barrierM }) => barrierM > 0)).toEqual([false, true]);
});

test("signs rise from NOTICE to CAUTION to WARNING with the exposure", () => {
  // At the walkway's end, 5 m from the source, the density is (reach / 5)² mW/cm².
  const levels = (reachM) =>
    planOf(walkway({ antennas: [source(-5, reachM)] })).zones.map(({ level }) => level);
  expect([levels(4.9), levels(11), levels(35), levels(36)]).toEqual([
    [],
    ["notice"],
    ["notice", "caution"],
    ["notice", "warning"],
  ]);
});

test("a long barrier has a sign at least every 10 m", () => {
  const { zones, signs } = planOf(
    siteOf({ decks: [deck({ outline: rectangle(0, -22, 40, 22) })], antennas: [source(-900, 910)] }),
  );
  expect(zones[0].barrierM).toBeCloseTo(44, 1);
  expect(signs).toHaveLength(5);
});

test("a ladder gets the gravest sign of the deck it leads to, and none if that deck is clear", () => {
  const decks = [
    deck({ outline: rectangle(0, -1, 40, 1) }),
    deck({ id: "apart", outline: rectangle(50, -1, 60, 1) }),
  ];
  const entrances = [
    { id: "a", kind: "ladder", at: [39, 0, 0] },
    { id: "b", kind: "door", at: [55, 0, 0] },
  ];
  const { signs } = planOf(walkway({ decks, antennas: [source(-5, 20)], marking: { entrances } }));
  expect(signs.filter(({ reason }) => reason !== "approach")).toMatchObject([
    { reason: "ladder", level: "caution", at: [39, 0, 0] },
  ]);
});

test("edits outlast a reassessment, and an unsigned zone is a finding", () => {
  const [sign] = planOf(walkway()).signs;
  const shifted = (site) => planOf(parseSite(changeAntenna(site, "radar", { safeDistanceM: 30.5 })));
  expect(shifted(moveSign(walkway(), sign, [12, 0.9, 0]))).toMatchObject({
    signs: [{ at: [12, 0.9, 0], reason: "placed" }],
    findings: [],
  });
  expect(shifted(removeSign(walkway(), sign))).toMatchObject({
    signs: [],
    findings: [{ code: "zone-unsigned" }],
  });
  expect(shifted(moveSign(walkway(), sign, [30, 0, 0])).findings.map(({ code }) => code)).toEqual([
    "zone-unsigned",
    "sign-stray",
  ]);
});

test("a reading above the prediction is a finding", () => {
  // The near field of this dish is 3.57 mW/cm².
  const readings = [3.5, 3.6].map((mWcm2, i) => ({ id: `M${i + 1}`, at: [5, 0, 4], mWcm2 }));
  const site = siteOf({ antennas: [dish()], readings });
  expect(compareReadings(site).map(({ higher }) => higher)).toEqual([false, true]);
  expect(assess(site).findings.filter(({ code }) => code === "reading-higher")).toMatchObject([
    { message: expect.stringContaining("M2") },
  ]);
});

const accepted = (site, tier) =>
  planOf(site).zones.find((zone) => zone.status === "accepted" && (!tier || zone.tier === tier));
const statuses = (site) => planOf(site).zones.map(({ tier, status }) => `${tier} ${status}`);

test("restrictions are zones of a deck that stays whole, and are lifted one at a time", () => {
  const before = walkway({ antennas: [source(20, 10)] });
  let site = acceptAll(before);
  expect(assess(site).compliant).toBe(true);
  expect(site.vessel.decks).toMatchObject(before.vessel.decks);
  expect(statuses(site)).toEqual(["general accepted", "occupational accepted"]);

  site = parseSite(releaseRestriction(site, accepted(site, "occupational")));
  expect(statuses(site)).toEqual(["general accepted", "occupational needed"]);
  expect(assess(site).compliant).toBe(false);

  expect(parseSite(releaseRestriction(site, accepted(site, "general")))).toEqual(before);
});

test("a hazard that outgrows its restrictions needs new zones, which join them when accepted", () => {
  const site = acceptAll(walkway({ antennas: [source(20, 10)] }));
  const grown = parseSite(changeAntenna(site, "radar", { safeDistanceM: 15 }));
  expect(assess(grown).compliant).toBe(false);
  expect(statuses(grown)).toEqual(expect.arrayContaining(["general needed", "occupational needed"]));
  expect(assess(acceptAll(grown)).compliant).toBe(true);
  expect(statuses(acceptAll(grown))).toEqual(["general accepted", "occupational accepted"]);
});

test.each([0, 1, 20, 39, 40])(
  "a deck that is all zone keeps its sign at the way in (source at %d m)",
  (x) => {
    const before = walkway({ antennas: [source(x, 42)] });
    const signs = (site) => planOf(site).signs.map(({ level, reason }) => `${level} ${reason}`);
    expect(signs(before)).toContain("notice way-in");
    expect(signs(acceptAll(before))).toEqual(signs(before));
  },
);

test("an indoor deck's sign goes by its whole headroom", () => {
  // 50 mW/cm², ten times the worker limit, is reached within 20 / √50 = 2.8 m of a source 6 m up.
  const level = (fields) =>
    planOf(
      walkway({
        decks: [deck({ outline: rectangle(0, -1, 40, 1), ...fields })],
        antennas: [{ ...source(20, 20), position: [20, 0, 6] }],
      }),
    ).zones.at(-1).level;
  expect([level({}), level({ indoors: true, headroomM: 5 })]).toEqual(["caution", "warning"]);
});

test("places that nobody goes to are named only if they are over the limit", () => {
  const box = (id, x, nobody) => ({
    id,
    look: "cargo",
    outline: rectangle(x, -1, x + 2, 1),
    bottomZ: 0,
    topZ: 3,
    nobody,
  });
  const structures = [box("near", 2, ["top"]), box("unanswered", 5), box("far", 30, ["top"])];
  expect(planOf(walkway({ structures })).keepOff).toEqual(["near, on top"]);
});

test.each(["ferry", "cruise-ship"])("accepting and lifting on the %s changes no deck", (name) => {
  const before = readSite(readFileSync(`models/${name}.site.json`, "utf8"));
  const { zones, signs } = planOf(before);
  let site = parseSite(acceptRestrictions(before, zones, zones));
  expect(site.vessel.decks).toMatchObject(before.vessel.decks);
  const after = planOf(site);
  expect(after.signs.map(({ level, reason }) => level + reason).sort()).toEqual(
    signs.map(({ level, reason }) => level + reason).sort(),
  );
  for (const zone of after.zones.filter(({ status }) => status === "accepted"))
    site = releaseRestriction(site, zone);
  expect(site).toEqual(before);
});

test("the ferry's zones keep their numbers when they are accepted", () => {
  const ferry = readSite(readFileSync("models/ferry.site.json", "utf8"));
  const numbered = (site) =>
    planOf(site).zones.map(({ label, tier, outline }) => [
      label,
      tier,
      Math.round(Math.max(...outline.map(([x]) => x))),
    ]);
  expect(numbered(acceptAll(ferry))).toEqual(numbered(ferry));
});

test("an inner zone that reaches the outer one's edge shares its barrier, and both are plain boxes", () => {
  // With the dish here, the zone is a strip of nearly even width.
  const ferry = JSON.parse(readFileSync("models/ferry.site.json", "utf8"));
  ferry.antennas[0].position = [24, 6.5, 16];
  const zones = planOf(readSite(JSON.stringify(ferry))).zones.filter(({ deckId }) => deckId === "sun-deck");
  expect(zones.map(({ tier, outline }) => [tier, outline.length <= 5])).toEqual([
    ["general", true],
    ["occupational", true],
  ]);
  // One line along the 31 m strip and one across it, with a short end at the forward corner.
  expect(zones[0].barrierM + zones[1].barrierM).toBeLessThan(38);
});
