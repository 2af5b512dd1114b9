import { counted } from "../exposure/describe.ts";
import { inEnglish } from "../language/passage.ts";
import type { Work } from "../site/work.ts";
import { describeIsolation } from "./describe.ts";
import type { Isolation, Ruling } from "./isolate.ts";
import { TICK_HOURS, type Checklist, type ClearedBy } from "./ticks.ts";

/** Where a job stands, in two lines. Only `ready` may be shown in green. */
export interface JobStatus {
  tone: "unknown" | "stop" | "check" | "ready";
  headline: string;
  detail: string;
}

const NOT_YET = "Do not start the work yet.";

export const NO_JOB: JobStatus = {
  tone: "unknown",
  headline: "No job is chosen yet",
  detail: "Choose where the work is, to see what to isolate.",
};
export const WORKING: JobStatus = {
  tone: "unknown",
  headline: "Working out what to isolate…",
  detail: NOT_YET,
};
export const NO_ANSWER: JobStatus = {
  tone: "stop",
  headline: "No answer for this job",
  detail: "Do not start the work.",
};

const CAUSES: Record<ClearedBy, string> = {
  ship: "the ship was changed",
  job: "the job was changed",
  age: `${TICK_HOURS} hours have passed`,
  clock: "the clock was set back",
};

export const describeClearing = (by: ClearedBy): string => `The ticks were cleared because ${CAUSES[by]}.`;

const CHECK_AGAIN = "Check each switch again.";
/** Cleared ticks must not be read as leave to switch on. */
export const AFTER_CLEARING = `${CHECK_AGAIN} Switch nothing on while people are at work.`;

function lossOf({ antennas }: Isolation, service: Ruling["service"]) {
  const fitted = antennas.filter((each) => each.service === service);
  const lost = fitted.filter(({ reason }) => reason).length;
  return { lost, all: lost > 0 && lost === fitted.length };
}

/** The gravest loss to the bridge: no distress radio, then no radar, then some distress radios. */
function bridgeLoss(isolation: Isolation): { all: boolean; text: string } | undefined {
  const radios = lossOf(isolation, "distress radio");
  if (radios.all) return { all: true, text: "Tell the bridge: NO DISTRESS RADIO is left." };
  const some = radios.lost > 0 ? `it loses ${counted(radios.lost, "distress radio")}` : "";
  if (lossOf(isolation, "radar").all)
    return { all: true, text: `Tell the bridge: NO RADAR is left${some && `, and ${some}`}.` };
  return some ? { all: false, text: `Tell the bridge: ${some}.` } : undefined;
}

/** Those on the list that have a tick. */
export const tickedOf = ({ isolate }: Isolation, ticks: Checklist["ticks"]): string[] =>
  isolate.filter((id) => ticks.some(({ antennaId }) => antennaId === id));

/** The status of a job that has an answer. A `rough` job began from figures that were only a start. */
export function statusOf(
  isolation: Isolation,
  { ticks, clearedBy }: Pick<Checklist, "ticks" | "clearedBy">,
  { work, rough }: { work: Work; rough?: boolean },
): JobStatus {
  const { length } = isolation.isolate;
  const ticked = tickedOf(isolation, ticks).length;
  const loss = bridgeLoss(isolation);
  if (ticked < length)
    return {
      tone: "stop",
      headline: `${inEnglish(describeIsolation(isolation))}: ${ticked} ticked`,
      detail: clearedBy
        ? `${describeClearing(clearedBy)} ${CHECK_AGAIN}`
        : [NOT_YET, loss?.text].join(" ").trim(),
    };
  const rest = rough
    ? "Check that the place and the reach are right."
    : !work.to && "The way there is not covered.";
  return {
    tone: loss?.all || rough ? "check" : "ready",
    headline:
      length > 0 ? `${length} of ${length} ticked as isolated` : "Nothing on this ship's list to isolate",
    detail: ["This is not a permit.", loss?.text, rest].filter(Boolean).join(" "),
  };
}
