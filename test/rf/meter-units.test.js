import { expect, test } from "vitest";
import { fromMeter, onMeter } from "../../src/rf/meter-units.ts";

test("a meter's figure becomes mW/cm²", () => {
  // 37.7² / 377 = 3.77 W/m², and 61² / 377 = 9.870026525… W/m².
  expect([37.7, 61, 0].map((volts) => fromMeter(volts, "V/m"))).toEqual([0.377, 0.987002653, 0]);
  expect([fromMeter(4.5, "W/m²"), fromMeter(0.37, "mW/cm²")]).toEqual([0.45, 0.37]);
  expect(fromMeter(-61, "V/m")).toBeLessThan(0);
});

test("a field strength is never stored lower than it was read, and is shown again as it was typed", () => {
  const figures = Array.from({ length: 30_000 }, (_, i) => (i + 1) / 100);
  const wrong = figures.filter((volts) => {
    const mWcm2 = fromMeter(volts, "V/m");
    return mWcm2 * 3770 < volts ** 2 * (1 - 1e-11) || onMeter(mWcm2, "V/m") !== volts;
  });
  expect(wrong).toEqual([]);
});
