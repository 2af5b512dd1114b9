import { paintedZones } from "../../drawing/painted-zones.ts";
import type { DeckResult, PlaceInDoubt, Reflection } from "../../exposure/assessment.ts";
import { breachesOf } from "../../exposure/check-deck.ts";
import { ACCESS_NAMES, antennaNames } from "../../exposure/describe.ts";
import { HAZARD_LOOKS, LIMIT_NAMES } from "../../exposure/hazard-state.ts";
import { areaOf } from "../../geometry/polygon.ts";
import { formatArea, formatSafeDistance } from "../../rf/units.ts";
import { nameOf, type Site } from "../../site/site.ts";
import { doubtsUpTo, largestZoneOf, reflectionsUpTo } from "../decks/painted-zones.ts";
import type { ViewProps } from "../view-props.ts";
import { LOOKS, outlineLook, type Label } from "./label.ts";

function causeOf(antennaIds: string[], site: Site): string {
  const [first, ...others] = new Set(antennaIds);
  return first
    ? `caused by ${antennaNames([first], site)[0]}${others.length ? ` + ${others.length} more` : ""}`
    : "";
}

/** A deck that does not comply takes the colour of its gravest state. One whose access allows its zones says who may go there. */
function deckLabel(deck: DeckResult, { site, units, stale }: ViewProps): Label[] {
  const largest = largestZoneOf(deck);
  if (!largest) return [];
  const { zone, breach, spots: anchors } = largest;
  const { tier } = zone;
  const key = `deck ${deck.id}`;
  if (!breach) {
    const access = deck.access === "general" ? "Restricted part" : ACCESS_NAMES[deck.access];
    const text = `${deck.name}: ${access.replace(/^[A-Z](?=[a-z])/, (letter) => letter.toLowerCase())}`;
    const detail = `${HAZARD_LOOKS[tier].label}, ${causeOf(zone.antennaIds, site)}`;
    return [{ key, text, detail, look: stale ? LOOKS.stale : outlineLook(HAZARD_LOOKS[tier]), anchors }];
  }
  const breaches = breachesOf(deck).sort((a, b) => b.areaM2 - a.areaM2);
  const cause = causeOf(
    [zone, ...breaches].flatMap(({ antennaIds }) => antennaIds),
    site,
  );
  const area = formatArea(deck.areaOverLimitM2, units);
  const own = formatArea(areaOf(paintedZones(deck, true).filter((each) => each.tier === tier)), units);
  const mixed = own !== area && breaches.some((each) => each.tier !== tier);
  return [
    {
      key,
      text: `${deck.name}: over the ${LIMIT_NAMES[tier]}`,
      detail: stale ? "Checking again…" : `${mixed ? `${own} red, ${area} in all` : area}, ${cause}`,
      look: LOOKS[stale ? "stale" : tier],
      anchors,
      always: true,
    },
  ];
}

const doubtLabel = ({ id, name, worstAt, zones }: PlaceInDoubt, { site, stale }: ViewProps): Label => ({
  key: `doubt ${id}`,
  text: `${name}: can anyone be here?`,
  detail: `${HAZARD_LOOKS.general.label}, ${causeOf(zones[0]?.antennaIds ?? [], site)}`,
  look: stale ? LOOKS.stale : LOOKS.doubt,
  anchors: [worstAt],
  always: true,
});

const reflectionLabel = ({ antennaId, path, off }: Reflection, { site, stale }: ViewProps): Label => ({
  key: `reflection ${antennaId}`,
  text: "A reflection reaches here",
  detail: `${causeOf([antennaId], site)}, off ${off.at(-1)!.name}`,
  look: stale ? LOOKS.stale : LOOKS.doubt,
  anchors: [path.at(-1)!],
  always: true,
});

/** An MF/HF antenna's reach is too large to draw until it is selected, so it is said in words. */
const keepClearLabels = ({ assessment, site, units, stale }: ViewProps): Label[] =>
  (assessment?.keepClear ?? []).flatMap(({ antennaId, generalM, deckIds }) => {
    const antenna = site.antennas.find(({ id }) => id === antennaId);
    if (!antenna || generalM === null || deckIds.length === 0) return [];
    return {
      key: `keep clear ${antennaId}`,
      text: `${nameOf(antenna)}: keep ${formatSafeDistance(generalM, units)} away`,
      detail: "while it transmits",
      look: stale ? LOOKS.stale : outlineLook(HAZARD_LOOKS.general),
      anchors: [antenna.position],
    };
  });

/** What is wrong, the gravest first, and apart from that the zones that are allowed and the MF/HF radios. */
export function placeLabels(
  view: ViewProps,
  decks: DeckResult[],
): Record<"findings" | "allowed" | "radios", Label[]> {
  if (!view.layers.zones) return { findings: [], allowed: [], radios: [] };
  const labelsOn = (compliant: boolean) =>
    decks
      .filter((deck) => deck.compliant === compliant)
      .sort((a, b) => b.areaOverLimitM2 - a.areaOverLimitM2 || b.areaOverGeneralM2 - a.areaOverGeneralM2)
      .flatMap((deck) => deckLabel(deck, view));
  const failing = labelsOn(false);
  // The widest leads, as in the verdict. Then come those over the worker limit.
  const leads = (label: Label) => Number(label === failing[0] || label.look === LOOKS.occupational);
  const ceilingZ = view.site.vessel.decks.find(({ id }) => id === view.isolatedDeckId)?.z;
  return {
    findings: [
      ...failing.toSorted((a, b) => leads(b) - leads(a)),
      ...reflectionsUpTo(view.assessment, ceilingZ).map((each) => reflectionLabel(each, view)),
      ...(view.focus ? doubtsUpTo(view.assessment, ceilingZ).map((each) => doubtLabel(each, view)) : []),
    ],
    allowed: view.focus ? labelsOn(true) : [],
    radios: view.focus ? keepClearLabels(view) : [],
  };
}
