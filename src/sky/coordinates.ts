import { InputError } from "../input/input-error.ts";
import { quote } from "../input/fields.ts";

const AXES = {
  latitude: { letters: "NS", mostDeg: 90, examples: "59.5 N, 59°30' N or -33.9" },
  longitude: { letters: "EW", mostDeg: 180, examples: "5.33 E, 5°20' E or -0.8" },
};
export type Axis = keyof typeof AXES;

const FIGURE = String.raw`(\d+(?:\.\d*)?|\.\d+)`;
/** Degrees, then perhaps minutes, then perhaps seconds, each closed by its own mark or a space. */
const PARTS = new RegExp(
  `^${FIGURE}(?:(?: ?° ?|[ :-])${FIGURE}(?:(?: ?' ?|[ :-])${FIGURE}(?: ?")?| ?')?| ?°)?$`,
);

/** Signed degrees, north and east positive, from decimals or from degrees, minutes and seconds. */
export function parseCoordinate(typed: string, axis: Axis): number {
  const { letters, mostDeg, examples } = AXES[axis];
  const refusal = (why: string) => new InputError(`${quote(typed)} ${why}. Write it like ${examples}.`);
  const text = typed
    .toUpperCase()
    .replace(/NORTH|SOUTH|EAST|WEST/, (word) => word[0]!)
    .replaceAll(/[−–]/g, "-")
    .replaceAll(/[º˚]/g, "°")
    .replaceAll(/[′’´]/g, "'")
    .replaceAll(/[″”]|''/g, '"')
    .replace(/(?<=\d),(?=\d)/, ".")
    .replaceAll(/\s+/g, " ")
    .trim();
  const [, before, sign, figures, after] = /^([NSEW]?) ?([+-]?)(.*?) ?([NSEW]?)$/.exec(text)!;
  // A part that did not match is undefined, which the type of a match does not say.
  const parts = PARTS.exec(figures!)?.slice(1).filter(Boolean).map(Number);
  const letter = before! + after!;
  if (!parts || letter.length > 1 || !letters.includes(letter)) throw refusal(`is not a ${axis}`);
  if (letter && sign) throw refusal("has both a sign and a letter");
  if (parts.slice(0, -1).some((part) => !Number.isInteger(part)))
    throw refusal("has a fraction before its last part");
  if (parts.slice(1).some((part) => part >= 60)) throw refusal("has 60 or more minutes or seconds");
  const deg = parts.reduce((sum, part, i) => sum + part / 60 ** i, 0);
  // Satellite lists often count east all the way round: 359 E is 1 W.
  if (axis === "longitude" && letter === "E" && deg > 180 && deg <= 360) return +(deg - 360).toFixed(6);
  if (deg > mostDeg) throw refusal(`is more than ${mostDeg}°`);
  const size = +deg.toFixed(6);
  return sign === "-" || letter === letters[1] ? 0 - size : size;
}

export const formatCoordinate = (deg: number, axis: Axis): string =>
  `${+Math.abs(deg).toFixed(4)}° ${AXES[axis].letters[deg < 0 ? 1 : 0]}`;
