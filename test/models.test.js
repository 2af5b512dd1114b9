import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { assess } from "../src/exposure/assess.ts";
import { ringContains } from "../src/geometry/polygon.ts";
import { review } from "../src/review/review.ts";
import { readSite } from "../src/site/read-site.ts";
import { VESSEL_TYPES, vesselFromDimensions } from "../src/site/templates/vessel-types.ts";

const sample = (name) => readSite(readFileSync(`models/${name}.site.json`));
const assessed = new WeakMap();
const inEnvelope = (site) =>
  assessed.get(site) ?? assessed.set(site, assess(site, { mode: "envelope" })).get(site);
const failedDecks = (site) => inEnvelope(site).decks.filter(({ compliant }) => !compliant);

describe.each([
  ["ferry", "ferry", ["Sun deck"]],
  ["supply-vessel", "supply", []],
  ["tanker", "tanker", []],
  ["cruise-ship", "cruise", ["Sports deck", "Sun deck", "Mast deck"]],
])("%s", (name, type, failing) => {
  const site = sample(name);

  test("fails only on the decks it is meant to, in a seaway", () => {
    expect(site.motion.rollDeg).toBeGreaterThan(5);
    expect(failedDecks(site).map((deck) => deck.name)).toEqual(failing);
    expect(inEnvelope(site).placesInDoubt).toEqual([]);
    expect(inEnvelope(site).verdict).toBe(failing.length > 0 ? "not-compliant" : "compliant");
  });

  test("carries a full fit, which raises no warning", () => {
    const kinds = new Set(site.antennas.map(({ kind }) => kind));
    for (const kind of ["dish", "radar", "whip", "hf", "receiver"]) expect(kinds).toContain(kind);
    expect(inEnvelope(site).findings.filter(({ severity }) => severity === "warning")).toEqual([]);
  });

  test("has 3 dB in hand on every deck from all but its dishes", () => {
    const others = { ...site, antennas: site.antennas.filter(({ kind }) => kind !== "dish"), marginDb: 3 };
    expect(failedDecks(others)).toEqual([]);
  });

  test("gets no warning, and no reflection reaches anyone", () => {
    const { findings, reflections } = review(site);
    expect(findings.filter(({ severity }) => severity === "warning")).toEqual([]);
    expect(reflections).toEqual([]);
  });

  test("is its template at the usual size, and says that it is illustrative", () => {
    const { usual } = VESSEL_TYPES.find(({ id }) => id === type);
    const shapesOf = ({ hull, decks, structures }) =>
      [hull, ...decks, ...structures].map((each) => ({
        ...each,
        nobody: undefined,
        solid: undefined,
        access: undefined,
      }));
    expect(shapesOf(site.vessel)).toEqual(shapesOf(vesselFromDimensions(type, usual)));
    expect(site.notes).toMatch(/^Illustrative/);
  });

  test("has every radome over a deck and outside every structure", () => {
    for (const { id, position } of site.antennas) {
      const under = (items) => items.filter(({ outline }) => ringContains(outline, position));
      expect(
        under(site.vessel.decks).some(({ z }) => z < position[2]),
        id,
      ).toBe(true);
      expect(
        under(site.vessel.structures).filter(({ topZ }) => topZ > position[2]),
        id,
      ).toEqual([]);
    }
  });
});

describe("the ferry's Aft VSAT", () => {
  const ferry = sample("ferry");
  const changed = (change) => ({
    ...ferry,
    antennas: ferry.antennas.map((dish) => (dish.name === "Aft VSAT" ? { ...dish, ...change(dish) } : dish)),
  });

  test("alone puts tens of square metres over the public limit, and a few over the worker limit", () => {
    const [sunDeck] = failedDecks(ferry);
    expect(sunDeck.areaOverGeneralM2).toBeGreaterThan(20);
    expect(sunDeck.areaOverGeneralM2).toBeLessThan(100);
    expect(sunDeck.areaOverOccupationalM2).toBeGreaterThan(0);
    expect(sunDeck.areaOverOccupationalM2).toBeLessThan(20);
    expect(new Set(sunDeck.zones.flatMap(({ antennaIds }) => antennaIds))).toEqual(new Set(["aft-vsat"]));
  });

  test("does no harm while the ship is level", () => {
    expect(failedDecks({ ...ferry, motion: { rollDeg: 0, pitchDeg: 0 } })).toEqual([]);
  });

  test.each([1, 2, 3])("is cured by raising it %d m", (riseM) => {
    expect(inEnvelope(changed(({ position: [x, y, z] }) => ({ position: [x, y, z + riseM] }))).verdict).toBe(
      "compliant",
    );
  });

  test("is cured by a no-transmit zone to starboard", () => {
    const noTransmitZones = [{ startDeg: 20, stopDeg: 160, maxElevationDeg: 15 }];
    expect(inEnvelope(changed(() => ({ noTransmitZones }))).verdict).toBe("compliant");
  });
});
