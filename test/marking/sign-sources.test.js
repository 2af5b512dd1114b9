import { expect, test } from "vitest";
import { signWording } from "../../src/marking/sign-wording.ts";
import { assess } from "../../src/exposure/assess.ts";
import { planMarking } from "../../src/marking/marking-plan.ts";
import { deck, siteOf } from "../support/sites.js";

const VHF = { id: "VHF", kind: "whip", band: "VHF", lengthM: 1.3, position: [0, 0, 2] };

test.each([
  [7, "VHF; HF"],
  [40, "VHF"],
])("with MF/HF %d m up, the sign of a closed deck names %s, and keeps the distress watch", (z, source) => {
  const hf = { id: "HF", kind: "hf", powerW: 250, lengthM: 8, position: [3, 0, z] };
  const site = siteOf({ decks: [deck({ access: "none" })], antennas: [VHF, hf] });
  const { signs, zones } = planMarking(site, assess(site));
  const wording = signWording(signs[0], site, zones);
  expect(wording.source).toBe(source);
  expect(wording.actions).toContainEqual({ id: "sign.askBridge" });
});
