import * as z from "zod";
import { LEVEL } from "../../beam/attitude.ts";
import { envelopeBeam } from "../../beam/envelope-beam.ts";
import { dishPattern } from "../../beam/pattern.ts";
import { positive, record } from "../../input/fields.ts";
import { UPLINK_BANDS, uplinkEdgesOf } from "../../rf/bands.ts";
import { safeDistanceM } from "../../rf/density.ts";
import { modelDish, perfectGainOf, type Dish } from "../../rf/dish.ts";
import { perTier } from "../../rf/limits.ts";
import { farFieldMWcm2, fromDb, wavelengthM } from "../../rf/power.ts";
import { amplifierCredits, amplifierFields, dutyCredit } from "../amplifier.ts";
import { edgesOf, EirpDbw, highestEirpW, isEdgeOf, noPower, refuseHigherEirp, Uplink } from "../band.ts";
import { among, filling, isBound, isUnrounded, refuse } from "../bounds.ts";
import { commonFields, figure, FrequencyMHz, metresHint } from "../common.ts";
import { EFFICIENCY } from "../dish/bounds.ts";
import type { Kind } from "../kind.ts";

const HORIZON_DEG = 90;
const LIKELY = { lossDb: 3, scanDeg: 45, duty: 0.1 };
/** The part that transmits may be as little as this share of the face across. */
const LEAST_APERTURE = 0.5;

const Given = record({
  ...commonFields,
  kind: z.literal("panel"),
  sizeM: positive(5, "m", metresHint).describe("The longest side of its face."),
  band: Uplink,
  frequencyMHz: FrequencyMHz.optional(),
  ...amplifierFields,
  powerW: amplifierFields.powerW.optional(),
  eirpDbw: EirpDbw,
  scanLimitDeg: positive(
    HORIZON_DEG,
    "degrees",
    () => " A panel that leans so far that its beam goes below the deck plane must be entered as Other.",
  )
    .optional()
    .describe("How far from straight up it can steer, any tilt of its mount included."),
});

const poorestGain = (sizeM: number, frequencyMHz: number): number =>
  EFFICIENCY.poorest * perfectGainOf(sizeM * LEAST_APERTURE, frequencyMHz);

/** A square face has 4/π times the area of the circle inside it. */
const wholeFaceGain = (sizeM: number, frequencyMHz: number): number =>
  (4 / Math.PI) * perfectGainOf(sizeM, frequencyMHz);

function panelBounds(panel: z.infer<typeof Given>) {
  const { sizeM, powerW, eirpDbw, lineLossDb } = panel;
  const edges = edgesOf(UPLINK_BANDS, panel);
  const leastM = Math.ceil((2000 * wavelengthM(edges[0])) / LEAST_APERTURE) / 1000;
  if (sizeM < leastM)
    refuse(
      "sizeM",
      `${sizeM} m is too small to form a beam at this frequency. Give ${leastM} m or more, or enter it as a whip.`,
    );
  if (powerW !== undefined) {
    refuseHigherEirp({ eirpDbw, powerW }, wholeFaceGain(sizeM, edges[1]));
    return { frequencyMHz: edges[1], powerW, scanLimitDeg: HORIZON_DEG };
  }
  const eirpW = highestEirpW(eirpDbw ?? noPower(), edges);
  return {
    frequencyMHz: edges[0],
    powerW: (eirpW * fromDb(lineLossDb)) / poorestGain(sizeM, edges[0]),
    scanLimitDeg: HORIZON_DEG,
  };
}

export const PanelAntenna = Given.transform(
  filling(
    { frequencyMHz: isEdgeOf(UPLINK_BANDS), powerW: isUnrounded, scanLimitDeg: among(HORIZON_DEG) },
    panelBounds,
  ),
);
export type PanelAntenna = z.infer<typeof PanelAntenna>;

/** The near field and the width of beam of the least aperture, with the far field of the whole face. */
export function modelPanel(panel: PanelAntenna): Dish {
  const { sizeM, frequencyMHz } = panel;
  const byEirp = isBound(panel, "powerW");
  const least = modelDish({
    ...panel,
    diameterM: sizeM * LEAST_APERTURE,
    efficiency: byEirp ? EFFICIENCY.poorest : 1,
  });
  const gain = byEirp ? poorestGain(sizeM, frequencyMHz) : wholeFaceGain(sizeM, frequencyMHz);
  const farMWcm2 = farFieldMWcm2(least.feedPowerW * gain, least.farFieldStartM);
  // Not spread, so that V8 gives it the shape of any other dish.
  return Object.assign(least, {
    gain,
    diameterM: sizeM,
    widensFromM: least.widensFromM / LEAST_APERTURE,
    farFieldMWcm2: farMWcm2,
    surfaceMWcm2: Math.max(least.surfaceMWcm2, farMWcm2),
  });
}

export const PANEL_LAW: Kind<PanelAntenna>["law"] = {
  limitsAtMHz: (panel) => uplinkEdgesOf(panel)[1],

  // It is fixed to the deck and steers by itself, so neither the motion nor the mode matters.
  pattern(panel) {
    const leastDeg = HORIZON_DEG - panel.scanLimitDeg;
    const cone = {
      startDeg: 0,
      stopDeg: 360,
      leastDeg,
      reference: "deck" as const,
      elevationDegAt: () => leastDeg,
    };
    return { ...dishPattern(modelPanel(panel), envelopeBeam([cone], LEVEL)), aimAt: undefined };
  },

  reachM: (panel, { allowed }) => perTier((tier) => safeDistanceM(modelPanel(panel), allowed[tier])),
  cautions: () => [],

  credits: (panel) => [
    {
      code: "scan-limit",
      field: "scanLimitDeg",
      taken: panel.scanLimitDeg < HORIZON_DEG,
      clause: `steers at most ${panel.scanLimitDeg}° from straight up`,
      plain: HORIZON_DEG,
      query:
        panel.scanLimitDeg < LIKELY.scanDeg &&
        `A scan limit of ${panel.scanLimitDeg}° is unlikely. It counts from straight up: is this the lowest elevation?`,
    },
    ...amplifierCredits(panel, LIKELY.lossDb, {
      ...dutyCredit(panel.dutyCycle),
      query:
        panel.dutyCycle < LIKELY.duty &&
        `A duty of ${figure(panel.dutyCycle * 100)} % is unlikely. Does something limit it to that?`,
    }),
  ],
};
