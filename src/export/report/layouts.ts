import { assessFitted } from "../../review/as-fitted.ts";
import { coverBoth } from "../../review/both-layouts.ts";
import { asFitted } from "../../site/planned.ts";
import type { PackInput } from "../pack-input.ts";
import type { Flow } from "./flow.ts";
import { COLOURS, TEXT } from "./style.ts";

/* While work is planned, each part of the report shows one layout and names it, or covers both. */

export const AS_FITTED = "As fitted";
export const AS_PLANNED = "As planned";

export const hasPlannedWork = ({ site }: Pick<PackInput, "site">): boolean => asFitted(site) !== site;

const covering = new WeakMap<PackInput, PackInput>();

/** With every antenna, deck and zone of either layout. The antennas' tags are their places in this site. */
export function bothLayouts(input: PackInput): PackInput {
  if (!covering.has(input)) covering.set(input, { ...input, ...coverBoth(input.site, input.assessment) });
  return covering.get(input)!;
}

/** With the results for the ship as it is on board. Its site keeps the antennas of both layouts, for their tags. */
export function fittedLayout(input: PackInput): PackInput {
  if (!hasPlannedWork(input)) return input;
  const fitted = asFitted(input.site);
  return {
    ...input,
    site: fitted.antennas.length > 0 ? { ...fitted, antennas: bothLayouts(input).site.antennas } : fitted,
    assessment: assessFitted(input.site, { mode: input.assessment.mode }),
  };
}

/** The fitted and the planned layout, or the only one, which has no title. */
export const titledLayouts = (input: PackInput): { title?: string; layout: PackInput }[] =>
  hasPlannedWork(input)
    ? [
        { title: AS_FITTED, layout: fittedLayout(input) },
        { title: AS_PLANNED, layout: input },
      ]
    : [{ layout: input }];

/** Says which layout follows. It prints nothing unless work is planned. */
export function notePlannedWork(flow: Flow, input: PackInput, words: string): void {
  if (hasPlannedWork(input))
    flow.paragraph(`Work is planned. ${words}`, { ...TEXT.cell, bold: true, colour: COLOURS.doubt });
}
