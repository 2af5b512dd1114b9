import { expect, test } from "vitest";
import { actionsOf } from "../../src/export/report/actions.ts";
import { siteOf } from "../support/sites.js";
import { inputOf } from "./report-input.js";

const input = inputOf(siteOf());
const [deck] = input.assessment.decks;

test.each([
  [2, "Wheelhouse top at (1.00, 2.00, 3.00) m"],
  [0.5, `${deck.name} at (`],
])("with a place in doubt at %d times the worst deck, the survey starts on %s", (times, place) => {
  const placesInDoubt = [
    { name: "Wheelhouse top", worstAt: [1, 2, 3], maxGeneralRatio: times * deck.maxGeneralRatio },
  ];
  const actions = actionsOf({ ...input, assessment: { ...input.assessment, placesInDoubt } }, []);
  expect(actions.at(-1)).toContain(`highest on ${place}`);
});
