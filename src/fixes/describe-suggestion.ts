import { antennaNames, describeSaving, listed } from "../exposure/describe.ts";
import { formatArea, METRIC, type Units } from "../rf/units.ts";
import { nameOf, type Site } from "../site/site.ts";
import { DISTRESS_CALLS, timeOnAir } from "../transmitters/amplifier.ts";
import { TALK_DUTY, type Suggestion } from "./suggest.ts";

/* Questions, figures and rules in plain words, the same on the page and on the command line. */

export const SUGGESTIONS_HEADING = "Try these first";
export const SUGGESTIONS_NOTE = "They need no work on the antennas. None counts until you accept it.";

export interface SuggestionWords {
  /** Which of the three sorts it is. */
  sort: "Question" | "Look up" | "Rule";
  text: string;
  /** What it would change. */
  effect: string;
  /** What the user says by accepting it. None for a figure, which is typed in. */
  accept?: string;
}

const EXCEPTION = `This never applies to ${DISTRESS_CALLS}.`;

function describeEffect({ effect }: Suggestion, units: Units): string {
  if (!effect) return "";
  const [before, after] = [effect.beforeM2, effect.afterM2].map((areaM2) => formatArea(areaM2, units));
  return effect.afterM2 > 0
    ? `It cuts the area that is over its limit, on all decks and in rooms, from ${before} to about ${after}.`
    : "No place is then over its limit.";
}

export function describeSuggestion(
  suggestion: Suggestion,
  site: Site,
  units: Units = METRIC,
): SuggestionWords {
  const names = (ids: string[]) => listed(antennaNames(ids, site), Infinity);
  const deckName = (deckId: string) => nameOf(site.vessel.decks.find(({ id }) => id === deckId)!);
  const rule = (text: string, effect = describeEffect(suggestion, units)): SuggestionWords => ({
    sort: "Rule",
    text,
    effect,
    accept: "Take this rule",
  });
  switch (suggestion.kind) {
    case "nobody":
      return {
        sort: "Question",
        text: `Does anyone go to “${suggestion.place.name}” while the antennas transmit?`,
        effect: "If nobody does, it needs no fix.",
        accept: "Nobody goes there",
      };
    case "look-up": {
      const { figure, antennaIds } = suggestion.lookUp;
      return {
        sort: "Look up",
        text: `For ${names(antennaIds)}, find ${figure}. Its worst-case value is used now.`,
        effect: `It puts “${suggestion.placeName}” over its limit. A typical value would ${describeSaving(suggestion.lookUp, units)}.`,
      };
    }
    case "talk-time":
      return rule(
        `Transmit on ${names(suggestion.antennaIds)} for at most ${timeOnAir(TALK_DUTY)}. ${EXCEPTION}`,
      );
    case "trained":
      return rule(
        `Keep ${deckName(suggestion.deckId)} to RF-trained crew, if nobody else needs to go there.`,
      );
    case "closed":
      return rule(
        `Keep ${deckName(suggestion.deckId)} locked. Before anyone goes there, switch off the antennas that Aloft lists.`,
      );
    case "rope-off": {
      const parts = suggestion.decks.map(
        ({ id, areaM2 }) => `${formatArea(areaM2, units)} of ${deckName(id)}`,
      );
      return rule(`Rope off ${listed(parts, 4)}, and post signs there.`);
    }
    case "clear-first":
      return rule(
        `Clear ${listed(suggestion.names, Infinity)} before you transmit on ${names([suggestion.antennaId])}. ${EXCEPTION}`,
        "It covers only the open air within reach of the antenna. Nothing has to be closed for MF/HF.",
      );
  }
}
