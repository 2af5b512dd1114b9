import { expect, test } from "vitest";
import { describeAssumptions } from "../../src/exposure/describe.ts";
import { limitsOf } from "../../src/exposure/emitter.ts";
import { RADAR_BANDS } from "../../src/rf/bands.ts";
import { limitsAt, STANDARDS, TIERS } from "../../src/rf/limits.ts";
import { Antenna } from "../../src/transmitters/kinds.ts";

const antenna = (figures) => Antenna.parse({ id: "a", position: [0, 0, 0], ...figures });
const DISH = { kind: "dish", diameterM: 2.4, eirpDbw: 55 };

test("a radar given by band has the strictest limits in that band", () => {
  const figures = { kind: "radar", scannerLengthM: 3, peakKw: 30 };
  for (const [band, edges] of Object.entries(RADAR_BANDS))
    for (const standard of Object.keys(STANDARDS))
      for (const tier of TIERS)
        expect(limitsOf(antenna({ ...figures, band }), standard)[tier], `${band} ${standard} ${tier}`).toBe(
          Math.min(...edges.map((mhz) => limitsAt(mhz, standard)[tier])),
        );
});

test("the assumptions state the dishes' minimum elevations", () => {
  const said = (...degs) =>
    describeAssumptions(
      { mode: "envelope", motion: { rollDeg: 0, pitchDeg: 0 } },
      {
        marginDb: 0,
        antennas: degs.map((minElevationDeg) => antenna({ ...DISH, band: "Ku", minElevationDeg })),
      },
    );
  expect(said()).toBe("Any pointing, ship level");
  expect(said(undefined)).toBe("Any pointing, ship level, minimum elevation 5°");
  expect(said(10, 0)).toBe("Any pointing, ship level, minimum elevation 0° to 10°");
});
