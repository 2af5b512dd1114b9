import { directionOf, pointingAlong, subtract, toRad, type Pointing } from "../geometry/frame.ts";
import type { CameraRig } from "./camera/camera-rig.ts";
import type { Stage } from "./stage.ts";

const SIDES = [
  { text: "Bow", title: "Look from ahead", azimuthDeg: 0 },
  { text: "Stbd", title: "Look from starboard", azimuthDeg: 90 },
  { text: "Aft", title: "Look from astern", azimuthDeg: 180 },
  { text: "Port", title: "Look from port", azimuthDeg: 270 },
];
const FROM_SIDE_DEG = 12;
const FROM_ABOVE: Pointing = { azimuthDeg: 90, elevationDeg: 89.9 };

const sideOf = ({ pose }: CameraRig): Pointing => pointingAlong(subtract(pose.position, pose.target));

/** Turns the compass under `root` to suit the camera. It is called on each frame, without React. */
export function turnCompass(root: Element | null | undefined, rig: CameraRig): void {
  const bowRad = Math.PI - toRad(sideOf(rig).azimuthDeg);
  root?.querySelector<HTMLElement>(".ship-compass")?.style.setProperty("--bow", `${bowRad.toFixed(3)}rad`);
}

/** Shows which way the ship lies. Each of its words looks from that side, and its middle from above. */
export function Compass({ stage: { rig } }: { stage: Stage }) {
  const lookFrom = (side: Pointing) => rig.lookFrom(directionOf(side));
  return (
    <fieldset className="ship-compass" aria-label="Compass" data-covers-view>
      <button title="Look from above" aria-label="Look from above" onClick={() => lookFrom(FROM_ABOVE)}>
        <svg viewBox="-12 -12 24 24" aria-hidden="true">
          <path d="M0-12Q5-7 5 0V11H-5V0Q-5-7 0-12Z" />
        </svg>
      </button>
      {SIDES.map(({ text, title, azimuthDeg }) => {
        const angle = `calc(var(--bow) + ${azimuthDeg}deg)`;
        return (
          <button
            key={text}
            title={title}
            style={{ translate: `calc(sin(${angle}) * var(--out)) calc(cos(${angle}) * -1 * var(--out))` }}
            onClick={() => lookFrom({ azimuthDeg, elevationDeg: FROM_SIDE_DEG })}
          >
            {text}
          </button>
        );
      })}
    </fieldset>
  );
}
