import { listed } from "../../exposure/describe.ts";
import { reachOf } from "../../exposure/emitter.ts";
import { edgeChecks, type EdgeCheck, type Trial } from "../../fixes/commissioning-edges.ts";
import type { Measurements } from "../../fixes/commissioning-points.ts";
import { describePointing } from "../../fixes/commissioning.ts";
import { densityFigure, formatLength, formatLimit, formatSafeDistance } from "../../rf/units.ts";
import type { DishAntenna } from "../../site/antenna.ts";
import { NOISE_MWCM2 } from "../../site/reading.ts";
import { nameOf } from "../../site/site.ts";
import type { PackInput } from "../pack-input.ts";
import type { Flow } from "../report/flow.ts";
import { TEXT } from "../report/style.ts";
import { strong, table, type Cell } from "../report/table.ts";
import { placeCell, placeTitle, shortened } from "../report/words.ts";

const BOLD = { ...TEXT.cell, bold: true };

function writeSteps(flow: Flow, steps: string[]): void {
  for (const step of steps) flow.item("☐", step, TEXT.cell);
}

const trialCells = (trial: Trial, isolated: boolean): Cell[] => [
  describePointing(trial),
  strong(trial.muted ? "☐ Muted" : isolated ? "☐ No mute" : "☐ Live"),
];

function writeChecks(flow: Flow, checks: EdgeCheck[]): void {
  const isolated = checks.some(({ obstacle }) => obstacle);
  const columns = [
    { title: "Edge", share: 3.6 },
    { title: "Just inside", share: 3 },
    { title: isolated ? "Must show" : "Must be", share: 2.2 },
    { title: "Just outside", share: 3 },
    { title: isolated ? "Must show" : "Must be", share: 2.2 },
    ...(isolated ? [{ title: "No carrier, because of", share: 3.8 }] : []),
  ];
  const rows = checks.map(({ edge, temporary, inside, outside, obstacle }) => [
    temporary ? strong(`${edge}: first ${temporary}. Then set it back.`) : edge,
    ...trialCells(inside, isolated),
    ...trialCells(outside, isolated),
    ...(obstacle ? [shortened(obstacle)] : []),
  ]);
  table(flow, columns, rows);
}

function writeIsolatedChecks(flow: Flow, checks: EdgeCheck[]): void {
  flow.subheading("2 Prove with the amplifier isolated");
  if (checks.length === 0) return flow.paragraph("No edge needs this: go on to part 3.", TEXT.cell);
  flow.paragraph("Never ask for the carrier at these pointings, even where the dish should be muted.", BOLD);
  writeSteps(flow, [
    "Keep the amplifier's power isolated and tagged. Command each pointing, and read the mute signal at the modem, or at the controller if the modem shows none. " +
      "If neither shows it, or a setting is refused, write “not proved” and ask the maker. Do not transmit to find out. If a row fails, stop until it is mended.",
  ]);
  writeChecks(flow, checks);
}

function carrierSteps(dish: DishAntenna, { site, units }: PackInput): string[] {
  const reachM = reachOf(dish, site).general;
  const within =
    reachM > 0 ? ` The beam is over the public limit out to ${formatSafeDistance(reachM, units)}.` : "";
  return [
    "Get leave to transmit from the master, the port and the satellite operator, who must agree every pointing. Do not test during bunkering, or near flammable vapour or explosives. " +
      "Agree with the officer of the watch to stop all other transmitters and bands. Keep the distress watch: a distress call comes first.",
    "These pointings miss all that is drawn in the ship's data. Look along each for what is not: cranes, cargo, rigging, aerials, buildings and ships. If anything is near the line, try that row with the amplifier isolated, by the mute signal. At least one row must still pass with the carrier.",
    `Assume that muting will fail. Clear and guard the decks and masts around the dish and under each pointing, on board and ashore.${within} Shut the radome, and work from indoors.`,
    "Turn off the carrier, tracking and search, and command the first pointing. Only then restore the amplifier's power. Move the dish only with the carrier off. At each pointing, ask for the carrier briefly, at the lowest power that the amplifier's own output reading shows. Go by that reading: a lost link or a “blocked” lamp does not prove muting.",
    "If it transmits where it should be muted, switch off at once, and keep it off until that is mended. If it never transmits where it should be live, the test has proved nothing.",
  ];
}

export function writeEdgeChecks(flow: Flow, dish: DishAntenna, input: PackInput, measures: boolean): void {
  const { checks, unproved } = edgeChecks(dish, input.site);
  const clear = checks.filter(({ obstacle }) => !obstacle);
  writeIsolatedChecks(
    flow,
    checks.filter(({ obstacle }) => obstacle),
  );
  flow.subheading("3 Prove with the carrier, into open sky");
  if (clear.length > 0 || measures) writeSteps(flow, carrierSteps(dish, input));
  if (clear.length > 0) writeChecks(flow, clear);
  if (unproved.length > 0)
    flow.paragraph(
      `No open sky was found in which to prove ${listed(unproved)} with the carrier. Have the maker's agent prove that the carrier stops, into a dummy load. Until then, keep the amplifier isolated.`,
      BOLD,
    );
}

function writePoints(flow: Flow, points: Measurements["points"], { site, units }: PackInput): void {
  const noise = densityFigure(NOISE_MWCM2, units);
  writeSteps(flow, [
    "Only after parts 2 and 3 have passed, and with all the precautions of part 3. Use a probe rated for this frequency and for the highest figure below. " +
      "Isolate the amplifier each time before anyone goes to the probe. Zero the meter, set it to hold its maximum, leave it on a stand, and clear the deck. " +
      "Then transmit at normal power. Enter each figure on the page, under Check, Survey readings.",
  ]);
  const columns = [
    { title: "Point", share: 33 },
    { title: "Deck", share: 96 },
    { title: placeTitle("Probe at", site, units), share: 94 },
    { title: "Command", share: 74 },
    { title: `Expect at most (${units.density})`, share: 68 },
    { title: "If it fails to mute", share: 44 },
    { title: "Limit", share: 52 },
    { title: "Reading", share: 44 },
  ];
  const rows = points.map(({ tag, deck, at, pointing, muted, liveMWcm2, limitMWcm2 }) => {
    const live = densityFigure(liveMWcm2, units);
    return [
      strong(tag),
      `${shortened(nameOf(deck))}, ${formatLength(at[2] - deck.z, units)}\u00a0up`,
      placeCell(site, at, units),
      describePointing(pointing),
      muted ? `${noise}, muted` : `${live}, live`,
      muted ? live : "",
      formatLimit(limitMWcm2, units),
      "",
    ];
  });
  table(flow, columns, rows);
  flow.paragraph(
    `${noise} ${units.density} is allowed for the meter's noise. Live figures are the most predicted, and a real one may be far lower, so a low reading does not replace parts 2 and 3.`,
    TEXT.note,
  );
}

export function writeMeasurements(flow: Flow, { points, leftOut }: Measurements, input: PackInput): void {
  flow.subheading("4 Measure", points.length > 0 ? 70 : 12);
  if (points.length > 0) writePoints(flow, points, input);
  if (leftOut.length > 0)
    flow.paragraph(`${leftOut.map(({ message }) => message).join(" ")} Go by parts 2 and 3.`, TEXT.cell);
}

export function writeFinish(flow: Flow): void {
  flow.subheading("5 Finish", 80);
  writeSteps(flow, [
    "With the amplifier isolated, restart the controller. Read back every figure of part 1: no test setting may remain. Check the mute signal again at one pointing in each zone.",
    "Return the dish to service only if every row passed, everyone is clear, and the report's restrictions are in place. Switch the other transmitters back on once people are clear of them, and tell the officer of the watch.",
  ]);
}
