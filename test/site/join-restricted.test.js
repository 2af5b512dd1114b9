import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { accessAt } from "../../src/marking/restricted-area.ts";
import { openSite, currentSite } from "../../src/app/shared/state/site-store.ts";
import { assess } from "../../src/exposure/assess.ts";
import { areaOf, contains } from "../../src/geometry/polygon.ts";
import { joinRestrictedDecks } from "../../src/site/join-restricted.ts";
import { parseSite, readSite } from "../../src/site/read-site.ts";
import { deck, rectangle, siteOf } from "../support/sites.js";

/** Three decks with every zone accepted, split as release 1.0.0 split them. */
const stored = readSite(readFileSync("test/cases/split-decks.site.json"));
/** Its zones were drawn for sources that fall as 1/r², as small L-band domes do. */
const asDome = ({ id, position, safeDistanceM }) => ({
  id,
  position,
  kind: "whip",
  band: "L",
  radomeDiameterM: 0.3,
  distances: [{ distanceM: safeDistanceM, mWcm2: 1 }],
});
const split = parseSite({ ...stored, antennas: stored.antennas.map(asDome) });

test("a split ship has its three decks again, and the same verdict", () => {
  const site = parseSite(joinRestrictedDecks(split));
  expect(split.vessel.decks.length).toBeGreaterThan(7);
  expect(site.vessel.decks.map(({ id, name, access, holes }) => [id, name, access, holes])).toEqual([
    ["main", "Main deck", "general", []],
    ["island", "Monkey island", "general", []],
    ["top", "Crew top", "occupational", []],
  ]);
  expect(areaOf(site.vessel.decks)).toBeCloseTo(30 * 6.7 + 11 * 3.7 + 60 + 60, 1);
  expect([assess(split).verdict, assess(site).verdict]).toEqual(["compliant", "compliant"]);
  expect(joinRestrictedDecks(site)).toBe(site);
});

test("every place keeps its access", () => {
  const { decks } = joinRestrictedDecks(split).vessel;
  const seen = new Set();
  for (const part of split.vessel.decks) {
    const whole = decks.find(({ z }) => z === part.z);
    for (let x = 0.05; x < 41; x += 0.5) {
      for (let y = -3.65; y < 4; y += 0.5) {
        if (!contains([part], [x, y])) continue;
        expect([contains([whole], [x, y]), accessAt(whole, [x, y])]).toEqual([true, part.access]);
        seen.add(part.access);
      }
    }
  }
  expect(seen.size).toBe(3);
});

test("a deck of the user's own beside a restriction stays apart", () => {
  const decks = [
    deck({ id: "a", outline: rectangle(0, 0, 5, 5) }),
    deck({ id: "a-restricted", access: "none", restricted: true, outline: rectangle(5, 0, 10, 5) }),
    deck({ id: "b", outline: rectangle(10, 0, 15, 5) }),
  ];
  expect(joinRestrictedDecks(siteOf({ decks })).vessel.decks.map(({ id }) => id)).toEqual(["a", "b"]);
});

test("the page joins the parts when it opens a site", () => {
  openSite(split);
  expect(currentSite().vessel.decks).toHaveLength(3);
});
