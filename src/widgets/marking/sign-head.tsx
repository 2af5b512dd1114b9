import { SIGN_LOOKS } from "../../marking/describe.ts";
import { ALERT_SYMBOL, RF_SYMBOL, SYMBOL_YELLOW } from "../../export/signs/symbols.ts";
import type { SignLevel } from "../../site/marking.ts";

export function RfSymbol() {
  return (
    <g stroke="#000" strokeLinejoin="round">
      <path d={RF_SYMBOL.triangle} fill={SYMBOL_YELLOW} strokeWidth={RF_SYMBOL.triangleStroke} />
      <path d={RF_SYMBOL.mast} stroke="none" />
      <path d={RF_SYMBOL.waves} fill="none" strokeWidth={RF_SYMBOL.waveStroke} />
    </g>
  );
}

/** The top of a sign, by which it is known from afar: its signal word and the RF symbol. */
export function SignHead({ level }: { level: SignLevel }) {
  const { word, colour, ink } = SIGN_LOOKS[level];
  const alert = level !== "notice";
  return (
    <svg className="sign-head" viewBox="0 0 200 160" aria-label={`${word} sign`}>
      <rect x={1} y={1} width={198} height={158} fill="#fff" />
      <rect x={1} y={1} width={198} height={48} fill={colour} />
      <rect x={1} y={1} width={198} height={158} fill="none" stroke="#000" strokeWidth={2} />
      {alert && <path d={ALERT_SYMBOL.path} fillRule="evenodd" transform="translate(9 11) scale(.3)" />}
      <text
        x={alert ? 118 : 100}
        y={35}
        fill={ink}
        fontSize={27}
        fontWeight={800}
        fontStyle={alert ? undefined : "italic"}
        textAnchor="middle"
      >
        {word}
      </text>
      <g transform="translate(50 60)">
        <RfSymbol />
      </g>
    </svg>
  );
}
