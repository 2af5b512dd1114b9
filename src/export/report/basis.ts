import { NOT_MODELLED } from "../../exposure/describe.ts";
import { limitsOf } from "../../exposure/emitter.ts";
import { LIMIT_NAMES } from "../../exposure/hazard-state.ts";
import { describeNotChecked } from "../../exposure/not-checked.ts";
import { STANDARDS, TIERS, type PerTier } from "../../rf/limits.ts";
import { fromDb } from "../../rf/power.ts";
import { formatLength, formatLimit, roundDown } from "../../rf/units.ts";
import { describeFrames } from "../../site/frames.ts";
import { kindOf } from "../../site/antenna.ts";
import { describeDatum } from "../../site/heights.ts";
import { hasSolid } from "../../steel/plates.ts";
import type { PackInput } from "../pack-input.ts";
import type { Flow } from "./flow.ts";
import { notePlannedWork } from "./layouts.ts";
import { TEXT } from "./style.ts";
import { strong, table } from "./table.ts";
import { capitalised, figure, sectionOf, SECTIONS } from "./words.ts";

const MODEL_LIMITS = [
  "The results are a prediction from the figures entered. They are not a guarantee, and do not replace a survey with a meter.",
  "FCC OET Bulletin 65 (edition 97-01) gives a dish's power density along its beam. The extension to every point round " +
    "the dish is radhaz-deck's own: it applies the full on-axis density to at least one dish diameter from the axis.",
  "Local peaks can be higher than the bulletin's figure. Diffraction calculations gave peaks in the beam of 1.13 to 1.25 " +
    "times the model, and steeper aperture tapers peak higher. A margin of 1 dB covers a factor of 1.25.",
  "The formulas for whips, radars and MF/HF were compared with field calculations. No measurement has yet been compared.",
];

const NOT_ASSESSED = [
  `Transmitters not listed in ${sectionOf("antennas")}. For MF/HF radio: fields in rooms, and contact currents and burns.`,
  `Reflections of a whip or a radar from anything not marked as solid plate. ${NOT_MODELLED}`,
  "Ignition of fuel or cargo vapour, and hazards to ordnance.",
  "Effects on pacemakers and other implants, which the limits do not rule out.",
];

function describePulses(pulseFactor?: number): string {
  if (!pulseFactor) return "Only mean exposure is judged. No rule on pulses is applied.";
  return (
    `A radar's pulse may reach ${pulseFactor.toLocaleString("en-GB")} times the limit. Turning does not lower a pulse, so each radar ` +
    "counts by its mean or by its pulse, whichever is the greater share of its limit."
  );
}

function assumptionsOf({ site, assessment: { mode, motion }, units }: PackInput): [string, string][] {
  return [
    ["Standard", STANDARDS[site.standard].name],
    ["Pulses", describePulses(STANDARDS[site.standard].pulseFactor)],
    [
      "Pointing",
      mode === "envelope"
        ? "Envelope: each dish may point anywhere above its minimum elevation and outside its no-transmit zones."
        : "Pointed: each dish only as it is aimed now.",
    ],
    [
      "Ship motion",
      motion.rollDeg === 0 && motion.pitchDeg === 0
        ? "None: the ship is taken to be level."
        : `Roll to ±${motion.rollDeg}° and pitch to ±${motion.pitchDeg}°. Dishes are stabilised, so motion brings their beams toward the decks.`,
    ],
    [
      "Margin",
      site.marginDb > 0
        ? `${site.marginDb} dB: exposure on deck is multiplied by ${figure(fromDb(site.marginDb), 3)}.`
        : "None (0 dB).",
    ],
    [
      "Person height",
      `${formatLength(site.personHeightM, units, 2)}. A place takes the highest exposure from the deck up to this height.`,
    ],
    [
      "Several antennas",
      "Each one's share of the limit at its own frequency is added. A transmit group counts as its worst member.",
    ],
    [
      "Metal plate",
      (hasSolid(site.vessel)
        ? "What is marked as solid plate takes 20 dB off exposure well inside its shadow, at 1 GHz and above. Its walls and undersides reflect with no loss."
        : "Nothing is marked as solid plate, so nothing shields.") +
        " A dish’s reflections are checked on all flat surfaces.",
    ],
    ["Not counted", "Radome loss and averaging over the body, which would lower the exposure."],
    [
      "Coordinates",
      `In ${units.length === "m" ? "metres" : "feet"} from the origin of the ship's data: x forward, y to port, z up from ${describeDatum(site.vessel)}.` +
        (site.frames ? ` ${describeFrames(site.frames, units)}` : ""),
    ],
  ];
}

function writeLimits(flow: Flow, { site, units }: PackInput): void {
  const standard = STANDARDS[site.standard];
  const limited = site.antennas
    .map((antenna) => [kindOf(antenna).law.limitsAtMHz(antenna), limitsOf(antenna, site.standard)] as const)
    .filter((row): row is [number, PerTier] => Number.isFinite(row[1].general));
  const frequencies = [...new Map(limited)].sort(([a], [b]) => a - b);
  if (frequencies.length === 0) return;
  flow.subheading(`Limits of ${standard.name} at the frequencies on board`, 50);
  const columns = [
    "Frequency",
    ...TIERS.flatMap((tier) => [capitalised(LIMIT_NAMES[tier]), "Averaged over"]),
  ].map((title, i) => ({ title, share: 1, figures: i > 0 }));
  const rows = frequencies.map(([frequencyMHz, limits]) => [
    `${figure(frequencyMHz, 9)} MHz`,
    ...TIERS.flatMap((tier) => [
      formatLimit(limits[tier], units),
      `${roundDown(standard.averagingMinutes[tier](frequencyMHz), 2)} min`,
    ]),
  ]);
  table(flow, columns, rows);
  flow.paragraph("Crew who do not know of the exposure, or cannot control it, count as public.", TEXT.note);
}

export function writeBasis(flow: Flow, input: PackInput): void {
  flow.section(SECTIONS.basis, 150);
  notePlannedWork(
    flow,
    input,
    "The assumptions and limits in this section are those of the ship as planned.",
  );
  const columns = [
    { title: "Assumption", share: 1 },
    { title: "As assessed", share: 4.6 },
  ];
  table(
    flow,
    columns,
    assumptionsOf(input).map(([name, value]) => [strong(name), value]),
  );
  writeLimits(flow, input);
  flow.subheading("How far to trust the results");
  for (const text of MODEL_LIMITS) flow.item("•", text);
  flow.subheading("Not assessed");
  const [offShip, ...onBoard] = describeNotChecked(input.assessment, input.site, input.units);
  for (const text of [offShip!, ["Work aloft.", ...onBoard].join(" "), ...NOT_ASSESSED]) flow.item("•", text);
  const notes = (input.site.notes ?? "").split("\n").filter((line) => line.trim());
  if (notes.length > 0) flow.subheading("Notes entered with the ship");
  for (const note of notes) flow.paragraph(note);
}
