import { expect, test } from "vitest";
import { radhaz, scratchFile } from "../support/radhaz.js";
import { casePath, deck, dish, siteData } from "../support/sites.js";

const WORKED = casePath("worked.site.json");
const SMALL_DISH = ["antenna", "--diameter", "0.6", "--frequency", "14250", "--power", "16", "--gain", "36"];

test("antenna prints the filing table, as JSON and as text", () => {
  const table = JSON.parse(radhaz(...SMALL_DISH, "--feed-diameter", "0.06", "--json").stdout);
  expect(table.regions.farField).toMatchObject({ general: "exceeds", occupational: "satisfies" });
  expect(table.regions.feed.mWcm2).toBeCloseTo(2263.5, 1);
  expect(table.safeDistanceM.general).toBeCloseTo(22.514, 3);
  expect(radhaz(...SMALL_DISH).stdout).toMatch(/Reflector surface +22.64 +exceeds[^]*22.6 m/);
});

test("probe takes a frame where the site has a frame table", () => {
  const framed = scratchFile("framed.site.json", siteData({ frames: { spacingM: 0.6 } }));
  const { points } = JSON.parse(radhaz("probe", framed, "--at=Fr. 42+300,5,13", "--json").stdout);
  expect(points[0].at).toEqual([25.5, 5, 13]);
  expect(radhaz("probe", WORKED, "--at=Fr. 42,5,13")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no frame table"),
  });
});

test("probe reads negative coordinates and both modes", () => {
  const ratios = (...flags) =>
    JSON.parse(radhaz("probe", WORKED, "--at=10,5,13.04", "--at=-3,0,12", "--json", ...flags).stdout).points;
  expect(ratios()).toMatchObject([{ generalRatio: expect.closeTo(4.44, 1) }, { at: [-3, 0, 12] }]);
  expect(ratios("--mode", "pointed")[0].generalRatio).toBeCloseTo(0.00623, 4);
});

test("check exits 1 for a ship over its limit and names the deck", () => {
  const { status, stdout } = radhaz("check", WORKED);
  expect(status).toBe(1);
  expect(stdout).toMatch(/Sun deck: \d+ m² over the public limit/);
  expect(JSON.parse(radhaz("check", WORKED, "--json").stdout)).toMatchObject({
    compliant: false,
    decks: [
      { id: "sun", compliant: false },
      { id: "roof", areaOverOccupationalM2: 80 },
    ],
  });
});

test("check exits 0 for a compliant ship, with warnings on standard error", () => {
  const file = scratchFile(
    "high.json",
    siteData({ decks: [deck({ name: "A\u001b[2J" })], antennas: [dish({ position: [0, 0, 9] })] }),
  );
  const { status, stdout, stderr } = radhaz("check", file);
  expect(status).toBe(0);
  expect(stdout).toContain("Compliant");
  expect(stdout).not.toContain("\u001b");
  expect(stderr).toContain("No ship motion");
});

test("check does not exit 0 when nothing was assessed", () => {
  const { status, stdout } = radhaz("check", scratchFile("empty.json", siteData({ antennas: [] })));
  expect(status).toBe(1);
  expect(stdout).toContain("Nothing assessed");
  expect(stdout).not.toMatch(/complian|complies/i);
});

test("a bad site exits 2 with one line naming the file, field, value and remedy", () => {
  const { status, stdout, stderr } = radhaz(
    "check",
    scratchFile("bad.json", siteData({ antennas: [dish({ frequencyMHz: 14.25 })] })),
  );
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/^error: .*bad.json: antennas\[0\].frequencyMHz .*14.25.*enter 14250.\n$/);
});

test.each([
  [[...SMALL_DISH, "--efficiency", "65"], /--efficiency: 65/],
  [[...SMALL_DISH, "--power", "16W"], /--power.*16W/],
  [["antenna", "--diameter", "1"], /--frequency: Missing/],
  [["probe", WORKED, "--at=1,,3"], /X,Y,Z/],
  [["check", WORKED, "--mode", "fast"], /envelope, pointed/],
  [["check", "no-such-file.json"], /no-such-file.json: There is no such file/],
  [["chekc"], /Did you mean check/],
])("%j exits 2", (args, message) => {
  const { status, stderr } = radhaz(...args);
  expect(status).toBe(2);
  expect(stderr).toMatch(message);
});

test("help exits 0", () => {
  expect(radhaz("check", "--help")).toMatchObject({ status: 0, stdout: expect.stringContaining("--mode") });
});
