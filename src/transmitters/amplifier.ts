import { between, positive } from "../input/fields.ts";
import { feedPowerW, type Transmitter } from "../rf/power.ts";
import { EIRP_FIELD } from "./band.ts";
import { figure, percentHint } from "./common.ts";
import type { Column, Printed, Question, Setting } from "./kind.ts";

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

export function amplifierCredits(
  { dutyCycle, lineLossDb }: Amplifier,
  likelyLossDb: number,
  dutyQuery?: (share: string) => string | false,
): Setting[] {
  const share = `${figure(dutyCycle * 100)} %`;
  return [
    {
      code: "duty-cycle",
      field: "dutyCycle",
      taken: dutyCycle < 1,
      clause: `transmits at most ${share} of the time`,
      plain: 1,
      query: dutyQuery?.(share),
    },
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
