import { invalidate, useFrame } from "@react-three/fiber";
import { useEffect, useRef, type RefObject } from "react";
import { Quaternion, Vector3, type Group } from "three";
import type { Picture } from "../../../training/briefing/step.ts";
import { clamp, type Vec3 } from "../../../geometry/frame.ts";
import { PERSON_HEIGHT_M } from "../../../site/site.ts";
import { Ladder } from "./ladder.tsx";

const MOST_DASHES = 24;
const SHORTEST_DASH_M = 0.8;
const unpickable = () => {};

const SIDES = ["above", "below", "beside", "before"];

const meet = (a: DOMRect, b: DOMRect): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** Turns each tag to a side where it is whole and covers nothing. With no such side it is hidden. */
function arrange(tags: HTMLElement[], picture: HTMLElement, person?: [head: Vector3, feet: Vector3]): void {
  const frame = picture.getBoundingClientRect();
  const taken = [...picture.querySelectorAll(".brief-key")].map((key) => key.getBoundingClientRect());
  if (person) {
    const [head, feet] = person;
    const height = ((head.y - feet.y) / 2) * frame.height;
    const x = frame.left + ((1 + (head.x + feet.x) / 2) / 2) * frame.width;
    taken.push(new DOMRect(x - height / 8, frame.top + ((1 - head.y) / 2) * frame.height, height / 4, height));
  }
  for (const tag of tags) {
    const fits = [tag.dataset.side, ...SIDES].some((side) => {
      tag.dataset.side = side;
      const box = tag.getBoundingClientRect();
      const whole =
        box.left >= frame.left && box.right <= frame.right && box.top >= frame.top && box.bottom <= frame.bottom;
      return whole && !taken.some((other) => meet(box, other));
    });
    if (fits) taken.push(tag.getBoundingClientRect());
    else tag.style.visibility = "hidden";
  }
}

/** Draws a picture's dashed line and ladder in the scene, and keeps the children of `tagBox` over the places they name. */
export function Guides({ picture, tagBox }: { picture: Picture; tagBox: RefObject<HTMLElement | null> }) {
  const ship = useRef<Group>(null);
  useEffect(() => invalidate(), [picture]);
  useFrame(({ camera }) => {
    const box = tagBox.current;
    if (!ship.current || !box) return;
    const seen = (at: Vec3) => ship.current!.localToWorld(new Vector3(...at)).project(camera);
    const tags = [...box.children] as HTMLElement[];
    for (const [i, { at, side }] of (picture.tags ?? []).entries()) {
      const point = seen(at);
      const place = `left: ${50 + 50 * point.x}%; top: ${50 - 50 * point.y}%; visibility: visible`;
      tags[i]?.setAttribute("style", Math.abs(point.z) > 1 ? "" : place);
      tags[i]?.setAttribute("data-side", side);
    }
    const { person: feet } = picture;
    arrange(tags, box.parentElement!, feet && [seen([feet[0], feet[1], feet[2] + PERSON_HEIGHT_M]), seen(feet)]);
  });

  function dashes([start, end]: NonNullable<Picture["dashedLine"]>) {
    const [from, to] = [new Vector3(...start), new Vector3(...end)];
    const count = clamp(Math.round(from.distanceTo(to) / SHORTEST_DASH_M), 1, MOST_DASHES);
    const pitchM = from.distanceTo(to) / count;
    const turn = new Quaternion().setFromUnitVectors(new Vector3(1, 0, 0), to.clone().sub(from).normalize());
    return Array.from({ length: count }, (_, i) => (
      <mesh
        key={i}
        position={from.clone().lerp(to, (i + 0.5) / count)}
        quaternion={turn}
        renderOrder={1e6}
        raycast={unpickable}
      >
        <boxGeometry args={[0.6 * pitchM, 0.1 * pitchM, 0.1 * pitchM]} />
        <meshBasicMaterial color="#12293d" depthTest={false} transparent />
      </mesh>
    ));
  }
  return <group ref={ship}>{picture.dashedLine && dashes(picture.dashedLine)}{picture.ladder && <Ladder ends={picture.ladder} facingDeg={picture.frame?.from.azimuthDeg ?? 90} />}</group>;
}
