import { MOUSE, OrthographicCamera, PerspectiveCamera, TOUCH, Vector2, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import type { Vec3 } from "../../geometry/frame.ts";
import { fromThree, toThree } from "../axes.ts";
import type { CameraPose, Projection } from "../view-props.ts";
import { FIELD_OF_VIEW_DEG, HALF_VIEW, poseAt, poseFor, VIEW_FROM, type Subject } from "./framing.ts";

const FLIGHT_MS = 650;
const KEY_TURN_RAD = Math.PI / 24;
const KEY_PAN_PX = 40;
const KEY_ZOOM = 0.8;
const ARROWS: Record<string, [right: number, up: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/**
 * The user always steers the perspective camera. The orthographic one follows it, showing the same
 * height of scene at the target, so that one pose serves every projection.
 */
export class CameraRig {
  readonly size = new Vector2(1, 1);
  projection: Projection = "perspective";
  readonly #perspective = new PerspectiveCamera(FIELD_OF_VIEW_DEG);
  readonly #flat = new OrthographicCamera();
  readonly #controls = new OrbitControls(this.#perspective);
  #lengthM = 100;
  #flight: { from: CameraPose; to: CameraPose; startMs: number } | undefined;
  #redraw = () => {};
  /** What is kept in view as the size changes, until the camera is moved. */
  #framed: Subject | undefined;

  constructor() {
    Object.assign(this.#controls, { zoomToCursor: true, minDistance: 2, maxPolarAngle: Math.PI / 2 });
    this.#controls.addEventListener("change", () => this.#redraw());
    this.#controls.addEventListener("start", () => {
      this.#flight = undefined;
      this.#framed = undefined;
    });
  }

  get camera(): PerspectiveCamera | OrthographicCamera {
    return this.projection === "perspective" ? this.#perspective : this.#flat;
  }

  get pose(): CameraPose {
    return { position: fromThree(this.#perspective.position), target: fromThree(this.#controls.target) };
  }

  /** False once the camera has been steered or sent somewhere. */
  get isFramed(): boolean {
    return !!this.#framed;
  }

  /** At the target; everywhere, in plan and profile. */
  get metresPerPixel(): number {
    return (2 * HALF_VIEW * this.#controls.getDistance()) / this.size.y;
  }

  /** Takes mouse and touch from an element until the returned function is called. */
  connect(element: HTMLElement, redraw: () => void): () => void {
    this.#redraw = redraw;
    this.#controls.connect(element);
    return () => this.#controls.disconnect();
  }

  configure(projection: Projection, lengthM: number): void {
    const turns = projection === "perspective";
    this.projection = projection;
    this.#lengthM = lengthM;

    this.#controls.enableRotate = turns;
    this.#controls.maxDistance = 15 * lengthM + 500;
    this.#controls.mouseButtons.LEFT = turns ? MOUSE.ROTATE : MOUSE.PAN;
    this.#controls.touches.ONE = turns ? TOUCH.ROTATE : TOUCH.PAN;
    this.#redraw();
  }

  /** In plan and profile only the pose's target and distance count. */
  moveTo(pose: CameraPose, animate: boolean): void {
    const distanceM = new Vector3(...pose.position).distanceTo(new Vector3(...pose.target));
    const to =
      this.projection === "perspective" ? pose : poseAt(pose.target, VIEW_FROM[this.projection], distanceM);
    const flies = animate && !matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.#flight = flies ? { from: this.pose, to, startMs: performance.now() } : undefined;
    if (!flies) this.#place(toThree(to.position), toThree(to.target));
    this.#framed = undefined;
    this.#redraw();
  }

  frame(subject: Subject, animate: boolean): void {
    this.moveTo(poseFor(subject, this.projection, this.size.x / this.size.y), animate);
    this.#framed = subject;
  }

  /** Whatever is framed stays wholly in view. */
  lookFrom(from: Vec3): void {
    if (this.#framed) return this.frame({ ...this.#framed, sides: [{ from, costFactor: 1 }] }, true);
    this.moveTo(poseAt(this.pose.target, from, this.#controls.getDistance()), true);
  }

  resize(widthPx: number, heightPx: number): void {
    if (widthPx < 1 || heightPx < 1 || (widthPx === this.size.x && heightPx === this.size.y)) return;
    this.size.set(widthPx, heightPx);
    if (this.#framed) this.frame(this.#framed, !!this.#flight);
  }

  /** Arrows turn the view, or move it with Shift or when it cannot turn; + and − zoom. False for other keys. */
  press(key: string, shift: boolean): boolean {
    const arrow = ARROWS[key];
    if (arrow && (shift || this.projection !== "perspective")) {
      this.#controls.pan(-arrow[0] * KEY_PAN_PX, arrow[1] * KEY_PAN_PX);
    } else if (arrow) {
      this.#controls.rotateLeft(-arrow[0] * KEY_TURN_RAD);
      this.#controls.rotateUp(arrow[1] * KEY_TURN_RAD);
    } else if (key === "+" || key === "=") this.#controls.dollyIn(KEY_ZOOM);
    else if (key === "-") this.#controls.dollyOut(KEY_ZOOM);
    else return false;
    this.#flight = undefined;
    this.#framed = undefined;
    return true;
  }

  /** Advances any flight and brings both cameras up to date. Called before each frame. */
  update(): void {
    if (this.#flight) {
      const { from, to, startMs } = this.#flight;
      const done = Math.min(1, (performance.now() - startMs) / FLIGHT_MS);
      const between = (a: Vec3, b: Vec3) => toThree(a).lerp(toThree(b), done * done * (3 - 2 * done));
      this.#place(between(from.position, to.position), between(from.target, to.target));
      if (done === 1) this.#flight = undefined;
      this.#redraw();
    }
    const distanceM = this.#controls.getDistance();
    const aspect = this.size.x / this.size.y;
    const depthM = distanceM + 25 * this.#lengthM;
    Object.assign(this.#perspective, { aspect, near: distanceM / 25, far: depthM });

    const top = HALF_VIEW * distanceM;
    const standOffM = 4 * this.#lengthM + 500;
    Object.assign(this.#flat, {
      top,
      bottom: -top,
      right: top * aspect,
      left: -top * aspect,
      far: 2 * standOffM,
    });
    this.#flat.quaternion.copy(this.#perspective.quaternion);
    this.#flat.position.copy(this.#controls.target);
    this.#flat.translateZ(standOffM);
    this.camera.updateProjectionMatrix();
    this.camera.updateMatrixWorld();
  }

  /** Where a point in three.js axes falls in the view, in CSS pixels. Nowhere, if behind the camera. */
  toScreen(point: Vector3): Vector2 | undefined {
    const { x, y, z } = point.clone().project(this.camera);
    return Math.abs(z) > 1 ? undefined : new Vector2((1 + x) / 2, (1 - y) / 2).multiply(this.size);
  }

  #place(position: Vector3, target: Vector3): void {
    this.#perspective.position.copy(position);
    this.#controls.target.copy(target);
    this.#controls.update();
  }
}
