import { Vector3 } from "three";
import type { Picture, Subject } from "../../../training/briefing/step.ts";
import { directionOf } from "../../../geometry/frame.ts";
import { HALF_VIEW, poseAt } from "../../../scene/camera/framing.ts";
import { leaned } from "../../../scene/axes.ts";
import { layoutOf } from "../../../scene/ship-layout.ts";
import { pinsOf } from "../../../widgets/marking/pins.ts";
import type { CameraPose, ViewProps } from "../../../scene/view-props.ts";
import { aimedAt } from "../../../scene/posed.ts";

type Frame = NonNullable<Picture["frame"]>;

export type Scenery = Omit<ViewProps, "attitude">;

/** The ship with only what a step is about. */
export function sceneryOf({ site, assessment, plan, units }: Subject, picture: Picture): Scenery {
  const { antennaId, antennaIds, aim, zoneLabels, signLevel, layers } = picture;
  const antennas = site.antennas
    .filter(({ id }) => antennaIds?.includes(id) ?? true)
    .map((antenna) => (aim && antenna.id === antennaId ? aimedAt(antenna, aim) : antenna));
  const zones = plan.zones.filter(({ label, level }) => zoneLabels?.includes(label) || level === signLevel);
  const signs = plan.signs.filter(({ level }) => level === signLevel);
  // A crew is shown the painted zones in full colour, as in the walk, and not the predicted ones within them. A
  // failing deck's label is left out, since its area would differ from the zone's.
  const decks = assessment.decks.map((deck) => ({
    ...deck,
    access: "general" as const,
    restrictions: [],
    compliant: true,
    zones: plan.zones.filter(({ deckId }) => deckId === deck.id),
  }));
  return {
    site: { ...site, antennas },
    assessment: { ...assessment, decks },
    units,
    mode: "envelope",
    stale: false,
    projection: picture.projection ?? "perspective",
    layers: {
      beams: layers.includes("beams"),
      swept: layers.includes("swept"),
      elevationCone: layers.includes("elevationCone"),
      zones: layers.includes("zones"),
      labels: layers.includes("labels"),
    },
    selectedAntennaId: antennaId,
    isolatedDeckId: picture.deckId,
    marker: picture.person,
    // Bystanders would stand in no-entry zones, and be taken for the person whom a caption means.
    withoutPeople: true,
    marks: { zones, pins: pinsOf({ zones: signLevel ? [] : zones, signs }, []) },
  };
}

/** The share of the view that the subject takes. */
const FILL = 0.86;

/** A frame where its points are once the ship leans, since the camera stays level. */
export function leaning(frame: Frame, { attitude }: Picture, { vessel, model }: Subject["site"]): Frame {
  if (typeof attitude !== "object") return frame;
  const { centre } = layoutOf(vessel, model);
  return { ...frame, points: frame.points.map((at) => leaned(at, attitude, centre)) };
}

/** The nearest pose on the frame's side that shows all its points. */
export function poseFor({ points, from }: Frame, aspect: number): CameraPose {
  const back = new Vector3(...directionOf(from));
  const right = new Vector3(0, 0, 1).cross(back).normalize();
  const up = back.clone().cross(right);
  const vectors = points.map((point) => new Vector3(...point));
  const target = new Vector3();
  for (const axis of [back, right, up]) {
    const along = vectors.map((vector) => vector.dot(axis));
    target.addScaledVector(axis, (Math.min(...along) + Math.max(...along)) / 2);
  }
  const distancesM = vectors.map((vector) => {
    const offset = vector.sub(target);
    const halfHeightM = Math.max(Math.abs(offset.dot(right)) / aspect, Math.abs(offset.dot(up)));
    return offset.dot(back) + halfHeightM / (HALF_VIEW * FILL);
  });
  return poseAt(target.toArray(), back.toArray(), Math.max(...distancesM));
}
