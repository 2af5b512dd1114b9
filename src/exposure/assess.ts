import type { Site } from "../site/site.ts";
import { hasSolid } from "../steel/plates.ts";
import type { Assessment, DeckResult, Finding, Mode } from "./assessment.ts";
import { LEVEL } from "../beam/attitude.ts";
import { checkDeck, detailFor } from "./check-deck.ts";
import { conditionsOf } from "./conditions.ts";
import { emittersOf } from "./emitter.ts";
import { findingsOf } from "./findings.ts";
import { judgedSpaces } from "./judged-spaces.ts";
import { clearancesOf, keepClearOf } from "./keep-clear.ts";
import { notCheckedOn } from "./not-checked.ts";
import { offShipOf } from "./off-ship.ts";
import { placesInDoubt } from "./places-in-doubt.ts";
import { checkedSpaces, reflectionsIn } from "./reflections.ts";
import { reserveOf } from "./reserve.ts";
import { sheltersOf } from "./shelter.ts";

export interface AssessOptions {
  mode?: Mode;
  /** Quicker, with zones a few metres too large at most and still never too small. */
  coarse?: boolean;
  /** False leaves out how far the hazard reaches off the ship, which no verdict or finding uses. */
  offShip?: boolean;
  /** Called after each deck with the share of the work that is done. */
  onProgress?: (share: number) => void;
}

function verdictOf(decks: DeckResult[], findings: Finding[]): Assessment["verdict"] {
  if (findings.some(({ code }) => code === "nothing-assessed")) return "nothing-assessed";
  if (decks.some((deck) => !deck.compliant)) return "not-compliant";
  return findings.some(({ severity }) => severity === "violation") ? "in-doubt" : "compliant";
}

/** Checks every place where people can be against its limit. */
export function assess(
  site: Site,
  { mode = "envelope", coarse = false, offShip = !coarse, onProgress }: AssessOptions = {},
): Assessment {
  const emitters = emittersOf(site, mode);
  const solid = hasSolid(site.vessel);
  const detail = detailFor(site, coarse);
  const decks = site.vessel.decks.map((deck, i, all) => {
    const result = checkDeck(deck, site, emitters, detail);
    onProgress?.((i + 1) / (all.length + 1));
    return result;
  });
  const doubts = placesInDoubt(site, emitters, detail);
  const clearances = clearancesOf(site);
  const findings = findingsOf(site, mode, { decks, doubts, clearances }, emitters, coarse);
  // A drag follows the beams only where they could change the verdict.
  const traced = !coarse || verdictOf(decks, findings) === "compliant";
  const spaces = traced ? judgedSpaces(site) : [];
  const checked = checkedSpaces(spaces, decks, doubts, emitters);
  const { reflections, findings: returns } = reflectionsIn(checked, emitters, site);
  findings.splice(findings.findLastIndex(({ severity }) => severity === "violation") + 1, 0, ...returns);
  const verdict = verdictOf(decks, findings);
  const clear = (verdict === "compliant" || verdict === "in-doubt") && doubts.length + returns.length === 0;
  const sheltered = solid && !coarse;
  return {
    verdict,
    compliant: verdict === "compliant",
    mode,
    motion: mode === "envelope" ? site.motion : LEVEL,
    findings,
    conditions: conditionsOf(site, decks, clearances, sheltered ? sheltersOf(spaces, emitters) : []),
    reserve: clear && !coarse ? reserveOf(site, mode, spaces) : null,
    decks: decks.map((deck) =>
      reflections.some(({ deckIds }) => deckIds.includes(deck.id))
        ? { ...deck, reflectionReaches: true }
        : deck,
    ),
    placesInDoubt: doubts,
    reflections,
    keepClear: clearances.map((clearance) => keepClearOf(clearance, site)),
    notChecked: notCheckedOn(site),
    ...(offShip && verdict !== "nothing-assessed" && { offShip: offShipOf(site, mode) }),
  };
}
