import { expect, test } from "vitest";
import { stayTime } from "../../src/exposure/probe.ts";
import { fieldLimitsAt } from "../../src/rf/field-limits.ts";
import { limitsAt, STANDARD_IDS, STANDARDS } from "../../src/rf/limits.ts";
import { limitsOf } from "../../src/site/antenna.ts";
import { radhaz } from "../support/radhaz.js";
import { dish, siteOf } from "../support/sites.js";

/** MHz, then the public and worker limits in W/m², worked from the tables at and either side of every edge. */
const EDGES = {
  fcc: [
    [30, 2, 10],
    [299, 2, 10],
    [300, 2, 10],
    [301, 2.00667, 10.0333],
    [1499, 9.99333, 49.9667],
    [1500, 10, 50],
    [1501, 10, 50],
    [100_000, 10, 50],
  ],
  "icnirp-2020": [
    [30, 2, 10],
    [399, 2, 10],
    [400, 2, 10],
    [401, 2.005, 10.025],
    [1999, 9.995, 49.975],
    [2000, 10, 50],
    [2001, 10, 50],
    [100_000, 10, 50],
  ],
  "safety-code-6": [
    [30, 1.63294, 8.16472],
    [47, 1.30462, 6.52308],
    [48, 1.290955, 6.454776],
    [49, 1.291, 6.455],
    [99, 1.291, 6.455],
    [100, 1.291, 6.455],
    [101, 1.291, 6.48719],
    [299, 1.291, 11.16174],
    [300, 1.291, 11.18039],
    [301, 0.02619 * 301 ** 0.6834, 11.19901],
    [5990, 0.02619 * 5990 ** 0.6834, 49.95853],
    [6000, 10, 50],
    [6001, 10, 50],
    [15_000, 10, 50],
    [100_000, 10, 50],
  ],
  eu: [
    [30, 2, 9.87003],
    [399, 2, 9.87003],
    [400, 2, 9.54907],
    [1600, 8, 38.1963],
    [2000, 10, 47.7454],
    [2001, 10, 51.9894],
    [5999, 10, 51.9894],
    [6000, 10, 50],
    [100_000, 10, 50],
  ],
};

test.each(STANDARD_IDS.flatMap((id) => EDGES[id].map((row) => [id, ...row])))(
  "%s at %d MHz",
  (id, frequencyMHz, general, occupational) => {
    const limits = limitsAt(frequencyMHz, id);
    expect((10 * limits.general) / general).toBeCloseTo(1, 5);
    expect((10 * limits.occupational) / occupational).toBeCloseTo(1, 5);
  },
);

test("where two bands differ at their edge, the lower holds, whichever side it is on", () => {
  expect(limitsAt(48, "safety-code-6").general).toBeLessThan(limitsAt(48.001, "safety-code-6").general);
  expect(limitsAt(6000, "safety-code-6").general).toBeLessThan(limitsAt(5999.999, "safety-code-6").general);
});

test.each(STANDARD_IDS)("%s gives no limit outside its table", (id) => {
  for (const frequencyMHz of [29.9, 100_001, NaN])
    expect(() => limitsAt(frequencyMHz, id)).toThrow(/outside the limit table/);
});

test.each([
  ["fcc", 30_000, 30, 6],
  ["icnirp-2020", 30_000, 30, 30],
  ["eu", 10_000, 6, 6],
  ["eu", 10_001, 6, 6],
  ["eu", 14_250, 4.178, 4.178],
  ["eu", 30_000, 1.912, 1.912],
  ["safety-code-6", 30, 6, 6],
  ["safety-code-6", 15_000, 6, 6],
  ["safety-code-6", 15_001, 6, 6],
  ["safety-code-6", 30_000, 2.612, 2.612],
  ["safety-code-6", 100_000, 0.616, 0.616],
])("%s averages %d MHz over %d and %d minutes", (id, frequencyMHz, general, occupational) => {
  expect(STANDARDS[id].averagingMinutes.general(frequencyMHz)).toBeCloseTo(general, 3);
  expect(STANDARDS[id].averagingMinutes.occupational(frequencyMHz)).toBeCloseTo(occupational, 3);
});

test.each([
  ["fcc", [14_250], 90, 6],
  // 450 s in 30 minutes would meet the whole-body level alone.
  ["icnirp-2020", [14_250], 90, 6],
  ["eu", [9410], 90, 6],
  ["eu", [14_250], 62, 5],
  ["eu", [30_000], 28, 2],
  ["safety-code-6", [14_250], 90, 6],
  ["safety-code-6", [30_000], 39, 3],
  // 39 s in every 2.6 minutes would put three stays into the Ku band's 6.
  ["safety-code-6", [14_250, 30_000], 39, 6],
])(
  "at four times the worker limit of %s at %j MHz, a stay is %d s in %d minutes",
  (standard, frequencies, seconds, periodMinutes) => {
    const antennas = frequencies.map((frequencyMHz, i) => ({
      id: `${i}`,
      kind: "whip",
      position: [0, 0, 3],
      frequencyMHz,
      gainDbi: 0,
      powerW: 1,
    }));
    const site = siteOf({ standard, antennas });
    expect(stayTime({ occupationalRatio: 4, shares: [] }, site)).toEqual({ seconds, periodMinutes });
    expect(stayTime({ occupationalRatio: 1, shares: [] }, site)).toBeUndefined();
  },
);

// V/m and A/m for the public and then for workers, worked from the tables in docs/limits.md. 1 µT is 0.7958 A/m.
test.each([
  ["fcc", 4, [206, 0.5475, 460.5, 1.2225]],
  ["fcc", 16, [51.5, 0.13688, 115.13, 0.30563]],
  ["icnirp-2020", 4, [113.68, 0.55, 250.09, 1.225]],
  ["icnirp-2020", 16, [43.076, 0.1375, 94.768, 0.30625]],
  ["safety-code-6", 4, [43.5, 0.1825, 96.5, 0.4]],
  ["safety-code-6", 16, [27.46, 0.0728, 61.4, 0.163]],
  ["safety-code-6", 25, [25.968, 0.06888, 58.067, 0.15403]],
  ["eu", 4, [43.5, 0.1825, 152.5, 0.39789]],
  ["eu", 16, [28, 0.073, 61, 0.15915]],
])("%s limits the fields at %i MHz", (standard, mhz, expected) => {
  const found = ["general", "occupational"]
    .map((tier) => fieldLimitsAt(mhz, standard, tier))
    .flatMap(({ voltsPerM, ampsPerM }) => [voltsPerM, ampsPerM]);
  for (const [i, value] of found.entries()) expect(value / expected[i]).toBeCloseTo(1, 2);
});

test("a dish that is known only by its band has the lowest limits in that band", () => {
  const antennas = [dish({ band: "C", frequencyMHz: undefined, gainDbi: undefined })];
  const { general, occupational } = limitsOf(siteOf({ antennas }).antennas[0], "safety-code-6");
  // At 5,850 MHz: 0.02619·f^0.6834 and 0.6455·√f W/m². From 6,000 MHz they are 10 and 50.
  expect([general, occupational]).toEqual([expect.closeTo(0.9831, 3), expect.closeTo(4.9371, 3)]);
});

test("radhaz antenna takes --standard", () => {
  const command = "antenna --diameter 1 --frequency 1600 --power 20 --efficiency 0.6".split(" ");
  const { stdout } = radhaz(...command, "--standard", "icnirp-2020", "--json");
  expect(JSON.parse(stdout)).toMatchObject({
    standard: "icnirp-2020",
    limitMWcm2: { general: 0.8, occupational: 4 },
  });
  expect(radhaz(...command, "--standard", "safety-code-6").stdout).toMatch(/Safety Code 6[^]*0\.405 mW/);
  expect(radhaz(...command, "--standard", "icnirp")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("icnirp-2020"),
  });
});
