import type { ZoomTransform } from "d3-zoom";
import { useMemo, useState } from "react";
import { deckPlan, groundOf } from "../../../drawing/deck-plan.ts";
import { isSame } from "../../../input/keep-unchanged.ts";
import type { Effect } from "../../../record/effect.ts";
import type { Assessment } from "../../../exposure/assessment.ts";
import { describeAssumptions, describeVerdict } from "../../../exposure/describe.ts";
import { HAZARD_LOOKS } from "../../../exposure/hazard-state.ts";
import { boundsOf, type Bounds } from "../../../geometry/polygon.ts";
import { STANDARDS, TIERS } from "../../../rf/limits.ts";
import { QUIET_NOTE } from "../../../widgets/legend-rows.ts";
import { FigureSvg } from "../../../widgets/figure-svg.tsx";
import { SWATCH, swatch } from "../../../widgets/swatch.ts";
import { nameOf, type Site } from "../../../site/site.ts";
import { PlanCanvas } from "../../shared/plan/plan-canvas.tsx";
import { Areas, Pinned } from "../../shared/plan/plan-marks.tsx";
import { ComparisonTable } from "./comparison-table.tsx";
import type { Layout } from "./layout-worker.ts";
import { Sentences } from "./long-list.tsx";

interface Side {
  title: string;
  proposed: boolean;
  /** Lacking while it is being checked. */
  layout?: Layout;
}

const extentOf = ({ vessel, antennas }: Site): Bounds =>
  boundsOf([
    ...[...vessel.decks, ...(vessel.hull ? [vessel.hull] : [])].flatMap(({ outline }) => outline),
    ...antennas.map(({ position }) => position),
  ]);

/** Each ship is drawn with its middle at the origin, since two files need not share one. */
function centring(site: Site): string {
  const { minX, minY, maxX, maxY } = extentOf(site);
  return Number.isFinite(minX) ? `translate(${-(minX + maxX) / 2} ${-(minY + maxY) / 2})` : "";
}

function frameFor(sites: Site[]): Bounds {
  const extents = sites.map(extentOf);
  const x = Math.max(5, ...extents.map(({ minX, maxX }) => (maxX - minX) / 2));
  const y = Math.max(5, ...extents.map(({ minY, maxY }) => (maxY - minY) / 2));
  return { minX: -x, minY: -y, maxX: x, maxY: y };
}

function ZoneKey() {
  return (
    <p className="row hint">
      {TIERS.map((tier) => (
        <span key={tier} className="row">
          <svg {...SWATCH} aria-hidden="true">
            <FigureSvg figure={swatch(tier)} />
          </svg>
          {HAZARD_LOOKS[tier].label}
        </span>
      ))}
      <span>{QUIET_NOTE}. Antennas that differ are blue.</span>
    </p>
  );
}

function Drawing({ site: { vessel }, assessment }: { site: Site; assessment: Assessment }) {
  const areas = useMemo(
    () =>
      deckPlan({
        ground: groundOf(vessel),
        decks: assessment.decks,
        doubts: assessment.placesInDoubt,
        paleAllowed: true,
      }),
    [vessel, assessment],
  );
  return <Areas areas={areas} />;
}

/** Two layouts, on plans that keep one scale, over the changes between them and what those gain. */
export function Comparison({ sides, effect }: { sides: [Side, Side]; effect?: Effect }) {
  const linked = useState<ZoomTransform>();
  const checked = sides.map(({ layout }) => layout);
  const bounds = frameFor(checked.flatMap((each) => each?.site ?? []));
  return (
    <section className="workspace comparison" aria-label="Comparison">
      <div className="comparison-sides">
        {sides.map(({ title, proposed, layout }, i) => {
          if (!layout) {
            return (
              <section key={i} aria-label={title}>
                <h2>{title}</h2>
                <p className="hint">Not checked yet.</p>
              </section>
            );
          }
          const {
            site,
            summary: { assessment },
          } = layout;
          const others = checked[1 - i]?.site.antennas ?? site.antennas;
          return (
            <section key={i} aria-label={title}>
              <h2>{title}</h2>
              <p
                className={
                  assessment.verdict === "in-doubt"
                    ? "callout doubt"
                    : !assessment.compliant
                      ? "bad"
                      : proposed
                        ? undefined
                        : "good"
                }
              >
                {proposed && "If it is done: "}
                {describeVerdict(assessment, proposed ? 0 : 1)}
              </p>
              <p className="hint">
                {site.name}. {describeAssumptions(assessment, site)}. Limits: {STANDARDS[site.standard].name}.
              </p>
              <div className="comparison-plan">
                <PlanCanvas
                  label={`Plan of ${title}`}
                  bounds={bounds}
                  fitKey={JSON.stringify(bounds)}
                  linked={linked}
                >
                  <g transform={centring(site)}>
                    <Drawing site={site} assessment={assessment} />
                    {site.antennas.map((antenna) => {
                      const same = others.some((other) => isSame(other, antenna));
                      return (
                        <Pinned key={antenna.id} at={antenna.position}>
                          <circle r={same ? 3 : 5} className={same ? "antenna" : "antenna selected"}>
                            <title>{nameOf(antenna)}</title>
                          </circle>
                        </Pinned>
                      );
                    })}
                  </g>
                </PlanCanvas>
              </div>
            </section>
          );
        })}
      </div>
      <ZoneKey />
      {effect && (
        <div className="comparison-results">
          <div className="stack">
            <h3>Changes from A to B ({effect.changes.length})</h3>
            {effect.changes.length === 0 && <p>The two layouts are the same.</p>}
            <Sentences label="Changes from A to B" lines={effect.changes.map(({ message }) => message)} />
          </div>
          <ComparisonTable comparison={effect.figures} />
        </div>
      )}
    </section>
  );
}
