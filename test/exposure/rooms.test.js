import { expect, test } from "vitest";
import { assess } from "../../src/index.ts";
import { deck, rectangle, siteData } from "../support/sites.js";

// The source is over the limit within 1 m, from 0.4 m over the roof: to 0.6 m under the ceiling.
test.each([
  [2.5, true],
  [2.8, false],
  [3.4, false],
  [3.5, true],
  [6, true],
])("a room %d m high, with a source on its roof, is in doubt: %s", (topZ, doubted) => {
  const { placesInDoubt } = assess(
    siteData({
      decks: [deck()],
      structures: [{ id: "room", outline: rectangle(-4, -4, 4, 4), bottomZ: 0, topZ, nobody: ["top"] }],
      antennas: [
        {
          id: "a",
          kind: "rated",
          position: [0, 0, topZ + 0.4],
          frequencyMHz: 14250,
          safeDistanceM: 1,
          referenceMWcm2: 1,
        },
      ],
    }),
  );
  expect(placesInDoubt.map(({ kind }) => kind)).toEqual(doubted ? ["room"] : []);
});
