import { isDish } from "../../site/antenna.ts";
import { nameOf } from "../../site/site.ts";
import type { PackInput } from "../pack-input.ts";
import { writeDishSheet } from "./dish-sheet.ts";
import type { Flow } from "./flow.ts";
import { guessNote } from "./guesses.ts";
import { writeOtherSourceSheet } from "./other-source-sheet.ts";
import { COLOURS, TEXT } from "./style.ts";
import { antennaTag, SECTIONS } from "./words.ts";

const OTHER_SHEET_HEIGHT = 170;

/** Each dish starts a page, so that its sheet can be taken out and filed. Other antennas follow, several to a page. */
export function writeAntennaSheets(flow: Flow, input: PackInput): void {
  const sheets = input.site.antennas
    .map((antenna, index) => ({ antenna, title: `${antennaTag(index)} ${nameOf(antenna)}` }))
    .sort((a, b) => Number(isDish(b.antenna)) - Number(isDish(a.antenna)));
  if (sheets.length === 0) return;
  flow.section(SECTIONS.sheets, Infinity);
  sheets.forEach(({ antenna, title }, index) => {
    if (index > 0 && isDish(sheets[index - 1]!.antenna)) flow.newPage();
    flow.heading(title, OTHER_SHEET_HEIGHT);
    const guess = guessNote(antenna);
    if (guess) flow.paragraph(guess, { ...TEXT.body, bold: true, colour: COLOURS.doubt });
    if (isDish(antenna)) writeDishSheet(flow, antenna, input);
    else writeOtherSourceSheet(flow, antenna, input);
  });
}
