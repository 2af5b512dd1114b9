import { listed } from "../../exposure/describe.ts";
import { filingTable } from "../../rf/filing-table.ts";
import { isDish } from "../../site/antenna.ts";
import { nameOf } from "../../site/site.ts";
import type { PackInput } from "../pack-input.ts";
import { alike, parametersOf, tagIn } from "./alike.ts";
import { writeDishSheet } from "./dish-sheet.ts";
import { LEAST_FILL, type Flow } from "./flow.ts";
import { guessNote } from "./guesses.ts";
import { bothLayouts, notePlannedWork } from "./layouts.ts";
import { writeOtherSources } from "./other-sources.ts";
import { COLOURS, TEXT } from "./style.ts";
import { SECTIONS } from "./words.ts";

/** One table for the small transmitters, then a page for each make of dish, which can be taken out and filed. */
export function writeAntennaSheets(flow: Flow, given: PackInput): void {
  const input = bothLayouts(given);
  const { site, units } = input;
  if (site.antennas.length === 0) return;
  const others = site.antennas.filter((antenna) => !isDish(antenna));
  flow.section(SECTIONS.sheets, others.length > 0 ? LEAST_FILL : Infinity);
  const noteLayout = () =>
    notePlannedWork(
      flow,
      given,
      "For an antenna that changes, these figures are of the layout in which it reaches farther. What is said of the decks covers both layouts.",
    );
  if (others.length > 0) noteLayout();
  if (others.length > 0) writeOtherSources(flow, others, input);
  const makes = alike(site.antennas.filter(isDish), (dish) => [
    parametersOf(dish, units),
    filingTable(dish, site.standard),
    guessNote(dish),
  ]);
  makes.forEach((dishes, index) => {
    if (index > 0 || others.length > 0) flow.newPage();
    const tags = dishes.map((dish) => tagIn(site, dish));
    const names = dishes.map((dish, i) => `${tags[i]} ${nameOf(dish)}`);
    flow.heading(
      dishes.length > 1 ? `${listed(tags, Infinity)}: ${dishes.length} identical dishes` : names[0]!,
    );
    if (dishes.length > 1) flow.paragraph(`${names.join("; ")}. The figures are for each alone.`, TEXT.cell);
    noteLayout();
    const guess = guessNote(dishes[0]);
    if (guess) flow.paragraph(guess, { ...TEXT.body, bold: true, colour: COLOURS.doubt });
    writeDishSheet(flow, dishes, input);
  });
}
