import { useMemo } from "react";
import { SIGN_LOOKS } from "../../marking/describe.ts";
import type { MarkingPlan } from "../../marking/marking-plan.ts";
import { RF_SYMBOL, SYMBOL_YELLOW } from "../../export/signs/symbols.ts";
import { signWording } from "../../export/signs/wording.ts";
import type { Vec3 } from "../../geometry/frame.ts";
import type { SignLevel } from "../../site/marking.ts";
import type { Site } from "../../site/site.ts";
import { BARRIER_COLOUR } from "../../widgets/marking/glyph.tsx";
import { SketchView } from "../paint/sketch-view.tsx";
import { sketchOf } from "../paint/sketch.ts";
import { useDisposal } from "../use-disposal.ts";
import { canvasTexture } from "./canvas-texture.ts";

const [WIDTH_PX, HEIGHT_PX] = [256, 320];
/** Larger than life, to be read from the back of a room, and below the eye, so that no walk is blinded. */
const BOARD = { widthM: 0.64, heightM: 0.8, footM: 0.7 };

interface Boards {
  level: SignLevel;
  headline: string;
  places: Vec3[];
}

function drawBoard(context: CanvasRenderingContext2D, level: SignLevel, headline: string): void {
  const { word, colour, ink } = SIGN_LOOKS[level];
  const write = (text: string, y: number, sizePx: number, fillStyle: string) => {
    Object.assign(context, { fillStyle, textAlign: "center", font: `800 ${sizePx}px system-ui, sans-serif` });
    context.fillText(text, WIDTH_PX / 2, y, WIDTH_PX - 24);
  };
  const fill = (path: string, fillStyle: string) =>
    Object.assign(context, { fillStyle }).fill(new Path2D(path));
  const stroke = (path: string, lineWidth: number) =>
    Object.assign(context, { lineWidth }).stroke(new Path2D(path));
  const edge = `M0 0H${WIDTH_PX}V${HEIGHT_PX}H0Z`;
  fill(edge, "#fff");
  fill(`M0 0H${WIDTH_PX}V72H0Z`, colour);
  stroke(edge, 8);
  write(word, 55, 48, ink);
  const words = headline.split(" ");
  const half = Math.floor(words.length / 2);
  write(words.slice(0, half).join(" "), 256, 33, "#000");
  write(words.slice(half).join(" "), 295, 33, "#000");
  context.setTransform(1.45, 0, 0, 1.45, WIDTH_PX / 2 - 72, 86);
  context.lineJoin = "round";
  fill(RF_SYMBOL.triangle, SYMBOL_YELLOW);
  stroke(RF_SYMBOL.triangle, RF_SYMBOL.triangleStroke);
  fill(RF_SYMBOL.mast, "#000");
  stroke(RF_SYMBOL.waves, RF_SYMBOL.waveStroke);
}

function LikeBoards({ level, headline, places }: Boards) {
  const texture = useMemo(
    () => canvasTexture(WIDTH_PX, HEIGHT_PX, (context) => drawBoard(context, level, headline)),
    [level, headline],
  );
  useDisposal(texture);
  return places.map(([x, y, z], i) => (
    <sprite
      key={i}
      position={[x, y, z + BOARD.footM + BOARD.heightM / 2]}
      scale={[BOARD.widthM, BOARD.heightM, 1]}
      renderOrder={100}
    >
      <spriteMaterial map={texture} depthWrite />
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
      const boards = byWords.get(level + headline) ?? { level, headline, places: [] };
      boards.places.push(sign.at);
      byWords.set(level + headline, boards);
    }
    return [...byWords];
  }, [site, plan]);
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
        <LikeBoards key={key} {...boards} />
      ))}
    </>
  );
}
