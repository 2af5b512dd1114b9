import { RADAR_BANDS } from "../../rf/bands.ts";
import { OUTSIDE_BEAM_SHARE } from "../../rf/other-sources.ts";
import { WM2_PER_MWCM2 } from "../../rf/power.ts";
import { formatDensity, formatLength, formatPercent, type Units } from "../../rf/units.ts";
import { bandField, nameplateParameters } from "../band.ts";
import { isBound } from "../bounds.ts";
import { figure, FREQUENCY_FIELD, given, printedFrequency } from "../common.ts";
import { DISTANCES_FIELD, DISTANCES_METHOD, distancesParameters, distancesRange } from "../distances.ts";
import { defineKind, type Working } from "../kind.ts";
import {
  apertureOf,
  BEAM_FACTOR,
  countsAsTurning,
  distancesOf,
  fanDegOf,
  MAGNETRON_DUTY,
  RADAR_LAW,
  stretchOf,
} from "./law.ts";
import { RADAR_SCHEDULE } from "./schedule.ts";
import { RadarAntenna } from "./schema.ts";

const USUAL_LENGTH_M = 1.8;
const PEAK = { field: "peakKw", label: "Peak power (kW)" } as const;
const MEAN = { field: "meanPowerW", label: "Mean power, solid state (W)" } as const;
const LENGTH = { field: "scannerLengthM", label: "Scanner length", unit: "length" } as const;

function radarWorking(radar: RadarAntenna, units: Units): Working {
  const { lambda, lengthM, beamDeg, heightM, powerW, gain, faceMWcm2 } = apertureOf(radar);
  const turning = countsAsTurning(radar);
  const [l, h, wave, p] = [lengthM, heightM, lambda, powerW].map((value) => figure(value, 5));
  const fan = ` More than ${figure(fanDegOf(radar))}° above or below the deck plane, ${formatPercent(OUTSIDE_BEAM_SHARE)} of it is counted.`;
  const distances = distancesOf(radar);
  if (distances) {
    const stretch = stretchOf(radar);
    return {
      method: `Assessed ${turning ? "turning" : "stopped"}, from its maker's distances and not from its power. ${DISTANCES_METHOD}${fan}`,
      steps:
        stretch > 1
          ? [
              [
                "Stopped distance over turning",
                `√(2πL/(${BEAM_FACTOR}λ))`,
                `√(2π × ${l} / (${BEAM_FACTOR} × ${wave}))`,
                figure(stretch, 5),
              ],
            ]
          : [],
      range: (limit) => distancesRange(distances, limit),
    };
  }
  return {
    method:
      (turning
        ? "Assessed turning: the mean power is spread round the circle. "
        : "Assessed stopped, on any bearing. ") +
      `The scanner is taken as a perfect aperture, and S = PG/(4πr²) up to the density at its face.${fan}`,
    steps: [
      powerW === radar.meanPowerW
        ? ["Mean power", "P", "as given", `${p} W`]
        : ["Mean power", "P = peak·duty", `${figure(radar.peakKw! * 1000)} × ${MAGNETRON_DUTY}`, `${p} W`],
      [
        "Aperture height",
        `h = ${BEAM_FACTOR}λ/θ`,
        `${BEAM_FACTOR} × ${wave} / (${figure(beamDeg)} × π/180)`,
        `${h} m`,
      ],
      turning
        ? ["Mean gain", "G = πh/λ", `π × ${h} / ${wave}`, figure(gain, 5)]
        : ["Gain", "G = 4πLh/λ²", `4π × ${l} × ${h} / ${wave}²`, figure(gain, 5)],
      ["At the face", "4P/(Lh)", `4 × ${p} / (${l} × ${h})`, formatDensity(faceMWcm2, units)],
    ],
    range: (limit) =>
      faceMWcm2 > limit
        ? ["√(PG/(4π·limit))", `√(${p} × ${figure(gain, 5)} / (4π × ${figure(limit * WM2_PER_MWCM2, 5)}))`]
        : ["Not reached at the face", "0"],
  };
}

/** A navigation radar, from its nameplate or its maker's distances. */
export const RADAR = defineKind(RadarAntenna, {
  id: "radar",
  law: RADAR_LAW,
  schedule: RADAR_SCHEDULE,

  form: {
    title: "Radar",
    hint: "You need its band, and either its power and scanner length or the safe distances in its manual.",
    nameplate: [
      bandField(RADAR_BANDS),
      {
        either: [
          { label: "Peak power", fields: [PEAK, LENGTH] },
          { label: "Solid state", fields: [MEAN, LENGTH] },
          {
            label: "Maker's distances",
            fields: [
              DISTANCES_FIELD,
              {
                field: "distancesState",
                label: "Those distances are for a scanner that is",
                choices: [
                  ["turning", "Turning"],
                  ["stopped", "Stopped"],
                ],
                optional: true,
              },
              { ...LENGTH, optional: true },
            ],
          },
        ],
      },
      {
        field: "state",
        label: "It can transmit",
        choices: [
          ["stopped", "Even when stopped"],
          ["turning", "Only while turning"],
        ],
      },
    ],
    fields: [
      FREQUENCY_FIELD,
      { ...PEAK, optional: true },
      { ...MEAN, optional: true },
      { ...LENGTH, optional: true },
      { field: "verticalBeamwidthDeg", label: "Vertical beam width (°)", optional: true },
    ],
    typical: (radar) =>
      radar.state === "stopped" && isBound(radar, "distancesState")
        ? {
            figure: "whether the distances are for a stopped scanner",
            figures: { distancesState: "stopped" as const },
          }
        : undefined,
    help: [
      ["Peak power", "is on the transceiver's nameplate. A solid-state radar needs its mean power instead."],
      [
        "Only while turning",
        "is right if the radar cuts its transmitter when the scanner stops. The verdict then rests on that.",
      ],
      [
        "The maker's distances",
        "are in the manual's safety pages. Give them all: they are used in place of the power.",
      ],
    ],
  },

  words: {
    noun: (radar) => [`Radar, ${countsAsTurning(radar) ? "turning" : "stopped"}`, "state"],
    parameters: (radar, units) => [
      ...nameplateParameters(radar),
      ["Frequency", ...printedFrequency(radar)],
      ...given("Peak power", radar, "peakKw", (kw) => `${figure(kw)} kW`),
      ...given("Mean power", radar, "meanPowerW", (w) => `${figure(w)} W`),
      ...given("Scanner length L", radar, "scannerLengthM", (m) => formatLength(m, units, 2)),
      ...given("Vertical beam width θ", radar, "verticalBeamwidthDeg", (deg) => `${figure(deg)}°`),
      ...distancesParameters(radar.distances, units),
      ...given("Distances are for", radar, "distancesState", (state) => `a ${state} scanner`),
    ],
    working: radarWorking,
    label: {
      headline: "Isolate the radar before going near the scanner",
      actions: [
        "It can start to turn and transmit without warning. A stopped beam reaches much farther than a turning one.",
        "Switch off, lock out and tag both the transmitter and the motor.",
      ],
      place: "At the scanner",
    },
  },

  scanner: (radar) => ({ swingM: apertureOf(radar).lengthM / 2, radar: true }),

  shape: (radar) => ({
    radiusM: (radar.scannerLengthM ?? 0) / 2,
    lengthM: 0,
    fanDeg: fanDegOf(radar),
    parts: [{ form: "box", sizeM: [0.3, radar.scannerLengthM ?? USUAL_LENGTH_M, 0.22] }],
  }),
});
