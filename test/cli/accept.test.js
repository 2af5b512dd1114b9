import { expect, test } from "vitest";
import { assess, readSite } from "../../src/index.ts";
import { radhaz } from "../support/radhaz.js";
import { casePath, readCase } from "../support/sites.js";

const COASTER = "ordinary/coaster.site.json";
const accepting = (name, ...ids) =>
  radhaz("advise", casePath(name), "--fix", "best", ...ids.flatMap((id) => ["--accept", id]));

test("the coaster goes green on two rules, with no antenna moved", () => {
  const { status, stdout } = accepting(COASTER, "rope-off", "clear-first=hf");
  const [before, after] = [readSite(readCase(COASTER)), readSite(stdout)];
  expect(status).toBe(0);
  expect(assess(after).verdict).toBe("compliant");
  expect(after.antennas).toEqual(
    before.antennas.map((each) => (each.id === "hf" ? { ...each, clearFirst: true } : each)),
  );
  expect(after.vessel.decks.slice(0, 2)).toEqual(before.vessel.decks.slice(0, 2));
});

test("the trawler goes green with her monkey island kept to trained crew", () => {
  const { status, stdout } = accepting("ordinary/trawler.site.json", "trained=top");
  expect(status).toBe(0);
  expect(readSite(stdout).vessel.decks.map(({ access }) => access)).toEqual([
    "general",
    "general",
    "occupational",
  ]);
  expect(assess(readSite(stdout)).verdict).toBe("compliant");
});

test("--fix best offers the rule for MF/HF, and does not take it unasked", () => {
  const { status, stdout, stderr } = accepting("faults/hf-on-public-deck.site.json");
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toContain("--accept clear-first=hf");
});

test("a rule that is not on offer is refused, with those that are", () => {
  expect(accepting("faults/hf-on-public-deck.site.json", "trained=main")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/not on offer.*clear-first=hf/),
  });
});
