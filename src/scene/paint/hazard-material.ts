import { DoubleSide, ShaderMaterial } from "three";
import { HAZARD_LOOKS } from "../../exposure/hazard-state.ts";
import { channelsOf } from "../../drawing/channels.ts";
import { DOUBT_INK, GUIDE_COLOUR } from "../../drawing/inks.ts";
import { FILLS } from "./sketch.ts";

export const SHADE_COLOUR = "#12293d";

const plain = (colour: string) => ({ colour, ink: colour, pattern: "plain" }) as const;
const LOOKS = {
  ...HAZARD_LOOKS,
  guide: plain(GUIDE_COLOUR),
  shade: plain(SHADE_COLOUR),
  doubt: plain(DOUBT_INK),
};

const vec3Of = (colour: string): string => `vec3(${channelsOf(colour).join(",")}) / 255.0`;
const HATCHES = { plain: "vec2(0, 0)", striped: "vec2(1, 0)", crossed: "vec2(1, 1)" };

const chooseLook = FILLS.map((fill, index) => {
  const { colour, ink, pattern } = LOOKS[fill];
  return `if (paint.x == ${index}.0) {
    vColour = ${vec3Of(colour)}; vInk = ${vec3Of(ink)}; vHatch = ${HATCHES[pattern]};
  }`;
}).join("\n");

const SHARED = "varying vec3 vColour, vInk; varying vec2 vHatch; varying float vOpacity, vFacing;";

const vertexShader = `${SHARED}
attribute vec2 paint;
uniform float strength, hatch, grey;
void main() {
  ${chooseLook}
  vHatch *= hatch;
  vColour = mix(vColour, vec3(dot(vColour, vec3(0.3, 0.55, 0.15))), grey);
  vInk = mix(vInk, vec3(0.25), grey);
  vOpacity = paint.y * strength;
  vec4 seen = modelViewMatrix * vec4(position, 1.0);
  vFacing = dot(normalMatrix * normal, isOrthographic ? vec3(0, 0, 1) : normalize(-seen.xyz));
  gl_Position = projectionMatrix * seen;
}`;

// The hatching is laid out on the screen, so that it reads the same at any distance and matches the legend.
const fragmentShader = `${SHARED}
uniform float pitch, clearness, outline;
void main() {
  vec2 across = abs(fract((gl_FragCoord.x + vec2(-1, 1) * gl_FragCoord.y) / pitch) - 0.5);
  vec2 lines = vHatch * clamp((0.13 - across) * pitch * 0.7 + 0.4, 0.0, 1.0);
  float edge = 1.0 - abs(vFacing);
  float ink = max(max(lines.x, lines.y), outline * smoothstep(0.3, 0.6, edge));
  float opacity = vOpacity * mix(1.0, edge * edge, clearness) * (1.0 + 0.5 * ink);
  float shine = outline * 0.42 * pow(abs(vFacing), 6.0);
  gl_FragColor = vec4(mix(mix(vColour, vInk, 0.8 * ink), vec3(1), shine), min(opacity, 1.0));
}`;

/** Draws a sketch's faces in the colours and patterns of the hazard states. It never writes depth. */
export const hazardMaterial = (): ShaderMaterial =>
  new ShaderMaterial({
    vertexShader,
    fragmentShader,
    uniforms: Object.fromEntries(
      ["strength", "hatch", "grey", "pitch", "clearness", "outline"].map((name) => [name, { value: 0 }]),
    ),
    transparent: true,
    depthWrite: false,
    side: DoubleSide,
    polygonOffset: true,
    polygonOffsetFactor: -1,
    polygonOffsetUnits: -4,
  });
