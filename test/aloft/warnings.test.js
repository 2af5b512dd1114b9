import { expect, test } from "vitest";
import { bridgeWarnings } from "../../src/aloft/describe.ts";
import { inEnglish } from "../../src/language/passage.ts";

test("the bridge hears first of what it has none of, and also of a receiver or AIS that goes", () => {
  const fit = [
    [{ id: "X", kind: "radar", frequencyMHz: 9410 }, "radar", "scanner"],
    [{ id: "S", kind: "radar", frequencyMHz: 9410 }, "radar"],
    [{ id: "HF", kind: "hf" }, "distress radio", "not-predicted"],
    [{ id: "GPS", kind: "receiver" }, undefined, "within-reach"],
    [{ id: "AIS", kind: "whip", band: "AIS", frequencyMHz: 162 }, undefined, "within-reach"],
    [{ id: "TV", kind: "receiver" }],
  ];
  const warnings = bridgeWarnings(
    { antennas: fit.map(([antenna]) => antenna) },
    { antennas: fit.map(([{ id }, service, reason]) => ({ antennaId: id, service, reason, ratio: 0 })) },
  );
  expect(warnings.map(({ message }) => inEnglish(message))).toEqual([
    expect.stringContaining("NO DISTRESS RADIO"),
    expect.stringContaining("loses 1 radar: X"),
    expect.stringContaining("loses GPS and AIS."),
  ]);
});
