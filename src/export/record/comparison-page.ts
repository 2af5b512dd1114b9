import { deckPlan, groundOf, noEntryOf } from "../../drawing/deck-plan.ts";
import { arrow } from "../../drawing/glyphs.ts";
import { STANDARDS } from "../../rf/limits.ts";
import { formatSkyLeft } from "../../sky/sky-left.ts";
import { counted, describeAssumptions, describeVerdict, verdictNow } from "../../exposure/describe.ts";
import { boundsOf } from "../../geometry/polygon.ts";
import type { ComparedRow, Comparison, LayoutSummary } from "../../record/compare.ts";
import { describeSignChanges, type Effect } from "../../record/effect.ts";
import { coverBoth } from "../../review/both-layouts.ts";
import { formatArea, formatSafeDistance, type Units } from "../../rf/units.ts";
import { markingOf } from "../../site/marking.ts";
import { nameOf, type Site } from "../../site/site.ts";
import type { Written } from "../pack-input.ts";
import { startPdf, type PdfFonts } from "../pdf/document.ts";
import { Flow, ITEM_INDENT } from "../report/flow.ts";
import { antennaPins, drawPlan } from "../report/plan-drawing.ts";
import { COLOURS, leadingOf, TEXT } from "../report/style.ts";
import { drawLegend, type LegendKey } from "../report/symbols.ts";
import { strong, table } from "../report/table.ts";
import { verdictInks } from "../report/verdict-box.ts";
import { Viewport } from "../report/viewport.ts";
import { figure, longDate, shortened } from "../report/words.ts";

export interface ComparedSide {
  title: string;
  site: Site;
  summary: LayoutSummary;
  /** Set where the ship is not yet like this. */
  proposed?: boolean;
}

export interface ComparisonInput {
  sides: [ComparedSide, ComparedSide];
  /** From the first side to the second. */
  effect: Effect;
  units: Units;
  version: string;
  date: Date;
}

const TITLE = "Comparison of two layouts";
const LETTERS = ["First", "Second"];
const PLAN_HEIGHT = 112;
const MOST_VERDICT_LINES = 2;
/** With more antennas than this, only those that change are named on the plans. */
const MOST_NAMED = 6;
const ROW_HEIGHT = leadingOf(TEXT.cell) + 3.4;
const NAME_WIDTH = 290;
/** The figures leave at least this much for the changes, if they need it. */
const CHANGES_HEIGHT = 130;
const HEADING_HEIGHT = 18;
const WHERE_ALL = "See them all in the Record task, or with radhaz diff.";

function writeSideHead(flow: Flow, { title, site, summary, proposed }: ComparedSide, index: number): void {
  const { assessment, plan } = summary;
  const plain = !assessment.asFitted && assessment.findings.length + plan.findings.length === 0;
  const { colour } =
    proposed && assessment.compliant ? { colour: COLOURS.ink } : verdictInks(verdictNow(assessment), plain);
  const style = { ...TEXT.body, bold: true, colour };
  const name = title === site.name ? title : `${title} · ${site.name}`;
  flow.rule(flow.y);
  flow.y += 4;
  flow.write(
    flow.clipped(`${LETTERS[index]}: ${name}`, flow.width, TEXT.heading),
    flow.left,
    flow.y,
    TEXT.heading,
  );
  flow.y += leadingOf(TEXT.heading);
  const lines = flow.wrap(
    `${proposed ? "If it is done: " : ""}${describeVerdict(assessment, 0)}`,
    flow.width,
    style,
  );
  const last = lines.splice(MOST_VERDICT_LINES - 1).join(" ");
  for (const line of last ? [...lines, flow.clipped(last, flow.width, style)] : lines) {
    flow.write(line, flow.left, flow.y, style);
    flow.y += leadingOf(style);
  }
  const basis = `${describeAssumptions(assessment, site)}. Limits: ${STANDARDS[site.standard].name}.`;
  flow.write(flow.clipped(basis, flow.width, TEXT.note), flow.left, flow.y, TEXT.note);
  flow.y += leadingOf(TEXT.note);
}

/** Each side under its title and verdict. Both views have the same bounds, and so the same scale. */
function writeSides(flow: Flow, { sides, effect }: ComparisonInput): void {
  const covered = sides.map(({ site, summary }) => coverBoth(site, summary.assessment));
  const corners = covered.flatMap(({ site }) => {
    const { hull, decks, structures } = site.vessel;
    const outlines = [...(hull ? [hull] : []), ...decks, ...structures].flatMap(({ outline }) => outline);
    return [...outlines, ...antennaPins(site).map(({ at }) => at)];
  });
  const bounds = boundsOf(corners.length > 0 ? corners : [[0, 0]]);
  const changed = new Set(effect.changes.flatMap(({ path, id }) => (path.includes("antennas") ? id : [])));
  const used = new Set<LegendKey>();
  let ratio = 0;
  sides.forEach((side, index) => {
    writeSideHead(flow, side, index);
    const { site, assessment } = covered[index]!;
    const { zones } = side.summary.plan;
    const areas = deckPlan({
      ground: groundOf(site.vessel),
      decks: assessment.decks,
      doubts: assessment.placesInDoubt,
      reflections: assessment.reflections,
    }).concat(noEntryOf(zones));
    const { antennas } = side.site;
    const pins = antennaPins(side.site).map((pin, i) => ({
      ...pin,
      label:
        antennas.length <= MOST_NAMED || changed.has(antennas[i]!.id)
          ? shortened(nameOf(antennas[i]!), 20)
          : undefined,
    }));
    const view = new Viewport(bounds, { x: flow.left, y: flow.y, width: flow.width, height: PLAN_HEIGHT });
    drawPlan(flow, view, { areas, zones, pins }, used);
    flow.y += view.frame.height;
    ratio = view.ratio;
  });
  const note = `From above, all levels, both at 1:${figure(ratio)}`;
  flow.write(note, flow.left + flow.width - 42, flow.y + 0.6, TEXT.tick, 1);
  flow.draw([arrow("Bow", [flow.left + flow.width, flow.y + 4], TEXT.label.size)]);
  for (const key of ["surroundings", "deck", "structure"] as const) used.delete(key);
  drawLegend(flow, used, flow.width - 50 - flow.widthOf(note, TEXT.tick));
  if (sides.some(({ summary }) => summary.assessment.asFitted))
    flow.paragraph(
      "Where work is planned, the plan, barrier and signs cover the ship both as fitted and as planned. Areas and sky are as planned.",
      TEXT.note,
    );
}

/** The totals, and then the decks and dishes, of which those that differ come first. */
function figureRows(figures: Comparison, units: Units) {
  const row = (
    name: string,
    { a, b }: Omit<ComparedRow, "name">,
    write: (value: number) => string,
    none: string,
  ) => [name, ...[a, b].map((value) => (value === undefined ? none : write(value)))];
  const area = (squareMetres: number) => formatArea(squareMetres, units);
  const each = (rows: ComparedRow[], what: string, write: (value: number) => string, none: string) =>
    rows.map((pair) => row(`${shortened(pair.name, 40)}: ${what}`, pair, write, none));
  const absent = "not assessed";
  const details = [
    ...each(figures.overOccupationalM2, "over the worker limit", area, absent),
    ...each(figures.overGeneralM2, "over the public limit", area, absent),
    ...each(figures.skyLeft, "sky left", formatSkyLeft, "no such dish"),
  ];
  return {
    totals: [
      row("All decks: over the public limit", figures.totalGeneralM2, area, absent),
      row("All decks: over the worker limit", figures.totalOccupationalM2, area, absent),
      row("Barrier", figures.barrierM, (metres) => formatSafeDistance(metres, units), absent),
      row("Signs", figures.signs, String, absent),
    ],
    details: details.sort(([, a, b], [, c, d]) => Number(a === b) - Number(c === d)),
  };
}

const itemHeight = (flow: Flow, text: string): number => flow.heightOf(text, TEXT.cell, ITEM_INDENT) + 1;

function writeChanges(flow: Flow, { changes }: Effect, floor: number): void {
  flow.subheading(`${counted(changes.length, "change")} from the first to the second`, 0);
  for (const [index, { message }] of changes.entries()) {
    const closing = index < changes.length - 1 ? ROW_HEIGHT : 0;
    if (flow.y + itemHeight(flow, message) + closing > floor) {
      const rest = counted(changes.length - index, "more change does", "more changes do");
      return flow.paragraph(`${rest} not fit on this page. ${WHERE_ALL}`, { ...TEXT.cell, bold: true });
    }
    flow.item("•", message, TEXT.cell);
    flow.y -= 3;
  }
}

/** Two layouts on one page, however large they are. What does not fit is counted. */
export async function writeComparison(input: ComparisonInput, fonts: PdfFonts): Promise<Written> {
  const { sides, effect, units, version, date } = input;
  const pdf = startPdf({ title: TITLE, paper: markingOf(sides[1].site).paper, fonts, date });
  const flow = new Flow(pdf);
  flow.y -= 24;
  flow.paragraph(TITLE, TEXT.section);
  writeSides(flow, input);

  const { totals, details } = figureRows(effect.figures, units);
  const fixedHeight = (totals.length + 3) * ROW_HEIGHT + HEADING_HEIGHT + 14;
  const wanted = effect.changes
    .slice(0, CHANGES_HEIGHT / leadingOf(TEXT.cell))
    .reduce((sum, { message }) => sum + itemHeight(flow, message), HEADING_HEIGHT + ROW_HEIGHT);
  const spare = flow.bottom - flow.y - fixedHeight - Math.min(wanted, CHANGES_HEIGHT);
  const shown = details.slice(0, Math.max(0, Math.floor(spare / ROW_HEIGHT)));
  writeChanges(flow, effect, flow.bottom - fixedHeight - shown.length * ROW_HEIGHT);

  flow.subheading("Figures", 0);
  table(
    flow,
    [{ title: "", share: 3.2 }, ...LETTERS.map((title) => ({ title, share: 1, figures: true }))],
    [...totals, ...shown].map(([name, a, b]) => [
      flow.clipped(name!, NAME_WIDTH, TEXT.cell),
      a!,
      a === b ? b! : strong(b!),
    ]),
  );
  const left = details.length - shown.length;
  const notes = [
    describeSignChanges(effect.signs),
    ...(left > 0
      ? [`${counted(left, "more row does", "more rows do")} not fit. The Record task shows them all.`]
      : []),
  ];
  notes.forEach((note, i) => flow.write(note, flow.left, flow.y + i * leadingOf(TEXT.cell), TEXT.cell));

  flow.rule(flow.bottom + 12, COLOURS.rule);
  const foot = `radhaz-deck ${version} · ${longDate(date)} · A comparison is not an issued report.`;
  flow.write(foot, flow.left, flow.bottom + 16, TEXT.note);
  return pdf.finish();
}
