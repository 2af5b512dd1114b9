import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fleetRowOf } from "../../src/fleet/fleet-row.ts";
import { withReplaced } from "../../src/fleet/fleet-table.ts";
import { summariseLayout } from "../../src/record/compare.ts";
import { effectOf } from "../../src/record/effect.ts";
import { changesSinceIssue, issueRevision, missingForIssue } from "../../src/record/issue.ts";
import { changeAntenna } from "../../src/site/edits.ts";
import { markDone, planChanges } from "../../src/site/plan-edits.ts";
import { readSite } from "../../src/site/read-site.ts";
import {
  nextRevisionName,
  restoreOption,
  restoreRevision,
  stateOf,
  withOption,
} from "../../src/site/revisions.ts";
import { writeSite } from "../../src/site/write-site.ts";
import { dish, siteOf } from "../support/sites.js";

const DATE = new Date(2026, 2, 31, 23, 30);
const issue = (site) => issueRevision(site, { verdict: "compliant" }, { author: "Master", date: DATE });
const ship = (fields) =>
  siteOf({
    callSign: "ABCD",
    notCarried: ["radar", "vhf", "hf"],
    antennas: [dish({ position: [0, 0, 6] })],
    ...fields,
  });
const powered = (site, powerW) => changeAntenna(site, "dish", { powerW });
const since = (site) => changesSinceIssue(site)?.map(({ message }) => message);
const fileOf = (name) => readSite(readFileSync(new URL(`../../${name}`, import.meta.url)));

test("only what is missing is asked, and no revision is issued without it", () => {
  expect(missingForIssue(siteOf())).toEqual({ identity: true, radios: ["radar", "vhf", "hf"] });
  expect(missingForIssue({ ...fileOf("models/ferry.site.json"), imoNumber: "9074729" })).toEqual({
    identity: false,
    radios: [],
  });
  expect(() => issue(ship({ callSign: " " }))).toThrow(/imoNumber: Missing/);
  expect(() => issue(ship({ notCarried: ["hf"] }))).toThrow(/no radar or VHF radio/);
});

test("an edit, in the page or in the file, makes the papers out of date until it is undone", () => {
  const issued = issue(ship());
  expect(issued.revisions).toMatchObject([{ id: "A", date: "2026-03-31", author: "Master" }]);
  expect([since(ship()), since(readSite(writeSite(issued)))]).toEqual([undefined, []]);
  const edited = readSite(writeSite(issued).replace('"powerW": 16', '"powerW": 25'));
  expect(since(edited)).toEqual(["dish: power from 16 W to 25 W."]);
  expect(since(powered(edited, 16))).toEqual([]);
});

test("today's voyage and pointing, and a saved option, leave the papers true", () => {
  const aimed = changeAntenna(issue(ship()), "dish", {
    pointing: { azimuthDeg: 90, elevationDeg: 30 },
    switchedAt: "Panel 3",
  });
  expect(since(withOption({ ...aimed, voyage: { latitudeDeg: 50 } }, "Now", DATE))).toEqual([]);
});

test("work that is done after the papers were issued makes them out of date", () => {
  const issued = issue(planChanges(ship(), powered(ship(), 4)));
  expect(since(issued)).toEqual([]);
  expect(since(markDone(issued, issued.planned))).toEqual([
    "Now done on board. dish: power from 16 W to 4 W.",
  ]);
});

test("the papers that are out of date are those that show the change", () => {
  const papers = (after) => {
    const [a, b] = [ship(), after];
    return effectOf({ before: stateOf(a), after: stateOf(b) }, summariseLayout(a), summariseLayout(b));
  };
  expect(papers(ship({ notes: "Surveyed" })).papers).toEqual(["the report"]);
  expect(papers(ship({ briefing: { hidden: ["quiz"] } })).papers).toEqual(["the briefing and its handout"]);
  const stronger = papers(powered(ship(), 32));
  expect(stronger.papers).toEqual(
    expect.arrayContaining(["the report", "the signs and their schedule", "the isolation sheets"]),
  );
  expect(stronger.signs).toMatchObject({ post: [], replace: [{ text: "Label on dish" }], takeDown: [] });
});

test("fifty revisions add little to a file, each can be had back, and an attachment is stored once", () => {
  const full = fileOf("test/releases/1.0.0.site.json");
  const [{ id }] = full.antennas;
  const start = { ...full, callSign: "ABCD", revision: undefined, notCarried: ["radar", "vhf", "hf"] };
  let site = start;
  for (let n = 1; n <= 50; n++) site = issue(changeAntenna(site, id, { lineLossDb: n / 100 }));
  const text = writeSite(site);
  expect(text.length).toBeLessThan(2 * writeSite(start).length + 50 * 300);
  for (const attachment of [full.model.mesh, full.drawings[0].image])
    expect(text.split(attachment)).toHaveLength(2);
  const opened = readSite(text);
  expect([since(opened), opened.revision]).toEqual([[], "AX"]);
  expect(restoreRevision(opened, opened.revisions[6]).site.antennas[0].lineLossDb).toBe(0.07);
  const redrawn = { ...opened, drawings: [{ ...full.drawings[0], image: `${full.drawings[0].image}AAAA` }] };
  expect(since(redrawn)).toEqual([`${full.drawings[0].name}: picture changed.`]);
});

test("an option stays as it was saved, through later edits and revisions", () => {
  const saved = withOption(powered(issue(withOption(ship(), "First", DATE)), 8), "Low power", DATE);
  const later = readSite(writeSite(issue(powered(saved, 40))));
  expect(later.options.map((option) => restoreOption(later, option).site.antennas[0].powerW)).toEqual([
    16, 8,
  ]);
  expect(() => withOption(later, "First ", DATE)).toThrow(/already called "First"/);
});

test("in a fleet, an old file of a ship is not current beside a newer one", () => {
  const first = issue(ship());
  const rows = [first, issue(powered(first, 8)), issue(ship({ callSign: "WXYZ" }))].map(fleetRowOf);
  expect(withReplaced(rows).map(({ papers }) => papers)).toEqual(["replaced", "current", "current"]);
});

test("a damaged revision leaves the ship readable, and never reads as up to date", () => {
  const damaged = readSite(writeSite(issue(ship())).replace('"powerW":16', '"powerW":"x"'));
  expect(() => changesSinceIssue(damaged)).toThrow(/Revision A is damaged.*powerW/);
});

test.each([
  ["B", "C"],
  ["Z", "AA"],
  ["Rev 09", "Rev 10"],
  ["Rev B", "Rev C"],
  ["first", "first 2"],
])("revision %s is followed by %s", (id, next) =>
  expect(nextRevisionName({ revision: id, revisions: [{ id }] })).toBe(next),
);
