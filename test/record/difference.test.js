import fc from "fast-check";
import { expect, test } from "vitest";
import { changesBetween } from "../../src/record/describe-changes.ts";
import { differences, withChanges } from "../../src/site/difference.ts";
import { parseSite } from "../../src/site/read-site.ts";
import { stateOf } from "../../src/site/revisions.ts";
import { deck, dish, rectangle, siteOf } from "../support/sites.js";

const sentences = (before, after, units) =>
  changesBetween({ before: stateOf(siteOf(before)), after: stateOf(siteOf(after)) }, units).map(
    ({ message }) => message,
  );

test("the order of a list, a default that is written out and an empty list are no changes", () => {
  const [a, b] = [dish({ id: "a" }), dish({ id: "b", position: [5, 0, 3] })];
  const spelt = {
    antennas: [b, { ...a, lineLossDb: 0 }],
    readings: [],
    marking: {},
    stress: {},
    briefing: {},
  };
  expect(sentences({ antennas: [a, b] }, spelt)).toEqual([]);
});

test("a figure that is worked out from the others is no change of its own", () => {
  const nameplate = (eirpDbw) => ({
    antennas: [{ id: "d", position: [0, 0, 5], diameterM: 1, band: "Ku", eirpDbw }],
  });
  expect(sentences(nameplate(50), nameplate(47))).toEqual(["d: EIRP from 50 dBW to 47 dBW."]);
});

test.each([
  [{ antennas: [dish({ powerW: 8 })] }, "dish: power from 16 W to 8 W."],
  [{ antennas: [dish({ dutyCycle: 0.25 })] }, "dish: duty cycle from 100 % to 25 %."],
  [
    { antennas: [dish({ position: [0, 0, 4] })] },
    "dish: raised by 1.5 m. Its centre goes from 2.5 m above deck to 4 m above deck.",
  ],
  [
    { antennas: [dish({ position: [3, 4, 2.5] })] },
    "dish: moved 5 m, to x 3.0 m, y 4.0 m. Its centre stays 2.5 m above deck.",
  ],
  [
    { antennas: [dish({ noTransmitZones: [{ startDeg: 350, stopDeg: 20, maxElevationDeg: 12 }] })] },
    "dish: no-transmit zones from none to one (350° to 020°, below 12°).",
  ],
  [{ antennas: [] }, "dish: removed (1.00 m dish at x 0.0 m, y 0.0 m, 2.5 m above deck)."],
  [
    { decks: [deck({ access: "none" })] },
    'deck: access from "Open to anyone" to "No access while transmitting".',
  ],
  [{ motion: { rollDeg: 10 } }, "Ship's motion: roll from 0° to 10°."],
  [{ marking: { contact: "Bridge" } }, 'Signs: contact on the signs from not given to "Bridge".'],
])("a change is one plain sentence: %#", (after, sentence) => {
  expect(sentences({}, after)).toEqual([sentence]);
});

test("an id or a path that is also a name in JavaScript is only text", () => {
  const [before, after] = [16, 8].map((powerW) =>
    siteOf({ antennas: ["__proto__", "constructor", "hull", "decks"].map((id) => dish({ id, powerW })) }),
  );
  expect(changesBetween({ before, after }).map(({ message }) => message)).toEqual(
    ["__proto__", "constructor", "hull", "decks"].map((id) => `${id}: power from 16 W to 8 W.`),
  );
  expect(parseSite(withChanges(before, differences(before, after)))).toEqual(after);
  withChanges({}, [{ path: ["__proto__", "polluted"], after: true }]);
  expect({}.polluted).toBeUndefined();
});

test("the differences, applied to one site, give the other", () => {
  const some = (make) =>
    fc
      .uniqueArray(fc.tuple(fc.constantFrom("a", "b", "c"), fc.integer({ min: 1, max: 3 })), {
        selector: ([id]) => id,
      })
      .map((items) => items.map(([id, figure]) => make(id, figure)));
  const sites = fc
    .record({
      antennas: some((id, n) =>
        n === 3 ? { id, kind: "receiver", position: [n, 0, 3] } : dish({ id, powerW: n }),
      ),
      decks: some((id, n) => deck({ id, z: n, ...(n > 1 && { solid: true }) })),
      structures: some((id, n) => ({ id, outline: rectangle(0, 0, n, n), bottomZ: 0, topZ: n })),
      motion: fc.record({ rollDeg: fc.nat(2) }),
    })
    .map(siteOf);
  const sorted = (list) => list.toSorted((a, b) => a.id.localeCompare(b.id));
  const inOrder = ({ antennas, vessel, motion }) => [
    [antennas, vessel.decks, vessel.structures].map(sorted),
    motion,
  ];
  fc.assert(
    fc.property(sites, sites, (before, after) => {
      expect(inOrder(parseSite(withChanges(before, differences(before, after))))).toEqual(inOrder(after));
    }),
  );
});
