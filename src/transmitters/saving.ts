import type { PerTier } from "../rf/limits.ts";
import { Antenna, kindOf } from "./kinds.ts";

/** What a data sheet could save: the reach to the public limit on the bounds, and on typical figures. */
export interface Saving {
  /** What to look for, such as "the transmit gain". */
  figure: string;
  nowM: number;
  typicalM: number;
}

/** Less than this share is not worth the search. */
const WORTHWHILE = 0.05;

/** `allowed` is in mW/cm². None where no bound is in use, or little would be gained. */
export function savingOf(antenna: Antenna, allowed: PerTier): Saving | undefined {
  const { form, law } = kindOf(antenna);
  const typical = form.typical?.(antenna);
  const { data } = Antenna.safeParse({ ...antenna, ...typical?.figures });
  if (!typical || !data) return undefined;
  const nowM = law.reachM(antenna, allowed).general;
  const typicalM = law.reachM(data, allowed).general;
  return typicalM < nowM * (1 - WORTHWHILE) ? { figure: typical.figure, nowM, typicalM } : undefined;
}
