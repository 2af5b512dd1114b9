import { expect, test } from "vitest";
import { NO_ANSWER, NO_JOB, statusOf, WORKING } from "../../src/aloft/job-status.ts";

const CLIMB = { work: { at: [0, 0, 0], to: [0, 0, 9] } };
const SERVICES = { dish: undefined, vhf: "distress radio", hf: "distress radio", radar: "radar" };

const isolationOf = (off) => ({
  isolate: off,
  antennas: Object.entries(SERVICES).map(([antennaId, service]) => ({
    antennaId,
    service,
    reason: off.includes(antennaId) ? "exposure" : undefined,
  })),
});
const status = (off, ticked, job = CLIMB, clearedBy) =>
  statusOf(isolationOf(off), { ticks: ticked.map((antennaId) => ({ antennaId })), clearedBy }, job);

test("of every list and every set of ticks, green needs all ticked, and a radar and a distress radio left", () => {
  const subsets = Array.from({ length: 16 }, (_, bits) =>
    Object.keys(SERVICES).filter((_, i) => bits & (1 << i)),
  );
  for (const off of subsets)
    for (const ticked of subsets) {
      const done = off.every((id) => ticked.includes(id));
      const noneLeft = off.includes("radar") || (off.includes("vhf") && off.includes("hf"));
      expect(status(off, ticked).tone).toBe(!done ? "stop" : noneLeft ? "check" : "ready");
    }
  expect([NO_JOB, WORKING, NO_ANSWER].map(({ tone }) => tone)).toEqual(["unknown", "unknown", "stop"]);
  expect(status([], [], { ...CLIMB, rough: true }).tone).toBe("check");
});

test("it counts only ticks on the list, and names what the bridge loses and what is not covered", () => {
  expect(status(["dish", "hf"], ["dish", "vhf"])).toMatchObject({
    headline: "Switch off 2 of 4 antennas: 1 ticked",
    detail: "Do not start the work yet. Tell the bridge: it loses 1 distress radio.",
  });
  expect(status(["vhf", "hf", "radar"], []).detail).toContain("NO DISTRESS RADIO");
  expect(status([], [], { work: { at: [0, 0, 0] } }).detail).toContain("The way there is not covered");
  expect(status(["dish"], [], CLIMB, "clock").detail).toContain("cleared because the clock was set back");
});
