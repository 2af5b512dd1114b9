import type { Assessment, Condition, Reserve } from "../exposure/assessment.ts";
import { describeVerdict } from "../exposure/describe.ts";
import { groupFindings, type FindingGroup } from "../exposure/group-findings.ts";
import { fleetRecordOf, type FleetRecord } from "./fleet-record.ts";
import type { StandardId } from "../rf/limits.ts";
import { sha256Of } from "../input/checksum.ts";
import { exposureInputs, type Site } from "../site/site.ts";
import { review } from "../review/review.ts";

/** One vessel of a fleet. It keeps no geometry, so a long list stays small. Null is a figure that is unknown. */
export interface FleetRow extends FleetRecord {
  /** The site file, where the vessel came from one. */
  file?: string;
  name: string;
  verdict: Assessment["verdict"] | "unreadable";
  compliant: boolean;
  /** Set while any change is only planned. The rest of the row is then of the ship as planned. */
  asFitted?: Assessment["asFitted"];
  /** The verdict as a sentence, or why there is none. */
  summary: string;
  standard: StandardId | null;
  antennas: number | null;
  decksOverLimit: number | null;
  /** Each part of a deck counts against the limit for its own access; closed parts do not count. */
  areaOverLimitM2: number | null;
  /** The highest exposure as a share of its limit, and the name of that deck or place in doubt. */
  peakRatio: number | null;
  worstDeck: string | null;
  /** The findings, less those of decks over their limit. */
  warnings: string[];
  /** The list that every output shows and counts. */
  findingGroups: Omit<FindingGroup, "members">[];
  conditions: Condition[];
  reserve: Reserve | null;
}

const MOST_REMEMBERED = 16;
const checked = new Map<string, Assessment>();

/** Sister ships that differ in nothing that the check reads share one check. */
function reviewOnce(site: Site): Assessment {
  const key = sha256Of(JSON.stringify({ ...exposureInputs(site), name: undefined }));
  const assessment = checked.get(key) ?? review(site, { verdictOnly: true });
  checked.delete(key);
  checked.set(key, assessment);
  if (checked.size > MOST_REMEMBERED) checked.delete(checked.keys().next().value!);
  return assessment;
}

/** Checks a vessel in envelope mode, by its own standard, motion and margin. */
export function fleetRowOf(site: Site): FleetRow {
  const assessment = reviewOnce(site);
  const groups = groupFindings(assessment.findings, site);
  const assessed = assessment.verdict !== "nothing-assessed";
  const judged = assessment.decks.filter(
    ({ access, places }) => assessed && access !== "none" && places.length > 0,
  );
  const failing = judged.filter((deck) => !deck.compliant);
  const doubts = assessment.placesInDoubt.map(({ name, maxGeneralRatio }) => ({
    name,
    maxLimitRatio: maxGeneralRatio,
  }));
  const [worst] = [...judged, ...doubts].toSorted((a, b) => b.maxLimitRatio - a.maxLimitRatio);
  return {
    name: site.name,
    verdict: assessment.verdict,
    compliant: assessment.compliant,
    ...(assessment.asFitted && { asFitted: assessment.asFitted }),
    summary: describeVerdict(assessment),
    standard: site.standard,
    antennas: site.antennas.length,
    decksOverLimit: worst ? failing.length : null,
    areaOverLimitM2: worst ? failing.reduce((sum, deck) => sum + deck.areaOverLimitM2, 0) : null,
    peakRatio: worst?.maxLimitRatio ?? null,
    worstDeck: worst?.name ?? null,
    warnings: groups.filter(({ code }) => code !== "over-limit").map(({ message }) => message),
    findingGroups: groups.map(({ code, severity, message }) => ({ code, severity, message })),
    conditions: assessment.conditions,
    reserve: assessment.reserve,
    ...fleetRecordOf(site, assessment),
  };
}
