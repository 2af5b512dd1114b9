import { readFileSync } from "node:fs";
import { PerspectiveCamera, Vector3 } from "three";
import { describe, expect, test } from "vitest";
import { regionFigures } from "../../src/app/shared/stage/region-figures.ts";
import { mainCause } from "../../src/app/shared/stage/main-cause.ts";
import { assess } from "../../src/exposure/assess.ts";
import { HAZARD_LOOKS } from "../../src/exposure/hazard-state.ts";
import { METRIC } from "../../src/rf/units.ts";
import { FIELD_OF_VIEW_DEG, poseFor } from "../../src/scene/camera/framing.ts";
import { hazardsOf } from "../../src/scene/camera/subjects.ts";
import { labelsOf } from "../../src/scene/labels/labels.ts";
import { layoutOf } from "../../src/scene/ship-layout.ts";
import { readSite } from "../../src/site/read-site.ts";

function opened(site) {
  const assessment = assess(site, { coarse: true });
  const selectedAntennaId = mainCause(site, assessment);
  const layers = { beams: true, swept: true, elevationCone: true, zones: true, labels: true };
  const view = {
    site,
    assessment,
    layers,
    selectedAntennaId,
    units: METRIC,
    mode: "envelope",
    focus: "hazards",
  };
  return { site, assessment, selectedAntennaId, view, labels: labelsOf(view, assessment.decks, [0, 0, 0]) };
}
const sample = (name) => readSite(readFileSync(`models/${name}.site.json`, "utf8"));

describe.each(["ferry", "supply-vessel", "cruise-ship", "tanker"])("the %s opens", (name) => {
  const { site, assessment, view, labels } = opened(sample(name));

  test.each([0.6, 1.5])(
    "with the whole ship, every antenna and every zone in view, at an aspect of %d",
    (aspect) => {
      const { position, target } = poseFor(hazardsOf(layoutOf(site.vessel), view), "perspective", aspect);
      const camera = new PerspectiveCamera(FIELD_OF_VIEW_DEG, aspect);
      camera.up.set(0, 0, 1);
      camera.position.set(...position);
      camera.lookAt(...target);
      camera.updateMatrixWorld();
      const { hull, decks, structures } = site.vessel;
      const ends = [
        ...site.antennas.map((antenna) => new Vector3(...antenna.position)),
        ...[{ ...hull, z: hull.waterlineZ }, hull, ...decks, ...structures].flatMap(({ outline, z, topZ }) =>
          outline.map(([x, y]) => new Vector3(x, y, z ?? topZ)),
        ),
      ];
      const corners = assessment.decks.flatMap(({ zones, z }) =>
        zones.flatMap(({ outline }) => outline.map(([x, y]) => new Vector3(x, y, z))),
      );
      const seen = [...ends, ...corners].map((point) => point.project(camera));
      expect(Math.max(...seen.flatMap(({ x, y }) => [Math.abs(x), Math.abs(y)]))).toBeLessThan(1);
    },
  );

  test("with at most seven labels, every failing deck among them, and the other names on hover", () => {
    const shown = labels.filter(({ onHover }) => !onHover).map(({ key }) => key);
    expect(shown.length).toBeLessThanOrEqual(7);
    for (const { id } of assessment.decks.filter(({ compliant }) => !compliant))
      expect(shown).toContain(`deck ${id}`);
    expect(labels.filter(({ antennaId }) => antennaId)).toHaveLength(site.antennas.length);
  });
});

/** Two like dishes over one deck, the second lower. */
const pair = (lowZ, powerW, access = "general") =>
  readSite(
    JSON.stringify({
      format: "radhaz-site",
      version: 1,
      name: "Pair",
      motion: { rollDeg: 0, pitchDeg: 0 },
      vessel: {
        decks: [
          {
            id: "deck",
            z: 0,
            access,
            outline: [
              [-20, -8],
              [20, -8],
              [20, 8],
              [-20, 8],
            ],
          },
        ],
      },
      antennas: [
        ["high", -10, 30],
        ["low", 10, lowZ],
      ].map(([id, x, z]) => ({
        id,
        kind: "dish",
        position: [x, 0, z],
        diameterM: 1,
        frequencyMHz: 14250,
        efficiency: 0.6,
        powerW,
      })),
    }),
  );

test.each([
  [2, false],
  [6, true],
])("the lower dish is selected at %d m, where compliant is %s", (z, compliant) => {
  const { assessment, selectedAntennaId } = opened(pair(z, 10));
  expect([assessment.compliant, selectedAntennaId]).toEqual([compliant, "low"]);
});

// The near field is 16·0.6·P/π W/m²: 1.2 mW/cm² at 4 W, 12 at 40 W. At 4 W the reflector has 2.0.
test.each([
  [4, "general"],
  [40, "occupational"],
])("at %d W a deck's label is in the colour of the %s limit", (powerW, tier) => {
  const label = opened(pair(2, powerW)).labels.find(({ key }) => key === "deck deck");
  expect(label.look.fill).toBe(HAZARD_LOOKS[tier].colour);
});

test("the close-up gives the bulletin's extents and densities", () => {
  // λ = 0.02104 m, so D²/4λ = 11.9 m and 0.6·D²/λ = 28.5 m. 4P/A = 5.093, times 0.6 is 3.056; PG/4πR² = 1.309.
  const site = pair(2, 10);
  expect(
    regionFigures(site.antennas[0], site, METRIC).map(({ extent, density }) =>
      [extent, density].join("; ").replaceAll("\u00a0", " "),
    ),
  ).toEqual([
    "1.00 m across; 5.10 mW/cm²",
    "out to 11.9 m; 3.06 mW/cm²",
    "11.9 m to 28.5 m; 3.06 to 1.31 mW/cm²",
    "from 28.5 m; 1.31 mW/cm², falling",
  ]);
});
