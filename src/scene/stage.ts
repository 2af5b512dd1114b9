import type { RefObject } from "react";
import { Matrix4, Mesh, Raycaster, Vector2, Vector3, type Group, type Object3D, type Ray } from "three";
import type { Vec3 } from "../geometry/frame.ts";
import { toThree } from "./axes.ts";
import type { CameraRig } from "./camera/camera-rig.ts";

/** What the parts of the view share that changes between React's renders. */
export interface Stage {
  rig: CameraRig;
  /** The element that holds the canvas and the labels, and takes the pointer. */
  surface: RefObject<HTMLDivElement | null>;
  /** The ship's frame, as it is rolled and pitched. */
  ship: RefObject<Group | null>;
  /** What can be clicked on and can block the view. */
  solids: RefObject<Group | null>;
}

const shipToWorld = ({ ship }: Stage): Matrix4 => ship.current?.matrixWorld ?? new Matrix4();

/** A point on the ship, in three.js axes. */
export const worldOf = (stage: Stage, at: Vec3): Vector3 =>
  new Vector3(...at).applyMatrix4(shipToWorld(stage));

/** A point in three.js axes, on the ship. */
export const shipOf = (stage: Stage, world: Vector3): Vector3 =>
  world.clone().applyMatrix4(shipToWorld(stage).clone().invert());

export const isMesh = (object: Object3D): object is Mesh => object instanceof Mesh;

/** The pixel of a point on the ship, moved by an offset that stays level as the ship rolls. */
export const pixelOf = (stage: Stage, at: Vec3, levelOffset: Vec3 = [0, 0, 0]): Vector2 | undefined =>
  stage.rig.toScreen(worldOf(stage, at).add(toThree(levelOffset)));

/** The line of sight through a pixel, in ship coordinates. */
export function rayThrough(stage: Stage, pixel: Vector2): Ray {
  const { size, camera } = stage.rig;
  const caster = new Raycaster();
  caster.setFromCamera(new Vector2((2 * pixel.x) / size.x - 1, 1 - (2 * pixel.y) / size.y), camera);
  return caster.ray.applyMatrix4(shipToWorld(stage).clone().invert());
}

/** Where a ray meets the visible ship, nearest first. Both are in ship coordinates. */
export function hitsAlong(stage: Stage, ray: Ray): Vector3[] {
  const meshes: Object3D[] = [];
  stage.solids.current?.traverseVisible((object) => {
    if (isMesh(object)) meshes.push(object);
  });
  const caster = new Raycaster();
  caster.camera = stage.rig.camera;
  caster.ray.copy(ray).applyMatrix4(shipToWorld(stage));
  return caster.intersectObjects(meshes, false).map(({ distance }) => ray.at(distance, new Vector3()));
}
