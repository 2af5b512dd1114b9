import { subtract, type Vec3 } from "../../../geometry/frame.ts";
import { formatLength, type Units } from "../../../rf/units.ts";
import { setView, useUnits } from "../../shared/state/view-store.ts";
import { useKeyDown } from "../../shared/ui/use-key-down.ts";

function describeRuler([from, to]: Vec3[], units: Units): string {
  if (!from) return "Click a point on the ship, or an antenna.";
  if (!to) return "Now click the second point.";
  const [x, y, z] = subtract(to, from);
  const length = (...parts: number[]) => formatLength(Math.hypot(...parts), units);
  return `${length(x, y, z)}: ${length(x, y)} across and ${length(z)} ${z < 0 ? "down" : "up"}`;
}

const stop = () => setView({ ruler: undefined });

/** What the ruler needs next, or what it has measured. */
export default function RulerBar({ points }: { points: Vec3[] }) {
  useKeyDown((event) => event.key === "Escape" && stop());
  return (
    <output className="pick-hint row" aria-label="Ruler" data-covers-view>
      {describeRuler(points, useUnits())}
      <button onClick={stop}>Stop</button>
    </output>
  );
}
