// Two invented working ships with the usual radio fit, entered from nameplates. Nobody would close the bridge of either.
import { describe, expect, test } from "vitest";
import { makePack } from "../../src/export/pack.ts";
import { meterFor } from "../../src/exposure/probe.ts";
import { cures, recommend } from "../../src/fixes/plan.ts";
import { assess } from "../../src/index.ts";
import { parseSite } from "../../src/site/read-site.ts";
import { METRIC } from "../../src/rf/units.ts";
import { FONTS } from "../support/pdf.js";
import { readCase } from "../support/sites.js";

const dataOf = (name) => readCase(`ordinary/${name}.site.json`);
const deckOf = ({ decks }, wanted) => decks.find(({ id }) => id === wanted);

/** The highest share of the public limit for anyone who stands in the wheelhouse, on a grid of half a metre. */
function wheelhousePeak(site) {
  const { outline, bottomZ } = site.vessel.structures.find(({ id }) => id === "wheelhouse");
  const [[x0, y0], , [x1, y1]] = outline;
  const meter = meterFor(site, "envelope");
  let peak = 0;
  for (let x = x0; x <= x1; x += 0.5)
    for (let y = y0; y <= y1; y += 0.5)
      for (const upM of [1, 2]) peak = Math.max(peak, meter.atPoint([x, y, bottomZ + upM]).generalRatio);
  return peak;
}

describe.each([
  ["trawler", 0.4, [0.95, 1], []],
  ["coaster", 0.27, [0.15, 0.3], [{ antennaId: "hf", deckIds: ["bridge", "top"] }]],
])("the %s", (name, mostRatio, [leastShare, mostShare], keepClear) => {
  const data = dataOf(name);
  const site = parseSite(data);

  test(`has at most ${mostRatio} of the limit in the wheelhouse and on the bridge deck`, () => {
    expect(wheelhousePeak(site)).toBeLessThanOrEqual(mostRatio);
    expect(wheelhousePeak(site)).toBeGreaterThan(0.9 * mostRatio);
    expect(deckOf(assess(site), "bridge").maxGeneralRatio).toBeLessThanOrEqual(mostRatio);
  });

  test("is over the limit on its monkey island, and names the decks that MF/HF reaches", () => {
    const assessment = assess(site);
    const [[x0, y0], , [x1, y1]] = deckOf(site.vessel, "top").outline;
    const share = deckOf(assessment, "top").areaOverGeneralM2 / ((x1 - x0) * (y1 - y0));
    expect(share).toBeGreaterThan(leastShare);
    expect(share).toBeLessThanOrEqual(mostShare);
    expect(assessment).toMatchObject({ verdict: "not-compliant", keepClear });
  });

  test.each(["fcc", "icnirp-2020", "safety-code-6", "eu"])(
    "has nothing below the monkey island over a limit of %s",
    (standard) => {
      const { decks, placesInDoubt } = assess({ ...data, standard });
      expect(decks.filter(({ compliant }) => !compliant).map(({ id }) => id)).toEqual(["top"]);
      expect(placesInDoubt.map((place) => place.name)).toEqual([]);
    },
  );

  test("is cured by a plan that raises nothing by over 4 m and invents no rule", () => {
    const plan = recommend(site);
    expect(cures(plan)).toBe(true);
    expect(plan.site.vessel).toEqual(site.vessel);
    for (const [i, after] of plan.site.antennas.entries()) {
      const before = site.antennas[i];
      expect(after.position[2] - before.position[2]).toBeLessThanOrEqual(4);
      expect({ ...after, position: before.position, noTransmitZones: before.noTransmitZones }).toEqual(
        before,
      );
    }
  });

  test("gets its pack", async () => {
    const { files } = await makePack(site, {
      fonts: FONTS,
      units: METRIC,
      version: "1.2.3",
      date: new Date(0),
    });
    expect(files.map((file) => file.name)).toEqual(
      expect.arrayContaining(["report.pdf", "signs.pdf", "zones.dxf", "signs.csv"]),
    );
  });
});

test("a half-wave whip near a steel wall is over the limit where NEC-2 has a peak of 137 %", () => {
  const data = readCase("faults/vhf-wall.site.json");
  expect(assess(data).verdict).toBe("not-compliant");
  expect(meterFor(parseSite(data), "envelope").standingAt([-0.2, 2.3, 0]).generalRatio).toBeGreaterThan(1.37);
});
