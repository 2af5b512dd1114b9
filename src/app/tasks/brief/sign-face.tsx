import type { Subject } from "../../../training/briefing/step.ts";
import { SIGN_LOOKS } from "../../../marking/describe.ts";
import type { PlannedSign } from "../../../marking/sign-plan.ts";
import { ALERT_SYMBOL, RF_SYMBOL } from "../../../export/signs/symbols.ts";
import { contactOf, HAZARD_NAME, IMPLANT_CAUTION, signWording } from "../../../export/signs/wording.ts";
import { RfSymbol } from "../../../widgets/marking/sign-head.tsx";
import "./sign-face.css";

/** A sign with the words, symbols and layout of the printed one. */
export function SignFace({ sign, subject: { site, plan } }: { sign: PlannedSign; subject: Subject }) {
  const { word, colour, ink } = SIGN_LOOKS[sign.level];
  const { headline, hazard, actions, source } = signWording(sign, site, plan.zones);
  const rows = { Implants: IMPLANT_CAUTION, Source: source, Contact: contactOf(site) };
  return (
    <div className="brief-sign">
      <figure className="sign-face" aria-label={`${word} sign`}>
        <p className="sign-word" data-level={sign.level} style={{ background: colour, color: ink }}>
          {sign.level !== "notice" && (
            <svg viewBox={`0 0 100 ${ALERT_SYMBOL.height}`} aria-hidden>
              <path d={ALERT_SYMBOL.path} fill={ink} fillRule="evenodd" />
            </svg>
          )}
          {word}
        </p>
        <svg viewBox={`0 0 100 ${RF_SYMBOL.height}`} strokeLinecap="round" aria-hidden>
          <RfSymbol />
        </svg>
        <strong>{HAZARD_NAME}</strong>
        <p className="sign-headline">{headline}</p>
        <p>{hazard}</p>
        <ul>
          {actions.map((action) => (
            <li key={action}>{action}</li>
          ))}
        </ul>
        <dl>
          {Object.entries(rows).map(([name, text]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{text}</dd>
            </div>
          ))}
        </dl>
      </figure>
    </div>
  );
}
