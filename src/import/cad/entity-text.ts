import * as acad from "@node-projects/acad-ts";
import { Vector3, type Matrix4 } from "three";
import { axesAt, planeOf, vectorOf } from "./placement.ts";

/** Text in its own axes, in which a capital letter is 1 high and y is up. */
export interface TextLayout {
  paragraphs: string[];
  /** Where the origin is in the text: 0 is the left, 1 the right. */
  across: number;
  /** 0 is the top of the first line, 1 the baseline of the last. */
  down: number;
  /** Longer lines are broken between words. */
  wrapWidth?: number;
}

export interface EntityText extends TextLayout {
  axes: Matrix4;
}

const MAX_LETTERS = 10_000;
const SYMBOLS: Record<string, string> = { c: "Ø", d: "°", p: "±", "%": "%" };

export const withLetters = (text: string): string =>
  text.replace(/\\U\+([\da-f]{4})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

const withSymbols = (text: string): string =>
  withLetters(text)
    .slice(0, MAX_LETTERS)
    .replace(/%%([cdpuo%])/gi, (_, code: string) => SYMBOLS[code.toLowerCase()] ?? "");

/** Takes out the codes for fonts, colours and sizes. */
const withoutFormatting = (text: string): string =>
  text.replace(
    /\\([\\{}])|\\S([^;]*);|\\[ACcFfHQTWp][^;]*;|\\[LlOoKkPXN~]|\^[IJ]|[{}]/g,
    (code, escaped?: string, stacked?: string) =>
      escaped ??
      stacked?.replace(/[#^]/, "/") ??
      (/^(\\[PXN]|\^J)/.test(code) ? "\n" : /^(\\~|\^I)/.test(code) ? " " : ""),
  );

export function paragraphText(entity: acad.MText): EntityText {
  const { height, rectangleWidth, attachmentPoint } = entity;
  const direction = vectorOf(entity.alignmentPoint).applyMatrix4(planeOf(entity.normal).invert());
  const axes = axesAt(entity.normal, { x: 0, y: 0 }, Math.atan2(direction.y, direction.x));
  return {
    paragraphs: withoutFormatting(withSymbols(entity.value)).split("\n"),
    across: ((attachmentPoint - 1) % 3) / 2,
    down: Math.floor((attachmentPoint - 1) / 3) / 2,
    wrapWidth: rectangleWidth > 0 ? rectangleWidth / height : undefined,
    axes: axes.scale(new Vector3(height, height, 1)).setPosition(vectorOf(entity.insertPoint)),
  };
}

/** By DXF's codes: left, centre, right, aligned, middle, fit. */
const ACROSS = [0, 0.5, 1, 0, 0.5, 0];
/** Baseline, bottom, middle, top. */
const DOWN = [1, 1, 0.5, 0];

export function lineText(entity: acad.TextEntity): EntityText {
  const { height, horizontalAlignment, mirror } = entity;
  const across = ACROSS[horizontalAlignment] ?? 0;
  const middle = horizontalAlignment === acad.TextHorizontalAlignment.Middle;
  const down = middle ? 0.5 : (DOWN[entity.verticalAlignment] ?? 1);
  const origin = across === 0 && down === 1 ? entity.insertPoint : entity.alignmentPoint;
  const width = height * (entity.widthFactor || 1);
  const size = new Vector3(mirror & 2 ? -width : width, mirror & 4 ? -height : height, 1);
  const axes = axesAt(entity.normal, origin, entity.rotation).scale(size);
  return { paragraphs: [withSymbols(entity.value)], across, down, axes };
}
