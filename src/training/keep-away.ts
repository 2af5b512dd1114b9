import { formatSafeDistance, type Units } from "../rf/units.ts";
import { isPredicted, keepAwayOf, transmits } from "../site/roles.ts";
import { nameOf, type Site } from "../site/site.ts";

/** The rule for transmitters whose exposure is not predicted, if the ship has any. */
export function keepAwayRule(site: Site, units: Units): string | undefined {
  const rules = site.antennas
    .filter((antenna) => transmits(antenna) && !isPredicted(antenna))
    .map((antenna) => {
      const metres = keepAwayOf(antenna);
      return `Keep ${metres > 0 ? formatSafeDistance(metres, units) : "far away"} from ${nameOf(antenna)}.`;
    });
  if (rules.length === 0) return undefined;
  return `${rules.join(" ")} A touch can burn. The zones do not show this danger.`;
}
