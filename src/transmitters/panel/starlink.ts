import { figure } from "../common.ts";
import type { Entry } from "../kind.ts";
import type { PanelAntenna } from "./law.ts";

/* Starlink's terminals, which have no watts on their labels. docs/equipment.md gives the sources. */

const MODELS = [
  { name: "Flat High Performance", named: /\b(high performance|f?hp)\b/, sizeM: 0.575, viewDeg: 140 },
  { name: "Performance (Gen 3)", named: /\bperformance\b/, sizeM: 0.609, viewDeg: 140 },
  { name: "Standard (Gen 3) or Enterprise", named: /\b(standard|enterprise)\b/, sizeM: 0.594, viewDeg: 110 },
  { name: "Mini", named: /\bmini\b/, sizeM: 0.299, viewDeg: 110 },
];
type Model = (typeof MODELS)[number];

const POWER_W = 4.1;
const DUTY = 0.33;
const SECOND_HAND =
  `${POWER_W} W for ${figure(DUTY * 100)} % of the time is the most reported for any Starlink terminal. ` +
  "These figures are second-hand, from press reports of SpaceX's FCC filings.";

/** With no lean given, the beam is taken to reach the deck plane. */
const figuresOf = ({ name, sizeM, viewDeg }: Model, leanDeg?: number): Partial<PanelAntenna> => ({
  sizeM,
  band: "Ku",
  powerW: POWER_W,
  dutyCycle: DUTY,
  ...(leanDeg !== undefined && { scanLimitDeg: viewDeg / 2 + Math.abs(leanDeg) }),
  source: `Starlink ${name}, with a field of view of ${viewDeg}°. ${SECOND_HAND}`,
});

/** The figures for a row of an antenna list that names Starlink and its model. */
export function starlinkIn(words: string): Partial<PanelAntenna> | undefined {
  const model = /\bstarlink\b/.test(words) && MODELS.find(({ named }) => named.test(words));
  return model ? figuresOf(model) : undefined;
}

export const STARLINK: Entry = {
  title: "Starlink",
  hint: `Choose the model, and say how far its face leans from level: 0 if it lies flat. ${SECOND_HAND}`,
  questions: [
    { field: "model", label: "Model", choices: MODELS.map(({ name }) => [name, name]) },
    { field: "leanDeg", label: "Lean of its mount (°)", optional: true },
  ],
  fieldsFrom: ({ model, leanDeg }) =>
    figuresOf(
      MODELS.find(({ name }) => name === model)!,
      leanDeg as number | undefined,
    ),
};
