import { placesTable } from "../../aloft/describe.ts";
import type { PackInput } from "../pack-input.ts";
import type { Flow } from "./flow.ts";
import { bothLayouts } from "./layouts.ts";
import { TEXT } from "./style.ts";
import { strong, table, type Cell } from "./table.ts";
import { antennaTag } from "./words.ts";

/** With more antennas than this, their tags are listed in one column. */
const MOST_COLUMNS = 14;

/** The saved places of work against the antennas to isolate. */
export function writeWorkPlaces(flow: Flow, input: PackInput): void {
  const rows = placesTable(input.site);
  if (rows.length === 0) return;
  const tags = bothLayouts(input).site.antennas.map((_, index) => antennaTag(index));
  const grid = tags.length <= MOST_COLUMNS && rows.every(({ isolation }) => isolation);
  flow.heading("What to isolate for work aloft");
  table(
    flow,
    [
      { title: "Place", share: 150 },
      { title: "Limit", share: 40 },
      ...(grid ? tags.map((title) => ({ title, share: 28 })) : [{ title: "Isolate", share: 280 }]),
    ],
    rows.map(({ place, isolation, fault }): Cell[] => {
      const head = [strong(place.name), place.who];
      if (!isolation) return [...head, strong(`No answer. ${fault}`)];
      const off = tags.map((_, i) => !isolation.antennas[i] || isolation.antennas[i].reason !== undefined);
      return grid
        ? [...head, ...off.map((is) => (is ? strong("Off") : "on"))]
        : [...head, tags.filter((_, i) => off[i]).join(", ") || "None of those listed"];
    }),
  );
  flow.paragraph(
    "What stays on gives at most half the limit within reach of the place, even if its settings fail. " +
      "Print an isolation sheet for each job. These places are not part of the verdict.",
    TEXT.note,
  );
}
