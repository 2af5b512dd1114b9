import { useEffect, useEffectEvent, useState } from "react";
import type { Pose } from "../../../../training/walk-start.ts";
import { stride } from "../../../../training/walking.ts";
import { clamp, toDeg, wrapDeg } from "../../../../geometry/frame.ts";
import type { Polygon } from "../../../../geometry/polygon.ts";

export type Move = "forward" | "back" | "step-left" | "step-right" | "turn-left" | "turn-right" | "hurry";

const SPEED_M_PER_S = 2;
const RUN_FACTOR = 3;
const TURN_DEG_PER_S = 70;
const MOST_TILT_DEG = 75;
/** After a stall, the walker does not jump ahead. */
const LONGEST_FRAME_S = 0.3;
/** What a press is worth at once, so that the shortest tap moves. */
const TAP_S = 0.06;

function advance(floor: Polygon[], pose: Pose, moves: Move[], seconds: number): Pose {
  const net = (plus: Move, minus: Move) => Number(moves.includes(plus)) - Number(moves.includes(minus));
  const [ahead, aside] = [net("forward", "back"), net("step-right", "step-left")];
  const bearingDeg = wrapDeg(pose.bearingDeg + net("turn-right", "turn-left") * TURN_DEG_PER_S * seconds);
  const metres = ahead || aside ? SPEED_M_PER_S * seconds * (moves.includes("hurry") ? RUN_FACTOR : 1) : 0;
  return {
    ...pose,
    bearingDeg,
    at: stride(floor, pose.at, bearingDeg + toDeg(Math.atan2(aside, ahead)), metres),
  };
}

/** A walker who moves while keys or buttons are held, and asks for no frames otherwise. */
export function useWalker(floor: Polygon[], start: Pose) {
  const [pose, setPose] = useState<Pose>(start);
  const [held, setHeld] = useState<Record<string, Move>>({});
  const [startedAt, setStartedAt] = useState(start);
  if (startedAt !== start) {
    setStartedAt(start);
    setPose(start);
  }
  const moves = Object.values(held);
  const moving = moves.some((move) => move !== "hurry");
  const step = (made: Move[], seconds: number) => setPose((last) => advance(floor, last, made, seconds));
  const release = (holder: string) =>
    setHeld((last) =>
      holder in last ? Object.fromEntries(Object.entries(last).filter(([key]) => key !== holder)) : last,
    );

  const onFrame = useEffectEvent((seconds: number) => step(moves, seconds));
  useEffect(() => {
    if (!moving) return undefined;
    let lastMs = performance.now();
    let frame = requestAnimationFrame(function tick() {
      const nowMs = performance.now();
      onFrame(Math.min(LONGEST_FRAME_S, (nowMs - lastMs) / 1000));
      lastMs = nowMs;
      frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [moving]);

  const onKeyUp = useEffectEvent(({ code }: KeyboardEvent) => release(code));
  useEffect(() => {
    const stop = new AbortController();
    window.addEventListener("keyup", (event) => onKeyUp(event), { capture: true, signal: stop.signal });
    window.addEventListener("blur", () => setHeld({}), { signal: stop.signal });
    return () => stop.abort();
  }, []);

  return {
    pose,
    step,
    release,
    /** `holder` is a key's code, which lets go when the key does, or any other name. */
    hold(holder: string, move: Move) {
      if (holder in held) return;
      setHeld((last) => ({ ...last, [holder]: move }));
      step([move], TAP_S);
    },
    look(turnDeg: number, tiltDeg: number) {
      setPose((last) => ({
        at: last.at,
        bearingDeg: wrapDeg(last.bearingDeg + turnDeg),
        tiltDeg: clamp(last.tiltDeg + tiltDeg, -MOST_TILT_DEG, MOST_TILT_DEG),
      }));
    },
    restart: () => setPose(start),
  };
}

export type Walker = ReturnType<typeof useWalker>;
