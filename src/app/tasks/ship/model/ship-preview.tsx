import { useMemo } from "react";
import { boundsOf } from "../../../../geometry/polygon.ts";
import { pathOf } from "../../../../geometry/svg-path.ts";
import type { MeshSketch } from "../../../../import/mesh/sketch-mesh.ts";
import type { Preview } from "./import-worker.ts";

function imageOf({ width, height, pixels }: MeshSketch): string {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")?.putImageData(new ImageData(pixels, width, height), 0, 0);
  return canvas.toDataURL();
}

function View({ ship, upward, caption }: { ship: Preview; upward: 1 | 2; caption: string }) {
  const sketch = upward === 1 ? ship.plan : ship.side;
  const image = useMemo(() => imageOf(sketch), [sketch]);
  const { min, max, size } = ship.box;
  const unit = Math.max(...size) / 100;
  const box = { x: min[0], y: -max[upward], width: size[0], height: size[upward] };
  return (
    <figure>
      <figcaption>{caption}</figcaption>
      <svg viewBox={[box.x - unit, box.y - 2 * unit, box.width + 14 * unit, box.height + 4 * unit].join(" ")}>
        <title>{caption}</title>
        <image href={image} {...box} preserveAspectRatio="none" />
        <g transform="scale(1 -1)">
          {ship.vessel.decks.map((deck) => {
            const { minX, maxX } = boundsOf(deck.outline);
            const path = upward === 1 ? pathOf([deck]) : `M${minX} ${deck.z}H${maxX}`;
            return <path key={deck.id} d={path} strokeWidth={upward === 1 ? 1 : 2.5} />;
          })}
        </g>
        <text transform={`translate(${max[0] + 1.5 * unit} ${box.y + box.height / 2}) scale(${unit / 5})`}>
          Bow →
        </text>
      </svg>
    </figure>
  );
}

/** The model from the side and from above, with the decks that were found on it. */
export function ShipPreview({ ship }: { ship: Preview }) {
  return (
    <>
      <View ship={ship} upward={2} caption="From starboard, with decks in blue" />
      <View ship={ship} upward={1} caption="From above" />
    </>
  );
}
