import { describeDip } from "../../../beam/dip.ts";
import { useDeferredValue, useMemo } from "react";
import { sideFigure, type Hazard } from "../../../drawing/side-view.ts";
import { describePath } from "../../../drawing/steel-words.ts";
import { beamSection } from "../../../exposure/beam-section.ts";
import { clamp, type Vec2 } from "../../../geometry/frame.ts";
import { rectangleBetween } from "../../../geometry/reshape.ts";
import { TIERS } from "../../../rf/limits.ts";
import { formatLength, formatPercent } from "../../../rf/units.ts";
import { isDish, radomeDiameterOf, type DishAntenna } from "../../../site/antenna.ts";
import { FigureSvg } from "../../../widgets/figure-svg.tsx";
import { useSite } from "../../shared/state/site-store.ts";
import { useView } from "../../shared/state/view-store.ts";

/** In pixels, at the width of the panel. */
const [WIDTH, HEIGHT] = [320, 134];

export default function SideSection({ dish }: { dish: DishAntenna }) {
  const site = useDeferredValue(useSite());
  const mode = useView((view) => view.mode);
  const units = useView((view) => view.units);
  const section = useMemo(() => {
    const antenna = site.antennas.filter(isDish).find(({ id }) => id === dish.id);
    return antenna && beamSection(antenna, site, mode);
  }, [site, dish.id, mode]);
  if (!section) return null;

  const { floors, blocks, person, aimed, bounces, lowest } = section;
  const width = clamp(Math.max(1.5 * (person?.out ?? 0), -3.6 * (person?.z ?? 0)), 20, 400);
  const scale = WIDTH / width;
  const height = HEIGHT / scale;
  const top = Math.max(0.36 * height, Math.min(0.85 * height, (person?.z ?? 0) + site.personHeightM + 1));
  const path = describePath(person?.largestShare);
  const off = section.off ?? lowest?.off;
  const figure = sideFigure(
    {
      blocks: blocks.map(({ from, to, bottom, top: roof, solid }) => ({
        ring: rectangleBetween([from, bottom], [to, roof]),
        solid,
      })),
      // A beam and its bounce overlap, so each is a hazard of its own.
      hazards: TIERS.flatMap((tier) => [
        ...[lowest?.sleeves, lowest?.bounces].map((rings): Hazard => ({
          tier,
          rings: [rings?.[tier] ?? []],
          opacity: 0.2,
          edge: "dashed",
        })),
        ...[aimed, bounces].map((rings): Hazard => ({
          tier,
          rings: [rings?.[tier] ?? []],
          opacity: 0.6,
          edge: "solid",
        })),
      ]),
      floors: floors.map(({ from, to, z }) => [from, to].map((out): Vec2 => [out, z])),
      radomes: [{ at: [0, 0], radiusM: radomeDiameterOf(dish) / 2 }],
      people: person && [{ at: [person.out, person.z], heightM: site.personHeightM, state: person.state }],
    },
    { at: ([out, up]) => [0.12 * WIDTH + out * scale, (top - up) * scale], scale },
  );
  return (
    <figure>
      <svg className="chart section-chart" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden>
        <FigureSvg figure={figure} />
      </svg>
      <figcaption>
        Side view along the beam, {formatLength(width, units, 0)} wide.
        {lowest && ` Dashed: its lowest at sea, ${describeDip(lowest.deg)}.`}
        {off && ` It bounces off ${off}.`}
        {person &&
          ` On this bearing the person gets ${formatPercent(person.generalRatio)} of the public limit${path ? `, ${path}` : ""}.${person.generalRatio <= 1 ? " Other bearings may be worse." : ""}`}
      </figcaption>
    </figure>
  );
}
