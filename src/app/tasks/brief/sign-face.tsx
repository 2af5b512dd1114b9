import { contactOf, signWording } from "../../../marking/sign-wording.ts";
import type { PlannedSign } from "../../../marking/sign-plan.ts";
import type { Subject } from "../../../training/briefing/step.ts";
import { SignSvg } from "../../../widgets/marking/sign-head.tsx";
import "./sign-face.css";

/** The sign as it is printed on A4. */
export const SignFace = ({ sign, subject: { site, plan } }: { sign: PlannedSign; subject: Subject }) => (
  <div className="brief-sign">
    <SignSvg
      level={sign.level}
      className="sign-face"
      height={769}
      lay={(face) => face.sign(sign.level, signWording(sign, site, plan.zones), contactOf(site))}
    />
  </div>
);
