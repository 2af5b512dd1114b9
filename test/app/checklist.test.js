import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { changeAntenna } from "../../src/site/edits.ts";
import { dish, siteOf } from "../support/sites.js";

const KEY = "radhaz-aloft-job";
const HOUR = 3_600_000;
const START = Date.UTC(2026, 0, 5, 8);
const jobAt = (z) => ({ name: "Mast", work: { at: [10, 0, z], reachM: 2, who: "public", heightRangeM: 0 } });

let stored;
let full;

beforeEach(() => {
  [stored, full] = [new Map(), false];
  vi.useFakeTimers({ now: START });
  vi.stubGlobal("addEventListener", () => {});
  vi.stubGlobal("localStorage", {
    getItem: (key) => stored.get(key) ?? null,
    removeItem: (key) => stored.delete(key),
    setItem(key, value) {
      if (full) throw new Error("Full");
      stored.set(key, value);
    },
  });
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** A fresh load of the page, with Aloft opened. */
async function load(site = siteOf()) {
  const now = Date.now();
  vi.clearAllTimers();
  vi.setSystemTime(now);
  vi.resetModules();
  const { openSite, edit } = await import("../../src/app/shared/state/site-store.ts");
  const { chooseWork, useWork } = await import("../../src/app/shared/state/work-store.ts");
  const { keepJob, tick, useChecklist } = await import("../../src/app/tasks/aloft/checklist-store.ts");
  openSite(site);
  keepJob();
  return {
    openSite,
    chooseWork,
    tick,
    change: (fields) => edit((each) => changeAntenna(each, "dish", fields)),
    job: () => useWork.getState().chosen,
    list: () => useChecklist.getState().list,
    isStored: () => useChecklist.getState().stored,
  };
}

async function ticked() {
  const page = await load();
  page.chooseWork(jobAt(8));
  page.tick("dish", true);
  return page;
}

test("the job and its ticks, with their times, survive a reload and a note of a switch", async () => {
  (await ticked()).change({ switchedAt: "Rack 2" });
  vi.setSystemTime(START + 11 * HOUR);
  const page = await load(siteOf({ antennas: [dish({ switchedAt: "Rack 2" })] }));
  expect(page.job()).toEqual(jobAt(8));
  expect(page.list().ticks).toEqual([{ antennaId: "dish", atMs: START }]);
});

test.each([
  ["job", (page) => page.chooseWork(jobAt(9))],
  ["job", (page) => page.chooseWork()],
  ["ship", (page) => page.change({ powerW: 7 })],
  ["ship", (page) => page.change({ position: [3, 3, 9] })],
  ["ship", (page) => page.openSite(siteOf({ name: "Her sister" }))],
])("a change of %s clears the ticks, and that is said until the next tick", async (clearedBy, change) => {
  const page = await ticked();
  change(page);
  expect(page.list()).toMatchObject({ ticks: [], clearedBy });
  page.tick("dish", true);
  expect(page.list().clearedBy).toBeUndefined();
});

test("on an open page, all the ticks go when the oldest is 12 hours old", async () => {
  const page = await ticked();
  vi.setSystemTime(START + 12 * HOUR - 20_000);
  page.tick("other", true);
  vi.advanceTimersByTime(10_000);
  expect(page.list().ticks).toHaveLength(2);
  vi.advanceTimersByTime(10_000);
  expect(page.list()).toMatchObject({ ticks: [], clearedBy: "age" });
});

test("a clock that is set back clears them, even to a time after the tick", async () => {
  const page = await ticked();
  vi.setSystemTime(START + 5 * HOUR);
  vi.advanceTimersByTime(5000);
  vi.setSystemTime(START + 4 * HOUR);
  vi.advanceTimersByTime(5000);
  expect(page.list()).toMatchObject({ ticks: [], clearedBy: "clock" });
});

test.each([
  ["age", 12, {}, jobAt(8)],
  ["clock", -1, {}, jobAt(8)],
  ["ship", 0, { antennas: [dish({ powerW: 7 })] }, undefined],
])("a reload finds them cleared by %s", async (clearedBy, hours, fields, job) => {
  await ticked();
  vi.setSystemTime(START + hours * HOUR);
  const page = await load(siteOf(fields));
  expect(page.list()).toMatchObject({ ticks: [], clearedBy });
  expect(page.job()).toEqual(job);
});

test("a tick that another tab took away does not come back", async () => {
  const first = await ticked();
  (await load()).tick("dish", false);
  first.tick("other", true);
  expect(first.list().ticks.map(({ antennaId }) => antennaId)).toEqual(["other"]);
});

test("where storage is full, a tick that was taken away is not found after a reload", async () => {
  const page = await ticked();
  full = true;
  page.tick("dish", false);
  page.tick("other", true);
  expect([page.isStored(), page.list().ticks.length]).toEqual([false, 1]);
  expect((await load()).list().ticks).toEqual([]);
});

test("what cannot be read is passed over, and a field from a later release is not in the way", async () => {
  await ticked();
  const good = stored.get(KEY);
  for (const text of [
    "",
    "{",
    "null",
    "[]",
    good.replace(`"atMs":${START}`, '"atMs":"x"'),
    good.replace('"reachM":2', '"reachM":-2'),
  ]) {
    stored.set(KEY, text);
    const page = await load();
    expect([page.job(), page.list().ticks]).toEqual([undefined, []]);
  }
  stored.set(KEY, good.replace("{", '{"later":1,'));
  expect((await load()).list().ticks).toHaveLength(1);
});
