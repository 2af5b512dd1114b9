import { describeArcs, formatBearing, widthOf, type Arc } from "../../../../exposure/arcs.ts";
import type { DishSky } from "../../../../sky/dish-sky.ts";
import { canReach, type LookAngles } from "../../../../sky/look-angles.ts";
import { headingsLost, headingsLostBy, linkOn, type Link } from "../../../../sky/lost-headings.ts";
import { listed } from "../../../../exposure/describe.ts";
import { CompassRose, type Ring } from "./compass-rose.tsx";
import { SkyKey } from "./sky-key.tsx";

const LINK_NAMES: Record<Link, string> = {
  clear: "Clear",
  blocked: "Blocked",
  muted: "Muted",
  "too-low": "Too low",
};

function inWords(arcs: Arc[]): string {
  if (arcs.length === 0) return "no heading";
  return widthOf(arcs[0]!) === 360 ? "every heading" : describeArcs(arcs);
}

/** A, B … Z, AA: letters, as the chart's obstacles have the numbers. */
const letterOf = (i: number): string =>
  (i < 26 ? "" : letterOf(Math.floor(i / 26) - 1)) + String.fromCharCode(65 + (i % 26));

interface Row extends Ring {
  name: string;
  lost: string;
  now: string;
}

interface Props {
  skies: DishSky[];
  /** What to call them working together. */
  together: string;
  look: LookAngles;
  headingDeg: number | undefined;
}

/** The true headings on which each dish, and all of them together, cannot use the satellite. */
export function Headings({ skies, together, look, headingDeg }: Props) {
  const links = skies.map((sky) => linkOn(sky, look, headingDeg ?? 0));
  const rows = skies.map((sky, i): Row => {
    const [blocked, muted] = [headingsLostBy("blocked", sky, look), headingsLostBy("muted", sky, look)];
    const reasons = [
      blocked.length > 0 && `Blocked on ${inWords(blocked)}.`,
      muted.length > 0 && `Muted on ${inWords(muted)}.`,
      !canReach(sky, look) && "Lost on every heading: the satellite is too low.",
    ];
    return {
      tag: letterOf(i),
      name: sky.name,
      fills: { "sky-blocked": blocked, "sky-muted": muted, "sky-all": headingsLostBy("too-low", sky, look) },
      lost: reasons.filter(Boolean).join(" ") || "Lost on no heading.",
      now: LINK_NAMES[links[i]!],
    };
  });
  if (skies.length > 1) {
    const lost = headingsLost(skies, look);
    rows.push({
      tag: letterOf(skies.length),
      name: together,
      fills: { "sky-all": lost },
      lost: `Lost on ${inWords(lost)}.`,
      now: links.includes("clear") ? "Clear" : "Lost",
    });
  }
  return (
    <>
      <h3>Headings on which the link is lost</h3>
      <div className="sky-headings">
        <CompassRose rings={rows} headingDeg={headingDeg} />
        <div className="stack">
          <table>
            <thead>
              <tr>
                <th scope="col">Ring</th>
                <th scope="col">True headings, ship level</th>
                {headingDeg !== undefined && <th scope="col">On {formatBearing(Math.round(headingDeg))}</th>}
              </tr>
            </thead>
            <tbody>
              {rows.map(({ tag, name, lost, now }) => (
                <tr key={tag}>
                  <th scope="row">
                    <span className="sky-number">{tag}</span> {name}
                  </th>
                  <td>{lost}</td>
                  {headingDeg !== undefined && <td className={now === "Clear" ? "good" : "bad"}>{now}</td>}
                </tr>
              ))}
            </tbody>
          </table>
          <SkyKey
            entries={[
              ["sky-blocked", "Blocked"],
              ["sky-muted", "Muted"],
              ["sky-all", "No link"],
            ]}
          />
        </div>
      </div>
    </>
  );
}

/** The dishes that cannot use the satellite on the present heading, though it is high enough. */
export function LostNow({ skies, look, headingDeg }: Pick<Props, "skies" | "look"> & { headingDeg: number }) {
  return (["blocked", "muted"] as const).map((link) => {
    const names = skies.filter((sky) => linkOn(sky, look, headingDeg) === link).map(({ name }) => name);
    if (names.length === 0) return null;
    return (
      <p key={link} className="callout warning">
        {LINK_NAMES[link]} on this heading: {listed(names, 6)}.
      </p>
    );
  });
}
