import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readPdf } from "../support/pdf.js";
import { radhaz, scratchFile, scratchFolder } from "../support/radhaz.js";
import { dish, siteData } from "../support/sites.js";

const FILES = ["report.pdf", "signs.csv", "signs.pdf", "zones.dxf"];
const siteFile = (fields) => scratchFile("ship.site.json", siteData(fields));

test("writes the four files and exits 0 for a ship that does not comply, then replaces them", async () => {
  const folder = join(scratchFolder(), "new", "pack");
  const { status, stdout, stderr } = radhaz("report", siteFile({ name: "Ærø" }), "-o", folder);
  expect(status).toBe(0);
  expect(stdout).toContain("Not compliant");
  expect(stderr).toContain("warning: No contact");
  for (const name of ["report.pdf", "signs.pdf"])
    expect((await readPdf(new Uint8Array(readFileSync(join(folder, name))))).text).toContain("Ærø");

  expect(radhaz("report", siteFile(), "-o", folder, "--units", "ft").status).toBe(0);
  expect(readdirSync(folder).sort()).toEqual(FILES);
  expect(readFileSync(join(folder, "signs.csv"), "utf8")).toContain("x (ft)");
});

test("a fault at the last file leaves the folder as it was", () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "report.pdf"), "earlier");
  mkdirSync(join(folder, "signs.csv"));
  const { status, stdout, stderr } = radhaz("report", siteFile(), "-o", folder);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/signs\.csv: A folder has this name/);
  expect(readdirSync(folder).sort()).toEqual(["report.pdf", "signs.csv"]);
  expect(readFileSync(join(folder, "report.pdf"), "utf8")).toBe("earlier");
});

test("a dish with zones adds the commissioning sheet, all or none, and one left from before is pointed out", async () => {
  const noTransmitZones = [{ startDeg: 342, stopDeg: 20, maxElevationDeg: 30 }];
  const zoned = siteFile({
    antennas: [dish({ name: "Κεραία", controller: "seatel-4009", noTransmitZones })],
  });
  const blocked = scratchFolder();
  mkdirSync(join(blocked, "commissioning.pdf"));
  expect(radhaz("report", zoned, "-o", blocked).status).toBe(2);
  expect(readdirSync(blocked)).toEqual(["commissioning.pdf"]);

  const folder = scratchFolder();
  expect(radhaz("report", zoned, "-o", folder).stdout).toMatch(/signs\.csv\n.*commissioning\.pdf/);
  const { text } = await readPdf(new Uint8Array(readFileSync(join(folder, "commissioning.pdf"))));
  expect(text).toMatch(/Κεραία.*3420\s+200\s+300.*SW2.*Az 343°.*5 Finish/s);
  expect(radhaz("report", siteFile(), "-o", folder).stderr).toContain(
    "commissioning.pdf is not of this pack",
  );
});

test("several ships get a folder and a revision each, and a bad file does not stop the rest", () => {
  const folder = scratchFolder();
  const good = scratchFile(
    "good.site.json",
    siteData({ callSign: "ABCD", notCarried: ["radar", "vhf", "hf"] }),
  );
  const original = readFileSync(good, "utf8");
  const { status, stderr } = radhaz("report", siteFile(), good, "-o", folder, "--issue", "Master");
  expect(status).toBe(2);
  expect(stderr).toMatch(/ship\.site\.json.*imoNumber/);
  const issued = JSON.parse(readFileSync(join(folder, "good", "good-rev-A.site.json"), "utf8"));
  expect(issued.revisions).toMatchObject([{ id: "A", author: "Master", verdict: "not-compliant" }]);
  expect([readdirSync(folder), readFileSync(good, "utf8")]).toEqual([["good"], original]);
});

test("two ships with one file name are refused before anything is written", () => {
  const folder = scratchFolder();
  const paths = [scratchFolder(), scratchFolder()].map((each) => join(each, "same.site.json"));
  for (const path of paths) writeFileSync(path, JSON.stringify(siteData()));
  expect([radhaz("report", ...paths, "-o", folder).status, readdirSync(folder)]).toEqual([2, []]);
});

test("a file in place of the folder is refused", () => {
  const path = siteFile();
  expect(radhaz("report", path, "-o", path)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("This is a file. Name a folder."),
  });
});

test.each([
  [{ marginDb: -1 }, /marginDb/],
  [{ antennas: [] }, /ship\.site\.json: Nothing assessed/],
])("%j exits 2 and makes no folder", (fields, message) => {
  const folder = join(scratchFolder(), "pack");
  expect(radhaz("report", siteFile(fields), "-o", folder)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(existsSync(folder)).toBe(false);
});
