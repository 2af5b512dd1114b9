import type { Basis } from "./kind.ts";
import { Antenna, kindOf } from "./kinds.ts";

/** Each figure of an antenna that is taken at its worst, and the antenna as it would be with a typical one. */
export const typicalsOf = (antenna: Antenna): { figure: string; antenna: Antenna }[] =>
  (kindOf(antenna).form.typical?.(antenna) ?? []).flatMap((typical) => {
    const data = typical && Antenna.safeParse({ ...antenna, ...typical.figures }).data;
    return data ? [{ figure: typical.figure, antenna: data }] : [];
  });

/** What a data sheet could save: the reach to the public limit on the bounds, and on typical figures. */
export interface Saving {
  /** What to look for, such as "the transmit gain". */
  figure: string;
  nowM: number;
  typicalM: number;
}

/** Less than this share is not worth the search. */
const WORTHWHILE = 0.05;

/** The greatest saving. None where no bound is in use, or little would be gained. */
export function savingOf(antenna: Antenna, basis: Basis): Saving | undefined {
  const { law } = kindOf(antenna);
  const nowM = law.reachM(antenna, basis).general;
  return typicalsOf(antenna)
    .map((typical) => ({
      figure: typical.figure,
      nowM,
      typicalM: law.reachM(typical.antenna, basis).general,
    }))
    .filter(({ typicalM }) => typicalM < nowM * (1 - WORTHWHILE))
    .sort((a, b) => a.typicalM - b.typicalM)[0];
}
