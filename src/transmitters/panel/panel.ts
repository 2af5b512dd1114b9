import { UPLINK_BANDS } from "../../rf/bands.ts";
import { safeDistanceM } from "../../rf/density.ts";
import { perfectGainOf } from "../../rf/dish.ts";
import { toDb, WM2_PER_MWCM2 } from "../../rf/power.ts";
import { formatDensity, formatLength } from "../../rf/units.ts";
import {
  amplifierFigures,
  amplifierParameters,
  LOSS_FIELDS,
  POWER_FIELD,
  powerWorking,
  WATTS_OR_EIRP,
} from "../amplifier.ts";
import { bandField, EIRP_FIELD, nameplateParameters } from "../band.ts";
import { isBound } from "../bounds.ts";
import { figure, FREQUENCY_FIELD, printedFrequency } from "../common.ts";
import { EFFICIENCY } from "../dish/bounds.ts";
import { defineKind } from "../kind.ts";
import { modelPanel, PANEL_LAW, PanelAntenna } from "./law.ts";
import { PANEL_SCHEDULE } from "./schedule.ts";
import { STARLINK } from "./starlink.ts";

const TYPICAL_SCAN_DEG = 70;

const SIZE = { field: "sizeM", label: "Longest side", unit: "length" } as const;
const SCAN = { field: "scanLimitDeg", label: "Scan limit from straight up (°)", optional: true } as const;

/** An electronically steered satellite terminal, fixed face up. */
export const PANEL = defineKind(PanelAntenna, {
  id: "panel",
  law: PANEL_LAW,
  schedule: PANEL_SCHEDULE,

  form: {
    title: "Flat panel",
    entries: [
      STARLINK,
      {
        title: "Flat panel",
        hint: "A satellite terminal that lies face up and steers its beam without moving. You need its size, band and power.",
        questions: [SIZE, bandField(UPLINK_BANDS), WATTS_OR_EIRP, SCAN],
      },
    ],
    fields: () => [
      bandField(UPLINK_BANDS),
      SIZE,
      FREQUENCY_FIELD,
      POWER_FIELD,
      { ...EIRP_FIELD, optional: true },
      SCAN,
      ...LOSS_FIELDS,
    ],
    typical(panel) {
      const gain = EFFICIENCY.poorest * perfectGainOf(panel.sizeM, panel.frequencyMHz);
      return [
        isBound(panel, "scanLimitDeg") && {
          figure: "the scan limit (half the field of view, plus the lean of the mount)",
          figures: { scanLimitDeg: TYPICAL_SCAN_DEG },
        },
        !isBound(panel, "powerW") &&
          !panel.source && {
            figure: "the EIRP",
            figures: { powerW: undefined, eirpDbw: toDb(panel.powerW * gain) - panel.lineLossDb },
          },
      ];
    },
    help: [
      ["Power", "is the radio power that it transmits, not what it draws from the supply."],
      [
        "Scan limit",
        "is half its field of view, or 90° less its lowest elevation. Add any tilt of the mount. Left empty, the beam is taken to reach the deck plane.",
      ],
    ],
  },

  words: {
    noun: ({ sizeM }, units) => [`${formatLength(sizeM, units, 2)} panel`, "sizeM"],
    parameters: (panel, units) => [
      ["Size D", formatLength(panel.sizeM, units, 2), "sizeM"],
      ...nameplateParameters(panel),
      ["Frequency", ...printedFrequency(panel)],
      ...amplifierParameters(panel),
      ["Scan limit", `${figure(panel.scanLimitDeg)}°`, "scanLimitDeg"],
    ],
    working(panel, units) {
      const model = modelPanel(panel);
      const [p, g, wave] = [model.feedPowerW, model.gain, model.wavelengthM].map((value) => figure(value, 5));
      return {
        method:
          "An aperture whose beam can be anywhere within the scan limit of straight up from the deck, with a dish's " +
          "side lobes elsewhere. Its near field is that of an aperture half as wide, since only part of the face may transmit.",
        steps: [
          powerWorking(panel),
          isBound(panel, "powerW")
            ? ["Gain", "G = 0.5·(πD/2λ)²", `0.5 × (π × ${figure(panel.sizeM)} / (2 × ${wave}))²`, g!]
            : ["Gain of a square face", "G = 4π·(D/λ)²", `4π × (${figure(panel.sizeM)} / ${wave})²`, g!],
          [
            "Where the far field starts",
            "PG/(4πR²)",
            `${p} × ${g} / (4π × ${figure(model.farFieldStartM, 5)}²)`,
            formatDensity(model.farFieldMWcm2, units),
          ],
        ],
        range: (limit) =>
          model.farFieldMWcm2 > limit
            ? ["√(PG/(4π·limit))", `√(${p} × ${g} / (4π × ${figure(limit * WM2_PER_MWCM2, 5)}))`]
            : ["Within the near field", figure(safeDistanceM(model, limit), 5)],
      };
    },
    label: {
      headline: "label.panelHeadline",
      actions: [["label.panelBeam"], ["label.lockOut"]],
      place: "At the panel",
    },
  },

  figures: (panel) => ({ ...amplifierFigures(panel), coneDeg: panel.scanLimitDeg }),

  shape: ({ sizeM }) => ({
    radiusM: sizeM / 2,
    lengthM: 0,
    parts: [{ form: "box", sizeM: [sizeM, sizeM, 0.08] }],
  }),
});
