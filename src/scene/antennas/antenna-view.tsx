import { useFrame } from "@react-three/fiber";
import { memo, use, useMemo, useRef } from "react";
import type { Group } from "three";
import { beamFloor } from "../../beam/beam-floor.ts";
import { hiddenFrom, type Leg } from "../../exposure/beam-section.ts";
import { reachOutlines } from "../../exposure/reach-outline.ts";
import { pointingAlong } from "../../geometry/frame.ts";
import { modelDish } from "../../rf/dish.ts";
import type { PerTier } from "../../rf/limits.ts";
import { isDish, pointingOf, type Antenna, type DishAntenna } from "../../site/antenna.ts";
import { isKeptClear } from "../../site/roles.ts";
import type { Motion, Site } from "../../site/site.ts";
import type { Vessel } from "../../site/vessel.ts";
import { Levelling, Stabilised } from "../attitude.tsx";
import { aimOf } from "../axes.ts";
import type { AttachedModel } from "../../site/model.ts";
import { SketchView } from "../paint/sketch-view.tsx";
import { levelUnder, type Surface } from "../surfaces.ts";
import { beamSketch } from "./beam-sketch.ts";
import { elevationConeSketch, quietSketch, reachSketch } from "./guide-sketches.ts";
import { Hardware, Reflector } from "./hardware.tsx";
import { isMutedAt } from "./muting.ts";
import { sweptSketch } from "./swept-sketch.ts";
import { useBeamPath } from "./use-beam-path.ts";

/** The reach is passed as two numbers, so that an antenna that has not changed is not drawn afresh. */
interface AntennaViewProps<Kind = Antenna> extends PerTier, Pick<Site, "standard" | "marginDb"> {
  antenna: Kind;
  rank: number;
  surfaces: Surface[];
  model?: AttachedModel;
  motion: Motion;
  vessel: Vessel;
  selected: boolean;
  /** The strength of the beam when not selected, from 0 for no beam at all to 1. */
  beam: number;
  /** A whip, radar or panel is drawn as a faint shape, and an MF/HF antenna's reach not at all. */
  quiet?: boolean;
  showCone: boolean;
  /** The strength of the swept volume, from 0 for none to 1. */
  swept: number;
}
type DishProps = AntennaViewProps<DishAntenna>;

/** The rank of the selected beam, which is drawn over the others. */
const ON_TOP = 499;

function LegView({
  antenna,
  general,
  occupational,
  selected,
  beam,
  rank,
  fromM,
  toM,
  spills,
}: DishProps & Leg) {
  const sketch = useMemo(
    () => beamSketch(modelDish(antenna), { general, occupational }, selected, { fromM, toM, spills }),
    [antenna, general, occupational, selected, fromM, toM, spills],
  );
  return (
    <SketchView
      sketch={sketch}
      layer="beams"
      rank={selected ? ON_TOP : rank}
      strength={selected ? 1 : beam}
      outlined
      pitchPx={7}
      hatch={0.35}
      lineWidth={selected ? 1.4 : 1}
      lineOpacity={selected ? 1 : beam}
    />
  );
}

/** The beam holds its aim as the ship leans; its bounce belongs to the ship. */
function Beam(props: DishProps) {
  const { antenna, vessel } = props;
  const { endM, spills, bounce } = useBeamPath(antenna, vessel);
  const levelling = use(Levelling);
  const group = useRef<Group>(null);
  useFrame(() => {
    if (group.current) group.current.visible = !isMutedAt(antenna, levelling);
  });
  return (
    <group ref={group}>
      <Stabilised>
        <group quaternion={aimOf(pointingOf(antenna))}>
          <LegView {...props} fromM={0} toM={endM} spills={spills} />
        </group>
      </Stabilised>
      {bounce && (
        <group position={bounce.image} quaternion={aimOf(pointingAlong(bounce.direction))}>
          <LegView {...props} fromM={bounce.fromM} toM={bounce.toM} spills={bounce.spills} />
        </group>
      )}
    </group>
  );
}

function Swept({ antenna, general, occupational, motion, vessel, swept, rank }: DishProps) {
  const sketch = useMemo(
    () =>
      sweptSketch(
        modelDish(antenna),
        beamFloor(antenna, motion),
        { general, occupational },
        hiddenFrom(antenna, vessel),
      ),
    [antenna, general, occupational, motion, vessel],
  );
  return (
    <SketchView
      sketch={sketch}
      layer="swept"
      rank={rank}
      strength={swept}
      clearness={1}
      pitchPx={16}
      hatch={0.35}
      lineWidth={1.2}
      lineOpacity={0.06 + 0.5 * swept}
    />
  );
}

function ElevationCone({ minElevationDeg, diameterM }: DishAntenna) {
  const sketch = useMemo(() => elevationConeSketch(minElevationDeg, diameterM), [minElevationDeg, diameterM]);
  return <SketchView sketch={sketch} layer="guides" lineOpacity={0.5} />;
}

function DishView(props: DishProps) {
  const { antenna, beam, showCone, swept, selected } = props;

  return (
    <>
      {swept > 0 && <Swept {...props} />}
      {beam > 0 && <Beam {...props} />}
      <Stabilised>
        {showCone && <ElevationCone {...antenna} />}
        {selected && (
          <group quaternion={aimOf(pointingOf(antenna))}>
            <Reflector diameterM={antenna.diameterM} />
          </group>
        )}
      </Stabilised>
    </>
  );
}

/** Quiet ones together make one faint shape, or a full fit would hide the mast. */
function Reach({ antenna, vessel, motion, standard, marginDb, selected, quiet }: AntennaViewProps) {
  const sketch = useMemo(() => {
    const outlines = reachOutlines(antenna, { vessel, motion, standard, marginDb });
    return quiet ? quietSketch(outlines.general) : reachSketch(outlines, isKeptClear(antenna));
  }, [antenna, vessel, motion, standard, marginDb, quiet]);
  return quiet ? (
    <SketchView sketch={sketch} layer="quiet" hatch={0} />
  ) : (
    <SketchView
      sketch={sketch}
      layer="beams"
      strength={selected ? 1 : 0.5}
      clearness={0.6}
      hatch={0.6}
      lineOpacity={selected ? 0.7 : 0.4}
    />
  );
}

export const AntennaView = memo(function AntennaView(props: AntennaViewProps) {
  const { antenna, surfaces, model, selected, beam } = props;
  const levelZ = levelUnder(surfaces, antenna.position, model);
  const dropM = levelZ === undefined ? undefined : antenna.position[2] - levelZ;
  return (
    <group position={antenna.position}>
      <Hardware antenna={antenna} dropM={dropM} selected={selected} />
      {isDish(antenna) ? (
        <DishView {...props} antenna={antenna} />
      ) : (
        beam > 0 && props.general > 0 && !(props.quiet && isKeptClear(antenna)) && <Reach {...props} />
      )}
    </group>
  );
});
