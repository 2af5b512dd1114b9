import { listed } from "../../exposure/describe.ts";
import { basisOf, reachOf } from "../../exposure/emitter.ts";
import { LIMIT_NAMES } from "../../exposure/hazard-state.ts";
import { inEnglish } from "../../language/passage.ts";
import { TIERS } from "../../rf/limits.ts";
import { formatLength, formatLimit, formatSafeDistance } from "../../rf/units.ts";
import { kindOf, shapeOf, type Antenna } from "../../site/antenna.ts";
import { elementLengthM } from "../../site/mounting.ts";
import { isSummed } from "../../site/roles.ts";
import { nameOf } from "../../site/site.ts";
import type { PackInput } from "../pack-input.ts";
import { alike, parametersOf, tagIn } from "./alike.ts";
import { metresAnd } from "./dish-working.ts";
import type { Flow } from "./flow.ts";
import { guessNote } from "./guesses.ts";
import { onBoard } from "./on-board.ts";
import { COLOURS, TEXT } from "./style.ts";
import { table } from "./table.ts";
import { capitalised, sumOf } from "./words.ts";

const COLUMNS = [
  { title: "Antenna", share: 66 },
  { title: "Figures", share: 118 },
  { title: "Calculation, with values in m, W and W/m²", share: 324 },
];

function calculationOf(antenna: Antenna, { site, units }: PackInput) {
  const { words } = kindOf(antenna);
  const basis = basisOf(antenna, site);
  const working = words.working(antenna, units, basis);
  const figures = [
    ...parametersOf(antenna, units).map((pair) => pair.join(" ")),
    ...(shapeOf(antenna).lengthRangeM
      ? [`Length ${formatLength(elementLengthM(antenna, site.vessel), units, 2)} (worst)`]
      : []),
  ].join("; ");
  if (!working)
    return { figures, steps: [words.label?.basis ? inEnglish({ id: words.label.basis }) : "None"] };
  const ranges = (words.states?.(antenna) ?? [["", antenna]]).flatMap(([state, each]) =>
    TIERS.map((tier) => {
      const [allowed, reachM] = [basis.allowed[tier], reachOf(each, site)[tier]];
      const [formula, values] = words.working(each, units, basis)!.range?.(allowed) ?? [];
      const name = capitalised([state, LIMIT_NAMES[tier]].filter(Boolean).join(", "));
      const result = metresAnd(reachM, units, formatSafeDistance);
      const line = values
        ? `${name}, ${formatLimit(allowed, units)}: ${values} → ${result}`
        : `${name}: ${reachM > 0 ? result : "not known"}`;
      return { formula, line };
    }),
  );
  const formulas = [...new Set(ranges.flatMap(({ formula }) => formula ?? []))];
  return {
    figures,
    steps: [
      ...working.steps.map(([quantity, ...equals]) => `${quantity}: ${equals.join(" = ")}`),
      ...ranges.map(({ line }) => line),
    ],
    method: working.method + (formulas.length > 0 ? ` Range to a limit: ${formulas.join(", or ")}.` : ""),
  };
}

/** The figures, working and reach of all that are not dishes. Identical ones share a row, and each method is given once. */
export function writeOtherSources(flow: Flow, antennas: Antenna[], input: PackInput): void {
  const { site } = input;
  const tagsOf = (group: Antenna[]) =>
    listed(
      group.map((antenna) => tagIn(site, antenna)),
      Infinity,
    );
  flow.heading("Antennas other than dishes");
  const rows = alike(antennas, (antenna) => calculationOf(antenna, input)).map((group) => {
    const { figures, steps } = calculationOf(group[0], input);
    const names = group.map((antenna) => `${tagIn(site, antenna)} ${nameOf(antenna)}`);
    return [{ text: names, bold: true }, figures, { text: steps }];
  });
  /** Each text once, after the tags of those that it is true of. */
  const shared = (textOf: (antenna: Antenna) => string | undefined) =>
    alike(antennas, textOf).flatMap((group) =>
      textOf(group[0]) ? [`${tagsOf(group)}: ${textOf(group[0])}`] : [],
    );
  const predicted = antennas.filter(isSummed);
  const guesses = shared(guessNote);
  const notes = [
    ...shared((antenna) => calculationOf(antenna, input).method),
    ...shared(({ source }) => source && `Source of figures: ${source}`),
    ...(site.marginDb > 0 ? [`The limits shown are after the ${site.marginDb} dB margin.`] : []),
    ...(predicted.length > 0 ? [onBoard(predicted, input)] : []),
  ];
  for (const guess of guesses) flow.paragraph(guess, { ...TEXT.cell, bold: true, colour: COLOURS.doubt });
  table(flow, COLUMNS, rows, sumOf(notes.map((note) => flow.heightOf(note, TEXT.cell) + 4)));
  for (const note of notes) flow.paragraph(note, TEXT.cell);
}
