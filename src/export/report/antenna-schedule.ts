import { listed } from "../../exposure/describe.ts";
import { reachOf } from "../../exposure/emitter.ts";
import { clearancesOf, namesReached } from "../../exposure/keep-clear.ts";
import { reachPhrases } from "../../exposure/reach-words.ts";
import { isSame } from "../../input/keep-unchanged.ts";
import { inEnglish } from "../../language/passage.ts";
import { TIERS, type Tier } from "../../rf/limits.ts";
import { formatSafeDistance } from "../../rf/units.ts";
import { figuresOf, isDish, kindOf, type Antenna, type NoTransmitZone } from "../../site/antenna.ts";
import { frequencyOf, isKeptClear } from "../../site/roles.ts";

import { asFitted, layoutsOf } from "../../site/planned.ts";
import { nameOf, type Site } from "../../site/site.ts";
import type { PackInput } from "../pack-input.ts";
import type { Flow } from "./flow.ts";
import { marked } from "./guesses.ts";
import { AS_FITTED, AS_PLANNED, bothLayouts, notePlannedWork } from "./layouts.ts";
import { drawProfile, PROFILE_HEIGHT } from "./profile.ts";
import { COLOURS, TEXT } from "./style.ts";
import { strong, table, type Cell } from "./table.ts";
import { antennaTag, figure, placeCell, placeTitle, SECTIONS, shortened } from "./words.ts";

const printed = (antenna: Antenna, field: string, value: number | undefined, digits: number): string =>
  value === undefined ? "–" : marked(antenna, figure(value, digits), field);

function rangeOf(antenna: Antenna, tier: Tier, { site, units }: PackInput): string {
  const metres = reachOf(antenna, site)[tier];
  const phrases = isDish(antenna)
    ? metres > 0 && formatSafeDistance(metres, units)
    : reachPhrases(antenna, site, units)[tier].join(", ");
  const guesses = (antenna.guessed ?? []).filter((field) => field !== "position");
  return marked(antenna, phrases || (isKeptClear(antenna) ? "not known" : "none"), ...guesses);
}

/** One row for each antenna, or one for each layout in which it prints differently. */
function rowsOfLayouts(
  input: PackInput,
  rowsOf: (antenna: Antenna, layout: PackInput) => string[][],
): Cell[][] {
  const layouts = [{ ...input, site: asFitted(input.site) }, input];
  return bothLayouts(input).site.antennas.flatMap(({ id }, index) => {
    const [fitted, planned] = layouts.map((layout) => {
      const antenna = layout.site.antennas.find((each) => each.id === id);
      return antenna ? rowsOf(antenna, layout) : [];
    }) as [string[][], string[][]];
    const tagged = (rows: string[][], state?: string): Cell[][] =>
      rows.map(([name, ...cells]) => [
        strong(antennaTag(index)),
        state ? { text: [name!, `(${state})`], colour: COLOURS.doubt } : name!,
        ...cells,
      ]);
    if (isSame(fitted, planned)) return tagged(planned);
    return [
      ...tagged(fitted, planned.length > 0 ? "as fitted" : "as fitted, to be removed"),
      ...tagged(planned, fitted.length > 0 ? "as planned" : "planned, not yet fitted"),
    ];
  });
}

const keepClearLines = (site: Site): string[] =>
  clearancesOf(site).map((clearance) => {
    const { antenna, clearFirst, missing, reached } = clearance;
    if (missing) return `${nameOf(antenna)}: ${missing}`;
    if (reached.length === 0) return `${nameOf(antenna)} reaches no place that is open to people.`;
    const rule = clearFirst
      ? "The ship clears them before it transmits, except in distress."
      : "No rule yet clears them.";
    return `Within reach of ${nameOf(antenna)}: ${listed(namesReached(clearance), Infinity)}. ${rule}`;
  });

function writeKeepClear(flow: Flow, { site }: PackInput): void {
  const [fitted, planned] = [keepClearLines(asFitted(site)), keepClearLines(site)];
  const lines = [
    ...fitted.map((line) => (planned.includes(line) ? line : `${AS_FITTED}: ${line}`)),
    ...planned.filter((line) => !fitted.includes(line)).map((line) => `${AS_PLANNED}: ${line}`),
  ];
  if (lines.length === 0) return;
  flow.subheading("MF/HF", 40);
  flow.paragraph(inEnglish([...lines, { id: "label.hfBurns" }, { id: "label.hfTankers" }]));
}

export function writeAntennas(flow: Flow, input: PackInput): void {
  const { site, units } = input;
  flow.section(SECTIONS.antennas, site.antennas.length > 0 ? PROFILE_HEIGHT : 20);
  if (site.antennas.length === 0) return flow.paragraph("No antenna has been entered.");
  notePlannedWork(
    flow,
    input,
    "The profile and the lowest beams show the ship as planned. The schedule gives both layouts.",
  );
  drawProfile(flow, input);
  flow.heading("Antenna schedule");
  const columns = [
    { title: "Tag", share: 30 },
    { title: "Antenna", share: 72 },
    { title: "Kind", share: 56 },
    { title: placeTitle("Position", site, units), share: 92 },
    { title: "Frequency (MHz)", share: 55, figures: true },
    { title: "Power (W)", share: 44, figures: true },
    { title: "Range to public limit", share: 79, figures: true },
    { title: "Range to worker limit", share: 79, figures: true },
  ];
  const rows = rowsOfLayouts(input, (antenna, layout) => [
    [
      nameOf(antenna) + (antenna.transmitGroup ? ` (transmit group ${antenna.transmitGroup})` : ""),
      marked(antenna, ...kindOf(antenna).words.noun(antenna, units)),
      marked(antenna, placeCell(site, antenna.position, units), "position"),
      printed(antenna, "frequencyMHz", frequencyOf(antenna), 9),
      printed(antenna, "powerW", figuresOf(antenna).powerW, 4),
      ...TIERS.map((tier) => rangeOf(antenna, tier, layout)),
    ],
  ]);
  table(flow, columns, rows);
  const margin = site.marginDb > 0 ? `, with the ${site.marginDb} dB margin` : "";
  flow.paragraph(
    `Ranges are for each antenna alone, along its beam${margin}. Those of a whip count from its nearest part. Power is at the transmitter.` +
      (site.antennas.some(({ bounded }) => bounded?.length)
        ? " A figure marked “worst” was not given, so its worst possible value is used."
        : ""),
    TEXT.note,
  );
  writeKeepClear(flow, input);
}

const widthDeg = ({ startDeg, stopDeg }: NoTransmitZone): number =>
  stopDeg > startDeg ? stopDeg - startDeg : stopDeg - startDeg + 360;

const MUTING_COLUMNS = [
  { title: "Tag", share: 30 },
  { title: "Dish", share: 128 },
  { title: "Minimum elevation", share: 54, figures: true },
  { title: "Zone", share: 36, figures: true },
  { title: "Start bearing", share: 46, figures: true },
  { title: "Stop bearing", share: 46, figures: true },
  { title: "Width", share: 40, figures: true },
  { title: "Muted", share: 128 },
];

export function writeNoTransmitZones(flow: Flow, input: PackInput): void {
  const rows = rowsOfLayouts(input, (antenna) => {
    if (!isDish(antenna)) return [];
    const dish = [
      shortened(nameOf(antenna)),
      marked(antenna, `${antenna.minElevationDeg}°`, "minElevationDeg"),
    ];
    if (antenna.noTransmitZones.length === 0) return [[...dish, "none", "", "", "", ""]];
    return antenna.noTransmitZones.map((zone, i) => [
      ...dish,
      marked(antenna, String(i + 1), "noTransmitZones"),
      ...[zone.startDeg, zone.stopDeg, widthDeg(zone)].map((deg) => `${figure(deg)}°`),
      zone.maxElevationDeg >= 90
        ? "At every elevation"
        : `Below ${zone.maxElevationDeg}°, from the ${antenna.zoneReference}`,
    ]);
  });
  flow.section(SECTIONS.muting, rows.length > 0 ? 100 : 20);
  if (rows.length === 0) return flow.paragraph("The ship as entered has no dish.");
  notePlannedWork(flow, input, "A setting that is marked as planned is not yet in the controller.");
  const zoned = layoutsOf(input.site)
    .flatMap(({ antennas }) => antennas)
    .some((antenna) => isDish(antenna) && antenna.noTransmitZones.length > 0);
  flow.paragraph(
    zoned
      ? "Each dish's controller must hold these settings. A zone runs clockwise from its start to its stop, in degrees " +
          "from the bow: 90° is starboard and 270° is port. Check that the controller's zero is the bow, and that it " +
          "stops transmitting inside the zone. The minimum elevation counts from the horizon."
      : "No dish has a no-transmit zone: each is taken to transmit on every bearing. Its controller must hold the " +
          "minimum elevation below, counted from the horizon.",
  );
  const count = zoned ? MUTING_COLUMNS.length : 3;
  table(
    flow,
    MUTING_COLUMNS.slice(0, count),
    rows.map((row) => row.slice(0, count)),
  );
}
