import { RADAR_BANDS } from "../../rf/bands.ts";
import { formatLength } from "../../rf/units.ts";
import { bandField, nameplateParameters } from "../band.ts";
import { isBound } from "../bounds.ts";
import { figure, FREQUENCY_FIELD, given, printedFrequency } from "../common.ts";
import { DISTANCES_FIELD, distancesParameters } from "../distances.ts";
import { defineKind, type FormField } from "../kind.ts";
import { countsAsTurning, RADAR_LAW, scannerOf } from "./law.ts";
import { RADAR_SCHEDULE } from "./schedule.ts";
import { RadarAntenna } from "./schema.ts";
import { radarWorking } from "./working.ts";

const USUAL_LENGTH_M = 1.8;
const PEAK = { field: "peakKw", label: "Peak power (kW)" } as const;
const MEAN = { field: "meanPowerW", label: "Mean power, solid state (W)" } as const;
const LENGTH = { field: "scannerLengthM", label: "Scanner length", unit: "length" } as const;

const STATE: FormField<"state"> = {
  field: "state",
  label: "It can transmit",
  choices: [
    ["stopped", "Even when stopped"],
    ["turning", "Only while turning"],
  ],
};
const DISTANCES_STATE: FormField<"distancesState"> = {
  field: "distancesState",
  label: "Those distances are for a scanner that is",
  choices: [
    ["turning", "Turning"],
    ["stopped", "Stopped"],
  ],
  optional: true,
};

/** A navigation radar, from its nameplate or its maker's distances. */
export const RADAR = defineKind(RadarAntenna, {
  id: "radar",
  law: RADAR_LAW,
  schedule: RADAR_SCHEDULE,

  form: {
    title: "Radar",
    entries: [
      {
        title: "Radar",
        hint: "You need its band, and either its power and scanner length or the safe distances in its manual. If you do not know whether it can transmit when stopped, say that it can.",
        questions: [
          bandField(RADAR_BANDS),
          {
            either: [
              { label: "Peak power", fields: [PEAK, LENGTH] },
              { label: "Solid state", fields: [MEAN, LENGTH] },
              {
                label: "Maker's distances",
                fields: [DISTANCES_FIELD, DISTANCES_STATE, { ...LENGTH, optional: true }],
              },
            ],
          },
          STATE,
        ],
      },
    ],
    fields: (radar) => [
      bandField(RADAR_BANDS),
      STATE,
      FREQUENCY_FIELD,
      { ...PEAK, optional: true },
      { ...MEAN, optional: true },
      { ...LENGTH, optional: true },
      { field: "verticalBeamwidthDeg", label: "Vertical beam width (°)", optional: true },
      DISTANCES_FIELD,
      ...(radar.distances ? [DISTANCES_STATE] : []),
    ],
    typical: (radar) => [
      radar.state === "stopped" &&
        isBound(radar, "distancesState") && {
          figure: "whether the maker's distances are for a stopped scanner",
          figures: { distancesState: "stopped" as const },
        },
      radar.state === "stopped" && {
        figure: "whether the transmitter cuts out when the scanner stops",
        figures: { state: "turning" as const },
      },
    ],
    help: [
      ["Peak power", "is on the transceiver's nameplate. A solid-state radar needs its mean power instead."],
      [
        "Only while turning",
        "is right if the radar cuts its transmitter when the scanner stops. The verdict then depends on that.",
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
    states: (radar) => [
      ["Stopped", { ...radar, state: "stopped" as const }],
      ["Turning", { ...radar, state: "turning" as const }],
    ],
    label: {
      headline: "label.radarHeadline",
      actions: [["label.radarStarts", "label.radarDistance"], ["label.radarLockOut"]],
      place: "At the scanner",
    },
  },

  scanner: (radar) => ({
    swingM: scannerOf(radar).lengthM / 2,
    radar: true,
    pulses: countsAsTurning(radar) ? "govern" : undefined,
    setToStopped: { ...radar, state: "stopped" as const },
  }),

  figures: ({ band, frequencyMHz, distances }) => ({ band, frequencyMHz, distances }),

  shape: (radar) => ({
    radiusM: (radar.scannerLengthM ?? 0) / 2,
    lengthM: 0,

    parts: [{ form: "box", sizeM: [0.3, radar.scannerLengthM ?? USUAL_LENGTH_M, 0.22] }],
  }),
});
