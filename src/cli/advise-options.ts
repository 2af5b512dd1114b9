import { InvalidArgumentError } from "commander";
import { REMEDIES, type Plan, type Remedy } from "../fixes/plan.ts";
import { acceptSuggestion, suggest, type Suggestion } from "../fixes/suggest.ts";
import { quote } from "../input/fields.ts";
import { InputError } from "../input/input-error.ts";
import { parseNumber } from "../input/parse-number.ts";
import { review } from "../review/review.ts";
import type { Site, Stress } from "../site/site.ts";

export type Choices = Record<string, Remedy>;

export function choiceArgument(typed: string, before: Choices = {}): Choices {
  const at = typed.lastIndexOf("=");
  const [id, remedy] = [typed.slice(0, at), REMEDIES.find((each) => each === typed.slice(at + 1))];
  if (at < 1 || !remedy)
    throw new InvalidArgumentError(`Give an antenna's id, "=", and one of ${REMEDIES.join(", ")}.`);
  if (Object.hasOwn(before, id)) throw new InvalidArgumentError("Choose once for each antenna.");
  return { ...before, [id]: remedy };
}

export function stressArgument(typed: string): Stress {
  const figures = typed.split(",").map((figure) => parseNumber(figure));
  if (figures.length !== 4 || figures.includes(undefined))
    throw new InvalidArgumentError("Give four numbers, such as 3,1,1,2: roll, pitch, dB and zone edge.");
  const [rollDeg, pitchDeg, powerDb, zoneEdgeDeg] = figures as [number, number, number, number];
  return { rollDeg, pitchDeg, powerDb, zoneEdgeDeg };
}

/** The site with answers and rules accepted. Each must be on offer, at the start or once those before it are made. */
export function withAccepted(site: Site, ids: string[] = []): Site {
  const offersFor = (current: Site) =>
    suggest(current, review(current)).filter(({ kind }) => kind !== "look-up");
  const earlier: Suggestion[] = [];
  return ids.reduce((current, id) => {
    const offers = offersFor(current);
    earlier.unshift(...offers);
    const offer = earlier.find((each) => each.id === id);
    if (offer) return acceptSuggestion(current, offer);
    const open = offers.map((each) => each.id).join(", ");
    throw new InputError(
      `--accept: ${quote(id)} is not on offer. ${open ? `Choose from ${open}.` : "Nothing is: leave --accept out."}`,
    );
  }, site);
}

/** A choice that the plan could not follow is refused, and never replaced by another. */
export function checkChoices(choices: Choices, { steps }: Plan): void {
  for (const [id, remedy] of Object.entries(choices)) {
    const step = steps.find(({ antennaId }) => antennaId === id);
    if (step?.chosen?.remedy === remedy) continue;
    const ids = steps.map(({ antennaId }) => antennaId).join(", ");
    if (!step)
      throw new InputError(
        `--choose: the plan has no step for ${quote(id)}. ${ids ? `Its steps are for ${ids}.` : "It has no steps: leave --choose out."}`,
      );
    const reason =
      step.refusals.find((each) => each.remedy === remedy)?.reason ?? "Only a dish can have zones.";
    const open = step.options.map((option) => option.remedy).join(", ");
    throw new InputError(
      `--choose: ${remedy} is no cure for ${quote(id)}. ${reason} ${open ? `Choose from ${open}.` : "Move the antenna."}`,
    );
  }
}
