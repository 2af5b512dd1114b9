import type { DeckResult } from "../../exposure/assessment.ts";
import { describePeak, isClosed } from "../../exposure/describe.ts";
import { gravestOf, HAZARD_LOOKS } from "../../exposure/hazard-state.ts";
import type { Flow } from "./flow.ts";
import { COLOURS, TEXT } from "./style.ts";

const MOST_BARS = 12;
const ROW = 13;
const NAME_WIDTH = 130;
const FIGURE_WIDTH = 136;
/** Bars stop at this many times the limit, so that one gross excess does not flatten the rest. */
const MOST_RATIO = 6;

/** The decks that are judged, each against its own limit, the worst first. */
export const judgedDecks = (decks: DeckResult[]) =>
  decks
    .filter((deck) => !isClosed(deck))
    .map((deck) => ({ ...deck, peak: describePeak(deck)! }))
    .sort((a, b) => Number(a.compliant) - Number(b.compliant) || b.maxLimitRatio - a.maxLimitRatio);

/** Shows which decks are near their limit, as well as which are over it. */
export function drawPeakChart(flow: Flow, decks: DeckResult[]): void {
  const judged = judgedDecks(decks);
  const bars = judged.slice(0, MOST_BARS);
  if (bars.length < 2) return;
  const which = judged.length > bars.length ? `the ${bars.length} worst decks` : "each deck";
  flow.subheading(`Peak exposure on ${which}, against its own limit`, bars.length * ROW + 18);
  const left = flow.left + NAME_WIDTH;
  const most = Math.min(MOST_RATIO, Math.max(1, ...bars.map(({ maxLimitRatio }) => maxLimitRatio)));
  const perRatio = (flow.width - NAME_WIDTH - FIGURE_WIDTH) / most;
  const top = flow.y;
  for (const { name, maxLimitRatio: ratio, peak, zones } of bars) {
    flow.write(flow.clipped(name, NAME_WIDTH - 10, TEXT.cell), flow.left, flow.y + 2, TEXT.cell);
    const length = Math.max(0.5, Math.min(ratio, most) * perRatio);
    flow.doc.rect(left, flow.y + 2, length, ROW - 4).fill(HAZARD_LOOKS[gravestOf(zones)].colour);
    if (ratio > most)
      flow.write("»", left + length - 8, flow.y + 1.6, { ...TEXT.cell, bold: true, colour: COLOURS.paper });
    flow.write(peak, flow.left + flow.width, flow.y + 2, TEXT.cell, 1);
    flow.y += ROW;
  }
  flow.line([left + perRatio, top], [left + perRatio, flow.y + 2], COLOURS.ink, 0.8);
  flow.write("Limit", left + perRatio, flow.y + 3, TEXT.label, 0.5);
  flow.y += 16;
}
