import { expect, test } from "vitest";
import { describeChange } from "../../src/fixes/describe.ts";
import { deck, dish, siteOf } from "../support/sites.js";

const site = siteOf({
  decks: [deck({ z: 10 }), deck({ id: "above", z: 13 })],
  antennas: [dish({ position: [0, 0, 12.5], minElevationDeg: 0 })],
});
const [before] = site.antennas;
const words = (fix, fields, units) =>
  describeChange(fix, { before, after: { ...before, ...fields } }, site, units);

test("half the power costs 3.01 dB, rounded up", () => {
  expect(words("power", { powerW: 8 })).toMatchObject({
    action: "cut the power from 16 W to 8 W.",
    cost: "Costs 3.1 dB of link margin.",
  });
});

test("a pedestal counts from what the antenna stands on now, and rounds up in feet", () => {
  const raised = { position: [0, 0, 13.5] };
  expect(words("height", raised).cost).toMatch(/of 3\.5 m .* against 2\.5 m now/);
  expect(words("height", raised, { length: "ft" }).action).toContain("by 3.3 ft");
});

test("zones are listed as typed, with the sky that they mute", () => {
  // Half the bearings, below 30°: ½ · sin 30°.
  expect(
    words("zones", { noTransmitZones: [{ startDeg: 270, stopDeg: 90, maxElevationDeg: 30 }] }),
  ).toMatchObject({
    cost: "Mutes 25.0 % of its sky.",
    zoneRows: [["1", "270°", "90°", "30°", "horizon"]],
  });
});
