import type { Assessment } from "../exposure/assessment.ts";
import type { Vec3 } from "../geometry/frame.ts";
import { sha256Of } from "../input/checksum.ts";
import type { Message } from "../language/message.ts";
import { idsIn } from "../language/passage.ts";
import { antennaLabels } from "../marking/antenna-label.ts";
import { signName } from "../marking/describe.ts";
import { labelKey } from "../marking/label-key.ts";
import type { MarkingPlan } from "../marking/marking-plan.ts";
import { NOTICE_EXCEPTION, radioNotices } from "../marking/radio-notices.ts";
import {
  contactOf,
  deckNameOf,
  FOOT_WORDS,
  HAZARD_NAME,
  signalWord,
  signWording,
} from "../marking/sign-wording.ts";
import { coverBoth } from "../review/both-layouts.ts";
import { METRIC, type Units } from "../rf/units.ts";
import { describePlace } from "../site/frames.ts";
import { nameOf, type Site } from "../site/site.ts";
import { wordingUsed } from "./wording-used.ts";

/** A sign, an antenna's label or a radio's notice: one printed sheet, to be fixed at one place. */
export interface Posting {
  /** It changes when the place, the words or their language change, and not when the sheets are only numbered again. */
  id: string;
  /** The same for two sheets at one place. */
  place: string;
  /** S1, L1 or N1, as it is printed. */
  label: string;
  /** "NOTICE sign on Sun deck, at Fr. 42, 3.5 m to port". */
  text: string;
  at: Vec3;
}

export const shortChecksum = (data: unknown): string => sha256Of(JSON.stringify(data)).slice(0, 16);

/** A sign is in the same place while it stays in one square of this size. */
const SAME_PLACE_M = 0.5;

/** All that the pack has for posting. `assessment` is the site's full check. */
export function postingsOf(
  given: Site,
  assessment: Assessment,
  plan: MarkingPlan,
  units: Units = METRIC,
): Posting[] {
  const { site } = coverBoth(given, assessment);
  const posting = (
    label: string,
    text: string,
    at: Vec3,
    place: unknown,
    words: (Message | string)[],
  ): Posting => ({
    id: shortChecksum([
      place,
      words,
      contactOf(site),
      wordingUsed(site, idsIn([...words, ...Object.values(FOOT_WORDS)])),
    ]),
    place: JSON.stringify(place),
    label,
    text,
    at,
  });
  return [
    ...plan.signs.map((sign) => {
      const { headline, hazard, actions, source } = signWording(sign, site, plan.zones);
      return posting(
        sign.label,
        `${signName(sign.level)} on ${deckNameOf(sign, site)}, at ${describePlace(site, sign.at, units)}`,
        sign.at,
        sign.at.map((metres) => Math.round(metres / SAME_PLACE_M)),
        [signalWord(sign.level), HAZARD_NAME, headline, ...hazard, ...actions, source],
      );
    }),
    ...antennaLabels(site).map((each) => {
      const { label, antenna, level, headline, actions } = each;
      const { sources, keepAway = "", beamNotes, rows, levels, notes } = labelKey(each, site, METRIC);
      return posting(
        label,
        `Label on ${nameOf(antenna)}`,
        antenna.position,
        ["label", antenna.id],
        [
          [signalWord(level), HAZARD_NAME, headline, keepAway],
          ...actions,
          ...sources.map(({ name, detail = "" }) => [name, detail]),
          ...rows.map(({ title, limit = "", extent }) => [title, limit, ...extent]),
          [...beamNotes, ...levels, ...notes, site.standard],
        ].flat(),
      );
    }),
    ...radioNotices(site).map(({ label, antenna, headline, rules }) =>
      posting(
        label,
        `Notice at the radio for ${nameOf(antenna)}`,
        antenna.position,
        ["notice", antenna.id],
        [signalWord("notice"), nameOf(antenna), headline, ...rules, NOTICE_EXCEPTION],
      ),
    ),
  ];
}
