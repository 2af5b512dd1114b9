import { HAZARD_LOOKS } from "../../../exposure/hazard-state.ts";
import { formatSafeDistance } from "../../../rf/units.ts";
import { REGION_FORMS, REGION_NAMES } from "../../../widgets/region-forms.ts";
import type { DishAntenna } from "../../../site/antenna.ts";
import { nameOf } from "../../../site/site.ts";
import { useSite } from "../state/site-store.ts";
import { useUnits } from "../state/view-store.ts";
import { regionFigures } from "./region-figures.ts";
import "./region-cards.css";

/** The figures of the close-up: one card for each of a dish's four regions. */
export default function RegionCards({ dish }: { dish: DishAntenna }) {
  const site = useSite();
  const units = useUnits();
  return (
    <section className="region-cards" aria-label={`Regions of ${nameOf(dish)}`}>
      {regionFigures(dish, site, units).map(({ region, extent, density, stretches }) => {
        const { colour, ink } = HAZARD_LOOKS[stretches[0]!.state];
        return (
          <div key={region}>
            <header>
              <svg viewBox="0 -14 56 28" aria-hidden>
                <path
                  d={REGION_FORMS[region]}
                  fill={colour}
                  fillOpacity={region === "farField" ? 0.35 : 1}
                  stroke={ink}
                />
              </svg>
              <h3>
                {REGION_NAMES[region]} <span>{extent}</span>
              </h3>
            </header>
            <strong>{density}</strong>
            {stretches.map(({ state, toM }, i) => (
              <p key={state} style={{ color: HAZARD_LOOKS[state].ink }}>
                {HAZARD_LOOKS[state].label}
                {stretches[i + 1] ? ` to ${formatSafeDistance(toM, units)}` : i > 0 && " beyond"}
              </p>
            ))}
          </div>
        );
      })}
      <p className="hint">
        On the beam of {nameOf(dish)} alone, in open air.
        {site.marginDb > 0 &&
          ` The limits allow for the ${site.marginDb} dB margin. The densities do not include it.`}
      </p>
    </section>
  );
}
