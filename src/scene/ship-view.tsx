import { Canvas, invalidate } from "@react-three/fiber";
import {
  lazy,
  Suspense,
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
} from "react";
import type { Group } from "three";
import { CameraRig } from "./camera/camera-rig.ts";
import { useCamera } from "./camera/use-camera.ts";
import { Compass } from "./compass.tsx";
import { usePosed } from "./posed.ts";
import { legendOfView } from "./view-legend.ts";
import { describeWorstCase } from "../review/describe-worst-case.ts";
import { Director } from "./director.tsx";
import { hasWebGl } from "./has-webgl.ts";
import { LabelLayer } from "./labels/label-layer.tsx";
import { labelsOf } from "./labels/labels.ts";
import { Legend } from "../widgets/legend.tsx";
import { layoutOf } from "./ship-layout.ts";
import { ShipScene } from "./ship-scene.tsx";
import type { Stage } from "./stage.ts";
import type { ViewHandle, ViewProps } from "./view-props.ts";
import "./ship-view.css";

const PinLayer = lazy(() => import("./marking/pin-layer.tsx"));

const GL = { stencil: true };

const ACCESSIBLE_NAME =
  "3D view of the ship and its hazard zones. Arrow keys turn it, Shift and arrows move it, " +
  "plus and minus zoom, Home resets it.";

function WebGlView({ given, ref }: { given: ViewProps; ref: ViewProps["ref"] }) {
  const view = usePosed(given);
  const { site, assessment, isolatedDeckId, heat, worstCase } = view;
  const surface = useRef<HTMLDivElement>(null);
  const ship = useRef<Group>(null);
  const solids = useRef<Group>(null);
  const stage = useMemo((): Stage => ({ rig: new CameraRig(), surface, ship, solids }), []);
  const layout = useMemo(() => layoutOf(site.vessel, site.model), [site.vessel, site.model]);
  const decks = useMemo(() => {
    const all = assessment?.decks ?? [];
    // By level, so that a restricted part is shown with the deck it was cut from.
    const level = all.find(({ id }) => id === isolatedDeckId)?.z;
    const isolated = all.filter(({ z }) => z === level);
    return isolated.length > 0 ? isolated : all;
  }, [assessment, isolatedDeckId]);
  const labels = labelsOf(view, decks, layout.bow);

  const flights = useCamera(stage, layout, view);
  const director = useRef<Pick<ViewHandle, "capturePng">>(null);
  useImperativeHandle(ref, () => ({
    ...flights,
    getPose: () => stage.rig.pose,
    setPose: (pose, animate = false) => stage.rig.moveTo(pose, animate),
    capturePng: (caption) =>
      director.current?.capturePng(caption) ?? Promise.reject(new Error("The view is not drawn yet.")),
  }));

  return (
    <div className="ship-view" data-testid="ship-view">
      {worstCase && (
        <p className={view.stale ? "ship-caption stale" : "ship-caption"}>
          <b>Worst case.</b> {describeWorstCase(worstCase, site, view.units)}{" "}
          <button className="link" onClick={flights.showWorstCase}>
            Zoom in
          </button>
        </p>
      )}
      <div className="ship-picture">
        <div
          className="ship-surface"
          ref={surface}
          role="application"
          aria-label={ACCESSIBLE_NAME}
          // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- its keys steer the camera
          tabIndex={0}
        >
          <Canvas
            frameloop="demand"
            flat
            shadows="percentage"
            gl={GL}
            dpr={[0.5, 2]}
            resize={{ scroll: false }}
          >
            <ShipScene view={view} stage={stage} layout={layout} decks={decks} />
            <Director
              ref={director}
              view={view}
              stage={stage}
              layout={layout}
              decks={decks}
              labels={labels}
            />
          </Canvas>
          <LabelLayer labels={labels} />
          {view.projection !== "perspective" && <div className="ship-scale" data-covers-view />}
        </div>
        <Suspense>
          {view.marks && (
            <PinLayer
              marks={view.marks}
              decks={site.vessel.decks}
              isolated={site.vessel.decks.find(({ id }) => id === isolatedDeckId)}
              stage={stage}
            />
          )}
        </Suspense>
        {view.focus && view.projection === "perspective" && <Compass stage={stage} />}
      </div>
      {view.legend ?? (
        <Legend
          rows={legendOfView(view, decks)}
          marks={view.marks}
          heat={!!heat}
          band={view.layers.beams}
          onToggle={() => invalidate()}
        />
      )}
    </div>
  );
}

/** The ship, its antennas and their hazards in 3D. It fills its parent and draws only when something changes. */
export function ShipView({ ref, ...view }: ViewProps) {
  const [available] = useState(hasWebGl);
  const onUnavailable = useEffectEvent(() => view.onUnavailable?.());
  useEffect(() => {
    if (!available) onUnavailable();
  }, [available]);
  return available ? <WebGlView given={view} ref={ref} /> : null;
}
