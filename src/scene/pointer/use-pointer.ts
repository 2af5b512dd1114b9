import { useEffect, useEffectEvent, useRef } from "react";
import { Vector2 } from "three";
import type { Vec3 } from "../../geometry/frame.ts";
import type { Antenna } from "../../site/antenna.ts";
import { landingsFrom } from "../../site/mounting.ts";
import { hitsAlong, pixelOf, rayThrough, type Stage } from "../stage.ts";
import { levelUnder, surfacesOf, type Surface } from "../surfaces.ts";
import type { ViewProps } from "../view-props.ts";
import { draggedOnModel, draggedTo } from "./drag-path.ts";
import { antennaAt, placeAt } from "./picking.ts";

/** How far a click may wander, and how near a small radome it must be. */
const slackPx = ({ pointerType }: PointerEvent): number => (pointerType === "touch" ? 14 : 5);

interface Press {
  pointerId: number;
  from: Vector2;
  moved: boolean;
  /** The antenna as it was when pressed, how far it was from the pointer, and where it has got to. */
  held?: { antenna: Antenna; grip: Vector2; position: Vec3 };
}

/** Clicks on the ship, and clicks and drags on antennas and their labels. The camera gets the rest. */
export function usePointer(stage: Stage, surfaces: Surface[], props: ViewProps): void {
  const { site, isolatedDeckId } = props;
  const press = useRef<Press>(undefined);

  const pixelUnder = ({ clientX, clientY }: PointerEvent): Vector2 => {
    const { left, top } = stage.surface.current!.getBoundingClientRect();
    return new Vector2(clientX - left, clientY - top);
  };

  const antennaUnder = (event: PointerEvent): Antenna | undefined => {
    const id = (event.target as Element).closest("[data-antenna-id]")?.getAttribute("data-antenna-id");
    const labelled = site.antennas.find((antenna) => antenna.id === id);
    return labelled ?? antennaAt(stage, site.antennas, pixelUnder(event), slackPx(event));
  };

  const cancel = () => {
    const { held, moved } = press.current ?? {};
    press.current = undefined;
    if (held && moved) props.onMoveAntenna?.(held.antenna.id, held.antenna.position, true);
  };

  const down = (event: PointerEvent) => {
    if (!event.isPrimary || event.button !== 0) return cancel();
    const from = pixelUnder(event);
    const antenna = antennaUnder(event);
    const grip = antenna && pixelOf(stage, antenna.position)?.sub(from);
    const held = antenna && grip && { antenna, grip, position: antenna.position };
    press.current = { pointerId: event.pointerId, from, moved: false, held };
    if (!held || !props.onMoveAntenna) return;
    event.stopPropagation();
    stage.surface.current!.setPointerCapture(event.pointerId);
  };

  const move = (event: PointerEvent) => {
    const pressed = press.current;
    if (pressed?.pointerId !== event.pointerId) {
      if (event.buttons === 0)
        stage.surface.current!.toggleAttribute("data-over-antenna", !!antennaUnder(event));
      return;
    }
    const { held } = pressed;
    const pixel = pixelUnder(event);
    if (!pressed.moved && pixel.distanceTo(pressed.from) <= slackPx(event)) return;
    const begins = !pressed.moved;
    pressed.moved = true;
    if (!held || !props.onMoveAntenna) return;
    if (begins) props.onSelectAntenna?.(held.antenna.id);
    const ray = rayThrough(stage, pixel.add(held.grip));
    const start = held.antenna.position;
    const footZ = site.model && levelUnder(surfaces, start, site.model);
    const position =
      footZ === undefined
        ? draggedTo(surfacesOf(landingsFrom(site.vessel, start)), start, held.position, ray)
        : draggedOnModel(start[2] - footZ, held.position, ray, (sight) => hitsAlong(stage, sight));
    if (position.every((value, axis) => value === held.position[axis])) return;
    held.position = position;
    props.onMoveAntenna(held.antenna.id, position, false);
  };

  const up = (event: PointerEvent) => {
    if (press.current?.pointerId !== event.pointerId) return;
    const { held, moved, from } = press.current;
    press.current = undefined;
    if (held && moved) props.onMoveAntenna?.(held.antenna.id, held.position, true);
    else if (held && props.onSelectAntenna) props.onSelectAntenna(held.antenna.id);
    else if (!moved) {
      const hit = placeAt(stage, site.vessel.decks, from, isolatedDeckId);
      if (hit) props.onPick?.(hit);
    }
  };

  const onPointer = useEffectEvent((event: PointerEvent) => {
    if (event.type === "pointerdown") down(event);
    else if (event.type === "pointermove") move(event);
    else if (event.type === "pointerup") up(event);
    else cancel();
  });
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    if (event.key !== "Escape" || !press.current?.held) return;
    event.stopPropagation();
    cancel();
  });

  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"] as const) {
      stage.surface.current?.addEventListener(type, (event) => onPointer(event), options);
    }
    window.addEventListener("keydown", (event) => onKey(event), options);
    return () => listening.abort();
  }, [stage]);
}
