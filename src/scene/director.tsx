import { useFrame, useThree } from "@react-three/fiber";
import {
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  type Ref,
} from "react";
import type { DeckResult } from "../exposure/assessment.ts";
import type { Vec2 } from "../geometry/frame.ts";
import { useFontsLoaded } from "../widgets/use-fonts-loaded.ts";

import { beamPoints, shipPoints, violationPoints } from "./labels/keep-clear.ts";
import { layOutLabels } from "./labels/label-layer.tsx";
import type { Label } from "./labels/label.ts";
import { scaleBar } from "../widgets/legend-rows.ts";
import { turnCompass } from "./compass.tsx";
import { legendOfView } from "./view-legend.ts";
import { describeWorstCase } from "../review/describe-worst-case.ts";
import { usePointer } from "./pointer/use-pointer.ts";
import type { ShipLayout } from "./ship-layout.ts";
import type { Stage } from "./stage.ts";
import type { ViewHandle, ViewProps } from "./view-props.ts";

interface DirectorProps {
  view: ViewProps;
  stage: Stage;
  layout: ShipLayout;
  decks: DeckResult[];
  labels: Label[];
  ref: Ref<Pick<ViewHandle, "capturePng">>;
}

/** Draws nothing itself: keeps the camera, pointer and labels in step with the canvas, and captures it. */
export function Director({ view, stage, layout, decks, labels, ref }: DirectorProps) {
  const { rig } = stage;
  const gl = useThree((state) => state.gl);
  const scene = useThree((state) => state.scene);
  const invalidate = useThree((state) => state.invalidate);
  const set = useThree((state) => state.set);
  const { width, height } = useThree((state) => state.size);
  useLayoutEffect(() => rig.resize(width, height), [rig, width, height]);
  useLayoutEffect(() => set({ camera: rig.camera }), [rig, set, view.projection]);
  useFrame(() => rig.update(), -2);
  usePointer(stage, layout.surfaces, view);

  const zonePoints = useMemo(() => violationPoints(decks), [decks]);
  const ship = useMemo(() => shipPoints(layout), [layout]);
  const keepClear = {
    ship,
    hazards: [...zonePoints, ...beamPoints(view), ...(view.marker ? [view.marker] : [])],
  };
  const scale = () =>
    view.projection === "perspective" ? undefined : scaleBar(rig.metresPerPixel, view.units);

  const fonts = useFontsLoaded();
  useEffect(() => invalidate(), [invalidate, labels, fonts]);
  // Labels that wait for the pointer are plain text, so showing one costs no frame.
  const pointer = useRef<Vec2>(undefined);
  const onHover = useEffectEvent(({ type, buttons, clientX, clientY }: PointerEvent) => {
    const { left, top } = stage.surface.current!.getBoundingClientRect();
    pointer.current = type === "pointermove" && buttons === 0 ? [clientX - left, clientY - top] : undefined;
    if (view.focus && buttons === 0) layOutLabels(stage, labels, keepClear, pointer.current);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ["pointermove", "pointerleave"] as const)
      stage.surface.current?.addEventListener(type, (event) => onHover(event), { signal: listening.signal });
    return () => listening.abort();
  }, [stage]);
  useFrame(() => {
    layOutLabels(stage, labels, keepClear, pointer.current);
    turnCompass(stage.surface.current?.parentElement, rig);
    const bar = scale();
    const element = stage.surface.current?.querySelector(".ship-scale");
    if (!bar || !element) return;
    element.replaceChildren(bar.text);
    element.setAttribute("style", `width: ${bar.widthPx}px`);
  });

  const onLost = useEffectEvent(() => view.onUnavailable?.());
  useEffect(() => {
    const listener = () => onLost();
    gl.domElement.addEventListener("webglcontextlost", listener);
    return () => gl.domElement.removeEventListener("webglcontextlost", listener);
  }, [gl]);

  useImperativeHandle(ref, () => ({
    async capturePng(caption) {
      const { marks } = view;
      const { composePng } = await import("./capture-png.ts");
      const pins = marks && (await import("./marking/draw-pins.ts"));
      const isolated = view.site.vessel.decks.find(({ id }) => id === view.isolatedDeckId);
      rig.update();
      gl.render(scene, rig.camera);
      return composePng({
        canvas: gl.domElement,
        caption: view.worstCase
          ? [...caption, `Worst case. ${describeWorstCase(view.worstCase, view.site, view.units)}`]
          : caption,
        labels: layOutLabels(stage, labels, keepClear),
        legend: legendOfView(view, decks),
        heat: !!view.heat,

        scale: scale(),
        overlay: pins && ((context) => pins.drawPins(context, stage, marks, isolated)),
      });
    },
  }));
  return null;
}
