import { listed } from "../../exposure/describe.ts";
import { reachOf } from "../../exposure/emitter.ts";
import type { CommissioningPoint } from "../../fixes/commissioning-points.ts";
import { describePointing, edgeChecks, type Trial } from "../../fixes/commissioning.ts";
import { densityFigure, formatLength, formatLimit, formatSafeDistance } from "../../rf/units.ts";
import type { DishAntenna } from "../../site/antenna.ts";
import { NOISE_MWCM2 } from "../../site/reading.ts";
import { nameOf } from "../../site/site.ts";
import type { PackInput } from "../pack-input.ts";
import type { Flow } from "../report/flow.ts";
import { TEXT } from "../report/style.ts";
import { strong, table, type Cell } from "../report/table.ts";
import { placeCell, placeTitle, shortened } from "../report/words.ts";

function stepsFor(dish: DishAntenna, { site, units }: PackInput): string[] {
  const reachM = reachOf(dish, site).general;
  const within =
    reachM > 0 ? ` The beam is over the public limit out to ${formatSafeDistance(reachM, units)}.` : "";
  return [
    "Lie alongside, upright and on an even keel. Get leave to transmit from the master, the port and the satellite operator, who must agree every pointing. Switch off all other transmitters and bands.",
    `Assume that muting will fail. Clear and guard the decks and masts around the dish, and any quay, crane or ship in line with it.${within} Keep the radome shut.`,
    "With the carrier off, command each pointing in the table: Az is the relative bearing, El the elevation. Then ask the modem for its carrier, and watch the amplifier's own output reading. A lost link or a “blocked” lamp does not prove muting.",
    "If it transmits where it should be muted, switch off at once, and keep it off until that is mended. If it never transmits where it should be live, the test has proved nothing.",
    "After part 3, restart the controller, read the settings back, repeat one muted pointing, and return to tracking.",
  ];
}

const trialCells = (trial: Trial): Cell[] => [
  describePointing(trial),
  strong(trial.muted ? "☐ Muted" : "☐ Live"),
];

export function writeEdgeChecks(flow: Flow, dish: DishAntenna, input: PackInput): void {
  flow.subheading("2 Prove that it mutes");
  stepsFor(dish, input).forEach((step, i) => flow.item("☐", `${i + 1}. ${step}`, TEXT.cell));
  const columns = [
    { title: "Edge", share: 3 },
    { title: "Command just inside", share: 3.4 },
    { title: "Must be", share: 2 },
    { title: "Command just outside", share: 3.4 },
    { title: "Must be", share: 2 },
  ];
  const rows = edgeChecks(dish).map(({ edge, inside, outside }) => [
    edge,
    ...trialCells(inside),
    ...trialCells(outside),
  ]);
  if (rows.length > 0) table(flow, columns, rows);
  const hidden = dish.noTransmitZones.flatMap(({ maxElevationDeg }, i) =>
    maxElevationDeg > dish.minElevationDeg ? [] : `zone ${i + 1}`,
  );
  if (hidden.length > 0) {
    const words = `Under the minimum elevation, so not proved on a level ship: ${listed(hidden, Infinity)}. Read the figures back with care.`;
    flow.paragraph(words, { ...TEXT.cell, bold: true });
  }
}

export function writeMeasurements(
  flow: Flow,
  points: CommissioningPoint[],
  { site, units }: PackInput,
): void {
  flow.subheading("3 Measure");
  if (points.length === 0)
    return flow.paragraph(
      "No place to measure was found on a deck in use. Go by the amplifier's output.",
      TEXT.cell,
    );
  const noise = densityFigure(NOISE_MWCM2, units);
  flow.paragraph(
    "With the carrier off, zero the meter, set it to hold its maximum, and leave the probe on a stand. Leave the deck before " +
      "the carrier is asked for. Enter each figure on the page, under Check, Survey readings.",
    TEXT.cell,
  );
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
  const rows = points.map(({ tag, deck, at, pointing, muted, liveMWcm2, limitMWcm2, faint }) => {
    const live = densityFigure(liveMWcm2, units);
    return [
      strong(tag),
      `${shortened(nameOf(deck))}, ${formatLength(at[2] - deck.z, units)}\u00a0up`,
      placeCell(site, at, units),
      describePointing(pointing),
      muted ? `${noise}, muted` : `${live}, live`,
      muted ? `${live}${faint ? "\u00a0*" : ""}` : "",
      formatLimit(limitMWcm2, units),
      "",
    ];
  });
  table(flow, columns, rows);
  const faint = points.some((point) => point.muted && point.faint);
  flow.paragraph(
    `${noise} ${units.density} is allowed for the meter's noise. Live figures are the most predicted, and a real one may be far lower, so a low reading does not replace part 2.` +
      (faint ? " * Too faint for a meter to tell muted from live." : ""),
    TEXT.note,
  );
}
