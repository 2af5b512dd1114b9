import { useFrame, useThree } from "@react-three/fiber";
import { createContext, use, useEffect, useRef, useState, type ReactNode, type RefObject } from "react";
import { Quaternion, Vector3, type Group } from "three";
import type { Vec3 } from "../geometry/frame.ts";
import type { Motion } from "../site/site.ts";
import { tiltOf } from "./axes.ts";
import { useNewShadows } from "./sun.tsx";
import type { ViewProps } from "./view-props.ts";

/** Illustrative periods, unequal so that every mix of roll and pitch comes round. */
const ROLL_PERIOD_S = 8;
const PITCH_PERIOD_S = 5.3;

/** The turn that undoes the ship's roll and pitch. It is changed in place on each frame. */
export const Levelling = createContext(new Quaternion());

interface ShipFrameProps {
  attitude: ViewProps["attitude"];
  motion: Motion;
  pivot: Vec3;
  frame: RefObject<Group | null>;
  children: ReactNode;
}

/** Holds everything that is given in ship coordinates, and rolls and pitches it about `pivot`. */
export function ShipFrame({ attitude, motion, pivot, frame, children }: ShipFrameProps) {
  const [levelling] = useState(() => new Quaternion());
  const invalidate = useThree((state) => state.invalidate);
  useEffect(() => invalidate(), [invalidate, attitude, motion]);
  const drawShadowsAgain = useNewShadows();

  // The negative priority puts this ahead of everything that follows the ship.
  useFrame(() => {
    const ship = frame.current;
    if (!ship) return;
    if (attitude === "moving") {
      const swing = (periodS: number) => Math.sin((2 * Math.PI * performance.now()) / 1000 / periodS);
      ship.quaternion.copy(
        tiltOf(motion.rollDeg * swing(ROLL_PERIOD_S), motion.pitchDeg * swing(PITCH_PERIOD_S)),
      );
      if (motion.rollDeg + motion.pitchDeg > 0) invalidate();
    } else {
      ship.quaternion.copy(tiltOf(attitude?.rollDeg ?? 0, attitude?.pitchDeg ?? 0));
    }
    ship.position.set(...pivot).sub(new Vector3(...pivot).applyQuaternion(ship.quaternion));
    ship.updateWorldMatrix(true, true);
    const next = ship.quaternion.clone().invert();
    if (!next.equals(levelling)) drawShadowsAgain();
    levelling.copy(next);
  }, -1);

  return (
    <group ref={frame}>
      <Levelling value={levelling}>{children}</Levelling>
    </group>
  );
}

/** Rides with the ship but stays level, as a stabilised pedestal does. */
export function Stabilised({ children }: { children: ReactNode }) {
  const levelling = use(Levelling);
  const group = useRef<Group>(null);
  useFrame(() => group.current?.quaternion.copy(levelling));
  return <group ref={group}>{children}</group>;
}
