import { useEffect, useMemo, useRef, useState } from "react";
import type { Picture, Subject } from "../../../training/briefing/step.ts";
import { zoneColours } from "../../../training/rules/place-rules.ts";
import { OVER_LIMIT, type Text } from "../../../training/text.ts";
import { Both } from "../../../widgets/both.tsx";
import { TIERS, type Tier } from "../../../rf/limits.ts";
import { ZoneSwatch } from "../../../widgets/plan/level-key.tsx";
import { ShipView } from "../../../scene/ship-view.tsx";
import type { ViewHandle, ViewProps } from "../../../scene/view-props.ts";
import type { Motion } from "../../../site/site.ts";
import { Guard } from "../../shared/ui/guard.tsx";
import { Guides } from "./guides.tsx";
import { leaning, poseFor, sceneryOf } from "./scenery.ts";
import { StepPlan } from "./step-plan.tsx";

/** Under reduced motion a rolling ship is held at its full roll. */
function attitudeOf({ attitude }: Picture, { rollDeg }: Motion): ViewProps["attitude"] {
  const still = attitude === "moving" && matchMedia("(prefers-reduced-motion: reduce)").matches;
  return still ? { rollDeg, pitchDeg: 0 } : attitude;
}

const keyOf = (rows: { tier: Tier; text: Text }[]) =>
  rows.length > 0 && (
    <ul className="brief-key" data-covers-view>
      {rows.map(({ tier, text }) => (
        <li key={tier}>
          <ZoneSwatch tier={tier} />
          <span>
            <Both message={text} />
          </span>
        </li>
      ))}
    </ul>
  );

const BEAM_KEY = keyOf(TIERS.map((tier) => ({ tier, text: OVER_LIMIT[tier] })));

/** The ship as a step shows it: in 3D, or as a plan where there is no WebGL. */
export function StepPicture({ subject, picture }: { subject: Subject; picture: Picture }) {
  const [flat, setFlat] = useState(false);
  const box = useRef<HTMLDivElement>(null);
  const tagBox = useRef<HTMLDivElement>(null);
  const view = useRef<ViewHandle>(null);
  const scenery = useMemo(() => sceneryOf(subject, picture), [subject, picture]);
  const { zones, beams, swept } = scenery.layers;
  const legend = beams || swept ? BEAM_KEY : zones && !picture.signLevel && keyOf(zoneColours(subject.plan.zones, subject.site));

  // An observer reports at once, and again when full screen or a turned tablet changes the picture's shape.
  useEffect(() => {
    const { camera, frame } = picture;
    const observer = new ResizeObserver(([entry]) => {
      const { width, height } = entry!.contentRect;
      if (width === 0 || height === 0) return;
      const pose = camera ?? (frame && poseFor(leaning(frame, picture, subject.site), width / height));
      if (pose) view.current?.setPose(pose, true);
      else view.current?.flyTo();
    });
    observer.observe(box.current!);
    return () => observer.disconnect();
  }, [picture, subject.site]);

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
                <Both message={text} />
              </span>
            ))}
          </div>
        </Guard>
      )}
    </div>
  );
}
