import type { AntennaLabel } from "./antenna-label.ts";
import { limitsOf } from "../exposure/emitter.ts";
import { countsFromAnyPart, reachSentences } from "../exposure/reach-words.ts";
import { safeDistance, say, type Message, type MessageId, type Quantity } from "../language/message.ts";
import { STANDARDS, TIERS, type Tier } from "../rf/limits.ts";
import { formatLimit, type Units } from "../rf/units.ts";
import { figuresOf, isDish, kindOf, type Antenna } from "../site/antenna.ts";
import { isSummed } from "../site/roles.ts";
import { nameOf, type Site } from "../site/site.ts";
import { isBound } from "../transmitters/bounds.ts";

/** The words in and under the picture on an antenna's label. */
export interface LabelKey {
  /** Each antenna, with its frequency or its band. */
  sources: { name: string; detail?: Message | string }[];
  /** Set where no distance is known. It stands in place of the picture, and there are no rows. */
  keepAway?: Message;
  /** Beside a dish's beam. */
  beamNotes: Message[];
  /** For each limit, with its figure where there is one: where it is exceeded. */
  rows: { tier: Tier; title: Message; limit?: string; extent: Message[] }[];
  /** How far a dish's beam is over each marked level. */
  levels: Message[];
  notes: Message[];
}

/** A figure as the user gave it, to three decimals at most. */
const asGiven = (amount: number, unit: string): Quantity => ({
  amount,
  decimals: [0, 1, 2].find((decimals) => +amount.toFixed(decimals) === amount) ?? 3,
  unit,
});

function detailOf(antenna: Antenna): Message | string | undefined {
  const { band, frequencyMHz } = figuresOf(antenna);
  if (band && isBound(antenna, "frequencyMHz")) return say("label.band", { band });
  if (frequencyMHz === undefined) return undefined;
  // With no thousands mark, which is a decimal mark in other languages.
  const frequency = `${+frequencyMHz.toFixed(3)} MHz`;
  return antenna.guessed?.includes("frequencyMHz") ? say("label.guessedFrequency", { frequency }) : frequency;
}

/** A label's distances are the same wherever the antenna stands. */
const hasGuess = ({ antennas }: AntennaLabel): boolean =>
  antennas.some(({ guessed = [] }) => guessed.some((field) => field !== "position"));

const hasStates = (antenna: Antenna): boolean => kindOf(antenna).words.states !== undefined;

/** Where a label's distances come from, if that needs saying. */
function basisNote(label: AntennaLabel): MessageId | undefined {
  if (hasGuess(label)) return "label.guessedFigures";
  if (hasStates(label.antenna)) return "label.stoppedPicture";
  const bounded = label.antennas.some((antenna) => antenna.bounded?.length);
  return kindOf(label.antenna).words.label?.basis ?? (bounded ? "label.worstFigures" : undefined);
}

function notesOf(label: AntennaLabel, site: Site): Message[] {
  const { antenna } = label;
  const fromAbove = countsFromAnyPart(antenna, site) ? "label.fromAnyPart" : "label.fromCentre";
  const basis = basisNote(label);
  return [
    say(isDish(antenna) ? "label.fromDish" : fromAbove),
    say("label.alone"),
    ...(basis ? [say(basis)] : []),
    ...(STANDARDS[site.standard].pulseFactor && hasStates(antenna) ? [say("label.pulses")] : []),
    ...(site.marginDb > 0 ? [say("label.margin", { margin: asGiven(site.marginDb, "dB") })] : []),
  ];
}

function rowsOf(label: AntennaLabel, site: Site, units: Units): LabelKey["rows"] {
  const { antenna, antennas, regions } = label;
  const reaches = isDish(antenna) ? undefined : reachSentences(antenna, site, units);
  return TIERS.map((tier) => {
    const { reachM, asideM } = regions[tier];
    const inBeam =
      reachM > 0
        ? say("label.withinBeam", { along: safeDistance(reachM, units), side: safeDistance(asideM, units) })
        : say("label.onlyInDome");
    const limits = new Set(antennas.map((each) => formatLimit(limitsOf(each, site.standard)[tier], units)));
    return {
      tier,
      title: say(tier === "general" ? "common.overPublic" : "common.overWorker"),
      limit: isSummed(antenna) ? [...limits].join(", ") : undefined,
      extent: [reaches?.[tier] ?? inBeam, ...(hasGuess(label) ? [say("label.guess")] : [])],
    };
  });
}

export function labelKey(label: AntennaLabel, site: Site, units: Units): LabelKey {
  const { antenna, antennas, regions, distances } = label;
  const sources = antennas.map((each) => ({ name: nameOf(each), detail: detailOf(each) }));
  const reaches = regions.general.reachM > 0;
  if (!isSummed(antenna) && !reaches) {
    const notes = [say("label.noDistance")];
    return { sources, keepAway: say("label.keepAway"), beamNotes: [], rows: [], levels: [], notes };
  }
  return {
    sources,
    beamNotes: isDish(antenna)
      ? [say("label.beamTurns"), ...(reaches ? [] : [say("label.beamUnderLimits")])]
      : [],
    rows: rowsOf(label, site, units),
    levels: distances.map(({ wM2, reachM }) =>
      reachM > 0
        ? say("label.levelTo", { level: `${wM2} W/m²`, distance: safeDistance(reachM, units) })
        : say("label.levelInDome", { level: `${wM2} W/m²` }),
    ),
    notes: notesOf(label, site),
  };
}
