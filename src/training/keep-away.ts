import { clearancesOf } from "../exposure/keep-clear.ts";
import { formatSafeDistance, type Units } from "../rf/units.ts";
import { nameOf, type Site } from "../site/site.ts";

/** The crew's rule for MF/HF, if the ship has it. */
export function keepAwayRule(site: Site, units: Units): string | undefined {
  const rules = clearancesOf(site).map((clearance) => {
    const { antenna, reachM, reached } = clearance;
    const away = reachM.general > 0 ? formatSafeDistance(reachM.general, units) : "far away";
    const leave = reached.length > 0 ? " Leave the decks near it when the bridge tells you." : "";
    return `Keep ${away} from ${nameOf(antenna)} while it transmits.${leave}`;
  });
  if (rules.length === 0) return undefined;
  return `${rules.join(" ")} A touch can burn. The zones do not show this danger.`;
}
