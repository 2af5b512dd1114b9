import { describeStatus, SIGN_LOOKS, SIGN_REASONS, ZONE_RULES } from "../../marking/describe.ts";
import type { RestrictionZone } from "../../marking/restriction-zones.ts";
import type { PlannedSign } from "../../marking/sign-plan.ts";
import type { Vec2 } from "../../geometry/frame.ts";
import type { Ring } from "../../geometry/polygon.ts";
import { formatArea, formatSafeDistance } from "../../rf/units.ts";
import { formatFrame } from "../../site/frames.ts";
import type { PackInput } from "../pack-input.ts";
import type { Flow } from "./flow.ts";
import { inState, strong, table } from "./table.ts";
import { antennaTag, coordinates, placeCell, placeTitle } from "./words.ts";

export function writeZoneTable(flow: Flow, zones: RestrictionZone[], { site, units }: PackInput): void {
  const corner = ([x, y]: Vec2) =>
    site.frames
      ? `${formatFrame(site.frames, x, 10)}, ${coordinates([y], units)}`.replaceAll(" ", "\u00a0")
      : coordinates([x, y], units);
  const corners = (ring: Ring) => ring.map((each) => `(${corner(each)})`).join(" ");
  const columns = [
    { title: "Zone", share: 32 },
    { title: "Rule", share: 80 },
    { title: "Signs", share: 44 },
    { title: "Status", share: 56 },
    { title: "Marked area", share: 48, figures: true },
    { title: "Barrier", share: 46, figures: true },
    { title: "From", share: 56 },
    { title: `Corners in order (${site.frames ? "frame" : "x"}, y), in ${units.length}`, share: 200 },
  ];
  const rows = zones.map((zone) => [
    strong(zone.label),
    inState(ZONE_RULES[zone.tier], zone.tier),
    SIGN_LOOKS[zone.level].word,
    zone.status === "needed" ? strong(describeStatus(zone)) : describeStatus(zone),
    formatArea(zone.areaM2, units),
    zone.barrierM > 0 ? formatSafeDistance(zone.barrierM, units) : "none",
    zone.antennaIds
      .map((id) => antennaTag(site.antennas.findIndex((antenna) => antenna.id === id)))
      .join(", ") || "–",
    [zone.outline, ...zone.holes].map(corners).join("; less "),
  ]);
  table(flow, columns, rows);
}

export function writeSignTable(flow: Flow, signs: PlannedSign[], { site, units }: PackInput): void {
  const columns = [
    { title: "Sign", share: 32 },
    { title: "Level", share: 72 },
    { title: placeTitle("Position", site, units), share: 120 },
    { title: "Warns of", share: 88 },
    { title: "Where", share: 196 },
  ];
  const rows = signs.map((sign) => [
    strong(sign.label),
    SIGN_LOOKS[sign.level].word,
    placeCell(site, sign.at, units),
    sign.zoneLabels.join(", ") || "no zone",
    SIGN_REASONS[sign.reason],
  ]);
  table(flow, columns, rows);
}
