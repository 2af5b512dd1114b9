import { restsOnGuess } from "../../../../site/guesses.ts";
import { isSummed, transmits } from "../../../../site/roles.ts";
import { signName } from "../../../../marking/describe.ts";
import { ruleAt } from "../../../../training/wording.ts";
import type { RestrictionZone } from "../../../../marking/restriction-zones.ts";
import type { DeckResult } from "../../../../exposure/assessment.ts";
import { antennaNames } from "../../../../exposure/describe.ts";
import { HAZARD_LOOKS, LIMIT_NAMES, stateOf } from "../../../../exposure/hazard-state.ts";
import type { ProbeResult } from "../../../../exposure/probe.ts";
import { describePath } from "../../../../drawing/steel-words.ts";
import { clamp, flat } from "../../../../geometry/frame.ts";
import { TIERS } from "../../../../rf/limits.ts";
import { densityFigure, formatPercent, type Units } from "../../../../rf/units.ts";
import type { Site } from "../../../../site/site.ts";

interface MeterProps {
  site: Site;
  units: Units;
  reading: ProbeResult;
  deck: DeckResult;
  zone: RestrictionZone | undefined;
  /** A survey read more than was predicted. */
  doubted: boolean;
}

/** From 1 % of a limit to ten times it, each third of the bar ten times the last, so the limit is at two thirds. */
const barShare = (ratio: number): number => clamp((Math.log10(ratio) + 2) / 3, 0.01, 1);

/** The rule where the walker stands, and then what a survey meter would read there at worst. */
export function Meter(props: MeterProps) {
  const { site, units, reading, deck } = props;
  const { rule, place, zone, restricted } = ruleAt(deck, props.zone, flat(reading.at));
  const ratios = { general: reading.generalRatio, occupational: reading.occupationalRatio };
  const state = stateOf(ratios);
  const path = describePath(reading.shares[0]);
  const [source] = antennaNames(
    reading.shares.slice(0, 1).map(({ antennaId }) => antennaId),
    site,
  );
  return (
    <section className="walk-meter" aria-label="Virtual meter" data-state={state}>
      <output
        className="walk-rule"
        data-zone={zone?.tier}
        data-restricted={restricted || undefined}
        style={zone && { background: HAZARD_LOOKS[zone.tier].colour }}
      >
        <b>{rule}</b> {place}
        {zone && `: ${signName(zone.level)}`}
      </output>
      <p className="walk-state">
        {!site.antennas.some(isSummed)
          ? "No antennas to assess"
          : restricted && state === "within"
            ? "Low, but obey the rule"
            : HAZARD_LOOKS[state].label}
      </p>
      <p className="walk-density">
        <strong>{densityFigure(reading.mWcm2, units)}</strong> {units.density}
      </p>
      {TIERS.map((tier) => (
        <div key={tier}>
          <p>
            <b>{formatPercent(ratios[tier])}</b> of the {LIMIT_NAMES[tier]}
          </p>
          <div className="walk-bar" aria-hidden="true">
            <div
              style={{
                width: `${100 * barShare(ratios[tier])}%`,
                background: HAZARD_LOOKS[ratios[tier] > 1 ? tier : "within"].colour,
              }}
            />
            <span>limit</span>
          </div>
        </div>
      ))}
      <p>
        {source ? (
          <>
            Mostly <b>{source}</b>
            {path && `, ${path}`}
          </>
        ) : (
          "No antenna transmits"
        )}
      </p>
      <p className="walk-caveat">
        This is the worst case, from head to foot
        {site.marginDb > 0 && `. Percentages include the ${site.marginDb} dB margin`}. Not a measurement.
        {restsOnGuess(site) && <b> Some figures are guesses.</b>}
        {site.antennas.some((antenna) => transmits(antenna) && !isSummed(antenna)) && (
          <b> MF/HF radio is not counted.</b>
        )}
        {props.doubted && <b> A survey on this ship measured more than was predicted.</b>}
      </p>
    </section>
  );
}
