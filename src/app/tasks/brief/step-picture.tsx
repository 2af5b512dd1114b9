import { useEffect, useMemo, useRef, useState } from "react";
import type { Picture, Subject } from "../../../training/briefing/step.ts";
import { HAZARD_LOOKS } from "../../../exposure/hazard-state.ts";
import { TIERS } from "../../../rf/limits.ts";
import { SWATCH, swatchPath } from "../../../widgets/swatch.ts";
import { ShipView } from "../../../scene/ship-view.tsx";
import type { ViewHandle, ViewProps } from "../../../scene/view-props.ts";
import type { Motion } from "../../../site/site.ts";
import { Guard } from "../../shared/ui/guard.tsx";
import { Guides } from "./guides.tsx";
import { poseFor, sceneryOf } from "./scenery.ts";
import { StepPlan } from "./step-plan.tsx";

/** Under reduced motion the ship is held at its full roll, with the side under the beam raised. */
function attitudeOf({ attitude, aim }: Picture, { rollDeg }: Motion): ViewProps["attitude"] {
  if (attitude !== "moving" || !matchMedia("(prefers-reduced-motion: reduce)").matches) return attitude;
  return { rollDeg: aim && aim.azimuthDeg < 180 ? -rollDeg : rollDeg, pitchDeg: 0 };
}

const KEY = (
  <ul className="brief-key" data-covers-view>
    {TIERS.map((tier) => (
      <li key={tier}>
        <svg {...SWATCH} viewBox={`0 0 ${SWATCH.width} ${SWATCH.height}`} aria-hidden>
          <rect {...SWATCH} fill={HAZARD_LOOKS[tier].colour} />
          <path d={swatchPath(tier)} fill="none" stroke={HAZARD_LOOKS[tier].ink} strokeWidth={1.4} />
        </svg>
        {HAZARD_LOOKS[tier].label}
      </li>
    ))}
  </ul>
);

/** The ship as a step shows it: in 3D, or as a plan where there is no WebGL. */
export function StepPicture({ subject, picture }: { subject: Subject; picture: Picture }) {
  const [flat, setFlat] = useState(false);
  const box = useRef<HTMLDivElement>(null);
  const tagBox = useRef<HTMLDivElement>(null);
  const view = useRef<ViewHandle>(null);
  const scenery = useMemo(() => sceneryOf(subject, picture), [subject, picture]);
  const { zones, beams, swept } = scenery.layers;
  const legend = beams || swept || (zones && subject.plan.zones.length > 0) ? KEY : false;

  // An observer reports at once, and again when full screen or a turned tablet changes the picture's shape.
  useEffect(() => {
    const { camera, frame } = picture;
    const observer = new ResizeObserver(([entry]) => {
      const { width, height } = entry!.contentRect;
      if (width === 0 || height === 0) return;
      const pose = camera ?? (frame && poseFor(frame, width / height));
      if (pose) view.current?.setPose(pose, true);
      else view.current?.flyTo();
    });
    observer.observe(box.current!);
    return () => observer.disconnect();
  }, [picture]);

  return (
    <div ref={box} className={scenery.layers.labels ? "brief-picture" : "brief-picture unlabelled"}>
      {flat ? (
        <>
          <StepPlan scenery={scenery} picture={picture} />
          {legend}
        </>
      ) : (
        <Guard onError={() => setFlat(true)}>
          <ShipView
            ref={view}
            {...scenery}
            legend={legend}
            attitude={attitudeOf(picture, subject.site.motion)}
            onUnavailable={() => setFlat(true)}
          >
            <Guides picture={picture} tagBox={tagBox} />
          </ShipView>
          <div ref={tagBox} className="brief-tags">
            {picture.tags?.map(({ text, side }, i) => (
              <span key={i} data-side={side}>
                {text}
              </span>
            ))}
          </div>
        </Guard>
      )}
    </div>
  );
}
