import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { radhaz, scratchFile, scratchFolder } from "../support/radhaz.js";
import { siteData } from "../support/sites.js";

test("writes one file whatever the verdict, in the units asked for", () => {
  const output = join(scratchFolder(), "crew.html");
  const site = scratchFile("ship.json", siteData({ notes: "Not for the crew" }));
  const { status, stdout, stderr } = radhaz("brief", site, "-o", output, "--units", "ft");
  expect(status).toBe(0);
  expect(stdout).toContain("Not compliant");
  expect(stderr).toMatch(/^warning:/);
  const html = readFileSync(output, "utf8");
  expect(['"unit":"ft"', "Not for the crew"].map((text) => html.includes(text))).toEqual([true, false]);
});

test("--lang puts a language beside English, and refuses one that the ship does not have", () => {
  const output = join(scratchFolder(), "crew.html");
  const languages = [{ id: "pl", sentences: { "closing.title": "Czy są pytania?" } }];
  const site = scratchFile("ship.json", siteData({ languages }));
  const refused = radhaz("brief", site, "-o", output, "--lang", "xx");
  expect([refused.status, existsSync(output)]).toEqual([2, false]);
  expect(refused.stderr).toMatch(/xx.*Give one of en, .*pl/);
  expect(radhaz("brief", site, "-o", output, "--lang", "pl").status).toBe(0);
  expect(readFileSync(output, "utf8")).toContain("Czy są pytania?");
});

test("refuses a site with nothing assessed, and writes nothing", () => {
  const output = join(scratchFolder(), "crew.html");
  const { status, stderr } = radhaz(
    "brief",
    scratchFile("ship.json", siteData({ antennas: [] })),
    "-o",
    output,
  );
  expect(status).toBe(2);
  expect(stderr).toMatch(/ship\.json.*no antennas/);
  expect(existsSync(output)).toBe(false);
});

test("does not write over the site file", () => {
  const site = scratchFile("ship.json", siteData());
  expect(radhaz("brief", site, "-o", site).status).toBe(2);
  expect(JSON.parse(readFileSync(site, "utf8"))).toEqual(siteData());
});
