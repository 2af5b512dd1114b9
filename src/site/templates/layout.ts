import type { Vec2 } from "../../geometry/frame.ts";
import type { Ring } from "../../geometry/polygon.ts";
import type { Look } from "../looks.ts";
import type { Deck, Structure, Vessel } from "../vessel.ts";
import type { Dimensions } from "./dimensions.ts";
import { cm, hullHalf, mirrored } from "./plan.ts";

const idOf = (name: string): string => name.toLowerCase().replaceAll(" ", "-");

/**
 * A drawing board for one ship. Places along it are shares of the length from the stern, places across it
 * are shares of the half-beam to port, and levels count decks up from the main deck. The vessel's origin is
 * the stern, on the centreline, at the waterline.
 */
export class Layout {
  readonly #decks: Deck[] = [];
  readonly #structures: Structure[] = [];
  readonly #size: Dimensions;
  readonly #hull: Vec2[];

  /** `bow` is the share of the length over which the hull narrows to the stem. */
  constructor(size: Dimensions, bow: number) {
    this.#size = size;
    this.#hull = hullHalf(0, size.lengthM, size.beamM / 2, size.lengthM * bow);
  }

  #z = (level: number): number => cm(this.#size.mainDeckHeightM + level * this.#size.deckSpacingM);
  #metres = ([along, across]: Vec2): Vec2 => [along * this.#size.lengthM, (across * this.#size.beamM) / 2];

  #hullAt(x: number): Vec2 {
    const next = this.#hull.findIndex(([stationX], i) => i > 0 && stationX >= x);
    const [[x0, y0], [x1, y1]] = [this.#hull[next - 1]!, this.#hull[next]!];
    return [x, y0 + ((y1 - y0) * (x - x0)) / (x1 - x0)];
  }

  /** The hull's full breadth between two places. */
  hullPart(aft: number, fore: number): Ring {
    const [aftX, foreX] = [aft * this.#size.lengthM, fore * this.#size.lengthM];
    const within = this.#hull.filter(([x]) => x > aftX + 0.02 && x < foreX - 0.02);
    return mirrored([this.#hullAt(aftX), ...within, this.#hullAt(foreX)]);
  }

  /** A symmetrical outline from its port half, listed from aft forward. */
  shape = (...half: Vec2[]): Ring => mirrored(half.map(this.#metres));

  /** A rectangle `half` to each side of `centre`. */
  box(aft: number, fore: number, half: number, centre = 0): Ring {
    const [, offsetM] = this.#metres([0, centre]);
    return this.shape([aft, half], [fore, half]).map(([x, y]) => [x, cm(y + offsetM)]);
  }

  /** An eight-sided outline in the same rectangle. */
  oval(aft: number, fore: number, half: number, centre = 0): Ring {
    const [, offsetM] = this.#metres([0, centre]);
    const cut = (fore - aft) * 0.25;
    const ring = this.shape([aft, half / 2], [aft + cut, half], [fore - cut, half], [fore, half / 2]);
    return ring.map(([x, y]) => [x, cm(y + offsetM)]);
  }

  deck(name: string, level: number, outline: Ring): void {
    this.#decks.push({ id: idOf(name), name, z: this.#z(level), access: "general", outline, holes: [] });
  }

  structure(name: string, look: Look, [bottom, top]: Vec2, outline: Ring): void {
    this.#structures.push({
      id: idOf(name),
      name,
      look,
      outline,
      bottomZ: this.#z(bottom),
      topZ: this.#z(top),
    });
  }

  /** One structure on each side; `outline` is given 1 for port and −1 for starboard. */
  pair(name: string, look: Look, levels: Vec2, outline: (side: number) => Ring): void {
    this.structure(`Port ${name}`, look, levels, outline(1));
    this.structure(`Starboard ${name}`, look, levels, outline(-1));
  }

  /** The number of decks that rise about `share` of the beam, and at least `least`. */
  storeys(share: number, least: number): number {
    return Math.max(least, Math.round((this.#size.beamM * share) / this.#size.deckSpacingM));
  }

  finish(): Vessel {
    const hull = { outline: this.hullPart(0, 1), waterlineZ: 0, topZ: this.#z(0) };
    return { datum: "waterline", guessed: true, hull, decks: this.#decks, structures: this.#structures };
  }
}

/** The port half of a rounded front, from `half` wide at `aft` to its nose at `fore`. */
export const roundedFront = (aft: number, fore: number, half: number): Vec2[] => [
  [aft, half],
  [aft + (fore - aft) * 0.5, half * 0.84],
  [aft + (fore - aft) * 0.85, half * 0.56],
  [fore, half * 0.22],
];
