import { creditsOf } from "../../../exposure/credits.ts";
import type { Antenna } from "../../../site/antenna.ts";

/** Under a field: what to check, if its figure earns an unlikely credit. */
export function CreditQuery({ antenna, field }: { antenna: Antenna; field: string }) {
  const query = creditsOf(antenna).find((credit) => credit.field === field)?.query;
  return query && <output className="callout warning wide">{query.text}</output>;
}
