import type { Assessment, Finding } from "../../exposure/assessment.ts";
import {
  antennaNames,
  CONDITIONS_HEADING,
  counted,
  describeDoubt,
  describeDoubts,
  describeReserve,
  listed,
} from "../../exposure/describe.ts";
import type { Vec3 } from "../../geometry/frame.ts";
import { formatDensity } from "../../rf/units.ts";
import { around, fromQuarter, wholeShip } from "./framing.ts";
import { linesOf, type Step, type Subject } from "./step.ts";

/** As many list items as a slide can hold. */
const PER_STEP = 4;

const inSteps = <T>(items: T[]): T[][] =>
  Array.from({ length: Math.ceil(items.length / PER_STEP) }, (_, i) =>
    items.slice(i * PER_STEP, (i + 1) * PER_STEP),
  );

const measuredOver = ({ findings }: Assessment): Finding[] =>
  findings.filter(
    ({ readingId, severity, code }) =>
      readingId !== undefined && severity === "violation" && code !== "not-muted",
  );

function standingOf({ assessment, plan }: Subject): [title: string, line: string] {
  const failing = assessment.decks.filter(({ compliant }) => !compliant).map(({ name }) => name);
  if (failing.length > 0)
    return [
      "Some of this ship is over a limit",
      `Predicted over the limit for the people allowed there: ${listed(failing)}.`,
    ];
  if (!assessment.compliant) return ["This ship's result is in doubt", "Do not take it as an all-clear."];
  if (plan.zones.length > 0)
    return [
      "This ship relies on its restrictions",
      "It is predicted to comply only while people keep to them.",
    ];
  const [first, ...rest] = assessment.conditions;
  return [
    "No deck is predicted over a limit",
    first
      ? `That holds only while ${first.message}${rest.length > 0 ? `, and on ${counted(rest.length, "more condition")}` : ""}.`
      : "That covers the places that were checked.",
  ];
}

/** The verdict. Whatever leaves it in doubt is always mentioned, and so is a check made without roll. */
function verdictStep(subject: Subject): Step {
  const { site, assessment, plan } = subject;
  const { reserve, compliant, findings } = assessment;
  const measured = new Set(measuredOver(assessment).map(({ at }) => String(at))).size;
  const doubts = describeDoubts({
    ...assessment,
    findings: findings.filter(({ readingId, code }) => readingId === undefined || code === "not-muted"),
  });
  const [title, standing] = standingOf(subject);
  return {
    key: "verdict",
    title,
    lines: linesOf(
      standing,
      doubts.length > 0 && `Still to be settled: ${listed(doubts)}.`,
      plan.zones.length > 0 && `It has ${counted(plan.zones.length, "restricted zone")}.`,
      compliant && reserve !== null && `${describeReserve(reserve)}.`,
      measured > 0
        ? `A meter read over the limit at ${counted(measured, "place")}. Keep away until told otherwise.`
        : findings.some(({ code }) => code === "reading-higher")
          ? "A meter has read higher than predicted. Go by the meter."
          : "This is a prediction, not a promise: masts and rails can scatter a beam.",
      site.motion.rollDeg === 0 && "No roll was allowed for. At sea it may be worse.",
    ),
    shows: {
      layers: ["zones"],
      zoneLabels: plan.zones.map(({ label }) => label),
      frame: wholeShip(site, 42),
    },
  };
}

/** Every condition of the verdict, the weightiest first. */
function conditionSteps({ site, assessment }: Subject): Step[] {
  return inSteps(assessment.conditions).map((conditions, i) => ({
    key: `conditions:${i + 1}`,
    title: i === 0 ? `${CONDITIONS_HEADING}…` : "…and only while",
    lines: conditions.map(({ message }) => `• ${message}`),
    shows: {
      layers: ["zones", "labels"],
      antennaIds: conditions.flatMap(({ antennaId }) => antennaId ?? []),
      frame: wholeShip(site, 30),
    },
  }));
}

/** The places in doubt, which have no restriction zone to show them. */
function doubtSteps({ site, assessment }: Subject): Step[] {
  return inSteps(assessment.placesInDoubt).map((places) => ({
    key: `doubt:${places.map(({ worstAt }) => worstAt.map(Math.round).join()).join(";")}`,
    title: `Keep away from ${places.length > 1 ? "these places" : "this place"} for now`,
    lines: places.map((place) => `${describeDoubt(place, site)}.`),
    shows: {
      layers: ["zones"],
      tags: places.map(({ worstAt, name }, i) => ({
        at: worstAt,
        text: name,
        side: i % 2 ? "below" : "above",
      })),
      frame: fromQuarter(
        places.flatMap(({ worstAt }) => around(worstAt, 6)),
        35,
      ),
    },
  }));
}

/** A step for each place where a meter read over its limit, since no zone need show it. */
function readingSteps({ site, assessment, units }: Subject): Step[] {
  const places = new Map(measuredOver(assessment).map((finding) => [String(finding.at), finding]));
  return [...places].flatMap(([place, { at, deckId, code }]): Step[] => {
    if (!at) return [];
    const deck = assessment.decks.find(({ id }) => id === deckId);
    const foot: Vec3 | undefined = deck && [at[0], at[1], deck.z];
    const mWcm2 = Math.max(
      ...(site.readings ?? []).map((each) => (String(each.at) === place ? each.mWcm2 : 0)),
    );
    const density = formatDensity(mWcm2, units);
    return [
      {
        key: `reading:${place}`,
        title: `Measured over the limit${deck ? `: ${deck.name}` : ""}`,
        lines: [
          `At the marked place, a meter read ${density}${code === "reading-higher" ? ": more than predicted" : ""}.`,
          "Keep away from there until the safety officer says otherwise.",
        ],
        shows: {
          layers: ["zones"],
          deckId,
          person: foot,
          tags: [{ at: foot ?? at, text: density, side: "below" }],
          frame: fromQuarter(around(at, 5), 40),
        },
      },
    ];
  });
}

/** A dish that transmitted inside its own zone voids the zone, however little the meter read. */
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
      title: "A dish did not mute",
      lines: [
        `In a test, ${listed(antennaNames(antennaIds, site))} kept transmitting inside a no-transmit zone.`,
        "Do not rely on those zones until the safety officer says otherwise.",
      ],
      shows: { layers: ["zones", "labels"], antennaIds, frame: wholeShip(site, 30) },
    },
  ];
}

export const verdictSteps = (subject: Subject): Step[] => [
  verdictStep(subject),
  ...conditionSteps(subject),
  ...doubtSteps(subject),
  ...mutingSteps(subject),
  ...readingSteps(subject),
];
