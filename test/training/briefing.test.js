import { describe, expect, test } from "vitest";
import { arrangedSteps } from "../../src/training/briefing/arrange.ts";
import { planMarking } from "../../src/marking/marking-plan.ts";
import { showOf, writeBriefing } from "../../src/export/briefing.ts";
import { review } from "../../src/review/review.ts";
import { METRIC } from "../../src/rf/units.ts";
import { english, wordsOf } from "../support/briefing-words.js";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";

function subjectOf(fields, units = METRIC) {
  const site = siteOf(fields);
  const assessment = review(site);
  return { site, assessment, plan: planMarking(site, assessment), units };
}
const stepsOf = (fields, units) => arrangedSteps(subjectOf(fields, units));
const said = (fields, key, units) => wordsOf(stepsOf(fields, units).find((step) => step.key === key));
const zonesOf = (fields) => stepsOf(fields).filter(({ key }) => key.startsWith("zone:"));

const motion = { rollDeg: 15, pitchDeg: 0 };
const high = dish({ position: [0, 0, 30] });
const whip = { id: "vhf", kind: "whip", position: [0, 0, 2], frequencyMHz: 156, gainDbi: 3, powerW: 25 };
const SHIPS = {
  failing: { motion },
  compliant: { motion, antennas: [high] },
  level: {},
  restricted: {
    motion,
    antennas: [dish({ powerW: 8 })],
    decks: [deck({ access: "occupational", restricted: true })],
  },
  closed: { motion, decks: [deck({ access: "none" })] },
  whips: { motion, antennas: [whip] },
  muted: { motion, antennas: [dish({ noTransmitZones: [{ startDeg: 0, stopDeg: 360 }] })] },
  doubted: { motion, antennas: [high], readings: [{ id: "r", at: [5, 5, 1], mWcm2: 2, note: "SECRET" }] },
};

describe("the verdict", () => {
  test("gives the crew a rule for a no-transmit zone, and not its bearings", () => {
    const noTransmitZones = [{ startDeg: 33, stopDeg: 125, maxElevationDeg: 9 }];
    const words = said({ motion, antennas: [{ ...high, noTransmitZones }] }, "conditions:1");
    expect(words).toContain("before you change where a dish may transmit");
    expect(words).not.toContain("°");
  });

  test("is in doubt while a figure is a guess or a top is over the limit", () => {
    const guessed = { motion, antennas: [{ ...high, guessed: ["powerW"] }] };
    expect(said(guessed, "verdict")).toMatch(/in doubt.*not confirmed/);
    expect(said(guessed, "regions")).toContain("Some figures for this antenna are guessed");
    const structures = [{ id: "Hatch", outline: rectangle(4, -3, 9, 3), bottomZ: 0, topZ: 3 }];
    const words = stepsOf({ structures, antennas: [dish({ position: [0, 0, 4.5] })] }).map(wordsOf);
    expect(words.join(" ")).toMatch(/in doubt.*Do not stand on top of these[^.]*: Hatch/);
  });
});

describe("the words", () => {
  test.each(Object.entries(SHIPS))("promise nothing and have no gaps on the %s ship", (_, fields) => {
    const steps = stepsOf(fields);
    expect(steps.map(wordsOf).join(" ")).not.toMatch(/\bsafe\b|undefined|NaN|Infinity|∞/i);
    expect(new Set(steps.map(({ key }) => key)).size).toBe(steps.length);
    expect(steps.slice(-5).map(({ key }) => key)).toEqual(["aloft", "work", "exposed", "walk", "quiz"]);
  });

  test("give the regions of the ship's own dish, in the user's units", () => {
    // λ = 0.02104 m, so D²/4λ = 11.88 m and 0.6 D²/λ = 28.52 m; 4P/A = 8.149 mW/cm².
    expect(said({}, "regions")).toMatch(/8\.15 mW\/cm².*11\.9 m.*28\.5 m/s);
    expect(said({}, "regions", { length: "ft", density: "W/m²" })).toMatch(/81\.49 W\/m².*39\.0 ft/s);
  });

  test("give the limits of the site's standard at its frequencies", () => {
    expect(said({}, "limits")).toMatch(/FCC.*Public limit: 1 mW\/cm².*Worker limit: 5 mW\/cm²/);
    expect(said({ antennas: [high, whip], standard: "safety-code-6" }, "limits")).toMatch(
      /Safety Code 6.*Public limit: 0\.129 mW\/cm² to 1 mW\/cm²/,
    );
  });

  test("say how low the beam gets, or that no roll was entered", () => {
    expect(said(SHIPS.failing, "roll")).toContain("10° below deck level");
    expect(said(SHIPS.level, "roll")).toContain("did not include roll");
    expect(said(SHIPS.level, "verdict")).toContain("did not include roll");
    expect(said(SHIPS.failing, "verdict")).not.toContain("include roll");
  });

  test("give the lowest angle of the ship's own dish", () => {
    expect(said({}, "elevation")).toContain("0.8 m in 10 m");
    expect(said({ antennas: [dish({ minElevationDeg: 0 })] }, "elevation")).toContain("may not rise");
    // 10 m × tan 15° = 2.68 m.
    const steep = said({ antennas: [dish({ minElevationDeg: 15 })] }, "elevation");
    expect(steep).toMatch(/^Why 15° above.*2\.6 m in 10 m/);
    expect(steep).not.toMatch(/\b5°/);
  });

  test("name a deck that lifts heads above a dish", () => {
    const decks = [deck(), deck({ id: "top", z: 3, outline: rectangle(12, -3, 18, 3) })];
    expect(said({ decks }, "height")).toContain("On top, your head can be 2.5 m higher");
    expect(stepsOf(SHIPS.compliant).map(({ key }) => key)).not.toContain("height");
  });

  test("tell the verdicts apart", () => {
    expect(said(SHIPS.failing, "verdict")).toContain("Some places are over a limit");
    expect(said(SHIPS.compliant, "verdict")).toContain("No deck is predicted over a limit");
    expect(said(SHIPS.restricted, "verdict")).toContain("only if they obey");
    expect(said(SHIPS.doubted, "verdict")).toContain("in doubt");
    expect(said(SHIPS.doubted, "reading:5,5,1")).toContain("2.00 mW/cm²");
  });

  test("do not let trained workers into a zone on a closed deck", () => {
    expect(english(zonesOf(SHIPS.closed)[0].lines[0])).toBe("No entry while antennas transmit");
    expect(english(zonesOf(SHIPS.restricted)[0].lines[0])).toBe("RF-trained workers only");
  });

  test("leave out dishes where there are none", () => {
    expect(stepsOf(SHIPS.whips).map(wordsOf).join(" ")).not.toMatch(/dish|radome/i);
  });

  test.each([{ antennas: [] }, { decks: [] }])("are refused with %o", (fields) => {
    expect(() => stepsOf(fields)).toThrow(/no briefing to give yet\. The ship has no (antennas|deck)/);
  });
});

describe("the trainer's changes", () => {
  const decks = [deck({ outline: rectangle(-100, -8, 100, 8) })];
  const [aft, forward] = [-70, 70].map((x) => dish({ id: `at ${x}`, position: [x, 0, 2.5], powerW: 8 }));

  test("follow a zone when it is renumbered, and leave a new one showing", () => {
    const [zone] = zonesOf({ decks, antennas: [forward] });
    expect(english(zone.title)).toContain("R1");
    const order = ["quiz", zone.key, "gone", "antennas", "verdict"];
    const briefing = { hidden: [zone.key], order };
    const after = zonesOf({ decks, antennas: [aft, forward], briefing });
    expect(after.map(({ title, hidden }) => [english(title), hidden])).toEqual([
      ["Zone R2: deck", true],
      ["Zone R1: deck", false],
    ]);
  });

  test("do not hide a zone that has grown", () => {
    const briefing = { hidden: zonesOf({ decks, antennas: [forward] }).map(({ key }) => key) };
    expect(zonesOf({ decks, antennas: [forward], motion, briefing })[0].hidden).toBe(false);
  });

  test("reach the file, which holds nothing that it does not show", () => {
    const hostile = "</script><!-- $& $' <script>";
    const ownSteps = [
      { id: "a", title: hostile },
      { id: "b", title: "SECRET" },
    ];
    const fields = { ...SHIPS.doubted, notes: "SECRET", briefing: { ownSteps, hidden: ["own:b"] } };
    const show = showOf(subjectOf(fields), "1.2.3", new Date(2030, 0, 2));
    const [before, after] = ['<script id="show" type="application/json">', "</script>"];
    const data = writeBriefing(before + after, show).slice(before.length, -after.length);
    expect(data).not.toMatch(/<|SECRET/);
    expect(JSON.parse(data)).toMatchObject({ version: "1.2.3", date: "2 January 2030" });
    expect(JSON.parse(data).steps.at(-3).title).toBe(hostile);
  });

  test("cannot leave an empty briefing", () => {
    const hidden = stepsOf({}).map(({ key }) => key);
    expect(() => showOf(subjectOf({ briefing: { hidden } }), "1", new Date())).toThrow(/Every step/);
  });
});

test("MF/HF gets its keep-away rule and no limit", () => {
  const hf = { id: "HF", kind: "hf", position: [5, 0, 9], lengthM: 8, keepAwayM: 3 };
  const gps = { id: "GPS", kind: "receiver", position: [4, 0, 3] };
  const ka = { ...high, id: "ka", frequencyMHz: 30000, gainDbi: 46 };
  expect(said({ antennas: [gps, hf, high, ka] }, "other-antennas")).toContain("MF/HF Outdoors, keep 3.0 m away");
  expect(said({ antennas: [gps, hf, whip] }, "work")).toContain("vhf");
  expect(
    stepsOf({ antennas: [gps, hf, whip] })
      .map(wordsOf)
      .join(" "),
  ).not.toMatch(/NaN|Infinity|undefined/);
});
