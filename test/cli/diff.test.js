import { existsSync, linkSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { withRevision } from "../../src/site/revisions.ts";
import { radhaz, scratchFile, scratchFolder } from "../support/radhaz.js";
import { siteData, siteOf } from "../support/sites.js";

/** A source 2 m above head height, so the deck complies while the safe distance is under 2 m. */
const fields = (safeDistanceM, name = "Lead") => ({
  name,
  antennas: [
    { id: "a", kind: "rated", position: [0, 0, 4], frequencyMHz: 9410, safeDistanceM, referenceMWcm2: 1 },
  ],
});
const file = (safeDistanceM, name) => scratchFile(`${name}.json`, siteData(fields(safeDistanceM, name)));
const lead = () => [file(4, "Lead"), file(1, "Lead")];
const issued = () =>
  withRevision(siteOf(fields(1)), { id: "A", date: "2026-01-02", author: "Ann", verdict: "compliant" });

test("gives the changes and both verdicts, and says when there are none", () => {
  const [before, after] = lead();
  const { status, stdout } = radhaz("diff", after, before, "--json");
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    changes: [{ message: expect.any(String), id: "a", field: "safeDistanceM", before: 1, after: 4 }],
    verdictBefore: "compliant",
    verdictAfter: "not-compliant",
  });
  expect(radhaz("diff", after, after).stdout).toContain("the two sites are the same");
});

test("one file is compared with its last revision", () => {
  const { stdout } = radhaz("diff", scratchFile("a.json", { ...issued(), ...fields(4) }));
  expect(stdout).toMatch(/since revision A[^]*from 1 m to 4 m[^]*Out of date: the report/);
  expect(radhaz("diff", file(1, "x"))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no issued revision"),
  });
});

test("sisters get the change as planned, and the fleet tells that from a ship that complies", () => {
  const out = join(scratchFolder(), "out");
  const sisters = [scratchFile("bad.json", "{"), file(4, "Tern"), file(3, "Skua")];
  const { status, stdout } = radhaz("diff", ...lead(), "--apply-to", ...sisters, "-o", out, "--json");
  expect(status).toBe(2);
  const asFitted = { verdict: "not-compliant", compliant: false };
  expect(JSON.parse(stdout).sisters).toMatchObject([
    { error: expect.stringContaining("bad.json") },
    { written: join(out, "Tern.json"), verdictBefore: "not-compliant", verdictAfter: "compliant", asFitted },
    { conflicts: [{ before: 4, after: 1, hers: 3 }], verdictAfter: "not-compliant" },
  ]);
  expect(existsSync(join(out, "Skua.json"))).toBe(false);

  const site = issued();
  const write = (name, data) => writeFileSync(join(out, name), JSON.stringify(data));
  write("1.json", site);
  write("2.json", { ...site, name: "Renamed" });
  write("3.json", { ...site, name: "Spoilt", revisions: [{ ...site.revisions[0], changes: [] }] });
  const fleet = radhaz("fleet", out, "--json");
  expect(fleet.status).toBe(0);
  expect(JSON.parse(fleet.stdout).vessels).toMatchObject([
    { name: "Tern", compliant: true, asFitted, papers: "not-issued", openWork: 1 },
    { name: "Lead", papers: "current", revision: "A" },
    { name: "Renamed", papers: "out-of-date" },
    { name: "Spoilt", papers: "unknown" },
  ]);
});

test("nothing is written over an original or another file", () => {
  const [sister, first, out] = [file(4, "Tern"), file(4, "First"), scratchFolder()];
  const apply = (folder, ...more) =>
    radhaz("diff", ...lead(), "--apply-to", first, sister, ...more, "-o", folder);
  mkdirSync(join(out, "linked"));
  linkSync(sister, join(out, "linked", "Tern.json"));
  writeFileSync(join(out, "Tern.json"), "mine");
  for (const [run, reason] of [
    [apply(join(out, "linked")), "would replace the original"],
    [apply(out, file(4, "tern")), "the same file name"],
    [apply(out), "already there"],
  ])
    expect([run.status, run.stderr]).toEqual([2, expect.stringContaining(reason)]);
  expect(readFileSync(join(out, "Tern.json"), "utf8")).toBe("mine");
  expect(existsSync(join(out, "First.json"))).toBe(false);
});
