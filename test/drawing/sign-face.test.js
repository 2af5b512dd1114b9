import { expect, test } from "vitest";
import { glyph } from "../../src/drawing/glyphs.ts";
import { signFigure } from "../../src/drawing/sign-face.ts";

const [AMBER, RED] = ["#f7a81b", "#c2123c"];
const WORDING = { headline: "Keep out", hazard: "RF", actions: ["Obey"], source: "Dish" };

const coloursOf = (figure) =>
  figure.flatMap((part) => (part.parts ? coloursOf(part.parts) : [part.fill, part.stroke]));
const face = (lay) => signFigure(769, (text) => 0.6 * text.length, lay);

test.each([
  ["notice", AMBER, RED, "#005eb8"],
  ["caution", RED, AMBER, "#ffd100"],
  ["warning", RED, AMBER, "#ff8200"],
])("a %s sign has its zone's colour and its own, however it is drawn", (level, zone, other, own) => {
  for (const figure of [
    face((each) => each.sign(level, WORDING)),
    face((each) => each.mainParts(level)),
    [glyph(level)],
  ]) {
    expect(coloursOf(figure)).toEqual(expect.arrayContaining([zone, own]));
    expect(coloursOf(figure)).not.toContain(other);
  }
  // A label or a radio's notice has only the head of a sign, and no zone.
  expect(coloursOf(face((each) => each.header(level, 88)))).not.toContain(zone);
});
