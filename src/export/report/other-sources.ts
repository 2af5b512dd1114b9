import { listed } from "../../exposure/describe.ts";
import { allowedMWcm2, reachOf } from "../../exposure/emitter.ts";
import { filedSafeDistance } from "../../exposure/filing-figures.ts";
import { LIMIT_NAMES } from "../../exposure/hazard-state.ts";
import { TIERS } from "../../rf/limits.ts";
import { formatLimit } from "../../rf/units.ts";
import { kindOf, type Antenna } from "../../site/antenna.ts";
import { isPredicted } from "../../site/roles.ts";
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
  const working = words.working(antenna, units);
  const figures = parametersOf(antenna, units)
    .map((pair) => pair.join(" "))
    .join("; ");
  if (!working) return { figures, steps: [words.label.basis ?? "None"] };
  const [allowed, reach] = [allowedMWcm2(antenna, site), reachOf(antenna, site)];
  const steps = [
    ...working.steps.map(([quantity, ...equals]) => `${quantity}: ${equals.join(" = ")}`),
    ...TIERS.map(
      (tier) =>
        `${capitalised(LIMIT_NAMES[tier])}, ${formatLimit(allowed[tier], units)}: ${working.range(allowed[tier])[1]} ` +
        `→ ${metresAnd(reach[tier], units, filedSafeDistance)}`,
    ),
  ];
  const formulas = new Set(TIERS.map((tier) => working.range(allowed[tier])[0]));
  return { figures, steps, method: `${working.method} Range to a limit: ${[...formulas].join(", or ")}.` };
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
  const predicted = antennas.filter(isPredicted);
  const guesses = shared(guessNote);
  const notes = [
    ...shared((antenna) => calculationOf(antenna, input).method),
    ...(site.marginDb > 0 ? [`The limits shown are after the ${site.marginDb} dB margin.`] : []),
    ...(predicted.length > 0 ? [onBoard(predicted, input)] : []),
  ];
  for (const guess of guesses) flow.paragraph(guess, { ...TEXT.cell, bold: true, colour: COLOURS.doubt });
  table(flow, COLUMNS, rows, sumOf(notes.map((note) => flow.heightOf(note, TEXT.cell) + 4)));
  for (const note of notes) flow.paragraph(note, TEXT.cell);
}
