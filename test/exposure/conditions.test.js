import { expect, test } from "vitest";
import { review } from "../../src/review/review.ts";
import { assess } from "../../src/exposure/assess.ts";
import { describeVerdict, isDraft } from "../../src/exposure/describe.ts";
import { groupFindings } from "../../src/exposure/group-findings.ts";
import { parseSite } from "../../src/site/read-site.ts";
import { RAD } from "../support/reference.js";
import { deck, dish, readCase, rectangle, siteOf } from "../support/sites.js";

const SEA = { motion: { rollDeg: 10, pitchDeg: 3 } };
const high = (fields) => dish({ position: [0, 0, 20], ...fields });
const conditionsOf = (fields) => assess(siteOf({ antennas: [high()], ...SEA, ...fields })).conditions;

test("a ship that takes no credit has no conditions", () => {
  const radar = { id: "r", kind: "radar", position: [0, 0, 20], band: "X", peakKw: 4, scannerLengthM: 1 };
  expect(conditionsOf({ antennas: [radar] })).toEqual([]);
});

test.each([
  [
    { noTransmitZones: [{ startDeg: 33, stopDeg: 125, maxElevationDeg: 9 }] },
    "dish is muted 033°–125° below 9°",
  ],
  [{ dutyCycle: 0.7 }, "dish transmits at most 70 % of the time"],
  [{ lineLossDb: 1 }, "dish loses at least 1 dB after its amplifier"],
  [{ minElevationDeg: 10 }, "dish never transmits below 10°"],
])("the credit %j is a condition", (fields, message) => {
  expect(conditionsOf({ antennas: [high(fields)] })).toContainEqual(
    expect.objectContaining({ message, antennaId: "dish" }),
  );
});

test("so are a restricted deck, a transmit group and a place where nobody goes; masts are named once", () => {
  const post = (id, x, fields) => ({
    id,
    outline: rectangle(x, 0, x + 1, 1),
    bottomZ: 0,
    topZ: 3,
    ...fields,
  });
  const conditions = conditionsOf({
    decks: [deck({ name: "Monkey island", access: "occupational" })],
    antennas: [high({ transmitGroup: "g" }), high({ id: "spare", transmitGroup: "g" })],
    structures: [
      post("Store", 0, { nobody: ["top"] }),
      post("m", 2, { look: "mast" }),
      post("f", 4, { look: "funnel" }),
    ],
  });
  expect(conditions.map(({ message }) => message).sort()).toEqual([
    "Monkey island is kept to trained crew",
    "dish and spare never transmit together",
    "dish never transmits below 5°",
    "masts and funnels are climbed only under a permit",
    "nobody goes on Store",
    "spare never transmits below 5°",
  ]);
});

test("an unlikely credit is queried, with what the ship gets without it", () => {
  const assessment = assess(parseSite(readCase("faults/low-duty.site.json")));
  expect(describeVerdict(assessment)).toContain("vsat transmits at most 10 % of the time");
  expect(assessment.findings).toMatchObject([
    { code: "unlikely-credit", message: expect.stringContaining("529 %") },
  ]);
  const radar = {
    id: "r",
    kind: "rated",
    position: [0, 0, 9],
    frequencyMHz: 9410,
    safeDistanceM: 3,
    referenceMWcm2: 1,
  };
  for (const antenna of [
    high({ lineLossDb: 12 }),
    high({ minElevationDeg: 50 }),
    { ...radar, verticalBeamwidthDeg: 1.2 },
  ])
    expect(assess(siteOf({ antennas: [antenna], ...SEA })).findings).toMatchObject([
      { code: "unlikely-credit" },
    ]);
});

test("the reserve is the roll at which the sleeve meets a head, and the power that brings the peak to the limit", () => {
  const reserveOf = (fields) =>
    assess(siteOf({ antennas: [dish({ position: [0, 0, 4.5], ...fields })] })).reserve;
  // The sleeve, 1 m in radius, touches a head 8 m abeam and 2.5 m down.
  const rollDeg = 5 + (Math.atan(2.5 / 8) - Math.asin(1 / Math.hypot(2.5, 8))) / RAD;
  expect(reserveOf().rollDeg).toBeLessThanOrEqual(rollDeg);
  expect(reserveOf().rollDeg).toBeGreaterThan(rollDeg - 0.5);
  // At 2 W a head in the beam gets 3.5711 / 8 of the limit, 3.50 dB under it, at any roll.
  expect(reserveOf({ position: [0, 0, 2.6], powerW: 2 })).toEqual({
    rollDeg: 45,
    powerDb: expect.toBeOneOf([3.4, 3.5]),
  });
  expect(reserveOf({ position: [0, 0, 2.6] })).toBeNull();
});

test("a guess holds the verdict in doubt and makes a draft, but keeps its reserve", () => {
  const assessment = assess(siteOf({ antennas: [high({ guessed: ["powerW"] })], ...SEA }));
  expect(assessment).toMatchObject({
    verdict: "in-doubt",
    findings: [{ code: "guessed", antennaId: "dish" }],
  });
  expect([isDraft(assessment), assessment.reserve.powerDb > 0]).toEqual([true, true]);
  expect(() => siteOf({ antennas: [high({ guessed: ["watts"] })] })).toThrow(
    /guessed\[0\].*"watts" is not a field/,
  );
});

test("like findings are one to a reader", () => {
  const mast = { id: "Mast", look: "mast", outline: rectangle(4, -1, 6, 1), bottomZ: 0, topZ: 30 };
  const antennas = [0, 1, 2].map((i) => high({ id: `d${i}`, position: [0, 3 * i - 3, 20], gainDbi: 35 }));
  const site = siteOf({ antennas, structures: [mast], ...SEA });
  const groups = groupFindings(review(site).findings, site);
  expect(groups.find(({ code }) => code === "dish-figures")).toMatchObject({
    message: expect.stringMatching(/^d0, d1 and d2: The efficiency/),
    members: { length: 3 },
  });
  expect(new Set(groups.map(({ code }) => code)).size).toBe(groups.length);
});

test("findings of one code that say different things are all said", () => {
  const site = siteOf({ antennas: [dish({ id: "a" }), dish({ id: "b" })] });
  const messages = ["a: Its duty is unlikely.", "b: Its loss is unlikely."];
  const findings = messages.map((message) => ({
    code: "unlikely-credit",
    severity: "warning",
    message,
    antennaId: message[0],
  }));
  expect(groupFindings(findings, site).map(({ message }) => message)).toEqual(messages);
});
