import type { Measure } from "../../drawing/fit-text.ts";
import { FACE_WIDTH, signFigure, type SignFace } from "../../drawing/sign-face.ts";
import { RF_SYMBOL } from "../../drawing/sign-symbols.ts";
import { signName } from "../../marking/describe.ts";
import type { SignLevel } from "../../site/marking.ts";
import { useSpeaker } from "../both.tsx";
import { fontOf } from "../figure-canvas.ts";
import { FigureSvg } from "../figure-svg.tsx";
import { useFontsLoaded } from "../use-fonts-loaded.ts";

let ruler: CanvasRenderingContext2D | undefined;

/** In the system's font, or in a script font once that has loaded: see `useFontsLoaded`. */
export const measureOnScreen: Measure = (text, bold) => {
  ruler ??= document.createElement("canvas").getContext("2d")!;
  ruler.font = fontOf({ size: 100, bold });
  return ruler.measureText(text).width / 100;
};

export const RfSymbol = () => <FigureSvg figure={RF_SYMBOL} />;

interface Props {
  level: SignLevel;
  className: string;
  height: number;
  lay: (face: SignFace) => void;
}

export const SignSvg = ({ level, className, height, lay }: Props) => (
  <svg
    key={useFontsLoaded()}
    className={className}
    viewBox={`0 0 ${FACE_WIDTH} ${height}`}
    style={{ font: fontOf({ size: 16 }), textRendering: "geometricPrecision" }}
    aria-label={signName(level)}
  >
    <FigureSvg figure={signFigure(height, measureOnScreen, lay, useSpeaker())} />
  </svg>
);

/** The top of a sign, by which it is known from afar. */
export const SignHead = ({ level }: { level: SignLevel }) => (
  <SignSvg level={level} className="sign-head" height={438} lay={(face) => face.mainParts(level)} />
);
