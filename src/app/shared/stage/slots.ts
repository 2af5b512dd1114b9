import { createRef, useEffect, useEffectEvent, useLayoutEffect, type ReactNode } from "react";
import tunnel from "tunnel-rat";
import { create } from "zustand";
import type { Assessment } from "../../../exposure/assessment.ts";
import type { Bounds } from "../../../geometry/polygon.ts";
import type { Marks } from "../../../widgets/marking/marks.ts";
import type { Hit } from "../../../scene/view-props.ts";
import type { Site } from "../../../site/site.ts";

/* How a task's panel puts things on the stage: render `<inScene.In>…</inScene.In>` and so on. */

/** three.js content in ship coordinates. */
export const inScene = tunnel();
/** SVG content on the 2D plan, under its zones and antennas, in ship coordinates. */
export const inPlan = tunnel();
/** The same, over the zones and antennas. */
export const overPlan = tunnel();
/** Page content over the view. Give it the class `workspace` to cover the view and its toolbar. */
export const overStage = tunnel();
/** What the banner says under Aloft, in place of the ship's verdict. */
export const inBanner = tunnel();

/** On a narrow screen the panel is a sheet under the picture. */
export const useSheet = create(() => ({ raised: false }));

/** Frames part of the 2D plan; null while the 3D view is shown. */
export const planHandle = createRef<(bounds: Bounds) => void>();

export const useMarksStore = create<{ marks?: Marks }>(() => ({}));

/** Shows marks in the 3D view and on the 2D plan for as long as the caller is rendered. */
export function useMarks(marks: Marks): void {
  useEffect(() => useMarksStore.setState({ marks }), [marks]);
  useEffect(() => () => useMarksStore.setState({ marks: undefined }), []);
}

export const useSilencedStore = create<{ ids?: string[] }>(() => ({}));

/** Puts out the volumes of these antennas for as long as the caller is rendered. */
export function useSilenced(ids: string[]): void {
  useEffect(() => useSilencedStore.setState({ ids }), [ids]);
  useEffect(() => () => useSilencedStore.setState({ ids: undefined }), []);
}

/** Something other than the open site's own hazards. While it is shown, the view cannot be saved as a picture. */
interface StandIn {
  /** A ship that is only proposed. It cannot be probed or edited, and `banner` takes the verdict's place. */
  preview?: { site: Site; assessment: Assessment; banner: ReactNode };
  /** The key to other shading on the decks, for which the hazards are left out. */
  legend?: ReactNode;
}

export const useStandInStore = create<StandIn>(() => ({}));

/** Holds for as long as the caller is rendered, and not for a frame longer. */
export function useStandIn(standIn: StandIn): void {
  useLayoutEffect(() => useStandInStore.setState(standIn, true), [standIn]);
  useLayoutEffect(() => () => useStandInStore.setState({}, true), []);
}

interface PickTool {
  hint: string;
  onPick(hit: Hit): void;
  onCancel(): void;
}

export const usePickStore = create<{ tool?: PickTool }>(() => ({}));

/** While `hint` is given, a click on the ship goes to `onPick` instead of reading the exposure there. */
export function usePickTool(
  hint: string | undefined,
  onPick: (hit: Hit) => void,
  onCancel: () => void,
): void {
  const pick = useEffectEvent(onPick);
  const cancel = useEffectEvent(onCancel);
  useEffect(() => {
    if (hint === undefined) return;
    const onKey = (event: KeyboardEvent) => event.key === "Escape" && cancel();
    usePickStore.setState({ tool: { hint, onPick: (hit) => pick(hit), onCancel: () => cancel() } });
    addEventListener("keydown", onKey);
    return () => {
      usePickStore.setState({ tool: undefined });
      removeEventListener("keydown", onKey);
    };
  }, [hint]);
}
