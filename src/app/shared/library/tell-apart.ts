import { counted } from "../../../exposure/describe.ts";
import { describeParticulars } from "../../../site/particulars.ts";
import type { StoredVessel } from "./vessel-db.ts";

const TIME = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** What tells a vessel from the others. Those of one name are numbered, in an order that editing leaves alone. */
export function tellApart({ id, site, savedAt }: StoredVessel, vessels: StoredVessel[]) {
  const sameName = vessels
    .filter((other) => other.site.name === site.name)
    .map((other) => other.id)
    .sort();
  const number = sameName.length > 1 ? ` (${sameName.indexOf(id) + 1} of ${sameName.length})` : "";
  const particulars = describeParticulars(site);
  const facts = [
    counted(site.vessel.decks.length, "deck"),
    counted(site.antennas.length, "antenna"),
    `changed ${TIME.format(savedAt)}`,
  ];
  return {
    name: `${site.name || "Unnamed ship"}${number}`,
    details: [...particulars, ...facts].join(", "),
    /** The details, less what a table of different names has no need of. */
    brief: [...particulars, ...(number ? facts : [])].join(", "),
  };
}
