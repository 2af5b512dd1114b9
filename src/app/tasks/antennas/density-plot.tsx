import { limitsOf } from "../../../exposure/emitter.ts";
import { HAZARD_LOOKS, LIMIT_NAMES } from "../../../exposure/hazard-state.ts";
import { axisDensity, safeDistanceM } from "../../../rf/density.ts";
import { modelDish } from "../../../rf/dish.ts";
import { TIERS } from "../../../rf/limits.ts";
import { densityIn, formatSafeDistance, METRES_PER } from "../../../rf/units.ts";
import type { DishAntenna } from "../../../site/antenna.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";

const [LEFT, RIGHT, TOP, BOTTOM] = [32, 318, 20, 160];

/** A logarithmic axis, with ticks at powers of ten of the shown unit. */
function logAxis(min: number, max: number, from: number, to: number, perShownUnit: number) {
  const at = (value: number) => from + ((to - from) * Math.log(value / min)) / Math.log(max / min);
  const first = Math.ceil(Math.log10(min / perShownUnit));
  const ticks = Array.from({ length: Math.floor(Math.log10(max / perShownUnit)) - first + 1 }, (_, i) => ({
    label: String(Number(`1e${first + i}`)),
    at: at(10 ** (first + i) * perShownUnit),
  }));
  return { at, ticks };
}

export default function DensityPlot({ dish: antenna }: { dish: DishAntenna }) {
  const units = useUnits();
  const dish = modelDish(antenna);
  const limits = limitsOf(antenna, useSite().standard);
  const startM = dish.diameterM / 8;
  const endM = 4 * Math.max(dish.farFieldStartM, safeDistanceM(dish, limits.general));
  const x = logAxis(startM, endM, LEFT, RIGHT, METRES_PER[units.length]);
  const y = logAxis(
    Math.min(axisDensity(dish, endM), limits.general / 4),
    3 * Math.max(dish.surfaceMWcm2, limits.occupational),
    BOTTOM,
    TOP,
    1 / densityIn(1, units),
  );
  const bounds = [startM, dish.diameterM / 2, dish.nearFieldExtentM, dish.farFieldStartM, endM];
  const curve = Array.from({ length: 240 }, (_, i) => startM * (endM / startM) ** (i / 239));
  return (
    <figure>
      <svg className="chart" viewBox="0 0 320 178" aria-hidden>
        {["Reflector", "Near field", "Transition", "Far field"].map((name, i) => {
          const [from, to] = [x.at(bounds[i]!), x.at(bounds[i + 1]!)];
          return (
            <g key={name}>
              <rect
                x={from}
                y={TOP}
                width={to - from}
                height={BOTTOM - TOP}
                fill={i % 2 ? "#f6f8fa" : "#e7ecf0"}
              />
              <text x={i === 3 ? to : (from + to) / 2} y={TOP - 6} textAnchor={i === 3 ? "end" : "middle"}>
                {name}
              </text>
            </g>
          );
        })}
        {x.ticks.map(({ label, at }) => (
          <g key={label}>
            <path d={`M${at} ${BOTTOM}v4`} stroke="currentColor" />
            <text x={at} y={BOTTOM + 15} textAnchor="middle">
              {label}
            </text>
          </g>
        ))}
        {y.ticks.map(({ label, at }) => (
          <text key={label} x={LEFT - 4} y={at + 3} textAnchor="end">
            {label}
          </text>
        ))}
        <polyline
          points={curve.map((r) => `${x.at(r)},${y.at(axisDensity(dish, r))}`).join(" ")}
          fill="none"
          stroke="var(--navy)"
          strokeWidth={2}
        />
        {TIERS.map((tier) => {
          const safeM = safeDistanceM(dish, limits[tier]);
          const level = y.at(limits[tier]);
          return (
            <g key={tier} color={HAZARD_LOOKS[tier].ink}>
              <path
                d={`M${LEFT} ${level}H${RIGHT}`}
                stroke="currentColor"
                strokeDasharray={tier === "general" ? "5 3" : undefined}
              />
              {safeM > 0 && (
                <circle
                  cx={x.at(safeM)}
                  cy={level}
                  r={3.5}
                  fill={HAZARD_LOOKS[tier].colour}
                  stroke="currentColor"
                />
              )}
              <text
                x={tier === "general" ? LEFT + 4 : RIGHT - 3}
                y={tier === "general" ? level + 13 : level - 5}
                textAnchor={tier === "general" ? "start" : "end"}
              >
                {LIMIT_NAMES[tier]}
                {safeM > 0 && `: ${formatSafeDistance(safeM, units)}`}
              </text>
            </g>
          );
        })}
      </svg>
      <figcaption>
        Density on the beam ({units.density}) against distance from the dish ({units.length}).
      </figcaption>
    </figure>
  );
}
