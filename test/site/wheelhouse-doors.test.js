import { expect, test } from "vitest";
import { shutBy } from "../../src/site/keep-open.ts";
import { rectangle, siteOf } from "../support/sites.js";

test("a zone that surrounds the wheelhouse must stay open, and one that leaves a side free need not", () => {
  const wheelhouse = { id: "w", look: "wheelhouse", outline: rectangle(-3, -3, 3, 3), bottomZ: 0, topZ: 3 };
  const { vessel } = siteOf({ structures: [wheelhouse] });
  const shuts = (...corners) =>
    shutBy([{ outline: rectangle(...corners), holes: [] }], vessel.decks[0], vessel);
  expect([shuts(-6, -6, 6, 6), shuts(-6, -6, 6, 2)]).toEqual(["the way to the wheelhouse", undefined]);
});
