import { DxfWriter, LWPolylineFlags, Units as DxfUnits } from "@tarikjabiri/dxf";
import { DRAFT_NOTE, SIGN_LOOKS, ZONE_RULES } from "../marking/describe.ts";
import { describeAssumptions, describeVerdict, isDraft } from "../exposure/describe.ts";
import type { Vec2, Vec3 } from "../geometry/frame.ts";
import { boundsOf, ringsOf, type Ring } from "../geometry/polygon.ts";
import { shapeOf } from "../site/antenna.ts";
import { structuresOn } from "../site/places.ts";
import { nameOf } from "../site/site.ts";
import type { Deck } from "../site/vessel.ts";
import type { PackInput } from "./pack-input.ts";

/** What each deck's layers hold, with their AutoCAD colour numbers: amber, red and violet as on the plans. */
const COLOURS = {
  OUTLINE: 7,
  STRUCTURES: 8,
  "ZONE-GENERAL": 40,
  "ZONE-OCCUPATIONAL": 1,
  "RESTRICTION-GENERAL": 192,
  "RESTRICTION-OCCUPATIONAL": 192,
  BARRIERS: 7,
  SIGNS: 7,
  LABELS: 7,
  ANTENNAS: 4,
  NOTES: 7,
};
type Content = keyof typeof COLOURS;

const TEXT_M = 0.4;
const SIGN_RADIUS_M = 0.25;
const BARRIER_WIDTH_M = 0.08;
/** A TEXT entity holds 255 characters. */
const MOST_CHARACTERS = 250;

/** The deck's number keeps layers apart where names differ only in case, accents or punctuation. */
function layerStem(deck: Deck, index: number): string {
  // In other scripts a mark is part of the spelling.
  const accents = /(?<=[\p{Script=Latin}\p{Script=Greek}])\p{M}+/gu;
  const plain = nameOf(deck).normalize("NFKD").replace(accents, "").normalize("NFC").toUpperCase();
  const words = plain.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu) ?? [];
  const name = words.join("_").replace(/[\u{10000}-\u{10ffff}]/gu, "");
  return [`RF-D${String(index + 1).padStart(2, "0")}`, name.slice(0, 40)].filter(Boolean).join("-");
}

/**
 * A line break would start a new group code, and CAD programs obey `\U+`, `%%`, `%<` and `^` within text.
 * Backslashes and carets become look-alikes, and a space follows a per cent sign that could start a code.
 */
const plainText = (text: string): string =>
  Array.from(
    text
      .replace(/[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]+/gu, " ")
      .replaceAll("\\", "\u2216")
      .replaceAll("^", "\u02c6")
      .replace(/%(?=[%<])/g, "% "),
  )
    .slice(0, MOST_CHARACTERS)
    .join("");

/** To a micrometre, which also keeps exponents out of the file. */
const fixed = (metres: number): number => +metres.toFixed(6) + 0;
const point = ([x, y, z]: Vec3) => ({ x: fixed(x), y: fixed(y), z: fixed(z) });

/** Draws on the layers of one deck, or of the whole ship. A layer is made when it is first drawn on. */
function penFor(dxf: DxfWriter, stem: string) {
  const made = new Set<Content>();
  function on(content: Content) {
    const layerName = `${stem}-${content}`;
    if (!made.has(content)) dxf.addLayer(layerName, COLOURS[content]);
    made.add(content);
    return { layerName };
  }
  const vertices = (path: Vec2[]) => path.map(([x, y]) => ({ point: { x: fixed(x), y: fixed(y) } }));
  return {
    rings(content: Content, rings: Ring[], z: number): void {
      for (const ring of rings)
        dxf.addLWPolyline(vertices(ring), {
          ...on(content),
          elevation: fixed(z),
          flags: LWPolylineFlags.Closed,
        });
    },
    barrier: (path: Vec2[], z: number) =>
      dxf.addLWPolyline(vertices(path), {
        ...on("BARRIERS"),
        elevation: fixed(z),
        constantWidth: BARRIER_WIDTH_M,
      }),
    text: (content: Content, at: Vec3, text: string, heightM = TEXT_M) =>
      dxf.addText(point(at), heightM, plainText(text), on(content)),
    mark(content: Content, [x, y, z]: Vec3, radiusM: number, text: string): void {
      dxf.addCircle(point([x, y, z]), fixed(radiusM), on(content));
      this.text(content, [x + radiusM + TEXT_M / 2, y - TEXT_M / 2, z], text);
    },
  };
}

/** The zones and signs in ship coordinates and metres, each at its deck's level, whatever units the report uses. */
export function zonesDxf({ site, assessment, plan, version, fingerprint }: PackInput): string {
  const dxf = new DxfWriter();
  dxf.setUnits(DxfUnits.Meters);
  dxf.setVariable("$MEASUREMENT", { 70: 1 });
  // The default stroke font has no Greek or Cyrillic letters.
  dxf.document.styleStandard.fontFileName = "arial.ttf";
  const ship = penFor(dxf, "RF");
  const { decks, structures } = site.vessel;

  for (const [index, deck] of decks.entries()) {
    const pen = penFor(dxf, layerStem(deck, index));
    const { z } = deck;
    const corner = boundsOf(deck.outline);
    pen.rings("OUTLINE", ringsOf([deck]), z);
    pen.rings(
      "STRUCTURES",
      structuresOn(deck, structures).map(({ outline }) => outline),
      z,
    );
    pen.text("LABELS", [corner.minX, corner.maxY + TEXT_M / 2, z], nameOf(deck));
    for (const zone of assessment.decks.find(({ id }) => id === deck.id)?.zones ?? [])
      pen.rings(zone.tier === "general" ? "ZONE-GENERAL" : "ZONE-OCCUPATIONAL", ringsOf([zone]), z);
    for (const zone of plan.zones.filter(({ deckId }) => deckId === deck.id)) {
      const outer = zone.tier === "general";
      pen.rings(outer ? "RESTRICTION-GENERAL" : "RESTRICTION-OCCUPATIONAL", ringsOf([zone]), z);
      for (const path of zone.barriers) pen.barrier(path, z);
      // An inner zone may share its corner with an outer one, so its label goes a line higher.
      const [x, y] = zone.outline.reduce((a, b) => (b[0] + b[1] < a[0] + a[1] ? b : a));
      pen.text(
        "LABELS",
        [x + TEXT_M, y + TEXT_M * (outer ? 1 : 2.5), z],
        `${zone.label} ${ZONE_RULES[zone.tier]} (${SIGN_LOOKS[zone.level].word} signs)`,
      );
    }
    for (const { at, label, level } of plan.signs.filter(({ deckId }) => deckId === deck.id))
      pen.mark("SIGNS", at, SIGN_RADIUS_M, `${label} ${SIGN_LOOKS[level].word}`);
  }
  for (const { at, label, level } of plan.signs.filter(({ deckId }) => deckId === undefined))
    ship.mark("SIGNS", at, SIGN_RADIUS_M, `${label} ${SIGN_LOOKS[level].word}`);
  for (const antenna of site.antennas) {
    const radiusM = shapeOf(antenna).radiusM || SIGN_RADIUS_M;
    ship.mark("ANTENNAS", antenna.position, radiusM, nameOf(antenna));
  }

  const { minX, minY } = boundsOf([
    ...decks.flatMap(({ outline }) => outline),
    ...site.antennas.map(({ position }) => position),
  ]);
  const notes = [
    `${site.name}: RF exposure zones`,
    ...(isDraft(assessment) ? [`DRAFT. ${DRAFT_NOTE}`] : []),
    describeVerdict(assessment, 0),
    ...(assessment.compliant ? assessment.conditions.map(({ message }) => `Condition: ${message}`) : []),
    describeAssumptions(assessment, site),
    "Metres; x forward, y to port, z up. GENERAL: over the public limit. OCCUPATIONAL: over the worker limit.",
    `radhaz-deck ${version}, input ${fingerprint}`,
  ];
  for (const [i, note] of notes.entries()) ship.text("NOTES", [minX, minY - 2 - i, 0], note, 0.6);
  return `${dxf.stringify()}\n`;
}
