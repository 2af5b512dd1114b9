import type { Message } from "../../language/message.ts";
import type { Site } from "../../site/site.ts";
import { listingOfRule, onceEach, widthOfName, type NamedPlace, type Rule } from "../rules/rule.ts";
import { wholeShip } from "./framing.ts";
import type { Picture, Step } from "./step.ts";

/** A row of a slide holds about this many characters. */
const ROW = 100;
/** A rule's sentence takes a row in each language. Slides break at the same rules whatever the language. */
const SENTENCE_ROWS = 2;
const ROWS_ON_A_SLIDE = 11;
const MOST_TAGS = 8;

const widthOf = (places: NamedPlace[]): number =>
  places.reduce((sum, { name }) => sum + widthOfName(name), 0);
const rowsOf = ({ places }: Rule): number => SENTENCE_ROWS + Math.ceil(widthOf(places) / ROW);

/** A rule with more names than a slide holds is given again with the rest. */
function inParts(rule: Rule): Rule[] {
  const parts: NamedPlace[][] = [[]];
  for (const place of rule.places) {
    if (rowsOf({ ...rule, places: [...parts.at(-1)!, place] }) > ROWS_ON_A_SLIDE) parts.push([]);
    parts.at(-1)!.push(place);
  }
  return parts.map((places) => ({ ...rule, places }));
}

/** Each rule goes on the first slide that has room for it. */
function onSlides(rules: Rule[]): Rule[][] {
  const slides: { rules: Rule[]; rows: number }[] = [];
  for (const rule of rules.flatMap(inParts)) {
    const rows = rowsOf(rule);
    let slide = slides.find((each) => each.rows + rows <= ROWS_ON_A_SLIDE);
    if (!slide) slides.push((slide = { rules: [], rows: 0 }));
    slide.rules.push(rule);
    slide.rows += rows;
  }
  return slides.map((slide) => slide.rules);
}

/** One of several like places, on the side from which the whole ship is shown if there is one. */
export const oneOnNearSide = (places: NamedPlace[]): NamedPlace[] =>
  [...places.filter(({ at }) => at && at[1] <= 0), ...places].slice(0, 1);

export const tagsOn = (places: NamedPlace[]): Picture["tags"] =>
  onceEach(places)
    .flatMap(({ name, at }) => (at ? [{ at, text: name }] : []))
    .slice(0, MOST_TAGS)
    .sort((a, b) => b.at[2] - a.at[2])
    .map((tag, i, { length }) => ({ ...tag, side: i < length / 2 ? "above" : "below" }));

/** As many steps as the rules need, with keys that count from 1. No rule and no name is left out. */
export const ruleSteps = (key: string, title: Message, rules: Rule[], site: Site): Step[] =>
  onSlides(rules).map((shown, i) => ({
    key: `${key}:${i + 1}`,
    title,
    lines: shown.map(listingOfRule),
    shows: {
      layers: ["zones"],
      tags: tagsOn(shown.flatMap(({ places, shownAt = [] }) => [...places, ...oneOnNearSide(shownAt)])),
      frame: wholeShip(site, 30),
    },
  }));
