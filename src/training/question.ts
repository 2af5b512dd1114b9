import type { Vec3 } from "../geometry/frame.ts";
import type { SignLevel } from "../site/marking.ts";
import type { Level } from "./levels.ts";

/** The picture beside a question.  A place's `antennaId` is the strongest source there. */
export type Figure =
  | { kind: "place"; level: Level; at: Vec3; antennaId?: string }
  | { kind: "sign"; level: SignLevel; headline: string }
  | { kind: "roll"; rollDeg: number; elevationDeg: number };

export interface Question {
  topic: "place" | "distance" | "sign" | "roll" | "lock-out" | "senses" | "training" | "implant";
  prompt: string;
  /** What is needed to answer, beyond the prompt and the figure. */
  given?: string;
  choices: string[];
  /** An index into `choices`. */
  answer: number;
  explanation: string;
  figure?: Figure;
}
