import { beamFloor, isMuted } from "../../beam/beam-floor.ts";
import { beamPath } from "../../exposure/beam-section.ts";
import { reachOf } from "../../exposure/emitter.ts";
import { HAZARD_LOOKS, LIMIT_NAMES } from "../../exposure/hazard-state.ts";
import { directionOf, toDeg, toRad, type Pointing, type Vec3 } from "../../geometry/frame.ts";
import { sleeveRadiusM } from "../../rf/density.ts";
import { modelDish } from "../../rf/dish.ts";
import { TIERS } from "../../rf/limits.ts";
import { formatSafeDistance } from "../../rf/units.ts";
import { isDish, pointingOf, type Antenna } from "../../site/antenna.ts";
import { coneDegOf } from "../../site/roles.ts";
import { nameOf } from "../../site/site.ts";
import { REGION_NAMES } from "../../widgets/region-forms.ts";
import { regionsOf } from "../antennas/beam-profile.ts";
import { coneLengthM } from "../antennas/guide-sketches.ts";
import { bodyRadiusM } from "../antennas/hardware.tsx";
import { GUIDE_COLOUR } from "../../drawing/inks.ts";
import type { ViewProps } from "../view-props.ts";
import { LOOKS, outlineLook, type Label } from "./label.ts";

const SWEPT_LABEL_BEARINGS = [90, 120, 60, 30, 150, 315, 285, 255, 345];

const along = (pointing: Pointing, rangeM: number): Vec3 =>
  directionOf(pointing).map((part) => part * rangeM) as Vec3;

const silent = (antenna: Antenna): boolean => isDish(antenna) && isMuted(antenna, pointingOf(antenna));

export const nameLabel = (antenna: Antenna, selected: boolean, { attitude }: ViewProps): Label => ({
  key: `antenna ${antenna.id}`,
  text: nameOf(antenna),
  detail: silent(antenna) ? (attitude ? "Muted while the ship is level" : "Muted at this aim") : undefined,
  look: selected ? LOOKS.selected : LOOKS.name,
  anchors: [antenna.position],
  antennaId: antenna.id,
  radiusM: bodyRadiusM(antenna),
  minor: !selected,
  always: selected,
});

/** The safe distances of the selected antenna, and for a dish its regions and its minimum elevation. */
export function detailLabels(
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
      anchors: [antenna.position],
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
      // When the end of the hazard is out of view, its label moves back along the beam.
      const fromM = tier === "general" ? reachM.occupational : 0;
      const offsets = [1, 0.4, 0.15].flatMap((share) => onBeam(fromM + share * (reachM[tier] - fromM)));
      if (offsets.length > 0) add(tier, text, outlineLook(HAZARD_LOOKS[tier]), offsets);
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
