import type { Box } from "../../drawing/figure.ts";
import { tagsFigure, type Tag } from "../../drawing/tags.ts";
import { counted } from "../../exposure/describe.ts";
import type { Polygon } from "../../geometry/polygon.ts";
import type { Flow } from "./flow.ts";
import { TEXT } from "./style.ts";

/** Returns the symbols drawn, and how many labels found no room. */
export function drawPins(flow: Flow, frame: Box, tags: Tag[], avoided?: Polygon[]) {
  const widthOf = flow.widthOf.bind(flow);
  const { figure, ...drawn } = tagsFigure(tags, { frame, size: TEXT.label.size, widthOf, avoided });
  flow.draw(figure);
  return drawn;
}

export function noteUnlabelled(flow: Flow, count: number): void {
  if (count > 0)
    flow.paragraph(`${counted(count, "label")} did not fit here. The tables give every position.`, TEXT.note);
}
