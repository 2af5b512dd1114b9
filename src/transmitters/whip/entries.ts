import { POWER_FIELD } from "../amplifier.ts";
import { EIRP_FIELD } from "../band.ts";
import { DISTANCES_FIELD } from "../distances.ts";
import type { Entry } from "../kind.ts";
import { MOST, type WhipAntenna } from "./schema.ts";

export const LENGTH = {
  field: "lengthM",
  label: "Length of the whip",
  unit: "length",
  optional: true,
} as const;
export const DOME = { field: "radomeDiameterM", label: "Dome diameter", unit: "length" } as const;
export const LABEL_DISTANCES = { ...DISTANCES_FIELD, label: "Safe distances on its label" };

export const INMARSAT_C = {
  band: "L",
  eirpDbw: 16,
  source: "Inmarsat-C sends 14 ± 2 dBW (JRC JUE-87 manual). The highest figure is taken.",
} satisfies Partial<WhipAntenna>;

const whipEntry = (band: "VHF" | "AIS", more: string): Entry => ({
  title: band,
  hint: `Give the whip's length; a close estimate will do. Without it, the longest whip that could stand there is taken. ${more}`,
  questions: [LENGTH],
  fieldsFrom: (answers) => ({ ...answers, band }),
});

export const WHIP_ENTRIES: Entry[] = [
  whipEntry("VHF", `The set is taken at its full ${MOST.VHF.powerW} W.`),
  whipEntry("AIS", `The set is taken at ${MOST.AIS.powerW} W, in its short bursts.`),
  {
    title: "Inmarsat-C",
    hint: `Also called Sat-C or mini-C, and used for LRIT and SSAS. It needs no figures. ${INMARSAT_C.source}`,
    questions: [],
    fieldsFrom: () => INMARSAT_C,
  },
  {
    title: "L-band dome",
    hint: "Iridium, FleetBroadband, Thuraya and the like. Look for a safe distance on the dome's label, or in the safety pages of its manual. A distance for the general public belongs under 10 W/m².",
    questions: [
      {
        either: [
          { label: "Label", fields: [LABEL_DISTANCES, { ...DOME, optional: true }] },
          { label: "EIRP", fields: [EIRP_FIELD] },
          { label: "Watts", fields: [POWER_FIELD, DOME] },
        ],
      },
    ],
    fieldsFrom: (answers) => ({ ...answers, band: "L" }),
  },
];
