// How far the fields of an MF/HF whip on flat steel are over the limits, by NEC-2.
import { HF_LIMITS } from "./hf-limits.js";
import { nearFields } from "./nec.js";
import { geometric, rounded } from "./series.js";

const LENGTHS_M = [5, 6, 7, 8, 9, 10, 11, 12];
const POWERS_W = [150, 250, 400, 500];
/** With the two frequencies at which a limit changes its form. */
const FREQUENCIES_MHZ = [...geometric(1.6, 27.5, 40), 3, 10];
const DISTANCES_M = geometric(0.2, 40, 60);
const BODY = { fromM: 0, stepM: 0.25, count: 9 };
/** Of the tuner and the earth connection together. Less loss gives stronger fields. */
const LOSS_OHM = 2;

const fieldsOf = (lengthM, frequencyMHz) =>
  nearFields({
    wires: [
      {
        from: [0, 0, 0],
        to: [0, 0, lengthM],
        radiusM: 0.01,
        segments: 4 * lengthM,
        fedSegment: 1,
        lossOhm: LOSS_OHM,
      },
    ],
    frequencyMHz,
    places: DISTANCES_M.map((distanceM) => [distanceM, 0]),
    heights: BODY,
  });

/** The greatest distance at which E or H is over its limit at any height. Between samples it follows a power law. */
function reachM(fields, powerW, [e, h]) {
  const shares = fields.map(
    (body) => powerW * Math.max(...body.flatMap(({ e2, h2 }) => [e2 / e ** 2, h2 / h ** 2])),
  );
  const last = shares.findLastIndex((share) => share > 1);
  if (last < 0) return 0;
  if (last === shares.length - 1) throw new Error("The field is over the limit at the farthest sample.");
  const part = Math.log(shares[last]) / Math.log(shares[last] / shares[last + 1]);
  return DISTANCES_M[last] * (DISTANCES_M[last + 1] / DISTANCES_M[last]) ** part;
}

function whipCases(lengthM) {
  const sweep = FREQUENCIES_MHZ.map((mhz) => ({ mhz, fields: fieldsOf(lengthM, mhz) }));
  const worstM = (powerW, limitsAt) =>
    rounded(Math.max(...sweep.map(({ mhz, fields }) => reachM(fields, powerW, limitsAt(mhz)))));
  return POWERS_W.flatMap((powerW) =>
    Object.entries(HF_LIMITS).map(([standard, limits]) => ({
      lengthM,
      powerW,
      standard,
      generalM: worstM(powerW, limits.generalM),
      occupationalM: worstM(powerW, limits.occupationalM),
    })),
  );
}

export const hfReference = () => ({
  about:
    "NEC-2 (nec2c): a whip fed at its foot on a perfect ground, with 2 ohms of loss. Each distance is the greatest at " +
    "which E or H, from the deck up to 2 m, is over its limit at any frequency from 1.6 to 27.5 MHz.",
  cases: LENGTHS_M.flatMap(whipCases),
});
