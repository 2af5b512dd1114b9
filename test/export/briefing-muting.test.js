import { expect, test } from "vitest";
import { verdictSteps } from "../../src/training/briefing/verdict-steps.ts";
import { wordsOf } from "../support/briefing-words.js";
import { dish, siteOf } from "../support/sites.js";
import { inputOf } from "./report-input.js";

test("the briefing tells of a dish that did not mute, and not of a reading over a limit", () => {
  const site = siteOf({
    antennas: [
      dish({ name: "Aft VSAT", position: [0, 0, 3.5], noTransmitZones: [{ startDeg: 340, stopDeg: 20 }] }),
    ],
    readings: [
      {
        id: "M1",
        at: [2, 0, 2],
        mWcm2: 0.02,
        commanded: { antennaId: "dish", azimuthDeg: 0, elevationDeg: 10 },
      },
    ],
  });
  const words = verdictSteps(inputOf(site))
    .map(wordsOf)
    .join(" ");
  expect(words).toMatch(/may be too small.*A dish did not stop.*where they must stop: Aft VSAT/);
  expect(words).not.toMatch(/(read|Measured) over the limit/);
});
