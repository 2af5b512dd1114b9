import { area, deckPlan, doubtsBetween, floorOf, type Area } from "../../drawing/deck-plan.ts";
import { reflectionsBetween } from "../../drawing/reflection-patch.ts";
import type { Tag } from "../../drawing/tags.ts";
import type { DeckResult } from "../../exposure/assessment.ts";
import { describeAccess } from "../../marking/describe.ts";
import { STEP_M } from "../../marking/restriction-zones.ts";
import type { PlannedSign } from "../../marking/sign-plan.ts";
import { describeExposure, listed } from "../../exposure/describe.ts";
import { gravestOf, HAZARD_LOOKS } from "../../exposure/hazard-state.ts";
import { tierPassedBy, type ComparedReading } from "../../exposure/survey.ts";
import { flat, type Vec3 } from "../../geometry/frame.ts";
import { boundsOf, type Bounds } from "../../geometry/polygon.ts";
import { formatLength } from "../../rf/units.ts";
import type { Antenna } from "../../site/antenna.ts";
import { markingOf } from "../../site/marking.ts";
import { headLevelOf, structuresOn } from "../../site/places.ts";
import { nameOf } from "../../site/site.ts";
import type { Deck } from "../../site/vessel.ts";
import type { PackInput } from "../pack-input.ts";
import { deckGroups } from "./deck-groups.ts";
import type { Flow } from "./flow.ts";
import { noteUnlabelled } from "./labels.ts";
import { bothLayouts, notePlannedWork, titledLayouts } from "./layouts.ts";
import { writeSignTable, writeZoneTable } from "./marking-tables.ts";
import { underlaysOf, type OwnDrawings } from "./own-drawings.ts";
import { antennaPins, drawPlan, type PrintedPlan } from "./plan-drawing.ts";
import { drawSignScheme } from "./sign-scheme.ts";
import { TEXT, type TextStyle } from "./style.ts";
import { drawLegend, type LegendKey } from "./symbols.ts";
import { AXIS_ROOM, fitOf, Viewport } from "./viewport.ts";
import { readingTag, SECTIONS, shortened } from "./words.ts";

const HEIGHTS = { marked: 230, clear: 72 };
/** Zones get a view of their own where that would show them this many times larger. */
const ENLARGEMENT = 1.5;
const ROUND_ZONES_M = 3;
/** An antenna farther than this above or below a deck is on its plan only if it causes a zone there. */
const NEAR_LEVEL_M = 12;
const LEGEND_HEIGHT = 40;
/** The most that is kept together, so that no page is left nearly empty. */
const MOST_KEPT = 480;
const AXES = { names: "x along, y to port", toRight: "Bow" };

type PlanContent = PrintedPlan & { decks: DeckResult[] };

interface Sheet {
  title: string;
  content: PlanContent;
  signs: PlannedSign[];
  /** On the ship's own drawing. */
  notes: string[];
  views: { bounds: Bounds; height: number }[];
}

function viewsOf(group: Deck[], { zones }: PlanContent, signs: PlannedSign[], width: number): Sheet["views"] {
  const whole = boundsOf([...group.flatMap(({ outline }) => outline), ...signs.map(({ at }) => at)]);
  if (zones.length === 0) return [{ bounds: whole, height: HEIGHTS.clear }];
  const { minX, minY, maxX, maxY } = boundsOf(zones.flatMap(({ outline }) => outline));
  const near = {
    minX: minX - ROUND_ZONES_M,
    minY: minY - ROUND_ZONES_M,
    maxX: maxX + ROUND_ZONES_M,
    maxY: maxY + ROUND_ZONES_M,
  };
  const ratioOf = (bounds: Bounds) => fitOf(bounds, width, HEIGHTS.marked).ratio;
  return ratioOf(whole) < ENLARGEMENT * ratioOf(near)
    ? [{ bounds: whole, height: HEIGHTS.marked }]
    : [
        { bounds: whole, height: HEIGHTS.clear + 40 },
        { bounds: near, height: HEIGHTS.marked - 40 },
      ];
}

function sheetOf(
  group: Deck[],
  input: PackInput,
  readings: ComparedReading[],
  width: number,
  outlines: { deck: Deck; outline: Area }[],
  drawings: OwnDrawings,
): Sheet {
  const { site, assessment, plan, units } = input;
  const { z } = group[0]!;
  const ids = new Set<string | undefined>(group.map(({ id }) => id));
  const decks = assessment.decks.filter(({ id }) => ids.has(id));
  const signs = plan.signs.filter(({ deckId }) => ids.has(deckId));
  const { hull, structures } = site.vessel;
  const headZ = Math.max(...group.map((deck) => headLevelOf(deck, site.personHeightM)));
  const inReach = ([, , level]: Vec3) => level >= z - STEP_M && level <= headZ + STEP_M;
  const causes = new Set(decks.flatMap(({ zones }) => zones.flatMap(({ antennaIds }) => antennaIds)));
  const bears = ({ id, position }: Antenna) => causes.has(id) || Math.abs(position[2] - z) <= NEAR_LEVEL_M;
  const zones = plan.zones.filter(({ deckId }) => ids.has(deckId));
  const doubts = doubtsBetween(assessment.placesInDoubt, z, headZ);
  const ground = [
    ...area("surroundings", hull ? [hull.outline] : []),
    ...outlines
      .filter(({ deck }) => Math.abs(deck.z - z) <= STEP_M && !ids.has(deck.id))
      .map(({ outline }) => outline),
    ...structuresOn(group[0]!, structures).flatMap(({ outline }) => area("structure", [outline])),
    ...decks.flatMap((deck) => floorOf(deck)),
  ];
  const { underlays, notes } = underlaysOf(group, site, drawings);
  const content: PlanContent = {
    areas: deckPlan({
      ground,
      decks,
      doubts,
      zones,
      reflections: reflectionsBetween(assessment.reflections, z, z),
    }),
    decks,
    zones,
    underlays,
    pins: [
      ...signs.map(({ at, level, label }): Tag => ({ at: flat(at), mark: level, label })),
      ...antennaPins(site).filter((_, index) => bears(site.antennas[index]!)),
      ...readings.flatMap((reading, index): Tag[] => {
        const mark = reading.higher || tierPassedBy(reading, site) ? "high-reading" : "reading";
        return inReach(reading.at) ? [{ at: flat(reading.at), mark, label: readingTag(index) }] : [];
      }),
      ...markingOf(site)
        .entrances.filter(({ at }) => Math.abs(at[2] - z) <= STEP_M)
        .map(({ at, kind }): Tag => ({ at: flat(at), mark: kind })),
    ],
  };
  const names = group.map((deck) => shortened(nameOf(deck), 70));
  return {
    title: `${listed(names, 2)}, level ${formatLength(z, units)}`,
    content,
    signs,
    notes,
    views: viewsOf(group, content, signs, width),
  };
}

/** A deck's access and exposure: one line, or one for each layout where they differ. */
function statesOf({ id }: DeckResult, input: PackInput): { text: string; style: TextStyle }[] {
  const states = titledLayouts(input).map(({ title, layout: { site, assessment, units } }) => {
    const deck = assessment.decks.find((each) => each.id === id);
    if (!deck) return { title, text: "There is no such deck.", style: TEXT.cell };
    const text = `${describeAccess(deck, () => "its zones")}: ${describeExposure(deck, site, units)}.`;
    const marked = { ...TEXT.cell, bold: !deck.compliant, colour: HAZARD_LOOKS[gravestOf(deck.zones)].ink };
    return { title, text, style: deck.zones.length === 0 ? TEXT.cell : marked };
  });
  return states.every(({ text }) => text === states[0]!.text)
    ? states.slice(0, 1)
    : states.map(({ title, text, style }) => ({ text: `${title}. ${text}`, style }));
}

/** `explained` holds the symbols in the legends of each page so far, which a clear deck does not repeat. */
function writeSheet(
  flow: Flow,
  { title, content, signs, notes, views }: Sheet,
  input: PackInput,
  width: number,
  ship: Bounds,
  explained: Set<string>,
  first: boolean,
): void {
  const states = content.decks.flatMap((deck) =>
    statesOf(deck, input).map(({ text, style }) => ({
      text: content.decks.length > 1 ? `${shortened(deck.name, 70)}. ${text}` : text,
      style,
    })),
  );
  const heightOf = ({ bounds, height }: Sheet["views"][number]) =>
    fitOf(bounds, width, height).height + AXIS_ROOM.below;
  const marked = content.zones.length > 0;
  const textHeight = states.reduce((sum, { text, style }) => sum + flow.heightOf(text, style) + 4, 0);
  const notesHeight = notes.reduce((sum, note) => sum + flow.heightOf(note, TEXT.note), 0);
  // A marked deck starts where its plan and the start of its tables fit together.
  const keep =
    textHeight +
    notesHeight +
    views.reduce((sum, view) => sum + heightOf(view), 0) +
    (marked ? LEGEND_HEIGHT + 70 : 14);
  flow.heading(title, first ? textHeight + heightOf(views[0]!) + LEGEND_HEIGHT : Math.min(keep, MOST_KEPT));
  for (const { text, style } of states) flow.paragraph(text, style);

  const used = new Set<LegendKey>();
  let unlabelled = 0;
  for (const each of views) {
    flow.need(heightOf(each) + notesHeight + (marked ? LEGEND_HEIGHT : 14));
    const room = { x: flow.left + AXIS_ROOM.left, y: flow.y, width, height: each.height };
    const view = new Viewport(each.bounds, room, ship);
    unlabelled = drawPlan(flow, view, content, used);
    view.drawAxes(
      flow,
      input.units,
      each === views[0] ? AXES : { ...AXES, names: `the zones enlarged · ${AXES.names}` },
    );
    flow.y += heightOf(each);
  }
  const entries = [...used].map((key) => `${flow.runningHeads.length} ${key}`);
  if (marked || entries.some((entry) => !explained.has(entry))) drawLegend(flow, used);
  for (const entry of entries) explained.add(entry);
  for (const note of notes) flow.paragraph(note, TEXT.note);
  noteUnlabelled(flow, unlabelled);
  writeZoneTable(flow, content.zones, bothLayouts(input));
  writeSignTable(flow, signs, input);
}

const urgencyOf = ({ content: { decks, zones } }: Sheet): number =>
  Number(zones.length > 0) + Number(decks.some(({ compliant }) => !compliant));

/** Decks over their limit come first, then others with zones; clear decks follow, several to a page. */
export function writeDeckPlans(
  flow: Flow,
  input: PackInput,
  readings: ComparedReading[],
  drawings: OwnDrawings,
): void {
  const width = flow.width - AXIS_ROOM.left;
  const both = bothLayouts(input);
  const { hull, decks } = both.site.vessel;
  const ship = boundsOf(hull?.outline ?? decks.flatMap(({ outline }) => outline));
  const outlines = decks.map((deck) => ({ deck, outline: area("surroundings", [deck.outline])[0]! }));
  const sheets = deckGroups(decks)
    .map((group) => sheetOf(group, both, readings, width, outlines, drawings))
    .sort((a, b) => urgencyOf(b) - urgencyOf(a));
  const marked = input.plan.zones.length > 0;
  flow.section(SECTIONS.plans, marked ? MOST_KEPT : sheets.length > 0 ? 230 : 20);
  if (sheets.length === 0) flow.paragraph("No deck has been entered.");
  notePlannedWork(
    flow,
    input,
    "These plans show the decks, antennas, zones and signs of both layouts together. The work order gives the place of anything that moves.",
  );
  if (marked) {
    flow.paragraph(
      "Hatching shows where a limit is predicted to be exceeded. Each restriction zone (R) is a simple shape round it, " +
        "to paint and close off; a no-entry zone is red to its edge. The ship's sides and walls need no barrier. Signs are tagged S, survey readings M and " +
        "antennas A. A plan shows the antennas near its level, and any others that cause its zones.",
    );
    drawSignScheme(flow, input.plan.zones);
  }
  const explained = new Set<string>();
  for (const sheet of sheets) writeSheet(flow, sheet, input, width, ship, explained, sheet === sheets[0]);
  const onNoDeck = input.plan.signs.filter(({ deckId }) => deckId === undefined);
  if (onNoDeck.length > 0) flow.heading("Signs that stand on no deck");
  writeSignTable(flow, onNoDeck, input);
}
