import { barrierLength, describeKeepOff, isProposed, SIGN_LOOKS } from "../../marking/describe.ts";
import { labelledOf } from "../../marking/labelled.ts";
import type { RestrictionZone } from "../../marking/restriction-zones.ts";
import { radioNotices } from "../../marking/radio-notices.ts";
import { antennaNames, counted, isClosed, listed } from "../../exposure/describe.ts";
import type { ComparedReading } from "../../exposure/survey.ts";
import { formatArea } from "../../rf/units.ts";
import { isDish } from "../../site/antenna.ts";
import { SIGN_LEVELS } from "../../site/marking.ts";
import { asFitted, plannedChanges } from "../../site/planned.ts";
import type { Site } from "../../site/site.ts";
import type { PackInput } from "../pack-input.ts";
import { bothLayouts, fittedLayout, hasPlannedWork } from "./layouts.ts";
import { namedAntennas, placeCell, readingTag, sectionOf, shortened, sumOf } from "./words.ts";

/** With more decks to close off than this, one action covers them all. */
const MOST_DECK_ACTIONS = 3;

const labelsOf = (zones: RestrictionZone[]): string =>
  listed(
    zones.map(({ label }) => label),
    Infinity,
  );

function decksOf(zones: RestrictionZone[], { assessment }: PackInput): string {
  const decks = assessment.decks.filter(({ id }) => zones.some(({ deckId }) => deckId === id));
  return listed(
    decks.map(({ name }) => shortened(name)),
    Infinity,
  );
}

/** "R1 (marked area 41 m²) to all but RF-trained workers, and R2… to everyone… That takes 23 m of barrier". */
function closure(zones: RestrictionZone[], { units }: PackInput): string {
  const whom = { general: "all but RF-trained workers", occupational: "everyone while transmitting" };
  const parts = (["general", "occupational"] as const).flatMap((tier) => {
    const own = zones.filter((zone) => zone.tier === tier);
    const area = formatArea(sumOf(own.map(({ areaM2 }) => areaM2)), units);
    return own.length > 0 ? [`${labelsOf(own)} (marked area ${area}) to ${whom[tier]}`] : [];
  });
  const means = zones.some(({ barrierM }) => barrierM > 0)
    ? `That takes ${barrierLength(zones, units)} of barrier`
    : "No barrier is needed on deck: close the ways in";
  return `${parts.join(", and ")}. ${means}`;
}

function* zoneActions(input: PackInput, planned: boolean): Generator<string> {
  const having = (status: RestrictionZone["status"]) =>
    input.plan.zones.filter((zone) => zone.status === status);
  const [needed, accepted, covered] = [
    input.plan.zones.filter(isProposed),
    having("accepted").filter(({ unneeded }) => !unneeded),
    having("covered"),
  ];
  for (const shuts of new Set(having("needed").flatMap((zone) => zone.shuts ?? []))) {
    const zones = having("needed").filter((zone) => zone.shuts === shuts);
    yield (
      `${decksOf(zones, input)}: do not close ${labelsOf(zones)}, which is ${shuts}. Fix it with a change to the antenna. ` +
      "Until then, keep that antenna switched off while people are there, except in distress."
    );
  }
  const deckIds = [...new Set(needed.map(({ deckId }) => deckId))];
  const batches =
    deckIds.length > MOST_DECK_ACTIONS
      ? [needed]
      : deckIds.map((id) => needed.filter(({ deckId }) => deckId === id));
  for (const zones of batches) yield `${decksOf(zones, input)}: close ${closure(zones, input)}.`;
  if (accepted.length > 0)
    yield `${planned ? "Put the accepted restrictions in force now, if they are not yet" : "Keep the accepted restrictions in force"}. They close ${closure(accepted, input)}.`;
  if (covered.length > 0) {
    yield `${decksOf(covered, input)}: keep access restricted as it is now, because a limit is exceeded in ${labelsOf(covered)}.`;
  }
}

function* draftActions({ site, assessment }: PackInput): Generator<string> {
  const guessed = site.antennas.filter((antenna) => antenna.guessed?.length).map(({ id }) => id);
  if (guessed.length > 0)
    yield `Replace the guessed figures of ${namedAntennas(guessed, site, 5)} with true ones, and assess again.`;
  if (site.vessel.guessed)
    yield "Compare the template's decks and structures with the ship, correct and confirm them, and assess again.";
  const unlikely = assessment.findings.flatMap(({ code, antennaId }) =>
    code === "unlikely-height" ? [antennaId!] : [],
  );
  if (unlikely.length > 0)
    yield `Correct or confirm the height of ${namedAntennas(unlikely, site, 5)}, and assess again.`;
  const { length } = assessment.placesInDoubt;
  if (length > 0)
    yield `Say whether anyone can be at the ${counted(length, "place")} in doubt, and assess again.`;
}

function* keepOffActions({ plan }: PackInput): Generator<string> {
  const words = describeKeepOff(plan);
  if (words) yield `${words} Lock or sign any way there, but never lock the way to a lifeboat.`;
}

function* signActions({ plan: { signs } }: PackInput): Generator<string> {
  if (signs.length === 0) return;
  const counts = SIGN_LEVELS.flatMap((level) => {
    const count = signs.filter((sign) => sign.level === level).length;
    return count > 0 ? [`${count} ${SIGN_LOOKS[level].word}`] : [];
  });
  const more = signs.some(({ reason }) => reason === "way-in")
    ? " Some decks have no ladder or door marked: repeat their sign at each way onto them."
    : "";
  yield `Post ${counted(signs.length, "sign")} where ${sectionOf("plans")} shows: ${listed(counts)}.${more}`;
}

function* causeActions({ plan, site }: PackInput): Generator<string> {
  const ids = plan.zones
    .filter(({ status }) => status === "needed")
    .sort((a, b) => b.areaM2 - a.areaM2)
    .flatMap(({ antennaIds }) => antennaIds);
  if (ids.length === 0) return;
  const muting = site.antennas.some((antenna) => isDish(antenna) && ids.includes(antenna.id));
  yield (
    `The exposure comes from ${namedAntennas(ids, site, 5)}. To reopen the deck, consider ` +
    `${muting ? "no-transmit zones, " : ""}a higher mounting or less power, and assess again.`
  );
}

function* plannedActions({ site, assessment }: PackInput): Generator<string> {
  const outcome = assessment.compliant ? "" : " That work alone does not make the ship compliant.";
  yield (
    `Do the ${counted(plannedChanges(site).length, "planned change")} in work-order.pdf. Keep all zones and signs until the ` +
    `work is done and proved, and this report is issued again.${outcome}`
  );
}

/** `fitted` is the ship as it is on board. Zones that are only planned are in the work order. */
function* upkeepActions({ site }: PackInput, fitted: Site): Generator<string> {
  const dishes = site.antennas.filter(isDish);
  const muted = fitted.antennas
    .filter(isDish)
    .filter(({ noTransmitZones }) => noTransmitZones.length > 0)
    .map(({ id }) => id);
  if (muted.length > 0) {
    yield (
      `Check that the no-transmit zones of ${muted.length > 2 ? `${muted.length} dishes` : namedAntennas(muted, site)} are set as in ` +
      `${sectionOf("muting")}. The results depend on them.`
    );
  }
  const groups = site.antennas.flatMap(({ transmitGroup }) => transmitGroup ?? []);
  if (new Set(groups).size < groups.length) {
    yield `Check that antennas of one transmit group (${sectionOf("antennas")}) cannot transmit together.`;
  }
  const notices = radioNotices(site);
  if (notices.length > 0) {
    const names = namedAntennas(
      notices.map(({ antenna }) => antenna.id),
      site,
      5,
    );
    yield `Post ${counted(notices.length, "notice")} from signs.pdf at the radio, for ${names}.`;
  }
  const { length } = labelledOf(site.antennas);
  if (length > 0) {
    const when = dishes.length > 0 ? "opens a radome or works in a beam" : "works at an antenna";
    yield `Fix ${counted(length, "antenna label")} from signs.pdf. Disable the transmitter before anyone ${when}.`;
  }
}

function* surveyActions({ site, assessment, units }: PackInput): Generator<string> {
  const decks = assessment.decks.filter((deck) => !isClosed(deck) && deck.worstAt);
  const [worst] = [...decks, ...assessment.placesInDoubt].sort(
    (a, b) => b.maxGeneralRatio - a.maxGeneralRatio,
  );
  if (!worst?.worstAt || assessment.reflections.length > 0) return;
  const cell = placeCell(site, worst.worstAt, units);
  const place = site.frames ? cell : `(${cell}) ${units.length}`;
  yield (
    `Confirm with a survey meter; no reading is recorded. Exposure is predicted to be highest on ${shortened(worst.name)} ` +
    `at ${place}.`
  );
}

function* reflectionActions({ site, assessment }: PackInput): Generator<string> {
  for (const { antennaId, places } of assessment.reflections)
    yield (
      `Keep people off ${listed(
        places.map((name) => shortened(name)),
        4,
      )} while ${shortened(antennaNames([antennaId], site)[0]!)} transmits, ` +
      "until it is muted on the bearings in the finding, or moved. Where people must be, such as at a muster station, switch it off instead, except in distress. No sign or barrier in this pack covers a reflection."
    );
}

function* entryActions({ site, assessment }: PackInput): Generator<string> {
  if (site.antennas.length === 0) yield "Enter every antenna that transmits, from its data sheet.";
  if (assessment.decks.every(({ places }) => places.length === 0))
    yield "Enter every deck, roof and platform where someone can stand.";
  yield "Assess the ship again and issue a new report in place of this one.";
}

function* readingActions(readings: ComparedReading[]): Generator<string> {
  const tags = (holds: (reading: ComparedReading) => unknown) =>
    readings.flatMap((reading, index) => (holds(reading) ? [readingTag(index)] : []));
  const live = tags(({ notMuted }) => notMuted);
  if (live.length > 0)
    yield `Switch off each dish that did not mute (${listed(live, Infinity)}), until it is mended and measured again.`;
  const higher = tags((reading) => reading.higher && !reading.notMuted);
  if (higher.length > 0)
    yield `Find out why the meter read higher than predicted at ${listed(higher, Infinity)}. Until then, trust the meter there.`;
}

/** What the officer has to do, the most pressing first. */
export function actionsOf(input: PackInput, readings: ComparedReading[]): string[] {
  if (input.assessment.verdict === "nothing-assessed") return [...entryActions(input)];
  const planned = hasPlannedWork(input);
  const both = bothLayouts(input);
  const kinds = [
    reflectionActions,
    draftActions,
    () => zoneActions(both, planned),
    keepOffActions,
    signActions,
    ...(planned ? [() => plannedActions(input)] : [causeActions]),
    () => upkeepActions(both, asFitted(input.site)),
  ];
  const survey = readings.length === 0 ? surveyActions(fittedLayout(input)) : [];
  return [...readingActions(readings), ...kinds.flatMap((kind) => [...kind(both)]), ...survey];
}
