import type { Vec3 } from "../geometry/frame.ts";
import type { Message } from "../language/message.ts";
import type { SignLevel } from "../site/marking.ts";
import type { Level } from "./levels.ts";

/**
 * The picture beside a question. A place is shown on `plainLevel`, which has no zones or rules, until the
 * question is answered. Its `antennaId` is the main cause of its zone.
 */
export type Figure =
  | { kind: "place"; level: Level; plainLevel: Level; at: Vec3; antennaId?: string }
  | { kind: "sign"; level: SignLevel }
  | { kind: "roll"; rollDeg: number; elevationDeg: number };

export type Topic =
  "sign" | "muster" | "visitor" | "roll" | "radio" | "implant" | "work" | "duty" | "exposed";

export interface Question {
  topic: Topic;
  prompt: Message;
  /** What is needed to answer, beyond the prompt and the figure. */
  given?: Message;
  choices: Message[];
  /** An index into `choices`. */
  answer: number;
  explanation: Message;
  figure?: Figure;
}

/** The first choice made, or `shown` where the answer was shown without one. */
export type Reply = number | "shown";

export type Outcome = "right" | "wrong" | "notAnswered";

export const outcomeOf = ({ answer }: Question, reply: Reply = "shown"): Outcome =>
  reply === "shown" ? "notAnswered" : reply === answer ? "right" : "wrong";
