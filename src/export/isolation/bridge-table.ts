import {
  bridgeWarnings,
  describeCover,
  describeRest,
  describeStaying,
  describeWork,
  linesOf,
  placesTable,
  WHO_NAMES,
} from "../../aloft/describe.ts";
import { say } from "../../language/message.ts";
import { nameOf, type Site } from "../../site/site.ts";
import type { Written } from "../pack-input.ts";
import { TEXT } from "../report/style.ts";
import { strong, table } from "../report/table.ts";
import { Form, type SheetOptions } from "./form.ts";

/** A place's name is kept on one page with the start of its list. */
const PLACE_START = 90;

/** To post on the bridge: for each saved place, what goes off and where it is switched. */
export async function bridgeTable(site: Site, options: SheetOptions): Promise<Written> {
  const { units } = options;
  const form = await Form.start("isolation.tableTitle", "the table for the bridge", site, options);
  form.passage([say("isolation.tableNote"), say("isolation.onlyListed")], TEXT.note);
  form.warning({ all: true, message: say("isolation.emergency") });
  for (const { place, isolation, fault } of placesTable(site)) {
    form.need(PLACE_START);
    form.paragraph(nameOf(place), TEXT.heading);
    form.passage([...describeWork(site, place, units), ...describeCover(place, units)], TEXT.cell);
    form.passage(WHO_NAMES[place.who], { ...TEXT.cell, bold: true });
    if (!isolation) {
      form.warning({ all: true, message: say("isolation.noAnswer") });
      form.passage(fault!, TEXT.cell);
      continue;
    }
    const { off, on } = linesOf(site, isolation);
    for (const warning of bridgeWarnings(site, isolation)) form.warning(warning);
    if (off.length > 0)
      table(
        form,
        form.columns([
          ["isolation.switchOffColumn", 130],
          ["isolation.whyColumn", 190],
          ["isolation.switchColumn", 180],
        ]),
        off.map((line) => [strong(line.name), form.whyCell(line), form.switchCell(line)]),
      );
    form.passage([...describeStaying(on), describeRest(isolation)], TEXT.cell);
    form.y += 6;
  }
  return form.finish();
}
