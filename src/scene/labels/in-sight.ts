import { Vector3 } from "three";
import type { Vec3 } from "../../geometry/frame.ts";
import { toThree } from "../axes.ts";
import { hitsAlong, isMesh, rayThrough, shipOf, worldOf, type Stage } from "../stage.ts";

/** What is this near to a subject does not hide it: the deck that it lies on, or the mast that it is fixed to. */
const SLACK_M = 0.8;

/** Rays are slow, so answers are kept until the camera, the lean or the ship changes. */
const answers = new WeakMap<Stage, { state: string; hidden: Map<string, boolean> }>();

/** Returns a test of whether the ship hides a point on it, moved by an offset that stays level, from the camera. */
export function hiddenTest(stage: Stage): (at: Vec3, levelOffset?: Vec3, radiusM?: number) => boolean {
  const shapes: number[] = [];
  stage.solids.current?.traverseVisible((each) => isMesh(each) && shapes.push(each.geometry.id));
  const { camera } = stage.rig;
  const state = [
    camera.id,
    camera.matrixWorld.elements,
    stage.ship.current?.matrixWorld.elements,
    shapes,
  ].join();
  if (answers.get(stage)?.state !== state) answers.set(stage, { state, hidden: new Map() });
  const { hidden } = answers.get(stage)!;
  return (at, levelOffset = [0, 0, 0], radiusM = 0) => {
    const key = [at, levelOffset].join();
    if (!hidden.has(key)) {
      const world = worldOf(stage, at).add(toThree(levelOffset));
      const ray = rayThrough(stage, stage.rig.toScreen(world)!);
      const rangeM = ray.origin.distanceTo(shipOf(stage, world)) - radiusM - SLACK_M;
      const [nearest = new Vector3(Infinity)] = hitsAlong(stage, ray);
      hidden.set(key, nearest.distanceTo(ray.origin) < rangeM);
    }
    return hidden.get(key)!;
  };
}
