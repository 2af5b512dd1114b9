import { listed } from "../../exposure/describe.ts";
import { reachOf } from "../../exposure/emitter.ts";
import { clearancesOf, namesReached } from "../../exposure/keep-clear.ts";
import { reachPhrases } from "../../exposure/reach-words.ts";
import { TIERS, type Tier } from "../../rf/limits.ts";
import { formatSafeDistance } from "../../rf/units.ts";
import { isDish, kindOf, type Antenna, type NoTransmitZone } from "../../site/antenna.ts";
import { frequencyOf, isKeptClear } from "../../site/roles.ts";
import { BURN_WARNING, TANKER_WARNING } from "../../transmitters/hf/hf.ts";
import { nameOf } from "../../site/site.ts";
import type { PackInput } from "../pack-input.ts";
import type { Flow } from "./flow.ts";
import { marked } from "./guesses.ts";
import { drawProfile, PROFILE_HEIGHT } from "./profile.ts";
import { TEXT } from "./style.ts";
import { strong, table } from "./table.ts";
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

function writeKeepClear(flow: Flow, { site }: PackInput): void {
  const clearances = clearancesOf(site);
  if (clearances.length === 0) return;
  const lines = clearances.map((clearance) => {
    const { antenna, clearFirst, missing, reached } = clearance;
    if (missing) return `${nameOf(antenna)}: ${missing}`;
    if (reached.length === 0) return `${nameOf(antenna)} reaches no place that is open to people.`;
    const rule = clearFirst
      ? "The ship clears them before it transmits, except in distress."
      : "No rule yet clears them.";
    return `Within reach of ${nameOf(antenna)}: ${listed(namesReached(clearance), Infinity)}. ${rule}`;
  });
  flow.subheading("MF/HF", 40);
  flow.paragraph([...lines, BURN_WARNING, TANKER_WARNING].join(" "));
}

export function writeAntennas(flow: Flow, input: PackInput): void {
  const { site, units } = input;
  flow.section(SECTIONS.antennas, site.antennas.length > 0 ? PROFILE_HEIGHT : 20);
  if (site.antennas.length === 0) return flow.paragraph("No antenna has been entered.");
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
  const rows = site.antennas.map((antenna, index) => [
    strong(antennaTag(index)),
    nameOf(antenna) + (antenna.transmitGroup ? ` (transmit group ${antenna.transmitGroup})` : ""),
    marked(antenna, ...kindOf(antenna).words.noun(antenna, units)),
    marked(antenna, placeCell(site, antenna.position, units), "position"),
    printed(antenna, "frequencyMHz", frequencyOf(antenna), 9),
    printed(
      antenna,
      "powerW",
      "powerW" in antenna && !("distances" in antenna) ? antenna.powerW : undefined,
      4,
    ),
    ...TIERS.map((tier) => rangeOf(antenna, tier, input)),
  ]);
  table(flow, columns, rows);
  const margin = site.marginDb > 0 ? `, with the ${site.marginDb} dB margin` : "";
  flow.paragraph(
    `Ranges are for each antenna alone, along its beam${margin}. Those of a whip count from its nearest part. Power is at the transmitter.` +
      (site.antennas.some(({ bounded }) => bounded?.length)
        ? " A bound stands in for a figure that was not given, and can only enlarge a zone."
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

export function writeNoTransmitZones(flow: Flow, { site }: PackInput): void {
  const rows = site.antennas.flatMap((antenna, index) => {
    if (!isDish(antenna)) return [];
    const dish = [
      strong(antennaTag(index)),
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
  const zoned = site.antennas.some((antenna) => isDish(antenna) && antenna.noTransmitZones.length > 0);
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
