import type { Vec2 } from "../../../geometry/frame.ts";
import { ringContains } from "../../../geometry/polygon.ts";
import { formatLength } from "../../../rf/units.ts";
import type { Antenna } from "../../../site/antenna.ts";
import { mountedOn, surfaceAt } from "../../../site/mounting.ts";
import { nameOf, type Site } from "../../../site/site.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { Select } from "../../shared/ui/choices.tsx";
import { LengthField } from "../../shared/ui/number-field.tsx";
import { change, changeHeight } from "../../shared/state/change-antenna.ts";

/** The decks and structure tops at a place, from the top down, with the parts of a 3D model that matter there. */
function surfacesAt({ vessel, model }: Site, place: Vec2, footZ: number | undefined) {
  const levels = new Map<number | undefined, string>([
    [surfaceAt(vessel, place, Infinity, model), "3D model"],
    [footZ, "3D model"],
  ]);
  for (const structure of vessel.structures)
    if (ringContains(structure.outline, place)) levels.set(structure.topZ, `Top of ${nameOf(structure)}`);
  for (const deck of vessel.decks)
    if (surfaceAt({ ...vessel, decks: [deck], structures: [] }, place) !== undefined)
      levels.set(deck.z, nameOf(deck));
  return [...levels]
    .flatMap(([level, name]) => (level === undefined ? [] : [{ level, name }]))
    .sort((a, b) => b.level - a.level);
}

/** An antenna's height as an installer gives it: what it stands on, and how far above that its centre is. */
export function MountingFields({ antenna }: { antenna: Antenna }) {
  const site = useSite();
  const units = useUnits();
  const [x, y, z] = antenna.position;
  const footZ = surfaceAt(site.vessel, [x, y], z, site.model);
  const surfaces = surfacesAt(site, [x, y], footZ);
  const heightM = footZ === undefined ? undefined : z - footZ;
  const mount = (level: number, aboveM = mountedOn([0, 0, 0])[2]) =>
    change(antenna, { position: [x, y, +(level + aboveM).toFixed(4)] });
  if (surfaces.length === 0) return <p className="callout warning">No deck or structure is under it.</p>;
  return (
    <div className="fields mounting">
      <Select
        label="Stands on"
        value={String(footZ ?? "")}
        options={[
          ...surfaces.map(
            ({ level, name }) => [String(level), `${name}, ${formatLength(level, units)}`] as const,
          ),
          ...(footZ === undefined ? [["", "Nothing: it is below deck"] as const] : []),
        ]}
        onChange={(level) => mount(Number(level), heightM)}
      />
      {footZ !== undefined && (
        <LengthField
          label="Centre above it"
          value={heightM}
          onCommit={(aboveM) =>
            aboveM < 0
              ? { detail: "Give a height of 0 or more." }
              : changeHeight(antenna, +(footZ + aboveM).toFixed(4), aboveM)
          }
        />
      )}
    </div>
  );
}
