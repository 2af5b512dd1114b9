import { between, positive } from "../input/fields.ts";
import { feedPowerW, type Transmitter } from "../rf/power.ts";
import { EIRP_FIELD } from "./band.ts";
import { figure, percentHint } from "./common.ts";
import type { Column, Figures, Printed, Question, Setting } from "./kind.ts";

/* What the kinds that are known by their power share. */

export const amplifierFields = {
  powerW: positive(1e6, "W", () => " Power is in watts, not dBW or dBm."),
  lineLossDb: between(0, 30, "dB").default(0),
  dutyCycle: positive(1, "", percentHint).default(1),
};

type Amplifier = Required<Pick<Transmitter, keyof typeof amplifierFields>>;

export const POWER_FIELD = { field: "powerW", label: "Amplifier power (W)" } as const;
export const WATTS_OR_EIRP: Question<"powerW" | "eirpDbw"> = {
  either: [
    { label: "Watts", fields: [POWER_FIELD] },
    { label: "EIRP", fields: [EIRP_FIELD] },
  ],
};
export const LOSS_FIELDS = [
  { field: "lineLossDb", label: "Line loss (dB)" },
  { field: "dutyCycle", label: "Duty cycle (up to 1)" },
] as const;

export const POWER_COLUMNS = {
  gainDbi: { label: "Tx gain", quantity: "gain", named: /\bgain\b|^g$/, also: /^(peak|midband|boresight)$/ },
  powerW: {
    label: "Amplifier power",
    quantity: "power",
    named: /\b(power|pwr|buc|hpa|sspa|amplifier)\b|^(p|(rf |tx )?output)$/,
    also: /^(output|out|rated|rating|size|amp|feed|flange|peak)$/,
  },
} satisfies Record<string, Column>;

export const LOSS_COLUMNS = {
  lineLossDb: {
    label: "Line loss",
    quantity: "loss",
    named: /\bloss(es)?\b/,
    also: /^(line|cable|feed|feeder|waveguide)$/,
  },
  dutyCycle: { label: "Duty cycle", quantity: "share", named: /\bduty\b/, also: /^(cycle|factor)$/ },
} satisfies Record<string, Column>;

export const dutyCredit = (dutyCycle: number): Setting => ({
  code: "duty-cycle",
  field: "dutyCycle",
  taken: dutyCycle < 1,
  clause: `transmits at most ${figure(dutyCycle * 100)} % of the time`,
  plain: 1,
});

/** The shortest time over which any limit for a radio is averaged. The radio notices state it as 6 minutes. */
const PERIOD_S = 360;

/** How long it may transmit in each such time, rounded down. */
export function mostOnAir(dutyCycle: number): [count: number, unit: "minutes" | "seconds"] {
  const seconds = Math.floor(dutyCycle * PERIOD_S + 1e-6);
  return seconds > 60 && seconds % 60 === 0 ? [seconds / 60, "minutes"] : [seconds, "seconds"];
}

/** "2 minutes in any 6 minutes". */
export function timeOnAir(dutyCycle: number): string {
  return `${mostOnAir(dutyCycle).join(" ")} in any ${PERIOD_S / 60} minutes`;
}

/** Stands with every rule that limits a radio. */
export const DISTRESS_CALLS = "distress, urgency or safety calls";

/** The duty of a radio that someone speaks into. It is a rule for that person. */
export const talkCredit = (dutyCycle: number): Setting => ({
  ...dutyCredit(dutyCycle),
  spoken: true,
  clause: `transmits for at most ${timeOnAir(dutyCycle)} (this does not limit ${DISTRESS_CALLS})`,
});

export function amplifierCredits({ lineLossDb }: Amplifier, likelyLossDb: number, duty: Setting): Setting[] {
  return [
    duty,
    {
      code: "line-loss",
      field: "lineLossDb",
      taken: lineLossDb > 0,
      clause: `loses at least ${lineLossDb} dB after its amplifier`,
      plain: 0,
      query:
        lineLossDb > likelyLossDb &&
        `A loss of ${lineLossDb} dB is unlikely. Count only what lies between the amplifier and the antenna.`,
    },
  ];
}

export const amplifierFigures = ({ band, frequencyMHz, powerW, dutyCycle }: Figures): Figures => ({
  band,
  frequencyMHz,
  powerW,
  powerCanBeSet: true,
  dutyCycle,
});

export const amplifierParameters = ({ powerW, lineLossDb, dutyCycle }: Amplifier): [string, ...Printed][] => [
  ["Power Pt", `${figure(powerW, 5)} W`, "powerW"],
  ["Loss L", `${figure(lineLossDb)} dB`, "lineLossDb"],
  ["Duty", figure(dutyCycle), "dutyCycle"],
];

export const powerWorking = (antenna: Amplifier): string[] => [
  "Mean power at the feed",
  "P = Pt·10^(−L/10)·duty",
  `${figure(antenna.powerW)} × 10^(−${figure(antenna.lineLossDb)}/10) × ${figure(antenna.dutyCycle)}`,
  `${figure(feedPowerW(antenna), 5)} W`,
];
