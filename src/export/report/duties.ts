import { counted, describeDoubts, listed } from "../../exposure/describe.ts";
import type { ComparedReading } from "../../exposure/survey.ts";
import { STANDARDS } from "../../rf/limits.ts";
import type { Antenna } from "../../site/antenna.ts";
import { frequencyOf, isKeptClear, transmits } from "../../site/roles.ts";
import type { PackInput } from "../pack-input.ts";
import type { Flow } from "./flow.ts";
import { TEXT } from "./style.ts";
import { strong, table } from "./table.ts";
import { namedAntennas, sectionOf, SECTIONS, shortened } from "./words.ts";

/* The headings of UK SI 2016/1026. Every list here is cut to a fixed length, so that it all fits one page. */

const INTRODUCTION =
  "The Merchant Shipping and Fishing Vessels (Health and Safety at Work) (Electromagnetic Fields) Regulations 2016, " +
  "SI 2016/1026, apply to UK ships. Other ships in UK waters may be inspected against them. This page shows where the " +
  "report helps the employer, and what is left to do. It does not show that the regulations are met.";

/** 3 GHz, and the rest of the radar S band, which starts under it. */
const IMPLANTS_UP_TO_MHZ = 3100;
const MOST_ANTENNAS_NAMED = 6;
const MOST_PLACES_NAMED = 3;

const sentences = (...parts: (string | false)[]): string => parts.filter(Boolean).join(" ");

const concernsImplants = (antenna: Antenna): boolean =>
  transmits(antenna) && (frequencyOf(antenna) ?? 0) <= IMPLANTS_UP_TO_MHZ;

function exposure({ assessment }: PackInput, readings: ComparedReading[]): string {
  if (assessment.verdict === "nothing-assessed") return "Nothing was assessed: see the summary.";
  const over = assessment.decks.filter(({ compliant }) => !compliant).length;
  const doubts = describeDoubts(assessment);
  return sentences(
    over > 0
      ? `${counted(over, "deck")} ${over === 1 ? "is" : "are"} predicted over the limit used (${sectionOf("decks")}).`
      : `No deck in use is predicted over the limit used, on the report's conditions (${sectionOf("decks")}).`,
    doubts.length > 0 && `Still in doubt: ${listed(doubts)}.`,
    readings.length > 0
      ? `${counted(readings.length, "meter reading")}: see ${sectionOf("survey")}.`
      : "Nothing has been measured.",
  );
}

const limits = ({ site }: PackInput): string =>
  site.standard === "eu"
    ? `The worker limits in ${sectionOf("basis")} are the field action levels of Directive 2013/35/EU, which the regulations follow.`
    : `The limits used are those of ${STANDARDS[site.standard].name}. They are not the regulations' action levels.`;

function implants({ site }: PackInput): string {
  const ids = site.antennas.filter(concernsImplants).map(({ id }) => id);
  return sentences(
    "Not assessed here: a device can be disturbed outside the zones.",
    "For pacemakers, EN 50527-2-1 expects no interference above 3 GHz while the limits are met.",
    ids.length > 0
      ? `This ship's transmitters below 3 GHz, in the radar S band or of unknown frequency: ${namedAntennas(ids, site, MOST_ANTENNAS_NAMED)}.`
      : "No listed transmitter is below 3 GHz. Hand-held radios and any that are not listed may be.",
    ids.length > MOST_ANTENNAS_NAMED && `See ${sectionOf("antennas")} for all.`,
  );
}

function pregnancy({ site, assessment }: PackInput): string {
  if (assessment.verdict === "nothing-assessed") return "Not assessed here.";
  const names = [
    ...[...assessment.decks, ...assessment.placesInDoubt]
      .filter(({ zones }) => zones.length > 0)
      .map(({ name }) => name),
    ...assessment.reflections.flatMap(({ places }) => places),
  ];
  const places = [...new Set(names)].map((name) => shortened(name, 32));
  return sentences(
    "The regulations set no separate limit. As a precaution, use the public limit, even for a trained worker.",
    places.length > 0
      ? `It may be exceeded at ${listed(places, MOST_PLACES_NAMED)}: see ${sectionOf("decks")} and ${sectionOf("plans")}.`
      : "No zone over it is predicted on the decks assessed.",
    !assessment.compliant && places.length === 0 && "The doubts above still apply.",
    assessment.decks.some(
      ({ access, restrictions }) => access === "occupational" || restrictions.length > 0,
    ) && "Where only trained workers may go, reflected beams were judged by the worker limit alone.",
    site.antennas.some(isKeptClear) &&
      `Keep the public distance from MF/HF antennas (${sectionOf("antennas")}).`,
  );
}

/** Each heading with its regulation, what the report shows, and what the employer must still do. */
function answers(input: PackInput, readings: ComparedReading[]): [string, string, string, string][] {
  const { site } = input;
  const hasHf = site.antennas.some(isKeptClear);
  return [
    [
      "Exposure",
      "5, 6",
      exposure(input, readings),
      `Assess what ${sectionOf("basis")} leaves out, such as work aloft.`,
    ],
    [
      "Action levels and limit values",
      "9(2)(a)",
      `${limits(input)} Absorption in the body and limb currents are not calculated.`,
      site.standard === "eu"
        ? "Assess further wherever an action level is exceeded."
        : "Assess again with the EU limits.",
    ],
    [
      "Frequency, level, duration and spread",
      "9(2)(b)",
      `${counted(site.antennas.filter(transmits).length, "transmitter")} listed (${sectionOf("antennas")}). A place takes its highest level up to head height. It is not reduced for a short stay.`,
      "Add any that are missing, such as hand-held radios.",
    ],
    [
      "Direct effects",
      "9(2)(c)",
      "Heating by the listed antennas, through the limits used. Not assessed here: static and low-frequency fields, as from generators, switchboards and welding.",
      "Have those fields assessed.",
    ],
    ["Other equipment", "9(2)(d)", "Not assessed here.", "Consider equipment that exposes people less."],
    [
      "Health surveillance",
      "9(2)(e), 20",
      "Not assessed here.",
      "Provide it to a worker exposed over a health limit value who reports an effect. Use its results.",
    ],
    [
      "Makers' and other information",
      "9(2)(f), (k)",
      `The figures entered, with their sources where given, are in ${sectionOf("sheets")}. They were not checked against the manuals.`,
      "Read the makers' warnings and other safety information.",
    ],
    [
      "Several sources and frequencies",
      "9(2)(g), (h)",
      sentences(
        `The antennas' shares of their limits are added (${sectionOf("basis")}).`,
        hasHf && "MF/HF is not in that sum: it is judged by distance.",
      ),
      "Consider ships alongside and transmitters ashore.",
    ],
    [
      "Indirect effects",
      "9(2)(i)",
      sentences(
        "Not assessed here: sparks, contact currents, burns, ignition of vapour or explosives, and interference with equipment.",
        hasHf && "This ship has MF/HF, which can cause sparks in rigging.",
      ),
      "Have them assessed, also for each worker near explosives or flammable vapour.",
    ],
    [
      "Particular risk, implants and worn devices",
      "9(2)(j)",
      implants(input),
      "Assess each worker who declares a device, with their doctor and its maker, before they work near any antenna.",
    ],
    [
      "Particular risk, pregnancy",
      "9(2)(j)",
      pregnancy(input),
      "Assess each worker who declares a pregnancy or another condition. Keep them out of zones over the public limit, and away from work at antennas.",
    ],
    [
      "Action plan and reducing risk",
      "8, 10",
      "The summary's actions and the work order give the open work. Working methods, maintenance and protective equipment are not assessed here.",
      "Complete the plan, and carry it out.",
    ],
    [
      "Information and training",
      "19",
      "The signs and the zones can be used in training. No training is recorded here.",
      "Inform and train the workers at risk.",
    ],
    [
      "Record and review",
      "6(4), 9(4), 21",
      "This report records its own findings. Issued revisions are listed under Revisions.",
      "Keep the record. Review it after a significant change, or if it is in doubt.",
    ],
  ];
}

export function writeDuties(flow: Flow, input: PackInput, readings: ComparedReading[]): void {
  flow.section(SECTIONS.duties, Infinity);
  flow.paragraph(INTRODUCTION, TEXT.cell);
  const columns = [
    { title: "Heading", share: 82 },
    { title: "Regulation", share: 54 },
    { title: "What this report shows", share: 238 },
    { title: "Left to the employer", share: 125 },
  ];
  table(
    flow,
    columns,
    answers(input, readings).map(([heading, ...rest]) => [strong(heading), ...rest]),
  );
}
