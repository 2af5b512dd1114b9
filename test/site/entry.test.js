import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { assess } from "../../src/exposure/assess.ts";
import { describeVerdict, isDraft } from "../../src/exposure/describe.ts";
import { applyChanges, checkChanged, needsNoFix } from "../../src/fixes/changes.ts";
import { blankSite } from "../../src/site/blank-site.ts";
import { describeHeight } from "../../src/site/heights.ts";
import { freeMounting, landingsFrom, mountedUnder } from "../../src/site/mounting.ts";
import { parseSite } from "../../src/site/read-site.ts";
import { VESSEL_TYPES, vesselFromDimensions } from "../../src/site/templates/vessel-types.ts";
import { confirmHeights, heightQuery } from "../../src/site/unlikely-height.ts";
import { confirmVessel } from "../../src/site/vessel-edits.ts";
import { deck, dish, readCase, rectangle, siteOf } from "../support/sites.js";

const MAST = { id: "mast", look: "mast", outline: rectangle(-1, -1, 1, 1), bottomZ: 10, topZ: 22 };
const HOUSE = { id: "house", look: "house", outline: rectangle(-30, -4, -20, 4), bottomZ: 10, topZ: 13 };
const DECKS = [deck({ id: "main", z: 10, outline: rectangle(-40, -8, 40, 8) })];
/** Its dish is too weak to put anyone over a limit, wherever it stands. */
const shipWith = (position, structures = [MAST, HOUSE]) =>
  siteOf({ decks: DECKS, structures, antennas: [dish({ position, powerW: 0.1 })] });
const reopened = (site) => parseSite(JSON.parse(JSON.stringify(site)));

describe("a typed height of 3 m", () => {
  const { vessel } = shipWith([5, 0, 13]);
  test.each([
    ["the deck", [10, 0, 10], 13],
    ["the mast, 3 m up", [1, 0, 13], 13],
    ["the mast on the plan, which gives its top", [0, 0, 22], 13],
    ["a yard over the side", [0, 9, 18], 13],
    ["a wall", [-20, 0, 12], 13],
    ["a roof", [-25, 0, 13], 16],
  ])("and a click on %s", (_, at, z) => expect(mountedUnder(vessel, at, 3)).toEqual([at[0], at[1], z]));

  test("is not added to the masthead by a drag, unless the antenna starts there", () => {
    const idsFrom = (start) => landingsFrom(vessel, start).structures.map(({ id }) => id);
    expect([idsFrom([5, 0, 13]), idsFrom([0, 0, 23])]).toEqual([["house"], ["mast", "house"]]);
  });

  test("holds before any click", () => expect(freeMounting(vessel, [], undefined, 3)).toEqual([0, 0, 13]));
});

test("a height is told from its datum and from its deck", () => {
  const site = shipWith([5, 0, 13]);
  const named = (datum) => ({ ...site, vessel: { ...site.vessel, datum } });
  expect(describeHeight(named("baseline"), [5, 0, 13])).toBe(
    "13.0 m above the baseline, and 3.0 m above main",
  );
  expect(describeHeight(named("waterline"), [-25, 0, 15])).toBe(
    "15.0 m above the waterline, and 2.0 m above the top of house",
  );
  expect(describeHeight(site, [5, 0, 4])).toBe("4.0 m above level 0, and 6.0 m below main");
  expect(blankSite("New").vessel.datum).toBe("baseline");
});

describe("an unlikely height", () => {
  test.each([
    ["in feet, over the masthead", [3, 0, 59], /49.0 m above main.*in feet/],
    ["in feet, away from the mast and lower than its top", [30, 0, 21.5], /11.5 m above main.*in feet/],
    ["from the waterline, typed as above the deck", [30, 0, 19], /9.0 m above main.*another line/],
    ["in feet, on a ship that shows no mast", [3, 0, 46], /in feet/, [HOUSE]],
    ["from the deck, typed as z", [5, 0, 3], /7.0 m below main.*below every deck/],
    ["from the waterline, on a ship traced from the keel", [-25, 0, 11], /inside house/],
  ])("%s leaves a draft in doubt until it is confirmed", (_, position, message, structures) => {
    const site = shipWith(position, structures);
    const before = assess(site);
    expect([before.verdict, isDraft(before)]).toEqual(["in-doubt", true]);
    expect(before.findings.find(({ code }) => code === "unlikely-height").message).toMatch(message);
    expect(describeVerdict(before)).toContain("1 antenna is at an unlikely height");
    expect(heightQuery(reopened(confirmHeights(site, site.antennas)), site.antennas[0])).toBeUndefined();
  });

  test("is asked again when it changes, and for each antenna", () => {
    const site = shipWith([3, 0, 40]);
    const confirmed = confirmHeights(site, site.antennas);
    expect(assess(confirmed).verdict).toBe("compliant");
    expect(heightQuery(confirmed, { ...site.antennas[0], position: [3, 0, 41] })).toBeDefined();
    expect(heightQuery(confirmed, { ...site.antennas[0], id: "other" })).toBeDefined();
  });

  test.each([[[3, 0, 20]], [[0, 0, 24]], [[0, 0, 15]], [[30, 0, 18]], [[-20.2, 0, 12]]])(
    "is not %j",
    (position) => {
      const site = shipWith(position);
      expect(heightQuery(site, site.antennas[0])).toBeUndefined();
    },
  );

  test("is on no sample and no ordinary ship", () => {
    const samples = ["ferry", "tanker", "supply-vessel", "cruise-ship"].map((name) =>
      JSON.parse(readFileSync(new URL(`../../models/${name}.site.json`, import.meta.url), "utf8")),
    );
    const ordinary = ["trawler", "coaster"].map((name) => readCase(`ordinary/${name}.site.json`));
    for (const site of [...samples, ...ordinary].map((each) => parseSite(each)))
      expect(site.antennas.flatMap((antenna) => heightQuery(site, antenna) ?? [])).toEqual([]);
  });

  test("is neither made nor settled by a fix", () => {
    const raised = (z) => {
      const site = shipWith([30, 0, z]);
      const [before] = site.antennas;
      return applyChanges(site, [{ before, after: { ...before, position: [30, 0, z + 6] } }]);
    };
    expect([assess(raised(18)).verdict, assess(raised(40)).verdict]).toEqual(["compliant", "in-doubt"]);
    expect(needsNoFix(checkChanged(raised(40)))).toBe(true);
  });
});

test("a template is a draft in doubt, also once saved, until it is confirmed", () => {
  const site = reopened({
    ...blankSite("Mine"),
    vessel: vesselFromDimensions("supply", VESSEL_TYPES[1].usual),
    antennas: [dish({ position: [61, 0, 20], powerW: 0.1 })],
  });
  const before = assess(site);
  expect([describeVerdict(before), isDraft(before)]).toEqual([
    "In doubt: the decks are an unconfirmed template",
    true,
  ]);
  expect(needsNoFix(checkChanged(site))).toBe(true);
  const after = assess(confirmVessel(site));
  expect([after.verdict, isDraft(after)]).toEqual(["compliant", false]);
  expect(after.conditions.map(({ code }) => code)).toEqual(["minimum-elevation", "permit-to-work"]);
});
