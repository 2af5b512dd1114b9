import { useMemo } from "react";
import { PEDESTAL_BANDS_M, type SitingCell, type SitingMap } from "../../../fixes/siting-map.ts";
import type { Vec2, Vec3 } from "../../../geometry/frame.ts";
import { pathOf } from "../../../geometry/svg-path.ts";
import { formatSafeDistance } from "../../../rf/units.ts";
import { DeckShading } from "../../../scene/decks/deck-shading.tsx";
import { SAME_LEVEL_M } from "../../../site/places.ts";
import { Pinned } from "../../shared/plan/plan-marks.tsx";
import { inPlan, inScene, useStandIn } from "../../shared/stage/slots.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useUnits, useView } from "../../shared/state/view-store.ts";

/** Violets, each darker than the last: they read without hue, and no hazard is drawn in them. */
const SHADES = ["#ecdcff", "#cfb4f7", "#ae8ce8", "#8a66d2", "#6745b0", "#452a85", "#1f1440"];
const shadeOf = (pedestalM: number): string => SHADES.at(PEDESTAL_BANDS_M.indexOf(pedestalM))!;
const CHOSEN_COLOUR = "#00b884";

const UNFINISHED_SIZE = 0.6;

/** An unfinished cell is drawn small, so that it cannot be taken for a result. */
function asDrawn(cell: SitingCell): SitingCell {
  if (!cell.unfinished) return cell;
  const [x, y] = cell.at;
  const shrunk = (ring: Vec2[]) =>
    ring.map(([u, v]): Vec2 => [x + (u - x) * UNFINISHED_SIZE, y + (v - y) * UNFINISHED_SIZE]);
  return { ...cell, outline: shrunk(cell.outline), holes: cell.holes.map(shrunk) };
}

function SitingKey({ name, unfinished }: { name: string; unfinished: boolean }) {
  const units = useUnits();
  return (
    <details className="hazard-legend siting-key" data-covers-view open>
      <summary>{unfinished ? "Pedestal: not finished" : `Pedestal for ${name}`}</summary>
      <ul>
        {[...PEDESTAL_BANDS_M, Infinity].map((heightM) => (
          <li key={heightM}>
            <i style={{ background: shadeOf(heightM) }} />
            {heightM < Infinity ? `Up to ${formatSafeDistance(heightM, units)}` : "Higher, or none"}
          </li>
        ))}
      </ul>
      {unfinished && <p>Small squares may need more.</p>}
      <p>Hazard zones are not shown.</p>
    </details>
  );
}

interface Props {
  name: string;
  map?: SitingMap;
  /** The place being tried, with the antenna as it would stand there. */
  chosen?: { foot: Vec3; pedestalM: number; radiusM: number };
}

/** The siting map and its key, in 3D and on the 2D plan. */
export function SitingMarks({ name, map, chosen }: Props) {
  const isolatedId = useView((view) => view.isolatedDeckId);
  const ceilingZ = useSite().vessel.decks.find(({ id }) => id === isolatedId)?.z ?? Infinity;
  const unfinished = map?.cells.some((cell) => cell.unfinished) ?? false;
  useStandIn(
    useMemo(() => ({ legend: <SitingKey name={name} unfinished={unfinished} /> }), [name, unfinished]),
  );
  const patches = useMemo(
    () =>
      (map?.cells ?? [])
        .filter(({ at }) => at[2] <= ceilingZ + SAME_LEVEL_M)
        .map((cell) => ({ ...asDrawn(cell), z: cell.at[2], colour: shadeOf(cell.pedestalM) })),
    [map, ceilingZ],
  );
  return (
    <>
      <inScene.In>
        <group key="siting">
          {patches.length > 0 && <DeckShading patches={patches} />}
          {chosen && (
            <group position={chosen.foot}>
              <mesh position-z={chosen.pedestalM / 2} rotation-x={Math.PI / 2}>
                <cylinderGeometry args={[0.2, 0.2, chosen.pedestalM]} />
                <meshLambertMaterial color={CHOSEN_COLOUR} />
              </mesh>
              <mesh position-z={chosen.pedestalM}>
                <sphereGeometry args={[Math.max(0.4, chosen.radiusM)]} />
                <meshLambertMaterial color={CHOSEN_COLOUR} />
              </mesh>
            </group>
          )}
        </group>
      </inScene.In>
      <inPlan.In>
        <g key="siting" data-testid="siting-map">
          {SHADES.map((shade) => (
            <path key={shade} fill={shade} d={pathOf(patches.filter(({ colour }) => colour === shade))} />
          ))}
          {chosen && (
            <Pinned at={chosen.foot}>
              <circle r={7} fill={CHOSEN_COLOUR} stroke="#fff" strokeWidth={2} />
            </Pinned>
          )}
        </g>
      </inPlan.In>
    </>
  );
}
