import { LIMIT_NAMES } from "../../exposure/hazard-state.ts";
import { modelDish } from "../../rf/dish.ts";
import { GAIN_5_DEG_OFF_AXIS, type FilingTable } from "../../rf/filing-table.ts";
import { TIERS, type Tier } from "../../rf/limits.ts";
import { WM2_PER_MWCM2 } from "../../rf/power.ts";
import { METRIC, type Units } from "../../rf/units.ts";
import type { DishAntenna } from "../../site/antenna.ts";
import { powerWorking } from "../../transmitters/amplifier.ts";
import { filedDensity, filedLength, filedSafeDistance } from "../../exposure/filing-figures.ts";
import type { Column } from "./table.ts";
import { figure } from "./words.ts";

export const WORKING_COLUMNS: Column[] = [
  { title: "Quantity", share: 108 },
  { title: "Formula", share: 106 },
  { title: "With values, in m, W and W/m²", share: 168 },
  { title: "Result", share: 126, figures: true },
];

/** The formulas give metres; a reader of feet gets both. */
export const metresAnd = (metres: number, units: Units, write = filedLength): string =>
  write(metres, METRIC) + (units.length === "m" ? "" : ` = ${write(metres, units)}`);

/** Each step of the calculation, as quantity, formula, the formula with its values, and result. */
export function dishWorking(antenna: DishAntenna, filed: FilingTable, units: Units): string[][] {
  const dish = modelDish(antenna);
  const five = (value: number) => figure(value, 5);
  const [D, P, G, lambda] = [
    figure(dish.diameterM),
    five(dish.feedPowerW),
    five(dish.gain),
    five(dish.wavelengthM),
  ];
  const [eta, Rnf, Rff] = [five(dish.efficiency), five(dish.nearFieldExtentM), five(dish.farFieldStartM)];
  const Snf = five(dish.nearFieldMWcm2 * WM2_PER_MWCM2);
  const density = (mWcm2: number) =>
    `${filedDensity(mWcm2, { ...units, density: "W/m²" })} W/m²` +
    (units.density === "W/m²" ? "" : ` = ${filedDensity(mWcm2, units)} ${units.density}`);

  function safeDistanceFormula(tier: Tier): string[] {
    const limit = five(filed.limitMWcm2[tier] * WM2_PER_MWCM2);
    const { farField, nearField, surface } = filed.regions;
    if (farField[tier] === "exceeds") return ["√(PG/(4π·limit))", `√(${P} × ${G} / (4π × ${limit}))`];
    if (nearField[tier] === "exceeds") {
      return filed.safeDistanceM[tier] < dish.farFieldStartM
        ? ["Snf·Rnf/limit", `${Snf} × ${Rnf} / ${limit}`]
        : ["Rff", "Over the limit up to the far field"];
    }
    return surface[tier] === "exceeds"
      ? ["D/2, the reflector only", `${D} / 2`]
      : ["–", "No range: the beam is within the limit"];
  }

  const { feed } = filed.regions;
  return [
    ["Wavelength", "λ = c/f", `299.792458 / ${figure(antenna.frequencyMHz, 9)}`, `${lambda} m`],
    powerWorking(antenna),
    antenna.gainDbi === undefined
      ? ["Gain", "G = η(πD/λ)²", `${eta} × (π × ${D} / ${lambda})²`, dish.gain.toFixed(1)]
      : ["Gain", "G = 10^(dBi/10)", `10^(${figure(antenna.gainDbi)}/10)`, dish.gain.toFixed(1)],
    ...(antenna.efficiency === undefined
      ? [
          [
            "Aperture efficiency",
            "η = G(λ/(πD))²",
            `${G} × (${lambda} / (π × ${D}))²`,
            dish.efficiency.toFixed(3),
          ],
        ]
      : []),
    [
      "End of the near field",
      "Rnf = D²/(4λ)",
      `${D}² / (4 × ${lambda})`,
      metresAnd(dish.nearFieldExtentM, units),
    ],
    [
      "Start of the far field",
      "Rff = 0.6D²/λ",
      `0.6 × ${D}² / ${lambda}`,
      metresAnd(dish.farFieldStartM, units),
    ],
    [
      "Reflector surface",
      "4P/A, with A = πD²/4",
      `4 × ${P} / ${five((Math.PI * dish.diameterM ** 2) / 4)}`,
      density(dish.surfaceMWcm2),
    ],
    ["Near field", "Snf = 16ηP/(πD²)", `16 × ${eta} × ${P} / (π × ${D}²)`, density(dish.nearFieldMWcm2)],
    [
      "Transition, at range r",
      "Snf·Rnf/r",
      `${Snf} × ${Rnf} / r, greatest at r = Rnf`,
      density(dish.nearFieldMWcm2),
    ],
    ["Far field", "Sff = PG/(4πRff²)", `${P} × ${G} / (4π × ${Rff}²)`, density(dish.farFieldMWcm2)],
    [
      "Factor for 5° off axis",
      "10^(2.9 − 2.5·log 5)/G",
      `${five(GAIN_5_DEG_OFF_AXIS)} / ${G}`,
      figure(GAIN_5_DEG_OFF_AXIS / dish.gain, 4),
    ],
    ...(feed
      ? [["Feed", "16P/(πd²)", `16 × ${P} / (π × ${figure(antenna.feedDiameterM!)}²)`, density(feed.mWcm2)]]
      : []),
    ...TIERS.map((tier) => [
      `Range to the ${LIMIT_NAMES[tier]}`,
      ...safeDistanceFormula(tier),
      metresAnd(filed.safeDistanceM[tier], units, filedSafeDistance),
    ]),
  ];
}
