import { useThree } from "@react-three/fiber";
import { useMemo } from "react";
import { Color, CustomBlending, NotEqualStencilFunc, OneFactor, ReplaceStencilOp } from "three";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";
import { useDisposal } from "../use-disposal.ts";
import { hazardMaterial } from "./hazard-material.ts";
import type { Sketch } from "./sketch.ts";
import { geometryOf } from "./geometry-of.ts";

/** See-through things are drawn in this fixed order, so that they do not swap as the camera turns. */
export const LAYER_ORDER = {
  sea: -4,
  swept: -3,
  heat: 10,
  guides: 30,
  decks: 40,
  quiet: 45,
  beams: 50,
  radomes: 60,
  measures: 70,
};
const STALE_INK = "#66717a";
/** The swept volume is blended in after the sea and before the ship, so that it never tints a deck that it clears. */
const BEHIND_THE_SHIP = {
  transparent: false,
  depthTest: false,
  blending: CustomBlending,
  blendSrcAlpha: OneFactor,
};
/** Each pixel is tinted once, so that any number of shapes make one. */
const AS_ONE_SHAPE = {
  stencilWrite: true,
  stencilRef: 1,
  stencilFunc: NotEqualStencilFunc,
  stencilZPass: ReplaceStencilOp,
};
const SETTINGS: Partial<Record<keyof typeof LAYER_ORDER, object>> = {
  swept: BEHIND_THE_SHIP,
  quiet: AS_ONE_SHAPE,
  measures: { depthTest: false },
};
const settingsOf = (layer: keyof typeof LAYER_ORDER) => SETTINGS[layer] ?? {};

interface SketchViewProps {
  sketch: Sketch;
  layer: keyof typeof LAYER_ORDER;
  /** Breaks ties within a layer; under 500. */
  rank?: number;
  /** Scales the opacity of the faces. */
  strength?: number;
  /** From 0 to 1: how far a curved shell clears where it faces the camera. */
  clearness?: number;
  /** Darkens a curved shell at its edge and lights its middle, to part it from a zone of the same colour behind. */
  outlined?: boolean;
  /** The spacing of the pattern in CSS pixels. */
  pitchPx?: number;
  /** From 0 to 1: how strongly the pattern shows. */
  hatch?: number;
  lineWidth?: number;
  lineOpacity?: number;
  greyed?: boolean;
}

const orderOf = ({ layer, rank = 0 }: SketchViewProps): number => LAYER_ORDER[layer] + rank / 1000;

function Faces(props: SketchViewProps) {
  const { sketch, layer, strength = 1, clearness = 0, pitchPx = 9, hatch = 1, outlined, greyed } = props;
  const pixelRatio = useThree((state) => state.viewport.dpr);
  const material = useMemo(() => Object.assign(hazardMaterial(), settingsOf(layer)), [layer]);
  const geometry = useMemo(
    () =>
      geometryOf({ position: [sketch.corners, 3], normal: [sketch.normals, 3], paint: [sketch.paints, 2] }),
    [sketch],
  );
  useDisposal(material);
  useDisposal(geometry);
  return (
    <mesh geometry={geometry} renderOrder={orderOf(props)}>
      <primitive
        object={material}
        attach="material"
        uniforms-strength-value={strength}
        uniforms-clearness-value={clearness}
        uniforms-pitch-value={pitchPx * pixelRatio}
        uniforms-hatch-value={hatch}
        uniforms-outline-value={outlined ? 0.8 : 0}
        uniforms-grey-value={greyed ? 0.85 : 0}
      />
    </mesh>
  );
}

function Lines(props: SketchViewProps) {
  const { sketch, layer, lineWidth = 1, lineOpacity = 1, greyed } = props;
  const lines = useMemo(
    () =>
      new LineSegments2(
        undefined,
        new LineMaterial({
          vertexColors: true,
          transparent: true,
          depthWrite: false,
          polygonOffset: true,
          polygonOffsetFactor: -2,
          polygonOffsetUnits: -8,
          ...settingsOf(layer),
        }),
      ),
    [layer],
  );
  const geometry = useMemo(() => {
    const colours = new Map(
      [...new Set(sketch.lineColours)].map((name) => [name, new Color(greyed ? STALE_INK : name)]),
    );
    const bothEnds = sketch.lineColours.flatMap((name) => {
      const { r, g, b } = colours.get(name)!;
      return [r, g, b, r, g, b];
    });
    return new LineSegmentsGeometry().setPositions(sketch.lines).setColors(bothEnds);
  }, [sketch, greyed]);
  useDisposal(lines.material);
  useDisposal(geometry);
  return (
    <primitive
      object={lines}
      geometry={geometry}
      renderOrder={orderOf(props) + 1}
      material-linewidth={lineWidth}
      material-opacity={lineOpacity}
    />
  );
}

export function SketchView(props: SketchViewProps) {
  return (
    <>
      {props.sketch.corners.length > 0 && <Faces {...props} />}
      {props.sketch.lines.length > 0 && <Lines {...props} />}
    </>
  );
}
