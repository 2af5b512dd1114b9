import { expect, test } from "vitest";
import { effectOf } from "../../src/record/effect.ts";
import { summariseLayout } from "../../src/record/compare.ts";
import { writeComparison } from "../../src/export/record/comparison-page.ts";
import { makePack } from "../../src/export/pack.ts";
import { buildHeight } from "../../src/export/record/steel-work.ts";
import { METRIC } from "../../src/rf/units.ts";
import { planChanges } from "../../src/site/plan-edits.ts";
import { parseSite, readSite } from "../../src/site/read-site.ts";
import { writeSite } from "../../src/site/write-site.ts";
import { FONTS, readPdf } from "../support/pdf.js";
import { dish, siteOf } from "../support/sites.js";

const options = { fonts: FONTS, units: METRIC, version: "1.2.3", date: new Date(2026, 2, 14, 12) };
const textOf = async ({ files }, wanted) =>
  (await readPdf(files.find(({ name }) => name === wanted).bytes)).text;
const low = dish({ id: "id-low", name: "Low dish", position: [0, 0, 2.6] });
const fitted = parseSite({
  ...siteOf({ antennas: [low] }),
  callSign: "ABCD",
  notCarried: ["radar", "vhf", "hf"],
});

test("a height to build to is rounded up", () => {
  expect(buildHeight(2.0004, METRIC)).toBe("2,001 mm");
  expect(buildHeight(0.1 + 0.2, METRIC)).toBe("300 mm");
  expect(buildHeight(1, { ...METRIC, length: "ft" })).toBe("1,000 mm (3.29 ft)");
});

test("a planned raise gets a work order in a safe order, and the report gives both layouts", async () => {
  const site = planChanges(fitted, { ...fitted, antennas: [{ ...low, position: [0, 0, 9] }] });
  const pack = await makePack(site, options);
  const order = await textOf(pack, "work-order.pdf");
  expect(order).toMatch(
    /Zones to close.*Signs to post.*Isolate before the work.*Planned changes.*Up 6,400 mm/,
  );
  const report = await textOf(pack, "report.pdf");
  expect(report).toMatch(/This copy is not issued.*As fitted: Not compliant.*the ship today.*\(as planned\)/);
  expect(report + order).not.toContain("id-low");
});

test("the report lists a finding of the ship as fitted once", async () => {
  const raised = planChanges(fitted, {
    ...fitted,
    antennas: [{ ...fitted.antennas[0], position: [0, 0, 6] }],
  });
  const text = await textOf(await makePack(raised, options), "report.pdf");
  expect(text).toMatch(/As fitted: deck: \d+/);
  expect(text).not.toContain("As planned: Until");
});

test("an issued pack is made again from its file with one fingerprint, and an edit takes its revision away", async () => {
  const issue = { author: "A. Mate" };
  const first = await makePack(fitted, { ...options, issue });
  const read = readSite(writeSite(first.site));
  const again = await makePack(read, { ...options, issue });
  expect(again.site).toBe(read);
  expect(again.files[2].bytes).toEqual(first.files[2].bytes);
  expect(await textOf(again, "report.pdf")).toMatch(/Revision A · Issued on 14 March 2026 by A. Mate/);
  const edited = await textOf(await makePack({ ...read, marginDb: 1 }, options), "report.pdf");
  expect(edited).toContain("This copy is not issued. It has 1 change");
  expect(edited).not.toContain("Revision A");
});

test("a comparison stays on one page and counts the changes that do not fit", async () => {
  const receivers = Array.from({ length: 90 }, (_, i) => ({
    id: `r${i}`,
    kind: "receiver",
    position: [0, 1, 5],
  }));
  const sides = [[dish()], [dish(), ...receivers]].map((antennas, i) => {
    const site = siteOf({ antennas });
    return { title: `Layout ${i}`, site, summary: summariseLayout(site), proposed: i > 0 };
  });
  const effect = effectOf(
    { before: sides[0].site, after: sides[1].site },
    sides[0].summary,
    sides[1].summary,
  );
  const input = { sides, effect, units: METRIC, version: "0", date: new Date(0) };
  const { pages, text } = await readPdf((await writeComparison(input, FONTS)).bytes);
  expect(pages).toHaveLength(1);
  expect(text).toContain("If it is done: Not compliant");
  expect(text.match(/: added/g).length + Number(/(\d+) more changes do not fit/.exec(text)[1])).toBe(90);
});
