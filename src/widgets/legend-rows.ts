import type { Figure } from "../drawing/figure.ts";
import { DOUBT_INK, GUIDE_COLOUR, INK } from "../drawing/inks.ts";
import { HAZARD_LOOKS } from "../exposure/hazard-state.ts";
import { formatLimit, METRES_PER, type Units } from "../rf/units.ts";
import { limitsOf, type Antenna } from "../site/antenna.ts";
import { nameOf, type Site } from "../site/site.ts";
import { REGION_FORMS, REGION_NAMES, type Region } from "./region-forms.ts";
import { SWATCH, swatch, swatchPath } from "./swatch.ts";

export const HEAT_TITLE = "% of the public limit";

export const QUIET_NOTE = "Pale zone: already restricted";

export interface LegendRow {
  /** The size of a `SWATCH`. A row without one is a note. */
  sample?: Figure;
  text: string;
}

const { colour: AMBER, ink: AMBER_INK } = HAZARD_LOOKS.general;
const DOUBT_FILL = { path: swatchPath("within"), fill: DOUBT_INK, opacity: 0.4 };
const STEEL = "#b9c4cd";

/** Readers ask whether ordinary crew are "public" or "workers". */
const WHO = { occupational: "unsafe for all", general: "RF-trained only" };

const regionRow = (region: Region): LegendRow => ({
  text: REGION_NAMES[region],
  sample: [
    {
      at: [0, SWATCH.height / 2],
      scale: SWATCH.width / 56,
      parts: [{ path: REGION_FORMS[region], fill: STEEL, stroke: INK, width: 2 }],
    },
  ],
});

/** The rows for each kind of thing that only some pictures draw. */
const OPTIONAL_ROWS = {
  quietZones: [
    {
      text: QUIET_NOTE,
      sample: swatch("general").map((part) => ({ ...part, opacity: 0.35 })),
    },
  ],
  doubts: [
    {
      text: "Over a limit: can anyone be here?",
      sample: [DOUBT_FILL, { path: swatchPath("within"), stroke: DOUBT_INK, width: 3 }],
    },
  ],
  reflections: [
    {
      text: "A reflection, and where it lands",
      sample: [
        { ...DOUBT_FILL, path: "M14 6H24V12H14Z" },
        { path: "M1 10L8 1L19 9", stroke: DOUBT_INK, width: 2.5 },
      ],
    },
  ],
  keepClear: [
    {
      text: "Keep-clear distance of MF/HF",
      sample: [{ path: "M6.5 6a5.5 5.5 0 1 1 0 .01Z", stroke: AMBER_INK, dash: [3, 2] }],
    },
  ],
  smallHazards: [
    {
      text: "Reach of whips, radars, panels",
      sample: [{ path: "M5 6a7 6 0 1 1 0 .01Z", fill: AMBER, opacity: 0.35 }],
    },
  ],
  regions: [
    { text: "Beam within both limits", sample: swatch("within") },
    ...(["reflector", "nearField", "transition", "farField"] as const).map(regionRow),
  ],
  grounding: [
    {
      text: "Beam's height and shadow",
      sample: [
        { path: "M5 5V11M12 3V11M19 1V11", stroke: INK },
        { path: "M1 11H23", stroke: INK, width: 2.5, opacity: 0.5 },
        { path: "M1 5.5L23 1", stroke: AMBER, width: 2.5 },
      ],
    },
  ],
  swept: [
    {
      text: "Space that the beam can sweep",
      sample: [{ path: "M1 11a11 10 0 0 1 22 0Z", fill: "#fbe3b4", stroke: AMBER_INK }],
    },
  ],
  cone: [
    {
      text: "Minimum elevation",
      sample: [{ path: "M1 6a11 4 0 1 1 0 .01ZM1 6H23M7 2.5L17 9.5M17 2.5L7 9.5", stroke: GUIDE_COLOUR }],
    },
  ],
} satisfies Record<string, LegendRow[]>;

/** A limit depends on the frequency, so its figure is given for one antenna. */
function limitNote(antenna: Antenna | undefined, { standard }: Site, units: Units): LegendRow[] {
  const limits = antenna && limitsOf(antenna, standard);
  if (!limits || !Number.isFinite(limits.general)) return [];
  const [general, worker] = [limits.general, limits.occupational].map((limit) => formatLimit(limit, units));
  return [{ text: `Limits for ${nameOf(antenna)}: public ${general}, worker ${worker}` }];
}

export function legendRows(
  site: Site,
  units: Units,
  selected: Antenna | undefined,
  drawn: Partial<Record<keyof typeof OPTIONAL_ROWS, boolean>>,
): LegendRow[] {
  return [
    ...(["occupational", "general"] as const).map((state) => ({
      sample: swatch(state),
      text: `${HAZARD_LOOKS[state].label}: ${WHO[state]}`,
    })),
    ...Object.entries(OPTIONAL_ROWS).flatMap(([kind, rows]) =>
      new Map(Object.entries(drawn)).get(kind) ? rows : [],
    ),
    ...limitNote(selected, site, units),
  ];
}

const LONGEST_BAR_PX = 140;

/** The longest bar of 1, 2 or 5 × 10ⁿ units that fits. */
export function scaleBar(metresPerPixel: number, { length }: Units): { text: string; widthPx: number } {
  const perPixel = metresPerPixel / METRES_PER[length];
  const decade = 10 ** Math.floor(Math.log10(LONGEST_BAR_PX * perPixel));
  const span = decade * ([5, 2].find((step) => step * decade <= LONGEST_BAR_PX * perPixel) ?? 1);
  return { text: `${+span.toPrecision(1)} ${length}`, widthPx: span / perPixel };
}
