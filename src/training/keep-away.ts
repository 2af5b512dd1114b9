import { listed } from "../exposure/describe.ts";
import { formatSafeDistance, type Units } from "../rf/units.ts";
import { isPredicted, keepAwayOf, transmits } from "../site/roles.ts";
import { nameOf, type Site } from "../site/site.ts";

/** The rule for transmitters whose exposure is not predicted, if the ship has any. */
export function keepAwayRule(site: Site, units: Units): string | undefined {
  const rules = site.antennas
    .filter((antenna) => transmits(antenna) && !isPredicted(antenna))
    .map((antenna) => {
      const metres = keepAwayOf(antenna);
      return `${metres > 0 ? formatSafeDistance(metres, units) : "well away"} from ${nameOf(antenna)}`;
    });
  if (rules.length === 0) return undefined;
  return `Keep ${listed(rules, Infinity)}: the zones do not cover ${rules.length > 1 ? "them" : "it"}, and a touch can burn.`;
}
