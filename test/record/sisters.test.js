import { expect, test } from "vitest";
import { leadChange } from "../../src/record/sisters-change.ts";
import { applyToSister } from "../../src/record/sisters.ts";
import { planChanges } from "../../src/site/plan-edits.ts";
import { asFitted } from "../../src/site/planned.ts";
import { stateOf } from "../../src/site/revisions.ts";
import { deck, dish, siteOf } from "../support/sites.js";

const ship = (fields, rest) => siteOf({ antennas: [dish({ name: "Aft", ...fields })], ...rest });
const change = (before, after) => leadChange({ before: stateOf(before), after: stateOf(after) });
const lessPower = change(ship(), ship({ powerW: 8 }));
const ZONES = [{ startDeg: 10, stopDeg: 50, maxElevationDeg: 20 }];
const two = (fields, rest) =>
  siteOf({ antennas: [dish({ name: "Aft" }), dish({ id: "b", name: "Fore", ...fields })], ...rest });

test("a change arrives as planned, she keeps what is her own, and a second time changes nothing", () => {
  const lead = change(
    ship(),
    ship({ powerW: 8 }, { name: "Lead", notes: "x", marking: { contact: "Bosun" } }),
  );
  const sister = planChanges(ship({}, { name: "Tern" }), ship({}, { name: "Tern", marginDb: 1 }));
  const { site, conflicts } = applyToSister(lead, sister);
  expect([site.name, site.notes, site.marking, conflicts]).toEqual(["Tern", undefined, undefined, []]);
  expect([site.antennas[0].powerW, site.marginDb]).toEqual([8, 1]);
  expect([asFitted(site).antennas[0].powerW, asFitted(site).marginDb]).toEqual([16, 0]);
  expect(lead.notCarriedOver).toHaveLength(3);
  const again = applyToSister(lead, site);
  expect(again.site).toBe(site);
  expect(again.conflicts).toEqual([]);
});

test("her own figure is reported with all three values, and other differing figures are named", () => {
  const own = applyToSister(lessPower, ship({ powerW: 25 }));
  expect(own.site.antennas[0].powerW).toBe(25);
  expect(own.conflicts).toMatchObject([{ id: "dish", field: "powerW", before: 16, after: 8, hers: 25 }]);
  expect(own.conflicts[0].message).toMatch(/25 W.*16 W to 8 W/);
  const zoned = applyToSister(change(ship(), ship({ noTransmitZones: ZONES })), ship({ powerW: 25 }));
  expect(zoned.site.antennas[0].noTransmitZones).toEqual(ZONES);
  expect(zoned.notes.join()).toContain("power 25 W (lead ship: 16 W)");
});

test("a change never cancels her own planned work", () => {
  const sister = planChanges(ship({ powerW: 8 }), ship());
  expect(applyToSister(lessPower, sister)).toMatchObject({ site: sister, conflicts: [{ field: "powerW" }] });
});

test("a confirmation stays with the lead ship, and a guess travels with its figure", () => {
  const guessed = { guessed: ["powerW"] };
  const guessesOn = (before, after, sister) =>
    applyToSister(change(ship(before), ship(after)), ship(sister)).site.antennas[0].guessed;
  expect(guessesOn(guessed, { powerW: 8 }, guessed)).toEqual(["powerW"]);
  expect(guessesOn({}, guessed, { guessed: ["gainDbi"] })).toEqual(["gainDbi", "powerW"]);
  expect(guessesOn(guessed, { ...guessed, powerW: 8 }, {})).toEqual(["powerW"]);
  const vessel = { decks: [deck()], guessed: true };
  const confirmed = { decks: [deck()], confirmedHeights: [{ antennaId: "dish", heightM: 2.5 }] };
  expect(change(ship({}, { vessel }), ship({}, { vessel: confirmed })).changes).toEqual([]);
});

test("an antenna is found by its name only where that is certain", () => {
  const renamed = applyToSister(lessPower, ship({ id: "hers" }));
  expect(renamed.site.antennas).toMatchObject([{ id: "hers", powerW: 8 }]);
  expect(renamed.notes.join()).toContain("found by its name");
  const swapped = siteOf({ antennas: [dish({ name: "Fore" }), dish({ id: "b", name: "Aft" })] });
  for (const sister of [swapped, ship({ id: "x", name: "Other" })])
    expect(applyToSister(lessPower, sister)).toMatchObject({ changes: [], conflicts: [{ id: "dish" }] });
});

test("an item is added or removed only where nothing of hers is lost", () => {
  const [add, remove] = [change(ship(), two()), change(two(), ship())];
  const added = applyToSister(add, ship()).site;
  expect([added.antennas.length, asFitted(added).antennas.length]).toEqual([2, 1]);
  expect(applyToSister(add, added)).toMatchObject({ changes: [], conflicts: [] });
  const removed = applyToSister(remove, two()).site;
  expect([removed.antennas.length, asFitted(removed).antennas.length]).toEqual([1, 2]);
  expect(applyToSister(remove, removed)).toMatchObject({ changes: [], conflicts: [] });
  const readings = [{ id: "r", at: [0, 0, 1], mWcm2: 2, antennaIds: ["b"] }];
  for (const [lead, sister, reason] of [
    [add, two({ powerW: 4 }), /not added.*4 W/],
    [remove, two({ powerW: 4 }), /not removed.*4 W/],
    [remove, two({}, { readings }), /Survey reading r/],
  ]) {
    const { site, conflicts } = applyToSister(lead, sister);
    expect(site).toBe(sister);
    expect(conflicts[0].message).toMatch(reason);
  }
});

test("an item that would become impossible is left alone, and the rest is applied", () => {
  const lead = change(ship({ gainDbi: 38 }), ship({ gainDbi: 41 }, { marginDb: 2 }));
  // A 0.7 m dish at 14.25 GHz can have at most 20 log(π × 0.7 / 0.02104) = 40.4 dBi.
  const { site, conflicts } = applyToSister(lead, ship({ gainDbi: 38, diameterM: 0.7 }));
  expect([site.antennas[0].gainDbi, site.marginDb]).toEqual([38, 2]);
  expect(conflicts[0].message).toMatch(/^Aft: not changed.*gainDbi/);
});

test("where her dish points does not stop a higher minimum elevation", () => {
  const sister = ship({ pointing: { azimuthDeg: 70, elevationDeg: 6 } });
  expect(applyToSister(change(ship(), ship({ minElevationDeg: 15 })), sister).site.antennas).toMatchObject([
    { minElevationDeg: 15, pointing: { azimuthDeg: 70, elevationDeg: 15 } },
  ]);
});
