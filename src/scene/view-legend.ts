import type { DeckResult } from "../exposure/assessment.ts";
import { isDish } from "../site/antenna.ts";
import { isSummed } from "../site/roles.ts";
import { legendRows, type LegendRow } from "../widgets/legend-rows.ts";
import { doubtsUpTo, hasQuietZones, reflectionsUpTo } from "./decks/painted-zones.ts";
import type { ViewProps } from "./view-props.ts";

/** A row for each kind of thing that the 3D view draws just now. */
export function legendOfView(view: ViewProps, decks: DeckResult[]): LegendRow[] {
  const { site, layers, selectedAntennaId, silencedIds, assessment, focus } = view;
  const closeUp = focus === "antenna";
  const live = site.antennas.filter(
    ({ id }) => layers.beams && !silencedIds?.includes(id) && (!closeUp || id === selectedAntennaId),
  );
  const selected = site.antennas.find(({ id }) => id === selectedAntennaId);
  const dishes = live.some(isDish);
  const guided = !closeUp && (selected ? isDish(selected) : site.antennas.some(isDish));
  const ceilingZ = site.vessel.decks.find(({ id }) => id === view.isolatedDeckId)?.z;
  return legendRows(site, view.units, selected, {
    quietZones: !view.heat && layers.zones && hasQuietZones(decks),
    doubts: layers.zones && doubtsUpTo(assessment, ceilingZ).length > 0,
    reflections: layers.zones && reflectionsUpTo(assessment, ceilingZ).length > 0,
    regions: layers.beams && site.antennas.some(isDish),
    grounding: dishes && view.attitude !== "moving",
    smallHazards: live.some((each) => each !== selected && !isDish(each) && isSummed(each)),
    swept: guided && layers.swept && view.mode === "envelope",
    cone: guided && layers.elevationCone && !!selected,
  });
}
