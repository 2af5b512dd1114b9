import { expect, test } from "vitest";
import {
  formatArea,
  formatDensity,
  formatLength,
  formatLimit,
  formatPercent,
  formatSafeDistance,
} from "../../src/rf/units.ts";

const IMPERIAL = { length: "ft", density: "W/m²" };

test("hazards round up and limits down", () => {
  expect(formatSafeDistance(22.514)).toBe("22.6 m");
  expect(formatArea(40.01)).toBe("41 m²");
  expect(formatArea(0.001)).toBe("0.1 m²");
  expect(formatDensity(1.0006)).toBe("1.01 mW/cm²");
  expect(formatPercent(1.0006)).toBe("101 %");
  expect(formatLimit(1000 / 1500)).toBe("0.666 mW/cm²");
});

test("floating-point error is not rounded up", () => {
  expect(formatSafeDistance(0.1 + 0.2)).toBe("0.3 m");
  expect(formatArea(0)).toBe("0 m²");
  expect(formatLength(-0.01)).toBe("0.0 m");
});

test("feet and W/m²", () => {
  expect(formatSafeDistance(10, IMPERIAL)).toBe("32.9 ft");
  expect(formatArea(10, IMPERIAL)).toBe("108 ft²");
  expect(formatLimit(5, IMPERIAL)).toBe("50 W/m²");
});
