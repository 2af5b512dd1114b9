import { beforeEach, expect, test } from "vitest";
import {
  currentSite,
  edit,
  openSite,
  redo,
  undo,
  useSiteStore,
} from "../../src/app/shared/state/site-store.ts";
import { changeAntenna } from "../../src/site/edits.ts";
import { siteOf } from "../support/sites.js";

const setPower = (powerW, options) => edit((site) => changeAntenna(site, "dish", { powerW }), options);
const power = () => currentSite().antennas[0].powerW;

beforeEach(() => openSite(siteOf()));

test("a refused edit changes nothing and says why", () => {
  const before = currentSite();
  expect(setPower(-1).path).toEqual(["antennas", 0, "powerW"]);
  expect(currentSite()).toBe(before);
});

test("an edit keeps the identity of what it does not change", () => {
  const { vessel } = currentSite();
  setPower(8);
  expect(currentSite().vessel).toBe(vessel);
});

test("a drag is one undo step, and none if it ends where it began", () => {
  setPower(17, { dragging: true });
  setPower(18);
  setPower(19, { dragging: true });
  setPower(18);
  expect(useSiteStore.getState().past).toHaveLength(1);
  undo();
  expect(power()).toBe(16);
  redo();
  expect(power()).toBe(18);
});
