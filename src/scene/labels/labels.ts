import { DOUBT_INK } from "../../drawing/inks.ts";
import { reflectionsUpTo } from "../decks/painted-zones.ts";
import type { DeckResult, Reflection, Zone } from "../../exposure/assessment.ts";
import { breachesOf } from "../../exposure/check-deck.ts";
import { paintedZones } from "../../drawing/painted-zones.ts";
import { beamFloor, isMuted } from "../../beam/beam-floor.ts";
import { beamPath } from "../../exposure/beam-section.ts";
import { reachOf } from "../../exposure/emitter.ts";
import { HAZARD_LOOKS, LIMIT_NAMES } from "../../exposure/hazard-state.ts";
import { directionOf, toDeg, toRad, type Pointing, type Vec2, type Vec3 } from "../../geometry/frame.ts";
import { areaOf, type Polygon } from "../../geometry/polygon.ts";
import { sleeveRadiusM } from "../../rf/density.ts";
import { modelDish } from "../../rf/dish.ts";
import { TIERS } from "../../rf/limits.ts";
import { formatArea, formatSafeDistance } from "../../rf/units.ts";
import { isDish, pointingOf, type Antenna } from "../../site/antenna.ts";
import { coneDegOf, transmits } from "../../site/roles.ts";
import { nameOf } from "../../site/site.ts";
import { REGION_NAMES, regionsOf } from "../antennas/beam-profile.ts";
import { coneLengthM } from "../antennas/guide-sketches.ts";
import { bodyRadiusM } from "../antennas/hardware.tsx";
import { trianglesOf } from "../decks/zone-sketch.ts";
import { GUIDE_COLOUR } from "../paint/hazard-material.ts";
import type { ViewProps } from "../view-props.ts";

export interface Label {
  key: string;
  text: string;
  /** A second, lighter line. */
  detail?: string;
  look: { fill: string; ink: string; edge: string };
  at: Vec3;
  /** Offsets from `at` that stay level as the ship rolls. The first one in view is used. */
  offsets?: Vec3[];
  antennaId?: string;
  /** The size of the subject, which the label stands clear of. */
  radiusM?: number;
  /** Set in smaller, lighter type. */
  minor?: boolean;
  /** Shown only where there is clear room close by. */
  optional?: boolean;
  /** Shown only while the pointer is at its subject. */
  onHover?: boolean;
  /** Left out of a view as narrow as a phone's. */
  wideOnly?: boolean;
}

const LOOKS = {
  name: { fill: "#ffffff", ink: "#17232e", edge: "#526270" },
  selected: { fill: GUIDE_COLOUR, ink: "#ffffff", edge: GUIDE_COLOUR },
  note: { fill: "#eef4f8", ink: "#2c4254", edge: "#8195a5" },
  stale: { fill: "#e3e7ea", ink: "#526270", edge: "#66717a" },
  doubt: { fill: "#ffffff", ink: DOUBT_INK, edge: DOUBT_INK },
  general: { fill: HAZARD_LOOKS.general.colour, ink: "#231500", edge: HAZARD_LOOKS.general.ink },
  occupational: {
    fill: HAZARD_LOOKS.occupational.colour,
    ink: "#ffffff",
    edge: HAZARD_LOOKS.occupational.ink,
  },
};

/** Up to this many antennas, every one is named. */
const FEW_ANTENNAS = 6;
const SWEPT_LABEL_BEARINGS = [90, 120, 60, 30, 150, 315, 285, 255, 345];

const along = (pointing: Pointing, rangeM: number): Vec3 =>
  directionOf(pointing).map((part) => part * rangeM) as Vec3;

/** More would hide the ship. The zones are still drawn, and the verdict lists every deck. */
const MAX_DECK_LABELS = 3;
/** What can be read at a glance. */
const MAX_LABELS = 6;

/** A point well inside a polygon of any shape: the middle of its largest triangle. */
export function insideOf(zone: Polygon): Vec2 {
  const corners = trianglesOf([zone]);
  let best = { areaM2: 0, at: zone.outline[0]! };
  for (let i = 0; i < corners.length; i += 3) {
    const [a, b, c] = corners.slice(i, i + 3) as [Vec2, Vec2, Vec2];
    const areaM2 = areaOf([{ outline: [a, b, c], holes: [] }]);
    if (areaM2 > best.areaM2) best = { areaM2, at: [(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3] };
  }
  return best.at;
}

/** One label for each deck that does not comply. It takes the deck's gravest state, and points at that zone. */
function deckLabels(deck: DeckResult, { site, units, stale }: ViewProps): Label[] {
  if (deck.compliant || deck.access === "none") return [];
  const largestFirst = (zones: Zone[]) => zones.toSorted((a, b) => b.areaM2 - a.areaM2);
  const breaches = largestFirst(breachesOf(deck));
  const worker = largestFirst(paintedZones(deck, true).filter(({ tier }) => tier === "occupational"));
  const gravest = worker[0] ?? breaches[0];
  if (!gravest) return [];
  const { tier } = gravest;
  const [first, ...others] = new Set(breaches.flatMap(({ antennaIds }) => antennaIds));
  const source = site.antennas.find(({ id }) => id === first);
  const cause = source ? `from ${nameOf(source)}${others.length ? ` + ${others.length} more` : ""}` : "";
  const area = formatArea(deck.areaOverLimitM2, units);
  const mixed = breaches.some((zone) => zone.tier !== tier);
  return [
    {
      key: `deck ${deck.id}`,
      text: `${deck.name}: over the ${LIMIT_NAMES[tier]}`,
      detail: stale
        ? "Checking again…"
        : `${mixed ? `${formatArea(areaOf(worker), units)} of a ${area} zone,` : area} ${cause}`,
      look: LOOKS[stale ? "stale" : tier],
      at: [...insideOf(gravest), deck.z],
    },
  ];
}

const reflectionLabel = ({ antennaId, path, off }: Reflection, { site, stale }: ViewProps): Label[] =>
  site.antennas
    .filter(({ id }) => id === antennaId)
    .map((antenna) => ({
      key: `reflection ${antennaId}`,
      text: "A reflection reaches here",
      detail: `from ${nameOf(antenna)}, off ${off.at(-1)!.name}`,
      look: stale ? LOOKS.stale : LOOKS.doubt,
      at: path.at(-1)!,
    }));

const silent = (antenna: Antenna): boolean => isDish(antenna) && isMuted(antenna, pointingOf(antenna));

const nameLabel = (antenna: Antenna, selected: boolean, { attitude }: ViewProps): Label => ({
  key: `antenna ${antenna.id}`,
  text: nameOf(antenna),
  detail: silent(antenna) ? (attitude ? "Muted while the ship is level" : "Muted at this aim") : undefined,
  look: selected ? LOOKS.selected : LOOKS.name,
  at: antenna.position,
  antennaId: antenna.id,
  radiusM: bodyRadiusM(antenna),
  minor: !selected,
});

/** The safe distances of the selected antenna, and for a dish its regions and its minimum elevation. */
function detailLabels(
  antenna: Antenna,
  { site, units, layers, mode, projection, focus }: ViewProps,
): Label[] {
  const labels: Label[] = [];
  const add = (key: string, text: string, look: Label["look"], offsets: Vec3[]) =>
    labels.push({
      key,
      text,
      look,
      offsets,
      at: antenna.position,
      minor: look.fill === LOOKS.note.fill && focus !== "antenna",
    });
  const reachM = reachOf(antenna, site);
  const pointing = isDish(antenna)
    ? pointingOf(antenna)
    : { azimuthDeg: 90, elevationDeg: 90 - (coneDegOf(antenna) ?? 90) };

  if (layers.beams && !silent(antenna)) {
    const { endM, bounce } = isDish(antenna)
      ? beamPath(antenna, site.vessel, directionOf(pointing))
      : { endM: Infinity };
    /** Where the beam is at a range, if plate has not stopped it by then. */
    const onBeam = (rangeM: number): Vec3[] => {
      if (rangeM <= endM) return [along(pointing, rangeM)];
      if (!bounce || rangeM > bounce.toM) return [];
      return [bounce.image.map((value, i) => value + rangeM * bounce.direction[i]!) as Vec3];
    };
    for (const tier of TIERS.filter((each) => reachM[each] > 0)) {
      const text = `Over the ${LIMIT_NAMES[tier]} to ${formatSafeDistance(reachM[tier], units)}`;
      const { ink } = HAZARD_LOOKS[tier];
      // When the end of the hazard is out of view, its label moves back along the beam.
      const fromM = tier === "general" ? reachM.occupational : 0;
      const offsets = [1, 0.4, 0.15].flatMap((share) => onBeam(fromM + share * (reachM[tier] - fromM)));
      if (offsets.length > 0) add(tier, text, { fill: "#ffffff", ink, edge: ink }, offsets);
    }
    for (const { region, fromM, toM } of isDish(antenna) ? regionsOf(modelDish(antenna), reachM) : []) {
      const offsets = [0.5, 0.25, 0.05].flatMap((share) => onBeam(fromM + share * (toM - fromM)));
      if (offsets.length > 0) add(region, REGION_NAMES[region], LOOKS.note, offsets);
    }
  }
  if (focus === "antenna") return labels;
  const rimShown = mode === "envelope" && layers.swept && projection !== "profile";
  if (rimShown && isDish(antenna) && reachM.general > antenna.diameterM) {
    const sleeveDeg = toDeg(Math.asin(sleeveRadiusM(modelDish(antenna), reachM.general) / reachM.general));
    // Well away from the beam, or the label would seem to mark the beam's own end.
    const bearings = SWEPT_LABEL_BEARINGS.filter((deg) => Math.cos(toRad(deg - pointing.azimuthDeg)) < 0.8);
    const offsets = beamFloor(antenna, site.motion).flatMap((sector) =>
      bearings
        .filter((deg) => deg >= sector.startDeg && deg <= sector.stopDeg)
        .map((azimuthDeg) =>
          along({ azimuthDeg, elevationDeg: sector.elevationDegAt(azimuthDeg) - sleeveDeg }, reachM.general),
        ),
    );
    add("swept", "The beam can sweep out to here", { ...LOOKS.note, ink: HAZARD_LOOKS.general.ink }, offsets);
  }
  if (layers.elevationCone && isDish(antenna)) {
    const elevationDeg = antenna.minElevationDeg;
    const offsets = [135, 315].map((azimuthDeg) =>
      along({ azimuthDeg, elevationDeg }, coneLengthM(antenna.diameterM)),
    );
    add("cone", `${elevationDeg}° minimum elevation`, { ...LOOKS.note, ink: GUIDE_COLOUR }, offsets);
  }
  return labels;
}

/** Every label, the most important first: those at the end are left out when there is no room. */
export function labelsOf(props: ViewProps, decks: DeckResult[], bow: Vec3): Label[] {
  const { site, layers, selectedAntennaId } = props;
  const bowLabel: Label = { key: "bow", text: "Bow", look: LOOKS.note, at: bow, minor: true };
  if (!layers.labels) return [bowLabel];
  const selected = site.antennas.find(({ id }) => id === selectedAntennaId);
  const worstFirst = decks.toSorted((a, b) => b.areaOverLimitM2 - a.areaOverLimitM2);
  const culprits = new Set(decks.flatMap(breachesOf).map(({ antennaIds }) => antennaIds[0]));
  const names = site.antennas
    .filter((antenna) => antenna !== selected)
    .map((antenna) => {
      const label = nameLabel(antenna, false, props);
      return {
        ...label,
        optional:
          !transmits(antenna) ||
          (site.antennas.length > FEW_ANTENNAS && !label.detail && !culprits.has(antenna.id)),
      };
    });
  const own = selected ? [nameLabel(selected, true, props)] : [];
  const details = selected ? detailLabels(selected, props) : [];
  const byArea = layers.zones ? worstFirst.flatMap((deck) => deckLabels(deck, props)) : [];
  // The widest leads, as in the verdict. Then come those over the worker limit.
  const leads = (label: Label) => Number(label === byArea[0] || label.look === LOOKS.occupational);
  const ceilingZ = site.vessel.decks.find(({ id }) => id === props.isolatedDeckId)?.z;
  const reflections = layers.zones ? reflectionsUpTo(props.assessment, ceilingZ) : [];
  const findings = [
    ...byArea.toSorted((a, b) => leads(b) - leads(a)),
    ...reflections.flatMap((reflection) => reflectionLabel(reflection, props)),
  ];
  const chief = findings.slice(0, MAX_DECK_LABELS);
  const needed = names.filter(({ optional }) => !optional);
  const spare = names.filter(({ optional }) => optional);
  if (!props.focus) return [...own, ...chief, ...needed, ...details, bowLabel, ...spare];

  const distances = details.filter(({ minor }) => !minor);
  const shown =
    props.focus === "antenna"
      ? [...own, ...details]
      : [...own, ...chief, ...distances, ...findings.slice(MAX_DECK_LABELS), ...needed, bowLabel].slice(
          0,
          MAX_LABELS,
        );
  const rest = [...findings, ...names, ...details, bowLabel].filter((label) => !shown.includes(label));
  const vital = [...own, ...chief, ...(props.focus === "antenna" ? details : [])];
  return [
    ...shown.map((label) => ({ ...label, wideOnly: !vital.includes(label) })),
    ...rest.map((label) => ({ ...label, optional: false, onHover: true })),
  ];
}
