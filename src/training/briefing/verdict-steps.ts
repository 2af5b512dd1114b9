import type { Assessment, Condition, Finding } from "../../exposure/assessment.ts";
import { antennaNames, counted, describeDoubt, describeDoubts, listed } from "../../exposure/describe.ts";
import type { Vec3 } from "../../geometry/frame.ts";
import { boundsOf } from "../../geometry/polygon.ts";
import { formatDensity } from "../../rf/units.ts";
import { nameOf, type Site } from "../../site/site.ts";
import { sentenceOf, shipRules } from "../ship-rules.ts";
import { around, fromQuarter, wholeShip } from "./framing.ts";
import { linesOf, type Picture, type Step, type Subject } from "./step.ts";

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
    return ["Some of this ship is over a limit", `People can be over their limit on ${listed(failing)}.`];
  if (!assessment.compliant)
    return ["This ship's result is in doubt", "Some places may be over a limit. Ask the safety officer."];
  if (plan.zones.length > 0)
    return [
      "This ship needs you to obey its zones",
      "People stay under their limits only if they obey the zones.",
    ];
  const [first, ...rest] = assessment.conditions;
  return [
    "No deck is predicted over a limit",
    first
      ? `This is true only with ${counted(rest.length + 1, "rule")}. ${rest.length > 0 ? "Here is one. " : ""}${sentenceOf(first.message)}`
      : "This is only for the places that were checked.",
  ];
}

/** The verdict. Whatever leaves it in doubt is always mentioned, and so is a check made without roll. */
function verdictStep(subject: Subject): Step {
  const { site, assessment, plan } = subject;
  const { findings } = assessment;
  const measured = new Set(measuredOver(assessment).map(({ at }) => String(at))).size;
  const doubts = describeDoubts({
    ...assessment,
    findings: findings.filter(({ readingId, code }) => readingId === undefined || code === "not-muted"),
    placesInDoubt: [],
  });
  const unsettled = assessment.placesInDoubt.length;
  if (unsettled > 0) doubts.push(`${counted(unsettled, "place is", "places are")} still in doubt`);
  const [title, standing] = standingOf(subject);
  return {
    key: "verdict",
    title,
    lines: linesOf(
      standing,
      doubts.length > 0 && doubts.map(sentenceOf).join(" "),
      plan.zones.length > 0 && `The ship has ${counted(plan.zones.length, "restricted zone")}.`,
      measured > 0
        ? `A meter read over the limit at ${counted(measured, "place")}. Keep away from there.`
        : findings.some(({ code }) => code === "reading-higher")
          ? "A meter read more than predicted. Trust the meter."
          : "This is a prediction, not a promise. Masts and rails can reflect a beam.",
      site.motion.rollDeg === 0 && "The check was made with no roll. At sea it may be worse.",
    ),
    shows: {
      layers: ["zones"],
      zoneLabels: plan.zones.map(({ label }) => label),
      frame: wholeShip(site, 42),
    },
  };
}

/** Where a rule applies, if it is about one thing. */
function tagOf(
  { deckId, structureId, antennaId }: Condition,
  { vessel, antennas }: Site,
): NonNullable<Picture["tags"]> {
  const antenna = antennas.find(({ id }) => id === antennaId);
  if (antenna) return [{ at: antenna.position, text: nameOf(antenna), side: "above" }];
  const part =
    vessel.structures.find(({ id }) => id === structureId) ?? vessel.decks.find(({ id }) => id === deckId);
  if (!part) return [];
  const { minX, minY, maxX, maxY } = boundsOf(part.outline);
  const at: Vec3 = [(minX + maxX) / 2, (minY + maxY) / 2, "topZ" in part ? part.topZ : part.z];
  return [{ at, text: nameOf(part), side: "below" }];
}

/** The conditions of the verdict. */
function conditionSteps(subject: Subject): Step[] {
  return inSteps(shipRules(subject)).map((rules, i) => ({
    key: `conditions:${i + 1}`,
    title: i === 0 ? "The result needs these rules" : "More rules for this ship",
    lines: rules.map(({ text }) => `• ${text}`),
    shows: {
      layers: ["zones"],
      tags: rules.flatMap(({ about }) => tagOf(about, subject.site)),
      frame: wholeShip(subject.site, 30),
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
          `At the marked place, a meter read ${density}${code === "reading-higher" ? ". This is more than predicted" : ""}.`,
          "Keep away until the safety officer says you can go there.",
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
      title: "A dish did not stop transmitting",
      lines: [
        `In a test, ${listed(antennaNames(antennaIds, site))} transmitted in a direction where it must stop.`,
        "The deck zones may be too small. Ask the safety officer.",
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
