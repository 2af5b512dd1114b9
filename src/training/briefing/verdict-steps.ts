import { antennaNames } from "../../exposure/describe.ts";
import type { Vec3 } from "../../geometry/frame.ts";
import { say, someOf } from "../../language/message.ts";
import { conditionRules } from "../rules/condition-rules.ts";
import { placeRule, readingRule } from "../rules/place-rules.ts";
import { joinRules, listingOfRule } from "../rules/rule.ts";
import { doubtAboutZones, measuredOver, resultOf, unmarkedRules } from "../rules/ship-rules.ts";
import { densityOf, linesOf, OVER_LIMIT, type Line } from "../text.ts";
import { around, fromQuarter, wholeShip } from "./framing.ts";
import { ruleSteps, tagsOn } from "./rule-steps.ts";
import type { Step, Subject } from "./step.ts";

const PLACES_IN_A_STEP = 4;
const MOST_NAMES = 6;

function meaningOf({ assessment, plan }: Subject): Line {
  const failing = assessment.decks.filter(({ compliant }) => !compliant).map(({ name }) => name);
  if (failing.length > 0) return { text: say("verdict.overOn"), names: someOf(failing, MOST_NAMES) };
  if (!assessment.compliant) return say("verdict.doubtLine");
  return say(plan.zones.length > 0 ? "verdict.obey" : "verdict.checkedOnly");
}

/** The verdict. It always says if the zones are in doubt, and if the check was made without roll. */
function verdictStep(subject: Subject): Step {
  const { site, assessment, plan } = subject;
  return {
    key: "verdict",
    title: resultOf(subject),
    lines: linesOf(
      meaningOf(subject),
      doubtAboutZones(assessment) ?? say("verdict.predicted"),
      site.motion.rollDeg === 0 && say("roll.none"),
    ),
    shows: {
      layers: ["zones"],
      zoneLabels: plan.zones.map(({ label }) => label),
      frame: wholeShip(site, 42),
    },
  };
}

function conditionSteps(subject: Subject): Step[] {
  const { where, work } = conditionRules(subject);
  return ruleSteps("conditions", say("rule.title"), joinRules([...where, ...work]), subject.site);
}

/** The places in doubt, which have no restriction zone to show them. */
function doubtSteps({ site, assessment: { placesInDoubt } }: Subject): Step[] {
  return Array.from({ length: Math.ceil(placesInDoubt.length / PLACES_IN_A_STEP) }, (_, i) => {
    const places = placesInDoubt.slice(i * PLACES_IN_A_STEP, (i + 1) * PLACES_IN_A_STEP);
    const rules = joinRules(places.map((place) => placeRule(place, site, place.worstAt)));
    return {
      key: `doubt:${places.map(({ worstAt }) => worstAt.map(Math.round).join()).join(";")}`,
      title: say("verdict.doubtTitle"),
      lines: rules.map(listingOfRule),
      shows: {
        layers: ["zones"],
        tags: tagsOn(rules.flatMap((rule) => [...rule.places, ...(rule.shownAt ?? [])])),
        frame: fromQuarter(
          places.flatMap(({ worstAt }) => around(worstAt, 6)),
          35,
        ),
      },
    };
  });
}

/** A step for each place where a meter read over its limit, since no zone need show it. */
function readingSteps({ site, assessment, units }: Subject): Step[] {
  return measuredOver(assessment).flatMap((finding): Step[] => {
    const { at, deckId, code } = finding;
    if (!at) return [];
    const deck = assessment.decks.find(({ id }) => id === deckId);
    const foot: Vec3 | undefined = deck && [at[0], at[1], deck.z];
    const mWcm2 = Math.max(
      ...(site.readings ?? []).map((each) => (String(each.at) === String(at) ? each.mWcm2 : 0)),
    );
    return [
      {
        key: `reading:${String(at)}`,
        title: say("verdict.readingTitle"),
        lines: linesOf<Line>(
          say("verdict.reading", { density: densityOf(mWcm2, units) }),
          listingOfRule(readingRule(finding, site)),
          code === "reading-higher" && say("verdict.meterHigher"),
        ),
        shows: {
          layers: ["zones"],
          deckId,
          person: foot,
          tags: [{ at: foot ?? at, text: OVER_LIMIT.general, side: "below" }],
          frame: fromQuarter(around(at, 5), 40),
        },
      },
    ];
  });
}

/** If a dish transmitted inside its no-transmit zone, that zone cannot be trusted, however little the meter read. */
function mutingSteps({ site, assessment }: Subject): Step[] {
  const failed = assessment.findings
    .filter(({ code }) => code === "not-muted")
    .map(({ readingId }) => readingId);
  const antennaIds = (site.readings ?? []).flatMap(({ id, commanded }) =>
    commanded && failed.includes(id) ? [commanded.antennaId] : [],
  );
  if (antennaIds.length === 0) return [];
  return [
    {
      key: "not-muted",
      title: say("verdict.notStoppedTitle"),
      lines: [
        { text: say("verdict.notStopped"), names: someOf(antennaNames(antennaIds, site), MOST_NAMES) },
        say("verdict.tooSmall"),
      ],
      shows: { layers: ["zones", "labels"], antennaIds, frame: wholeShip(site, 30) },
    },
  ];
}

export const verdictSteps = (subject: Subject): Step[] => [
  verdictStep(subject),
  ...conditionSteps(subject),
  ...doubtSteps(subject),
  ...ruleSteps("unmarked", say("verdict.doubtTitle"), joinRules(unmarkedRules(subject)), subject.site),
  ...mutingSteps(subject),
  ...readingSteps(subject),
];
