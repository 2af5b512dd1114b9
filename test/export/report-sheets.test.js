import { describe, expect, test } from "vitest";
import { dish, readCase, siteOf } from "../support/sites.js";
import { pageWith, reportOf } from "./report-input.js";

const { antennas: filed } = readCase("filing-2012.json");
const high = (fields, i = 0) => dish({ id: `dish${i}`, position: [i, 0, 30], ...fields });
const filing = await reportOf(siteOf({ antennas: filed.map(({ input }, i) => high(input, i)) }));

const sheetOf = (report, index = 0) =>
  report.pages.filter(({ text }) => text.includes("Power density by region"))[index].text;
const sheetFor = async (fields, more) =>
  sheetOf(await reportOf(siteOf({ antennas: [high(fields)], ...more })));

const ROWS = {
  surface: "Reflector surface –",
  nearField: "Near field to \\S+ m",
  transition: "Transition \\S+ m to \\S+ m",
  farField: "Far field from \\S+ m",
  nearFieldOffAxis: "Near field, 5° off axis to \\S+ m",
  transitionOffAxis: "Transition, 5° off axis \\S+ m to \\S+ m",
  farFieldOffAxis: "Far field, 5° off axis from \\S+ m",
};

describe("a dish's sheet", () => {
  test.each(filed.map((antenna, i) => [antenna.input.diameterM, antenna, i]))(
    "prints the 2012 filing's figures for the %s m dish, on one page",
    (_, { printed, regions, derivedSafeDistanceM }, i) => {
      const text = sheetOf(filing, i);
      expect(text).toContain(`A${i + 1} dish${i}`);
      expect(text).toContain(`dBi ${printed.efficiency}`);
      expect(text).toContain(`${printed.nearFieldExtentM} m to ${printed.farFieldStartM} m`);
      for (const [key, { mWcm2, general, occupational }] of Object.entries(regions)) {
        const [, ...cells] = new RegExp(`${ROWS[key]} (?:† )?(\\S+) (\\w+) (\\w+)`).exec(text);
        expect(cells.map((cell) => cell.toLowerCase())).toEqual([mWcm2, general, occupational]);
      }
      const safeM = Number(
        /public limit is exceeded [^.]+\. The safe distance along the beam is (\S+) m/.exec(text)[1],
      );
      expect(safeM).toBeGreaterThanOrEqual(derivedSafeDistanceM.general - 0.0005);
      expect(safeM).toBeLessThan(derivedSafeDistanceM.general + 0.0105);
      expect(text).toContain("No deck verdict rests on them");
    },
  );

  test("explains a figure that exceeds but prints as the limit, and no other", () => {
    const sheets = filed.map((_, i) => sheetOf(filing, i)).filter((text) => text.includes("†"));
    expect(sheets).toHaveLength(1);
    expect(sheets[0]).toContain("† 1.00 Exceeds");
    expect(sheets[0]).toContain(
      "Far field: 1.0006 mW/cm² before rounding, which exceeds the public limit of 1 mW/cm²",
    );
  });

  test("shows as many places as it takes to tell a figure from the limit", async () => {
    // 16P/(πD²) is 10 W/m² at P = 10π/16.
    const text = await sheetFor({ powerW: ((10 * Math.PI) / 16) * 1.000002 });
    expect(text).toContain("Reflector surface: 1.000002 mW/cm² before rounding, which exceeds");
  });

  test("puts in values that give the results printed beside them", async () => {
    const text = await sheetFor({ powerW: 40, lineLossDb: 1.5, dutyCycle: 0.8, feedDiameterM: 0.05 });
    const numbers = (pattern) => pattern.exec(text).slice(1).map(Number);
    const [powerW] = numbers(/40 × 10\^\(−1\.5\/10\) × 0\.8 (\S+) W/);
    expect(powerW).toBeCloseTo(40 * 10 ** -0.15 * 0.8, 2);
    const [eta, p, d, near] = numbers(/16 × (\S+) × (\S+) \/ \(π × (\S+)²\) (\S+) W/);
    expect((16 * eta * p) / (Math.PI * d ** 2)).toBeCloseTo(near, 1);
    const [p2, g, r, far] = numbers(/(\S+) × (\S+) \/ \(4π × (\S+)²\) (\S+) W/);
    expect((p2 * g) / (4 * Math.PI * r ** 2)).toBeCloseTo(far, 1);
    const [feed] = numbers(/Feed – (\S+) Exceeds Exceeds/);
    expect(feed / ((1.6 * powerW) / (Math.PI * 0.05 ** 2))).toBeCloseTo(1, 4);
  });

  test("concludes from its table", async () => {
    const [weak, strong] = [await sheetFor({ powerW: 1 }), await sheetFor({ powerW: 100 })];
    expect(weak).toContain("The public limit is satisfied in every region");
    expect(weak).toContain("The feed is not assessed");
    expect(weak).not.toMatch(/Exceeds|must be disabled/);
    expect(strong).toContain(
      "The worker limit is exceeded at the reflector, in the near field, in the transition region and in the far field.",
    );
    expect(strong).toContain("must be disabled");
    expect(strong).toContain("predicted to put no assessed deck over either limit");
    expect(await sheetFor({ position: [0, 0, 2.5] })).toMatch(
      /over a limit on deck\. R1.* must be closed off/,
    );
  });
});

test("gives the formula and reach of whips and rated sources", async () => {
  const common = { position: [0, 0, 30] };
  const report = await reportOf(
    siteOf({
      antennas: [
        { ...common, id: "vhf", kind: "whip", frequencyMHz: 146, gainDbi: 0, powerW: 25, lengthM: 1 },
        { ...common, id: "marine", kind: "whip", band: "VHF", lengthM: 1 },
        { ...common, id: "radar", kind: "rated", frequencyMHz: 9410, safeDistanceM: 2, referenceMWcm2: 5 },
      ],
    }),
  );
  const { text } = pageWith(report, "at the peak gain in every direction");
  // √(2.56 × 25 / (4π × 2)) is 1.596 m.
  expect(text).toContain("0.2 mW/cm²: √(2.56 × 25 × 1 / (4π × 2)) → 1.6 m");
  // At 3.0502 m, g is 2.9 × √(3.0502 / 1.9217) = 3.6535.
  expect(text).toContain("0.2 mW/cm²: √(2.56 × 25 × 3.6535 / (4π × 2)) → 3.1 m");
  expect(text).toContain("2 × 50 / 10 → 10.0 m");
});
