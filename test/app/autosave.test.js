import { beforeEach, expect, test, vi } from "vitest";
import { startAutosave, useAutosave } from "../../src/app/shared/library/autosave.ts";
import { listVessels, loadVessel, storeVessel } from "../../src/app/shared/library/vessel-db.ts";
import { useNotices } from "../../src/app/shared/state/notices.ts";
import { currentSite, edit, openSite } from "../../src/app/shared/state/site-store.ts";
import { changeAntenna } from "../../src/site/edits.ts";
import { siteOf } from "../support/sites.js";

const disk = vi.hoisted(() => ({
  vessels: new Map(),
  attachments: new Map(),
  full: false,
  failedOpens: 0,
  closed: false,
}));

vi.mock("idb", () => {
  const objectStore = (name) => ({
    get: async (key) => structuredClone(disk[name].get(key)),
    getAll: async () => [...disk[name].values()],
    async put(value, key = value.id) {
      if (disk.full) throw new DOMException("", "QuotaExceededError");
      disk[name].set(key, structuredClone(value));
    },
  });
  function transaction() {
    if (disk.closed) throw new DOMException("", "InvalidStateError");
    return { objectStore };
  }
  async function openDB() {
    if (disk.failedOpens-- > 0) throw new DOMException("", "UnknownError");
    disk.closed = false;
    return { transaction };
  }
  return { openDB };
});

const page = new EventTarget();
vi.stubGlobal("addEventListener", page.addEventListener.bind(page));
const asked = { toPersist: 0 };
vi.stubGlobal("navigator", { storage: { persist: async () => Promise.reject(asked.toPersist++) } });
startAutosave();

const settled = () => new Promise(setImmediate);
const setPower = (powerW, options) => edit((site) => changeAntenna(site, "dish", { powerW }), options);
const status = () => useAutosave.getState().status;
const mayLeave = () => page.dispatchEvent(new Event("beforeunload", { cancelable: true }));

async function storedPowers() {
  await settled();
  return (await listVessels()).map(({ site }) => site.antennas[0].powerW).sort((a, b) => a - b);
}

beforeEach(async () => {
  disk.full = false;
  openSite(siteOf(), { sample: "ferry" });
  await settled();
  disk.vessels.clear();
  useNotices.setState([], true);
});

test("a sample is stored only once it is edited, and a burst of edits ends as one vessel", async () => {
  openSite(siteOf(), { sample: "ferry" });
  expect([await storedPowers(), status()]).toEqual([[], "sample"]);
  expect(asked.toPersist).toBe(0);
  for (const powerW of [1, 2, 3]) setPower(powerW);
  expect([status(), mayLeave()]).toEqual(["saving", false]);
  expect([await storedPowers(), status(), mayLeave()]).toEqual([[3], "saved", true]);
});

test("a drag is stored when it ends", async () => {
  setPower(1, { dragging: true });
  expect(await storedPowers()).toEqual([]);
  setPower(2);
  expect(await storedPowers()).toEqual([2]);
});

test("the last edit is kept when another ship is opened at once", async () => {
  setPower(1);
  setPower(2);
  openSite(siteOf(), { sample: "ferry" });
  expect([await storedPowers(), status()]).toEqual([[2], "sample"]);
});

test("a file opened twice is listed once", async () => {
  openSite(siteOf());
  await settled();
  openSite(siteOf());
  expect(await storedPowers()).toEqual([16]);
});

test("a change made in another tab is not written over", async () => {
  setPower(1);
  await settled();
  await storeVessel(
    changeAntenna(currentSite(), "dish", { powerW: 7 }),
    await loadVessel(useAutosave.getState().vesselId),
  );
  setPower(2);
  expect(await storedPowers()).toEqual([2, 7]);
  expect(useNotices.getState()[0].text).toContain("another tab");
});

test("full storage is reported with a way to save, and the next edit tries again", async () => {
  disk.full = true;
  setPower(1);
  expect([await storedPowers(), status(), mayLeave()]).toEqual([[], "failed", false]);
  expect(useNotices.getState()).toMatchObject([
    { text: expect.stringContaining("is full"), action: { label: "Save file" } },
  ]);
  disk.full = false;
  setPower(2);
  expect([await storedPowers(), status()]).toEqual([[2], "saved"]);
});

test("a connection that the browser has closed is opened again", async () => {
  disk.closed = true;
  setPower(1);
  expect([await storedPowers(), status(), useNotices.getState()]).toEqual([[1], "saved", []]);
});

test("after storage fails to open, the next edit opens it and is saved", async () => {
  Object.assign(disk, { closed: true, failedOpens: Infinity });
  setPower(1);
  await settled();
  expect([status(), useNotices.getState()[0].text]).toEqual([
    "failed",
    expect.stringContaining("unavailable"),
  ]);
  disk.failedOpens = 1;
  setPower(2);
  expect([await storedPowers(), status()]).toEqual([[2], "saved"]);
});

test("the browser is asked once to keep the storage, and its refusal does no harm", async () => {
  for (const powerW of [1, 2]) {
    setPower(powerW);
    await settled();
  }
  expect([asked.toPersist, status()]).toEqual([1, "saved"]);
});
