import * as z from "zod";
import { allRoundPattern } from "../../beam/pattern.ts";
import { between, oneOf, positive, record } from "../../input/fields.ts";
import { perTier } from "../../rf/limits.ts";
import { held, inverseSquare, type Falloff } from "../../rf/other-sources.ts";
import { feedPowerW, fromDb, wavelengthM } from "../../rf/power.ts";
import { amplifierCredits, amplifierFields } from "../amplifier.ts";
import { edgesOf, EirpDbw, isEdgeOf, noPower, refuseHigherEirp } from "../band.ts";
import { among, filling, isUnrounded, refuse } from "../bounds.ts";
import { commonFields, FrequencyMHz, metresHint } from "../common.ts";
import type { Kind } from "../kind.ts";

/** OET Bulletin 65's allowance for a reflecting surface, which a steel deck is. */
export const REFLECTION = 2.56;
const LIKELY_LOSS_DB = 6;
const LEAST_RADIUS_M = 0.2;

export const WHIP_BANDS = { VHF: [156, 162.025], AIS: [161.975, 162.025], L: [1610, 1675] } as const;

/** The most that a ship's set of each kind has. L-band terminals differ too much for a power to be assumed. */
const MOST = {
  VHF: { powerW: 25, gainDbi: 9 },
  AIS: { powerW: 12.5, gainDbi: 9 },
  L: { powerW: undefined, gainDbi: 20 },
};

const Given = record({
  ...commonFields,
  kind: z.literal("whip"),
  band: oneOf(["VHF", "AIS", "L"])
    .optional()
    .describe("Stands in for missing figures, with safe-side bounds."),
  frequencyMHz: FrequencyMHz.optional(),
  gainDbi: between(-20, 30, "dBi").optional(),
  ...amplifierFields,
  powerW: amplifierFields.powerW.optional(),
  eirpDbw: EirpDbw,
  lengthM: positive(30, "m", metresHint).optional().describe("Of the upright element centred on `position`."),
});

/** Keeps a power that is worked out from a round EIRP from looking typed. */
const HAIR = 1 + 1e-12;

function whipBounds(whip: z.infer<typeof Given>) {
  const { eirpDbw, lineLossDb } = whip;
  const frequencyMHz = edgesOf(WHIP_BANDS, whip)[0];
  if (whip.powerW === undefined && eirpDbw !== undefined) {
    const gainDbi = whip.gainDbi ?? 0;
    return { frequencyMHz, gainDbi, powerW: fromDb(eirpDbw + lineLossDb - gainDbi) * HAIR };
  }
  const most = whip.band && MOST[whip.band];
  const powerW = whip.powerW ?? most?.powerW ?? noPower();
  const gainDbi =
    whip.gainDbi ??
    most?.gainDbi ??
    refuse("gainDbi", "Missing. Give the gain in dBi, or the band: VHF, AIS, L.");
  refuseHigherEirp({ eirpDbw, powerW }, fromDb(gainDbi));
  return { frequencyMHz, gainDbi, powerW };
}

export const WhipAntenna = Given.transform(
  filling(
    {
      frequencyMHz: isEdgeOf(WHIP_BANDS),
      gainDbi: among(0, MOST.VHF.gainDbi, MOST.L.gainDbi),
      powerW: (watts: number) => among(MOST.VHF.powerW, MOST.AIS.powerW)(watts) || isUnrounded(watts),
    },
    whipBounds,
  ),
);
export type WhipAntenna = z.infer<typeof WhipAntenna>;

/** An antenna's field fills at least λ/2π round it, however thin it is. */
const radiusOf = (whip: WhipAntenna): number =>
  Math.max(LEAST_RADIUS_M, wavelengthM(whip.frequencyMHz) / (2 * Math.PI));

const whipFalloff = (whip: WhipAntenna, publicMWcm2: number): Falloff =>
  held(inverseSquare(REFLECTION * feedPowerW(whip) * fromDb(whip.gainDbi)), radiusOf(whip), publicMWcm2);

export const WHIP_LAW: Kind<WhipAntenna>["law"] = {
  limitsAtMHz: (whip) => whip.frequencyMHz,
  pattern: (whip, { allowed }) => allRoundPattern(whipFalloff(whip, allowed.general), whip.lengthM),
  reachM: (whip, allowed) =>
    perTier((tier) => whipFalloff(whip, allowed.general).rangeMAt(allowed[tier]) + (whip.lengthM ?? 0) / 2),
  cautions: () => [],
  credits: (whip) => amplifierCredits(whip, LIKELY_LOSS_DB),
};
