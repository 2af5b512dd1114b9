import { useFrame } from "@react-three/fiber";
import { useMemo } from "react";
import type { RestrictionZone } from "../../marking/restriction-zones.ts";
import { ringsOf } from "../../geometry/polygon.ts";
import type { Deck } from "../../site/vessel.ts";
import { SketchView } from "../paint/sketch-view.tsx";
import { sketchOf } from "../paint/sketch.ts";
import { pixelOf, type Stage } from "../stage.ts";
import { barrierSketch, raised } from "./barrier-sketch.ts";
import { OUTLINE_COLOUR } from "../../drawing/inks.ts";
import type { Marks } from "../../widgets/marking/marks.ts";
import { arrangePins, shownWith } from "../../widgets/marking/pins.ts";

const LINE_LIFT_M = 0.08;

const outlineSketch = (zones: RestrictionZone[]) =>
  sketchOf((pen) => {
    for (const zone of zones) {
      for (const ring of ringsOf([zone]))
        pen.stroke(raised([...ring, ring[0]!], zone.z + LINE_LIFT_M), OUTLINE_COLOUR);
    }
  });

/** Outlines and barriers in two draw calls. On each frame it also moves the pins of the `PinLayer`. */
export default function MarkingView({
  marks,
  isolated,
  stage,
}: {
  marks: Marks;
  isolated?: Deck;
  stage: Stage;
}) {
  const { zones } = marks;
  const [outlines, barriers] = useMemo(() => {
    const shown = shownWith({ zones, pins: [] }, isolated).zones;
    return [outlineSketch(shown), barrierSketch(shown)];
  }, [zones, isolated]);

  useFrame(() => {
    const { pins } = shownWith(marks, isolated);
    const placed = arrangePins(pins, marks.selectedKey, ({ at }) => pixelOf(stage, at)?.toArray());
    const byKey = new Map([...placed].map(([{ key }, placing]) => [key, placing]));
    for (const element of stage.surface.current?.parentElement?.querySelectorAll<SVGElement>(
      "[data-pin-key]",
    ) ?? []) {
      const placing = byKey.get(element.dataset.pinKey!);
      element.setAttribute("visibility", placing ? "visible" : "hidden");
      if (!placing) continue;
      element.setAttribute("transform", `translate(${placing.pixel.join(" ")})`);
      element.dataset.fit = placing.fit;
    }
  });

  return (
    <>
      <SketchView sketch={outlines} layer="beams" lineWidth={2.5} greyed={marks.stale} />
      <SketchView sketch={barriers} layer="beams" rank={1} lineWidth={3} greyed={marks.stale} />
    </>
  );
}
