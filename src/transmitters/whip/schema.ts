import * as z from "zod";
import { between, oneOf, positive, record } from "../../input/fields.ts";
import { perfectGainOf } from "../../rf/dish.ts";
import { farFieldMWcm2, fromDb, toDb } from "../../rf/power.ts";
import { amplifierFields } from "../amplifier.ts";
import { edgesOf, EirpDbw, isEdgeOf, refuseHigherEirp } from "../band.ts";
import { among, filling, isUnrounded, refuse } from "../bounds.ts";
import { commonFields, FrequencyMHz, metresHint } from "../common.ts";
import { Distances } from "../distances.ts";

export const WHIP_BANDS = { VHF: [156, 162.025], AIS: [161.975, 162.025], L: [1610, 1675] } as const;

/** The most that a ship's set of each kind has. L-band terminals differ too much for a power to be assumed. */
export const MOST = {
  VHF: { powerW: 25, gainDbi: 9 },
  AIS: { powerW: 12.5, gainDbi: 9 },
  L: { powerW: undefined, gainDbi: 20 },
};
/** A dome that is too small to act as an aperture can still have this gain. */
const LEAST_DOME_DBI = 5;
const MOST_DBI = 30;

const Given = record({
  ...commonFields,
  kind: z.literal("whip"),
  band: oneOf(["VHF", "AIS", "L"])
    .optional()
    .describe("Missing figures get their worst-case values for this band."),
  frequencyMHz: FrequencyMHz.optional(),
  gainDbi: between(-20, MOST_DBI, "dBi").optional(),
  ...amplifierFields,
  powerW: amplifierFields.powerW.optional(),
  eirpDbw: EirpDbw,
  lengthM: positive(30, "m", metresHint).optional().describe("Of the upright element centred on `position`."),
  radomeDiameterM: positive(60, "m", metresHint)
    .optional()
    .describe("Of an L-band dome. It sets the highest possible gain."),
  distances: Distances,
});
type Given = z.infer<typeof Given>;

/** By its band or, with none named, by its frequency. */
export function isIn(bands: Given["band"][], { band, frequencyMHz = 0 }: Given): boolean {
  if (band) return bands.includes(band);
  return bands.some((each) => frequencyMHz >= WHIP_BANDS[each!][0] && frequencyMHz <= WHIP_BANDS[each!][1]);
}

/** A power that is worked out is raised by this factor, so that it never looks like a typed one. */
const UNROUNDED = 1 + 1e-12;

/** The distances on the label of an L-band dome. Any other whip is assessed by its power. */
export const labelOf = (whip: Given) => (isIn(["L"], whip) ? whip.distances : undefined);

/** The EIRP that a label's distances imply. It is only shown: the law takes the distances themselves. */
const labelEirpW = (distances: Given["distances"]): number | undefined =>
  distances && Math.max(...distances.map(({ distanceM, mWcm2 }) => mWcm2 / farFieldMWcm2(1, distanceM)));

function whipBounds(whip: Given) {
  const { eirpDbw, lineLossDb } = whip;
  const radomeDiameterM = isIn(["L"], whip) ? whip.radomeDiameterM : undefined;
  const [frequencyMHz, topMHz] = edgesOf(WHIP_BANDS, whip);

  const eirpW = eirpDbw === undefined ? labelEirpW(labelOf(whip)) : fromDb(eirpDbw);
  if (whip.powerW === undefined && eirpW !== undefined) {
    const gainDbi = whip.gainDbi ?? 0;
    return { frequencyMHz, gainDbi, powerW: Math.min(1e6, eirpW * fromDb(lineLossDb - gainDbi) * UNROUNDED) };
  }
  const most = whip.band && MOST[whip.band];
  const powerW =
    whip.powerW ??
    most?.powerW ??
    refuse(
      "powerW",
      isIn(["L"], whip)
        ? "Missing. Give the safe distance on the dome's label, the EIRP in dBW, or the power in watts."
        : "Missing. Give the amplifier's power in watts, or the EIRP in dBW.",
    );
  const gainDbi =
    whip.gainDbi ??
    (radomeDiameterM &&
      Math.min(MOST_DBI, Math.max(LEAST_DOME_DBI, toDb(perfectGainOf(radomeDiameterM, topMHz))))) ??
    most?.gainDbi ??
    refuse("gainDbi", "Missing. Give the gain in dBi, or the band: VHF, AIS, L.");
  refuseHigherEirp({ eirpDbw, powerW }, fromDb(gainDbi));
  return { frequencyMHz, gainDbi, powerW };
}

export const WhipAntenna = Given.transform(
  filling(
    {
      frequencyMHz: isEdgeOf(WHIP_BANDS),
      gainDbi: (dbi: number) =>
        among(0, LEAST_DOME_DBI, MOST.VHF.gainDbi, MOST.L.gainDbi, MOST_DBI)(dbi) || isUnrounded(dbi),
      powerW: (watts: number) => among(MOST.VHF.powerW, MOST.AIS.powerW)(watts) || isUnrounded(watts),
    },
    whipBounds,
  ),
);
export type WhipAntenna = z.infer<typeof WhipAntenna>;
