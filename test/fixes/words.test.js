import { expect, test } from "vitest";
import { costOf } from "../../src/fixes/cost.ts";
import { describeChange } from "../../src/fixes/describe.ts";
import { deck, dish, siteOf } from "../support/sites.js";

const site = siteOf({
  decks: [deck({ z: 10 }), deck({ id: "above", z: 13 })],
  antennas: [dish({ position: [0, 0, 12.5], minElevationDeg: 0 })],
});
const [before] = site.antennas;
function words(fields, units, ship = site) {
  const change = { before, after: { ...before, ...fields } };
  return describeChange({ ...change, ...costOf(change, ship) }, ship, units)[0];
}

test("with a voyage, a zone's cost names the headings lost", () => {
  // From 60° N the satellite on the ship's meridian is due south: at 080° to 100° relative when heading east.
  const voyage = { latitudeDeg: 60, longitudeDeg: 0, satelliteLongitudeDeg: 0 };
  const noTransmitZones = [{ startDeg: 80, stopDeg: 100, maxElevationDeg: 30 }];
  expect(words({ noTransmitZones }, undefined, { ...siteOf({ voyage }), antennas: [before] }).cost).toContain(
    "lost on headings 080° to 100° (now: no heading)",
  );
});

test("half the power costs 3.01 dB, rounded up", () => {
  expect(words({ powerW: 8 })).toMatchObject({
    action: "cut the power from 16 W to 8 W.",
    cost: "Costs 3.1 dB of link margin.",
  });
});

test("a pedestal counts from what the antenna stands on now, and rounds up in feet", () => {
  const raised = { position: [0, 0, 13.5] };
  expect(words(raised).cost).toMatch(/of 3\.5 m .* against 2\.5 m now/);
  expect(words(raised, { length: "ft" }).action).toContain("by 3.3 ft");
});

test("zones are listed as typed, with the sky that they mute", () => {
  // Half the bearings, below 30°: ½ · sin 30°.
  expect(words({ noTransmitZones: [{ startDeg: 270, stopDeg: 90, maxElevationDeg: 30 }] })).toMatchObject({
    cost: "Mutes 25.0 % of its sky.",
    zones: { rows: [["1", "270°", "90°", "30°", "horizon"]] },
  });
});
