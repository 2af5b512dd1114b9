import { antennaNames } from "../../../../exposure/describe.ts";
import { HAZARD_LOOKS, stateOf } from "../../../../exposure/hazard-state.ts";
import type { ProbeResult } from "../../../../exposure/probe.ts";
import { clamp } from "../../../../geometry/frame.ts";
import { say, type Message, type Quantity } from "../../../../language/message.ts";
import { TIERS } from "../../../../rf/limits.ts";
import { densityFigure, MOST_SHOWN_RATIO, roundUp, type Units } from "../../../../rf/units.ts";
import type { Site } from "../../../../site/site.ts";
import { describeReading, type Caveats, type Rule } from "../../../../training/underfoot.ts";
import { Both } from "../../../../widgets/both.tsx";
import { Sentences } from "../line.tsx";

interface MeterProps {
  site: Site;
  units: Units;
  reading: ProbeResult;
  rule: Rule;
  caveats: Caveats;
}

const SHARE_OF = { general: "walk.ofPublicLimit", occupational: "walk.ofWorkerLimit" } as const;

/** From 1 % of a limit to ten times it, each third of the bar ten times the last, so the limit is at two thirds. */
const barShare = (ratio: number): number => clamp((Math.log10(ratio) + 2) / 3, 0.01, 1);

function percentOf(ratio: number): Quantity | Message {
  if (ratio > MOST_SHOWN_RATIO) return say("walk.moreThan", { percent: percentOf(MOST_SHOWN_RATIO) });
  const decimals = ratio > 0 && ratio < 0.1 ? 1 : 0;
  return { amount: roundUp(100 * ratio, decimals), decimals, unit: "%" };
}

/** The rule where the walker stands, and then what a survey meter would read there at worst. */
export function Meter({ site, units, reading, rule, caveats }: MeterProps) {
  const { zone } = rule;
  const ratios = { general: reading.generalRatio, occupational: reading.occupationalRatio };
  const [antenna] = antennaNames(
    reading.shares.slice(0, 1).map(({ antennaId }) => antennaId),
    site,
  );
  const margin = { amount: site.marginDb, decimals: Number.isInteger(site.marginDb) ? 0 : 1, unit: "dB" };
  const lowColour = caveats.unknown ? "var(--muted)" : HAZARD_LOOKS.within.colour;
  return (
    <section className="walk-meter" aria-label="Virtual meter" data-state={stateOf(ratios)}>
      <output
        className="walk-rule"
        data-zone={zone?.tier}
        data-restricted={rule.restricted || undefined}
        style={zone && { background: HAZARD_LOOKS[zone.tier].colour }}
      >
        <b>
          <Both message={rule.rule} />
        </b>{" "}
        <Both message={rule.place} />
      </output>
      <p className="walk-state">
        <Both message={describeReading(reading, rule, caveats)} />
      </p>
      {antenna && (
        <>
          <p className="walk-density">
            <strong>{densityFigure(reading.mWcm2, units)}</strong> {units.density}
          </p>
          {TIERS.map((tier) => (
            <div key={tier} className="walk-share">
              <Both message={say(SHARE_OF[tier], { percent: percentOf(ratios[tier]) })} />
              <div className="walk-bar" aria-hidden="true">
                <div
                  style={{
                    width: `${100 * barShare(ratios[tier])}%`,
                    background: ratios[tier] > 1 ? HAZARD_LOOKS[tier].colour : lowColour,
                  }}
                />
                <span>100 %</span>
              </div>
            </div>
          ))}
          <p className="walk-source">
            <Both message={say("walk.source", { antenna })} />
          </p>
        </>
      )}
      <p className="walk-caveat">
        <Sentences
          texts={[
            say("walk.calculated"),
            ...(site.marginDb > 0 ? [say("walk.margin", { margin })] : []),
            ...caveats.notes,
          ]}
        />
      </p>
    </section>
  );
}
