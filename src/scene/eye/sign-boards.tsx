import { useMemo } from "react";
import { FACE_WIDTH, signFigure } from "../../drawing/sign-face.ts";
import type { MarkingPlan } from "../../marking/marking-plan.ts";
import { signWording } from "../../marking/sign-wording.ts";
import type { Vec3 } from "../../geometry/frame.ts";
import type { Message } from "../../language/message.ts";
import type { Speaker } from "../../language/speaker.ts";
import type { SignLevel } from "../../site/marking.ts";
import type { Site } from "../../site/site.ts";
import { BARRIER_COLOUR } from "../../widgets/marking/glyph.tsx";
import { useSpeaker } from "../../widgets/both.tsx";
import { paintFigure } from "../../widgets/figure-canvas.ts";
import { measureOnScreen } from "../../widgets/marking/sign-head.tsx";
import { useFontsLoaded } from "../../widgets/use-fonts-loaded.ts";
import { SketchView } from "../paint/sketch-view.tsx";
import { sketchOf } from "../paint/sketch.ts";
import { useDisposal } from "../use-disposal.ts";
import { canvasTexture } from "./canvas-texture.ts";

const [WIDTH_PX, HEIGHT_PX] = [256, 320];
/** Enlarged, to be read from the back of a room, and below the eye, so that they do not block the view. */
const BOARD = { widthM: 0.64, heightM: 0.8, footM: 0.7 };

interface Boards {
  level: SignLevel;
  headline: Message;
  places: Vec3[];
}

function drawBoard(
  context: CanvasRenderingContext2D,
  level: SignLevel,
  headline: Message,
  speaker: Speaker,
): void {
  const scale = WIDTH_PX / FACE_WIDTH;
  const parts = signFigure(
    HEIGHT_PX / scale,
    measureOnScreen,
    (face) => face.mainParts(level, headline),
    speaker,
  );
  paintFigure(context, [{ scale, parts }]);
}

function LikeBoards({ level, headline, places }: Boards) {
  const speaker = useSpeaker();
  const texture = useMemo(
    () => canvasTexture(WIDTH_PX, HEIGHT_PX, (context) => drawBoard(context, level, headline, speaker)),
    [level, headline, speaker],
  );
  useDisposal(texture);
  return places.map(([x, y, z], i) => (
    <sprite
      key={i}
      position={[x, y, z + BOARD.footM + BOARD.heightM / 2]}
      scale={[BOARD.widthM, BOARD.heightM, 1]}
      renderOrder={100}
    >
      <spriteMaterial map={texture} depthWrite alphaTest={0.5} />
    </sprite>
  ));
}

/** The plan's signs on posts, each turned to face the viewer. */
export function SignBoards({ site, plan }: { site: Site; plan: MarkingPlan }) {
  const kinds = useMemo(() => {
    const byWords = new Map<string, Boards>();
    for (const sign of plan.signs) {
      const { level } = sign;
      const { headline } = signWording(sign, site, plan.zones);
      const boards = byWords.get(level + headline.id) ?? { level, headline, places: [] };
      boards.places.push(sign.at);
      byWords.set(level + headline.id, boards);
    }
    return [...byWords];
  }, [site, plan]);
  const fonts = useFontsLoaded();
  const posts = useMemo(
    () =>
      sketchOf((pen) => {
        for (const { at } of plan.signs)
          pen.stroke([at, [at[0], at[1], at[2] + BOARD.footM]], BARRIER_COLOUR);
      }),
    [plan],
  );
  return (
    <>
      <SketchView sketch={posts} layer="beams" lineWidth={4} />
      {kinds.map(([key, boards]) => (
        <LikeBoards key={`${fonts} ${key}`} {...boards} />
      ))}
    </>
  );
}
