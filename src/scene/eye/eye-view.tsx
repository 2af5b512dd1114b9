import { Canvas, useThree } from "@react-three/fiber";
import { lazy, memo, Suspense, useEffect, useEffectEvent, useLayoutEffect, useMemo } from "react";
import type { TrainingInput } from "../../training/levels.ts";
import { directionOf, type Pointing, type Vec3 } from "../../geometry/frame.ts";
import { perTier, TIERS } from "../../rf/limits.ts";
import { AntennaView } from "../antennas/antenna-view.tsx";
import { SHIP_TO_THREE, toThree } from "../axes.ts";
import { barrierSketch } from "../marking/barrier-sketch.ts";
import { SketchView } from "../paint/sketch-view.tsx";
import { layoutOf } from "../ship-layout.ts";
import { Sea, Sky } from "../surroundings.tsx";
import { VesselView } from "../vessel/vessel-view.tsx";
import { FloorPaint } from "./floor-paint.tsx";
import { SignBoards } from "./sign-boards.tsx";

const ModelView = lazy(() => import("../vessel/model-view.tsx"));

type Ship = Omit<TrainingInput, "units">;

interface EyeProps {
  eye: Vec3;
  gaze: Pointing;
  /** The WebGL context was lost. */
  onUnavailable: () => void;
}

/** The near plane is closer than a walker comes to a wall. */
const CAMERA = { fov: 62, near: 0.12, far: 8000 };

const MarkedShip = memo(function MarkedShip({ site, assessment, plan }: Ship) {
  const layout = useMemo(() => layoutOf(site.vessel, site.model), [site]);
  const floors = useMemo(
    () => assessment.decks.flatMap(({ places, z }) => places.map((place) => ({ ...place, z }))),
    [assessment],
  );
  const zones = useMemo(() => perTier((tier) => plan.zones.filter((zone) => zone.tier === tier)), [plan]);
  const barriers = useMemo(() => barrierSketch(plan.zones), [plan]);
  return (
    <>
      <Sky />
      <directionalLight position={[-0.3, 0.8, 0.8]} intensity={1.7} />
      <group quaternion={SHIP_TO_THREE}>
        <Sea {...layout} />
        <Suspense>
          {site.model ? (
            <ModelView model={site.model} vessel={site.vessel} />
          ) : (
            <VesselView vessel={site.vessel} withoutPeople />
          )}
        </Suspense>
        <FloorPaint areas={floors} paint="seams" />
        {TIERS.map((tier) => (
          <FloorPaint key={tier} areas={zones[tier]} paint={tier} />
        ))}
        <SketchView sketch={barriers} layer="beams" lineWidth={4} />
        <SignBoards site={site} plan={plan} />
        {site.antennas.map((antenna, rank) => (
          <AntennaView
            key={antenna.id}
            antenna={antenna}
            rank={rank}
            surfaces={layout.surfaces}
            model={site.model}
            motion={site.motion}
            vessel={site.vessel}
            standard={site.standard}
            marginDb={site.marginDb}
            general={0}
            occupational={0}
            selected={false}
            beam={0}
            swept={0}
            showCone={false}
          />
        ))}
      </group>
    </>
  );
});

function Eye({ eye: [x, y, z], gaze: { azimuthDeg, elevationDeg }, onUnavailable }: EyeProps) {
  const camera = useThree((state) => state.camera);
  const canvas = useThree((state) => state.gl.domElement);
  const invalidate = useThree((state) => state.invalidate);
  useLayoutEffect(() => {
    camera.position.copy(toThree([x, y, z]));
    camera.lookAt(toThree(directionOf({ azimuthDeg, elevationDeg })).add(camera.position));
    invalidate();
  }, [camera, invalidate, x, y, z, azimuthDeg, elevationDeg]);

  const onLost = useEffectEvent(onUnavailable);
  useEffect(() => {
    const listener = () => onLost();
    canvas.addEventListener("webglcontextlost", listener);
    return () => canvas.removeEventListener("webglcontextlost", listener);
  }, [canvas]);
  return null;
}

/** The ship as someone on deck sees it: paint, barriers and signs, but no beams. It draws only when the eye moves. */
export default function EyeView({ site, assessment, plan, ...eye }: Ship & EyeProps) {
  return (
    <Canvas frameloop="demand" flat dpr={[1, 1.5]} camera={CAMERA} resize={{ scroll: false }}>
      <MarkedShip site={site} assessment={assessment} plan={plan} />
      <Eye {...eye} />
    </Canvas>
  );
}
