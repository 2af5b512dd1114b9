import { limitsOf } from "../../../exposure/emitter.ts";
import { reachOrigin, reachPhrases } from "../../../exposure/reach-words.ts";
import { inEnglish } from "../../../language/passage.ts";
import { STANDARDS, TIERS } from "../../../rf/limits.ts";
import { formatLimit } from "../../../rf/units.ts";
import { kindOf, type Antenna } from "../../../site/antenna.ts";
import { isSummed, transmits } from "../../../site/roles.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { Section } from "../../shared/ui/section.tsx";

const PEOPLE = { general: "Public", occupational: "Trained workers" };

/** The safe distances of an antenna that is not a dish, and where to find its figures. */
export default function OtherSource({ antenna }: { antenna: Antenna }) {
  const site = useSite();
  const units = useUnits();
  const limits = limitsOf(antenna, site.standard);
  const phrases = reachPhrases(antenna, site, units);
  const summed = isSummed(antenna);
  return (
    <>
      {transmits(antenna) && (
        <Section title="Safe distances">
          <table aria-label="Safe distances">
            <thead>
              <tr>
                <th>For</th>
                {summed && <th className="figure">Limit</th>}
                <th className="figure">Keep away</th>
              </tr>
            </thead>
            <tbody>
              {TIERS.map((tier) => (
                <tr key={tier}>
                  <th>{PEOPLE[tier]}</th>
                  {summed && <td className="figure">{formatLimit(limits[tier], units)}</td>}
                  <td className="figure">
                    {phrases[tier].map((phrase) => (
                      <p key={phrase}>
                        <strong>{phrase}</strong>
                      </p>
                    ))}
                    {phrases[tier].length === 0 && (summed ? "Do not touch it" : "Not known")}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
          <p className="hint">
            From {reachOrigin(antenna, site)}, for this antenna alone
            {site.marginDb > 0 && `, with the ${site.marginDb} dB margin`}.{" "}
            {summed && "The deck check adds all the others. "}Limits: {STANDARDS[site.standard].name}.
          </p>
        </Section>
      )}
      <Section title="Where the figures come from">
        {kindOf(antenna).form.help.map(([figure, text]) => (
          <p key={figure} className="hint">
            <strong>{figure}</strong> {inEnglish(text)}
          </p>
        ))}
      </Section>
    </>
  );
}
