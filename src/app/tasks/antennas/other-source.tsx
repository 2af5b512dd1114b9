import { reachOf } from "../../../exposure/emitter.ts";
import { limitsAt, MIN_FREQUENCY_MHZ, STANDARDS, TIERS } from "../../../rf/limits.ts";
import { formatLimit, formatSafeDistance } from "../../../rf/units.ts";
import type { RatedAntenna, WhipAntenna } from "../../../site/antenna.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { Section } from "../../shared/ui/section.tsx";

const PEOPLE = { general: "Public", occupational: "Trained workers" };

const HELP = {
  whip: [
    [
      "Frequency and power",
      `are in the radio's manual. Give its highest power. MF and HF radio, below ${MIN_FREQUENCY_MHZ} MHz, is not assessed.`,
    ],
    ["Gain", "is on the antenna's data sheet. Add 2.15 to a figure in dBd."],
    ["Element length", "is that of the upright rod. The position is its middle, not its foot."],
    ["Duty cycle", "is the share of time on air. Leave it at 1 unless the radio itself limits that."],
  ],
  rated: [
    [
      "The safe distance",
      "is in the safety pages of the maker's manual. The one for 10 W/m² (1 mW/cm²) is the best to enter: from one for a higher density, the distances here may be much longer than the maker's.",
    ],
    ["The density", "is the one that the manual gives with that distance. 10 W/m² is 1 mW/cm²."],
    [
      "Vertical beam width",
      "is for a radar that sweeps level with the deck. Leave it empty for a flat panel, or if in doubt: full strength is then taken in every direction.",
    ],
  ],
};

/** The safe distances of a whip or a rated source, and where to find its figures. */
export default function OtherSource({ antenna }: { antenna: WhipAntenna | RatedAntenna }) {
  const site = useSite();
  const units = useUnits();
  const limits = limitsAt(antenna.frequencyMHz, site.standard);
  const reachM = reachOf(antenna, site);
  return (
    <>
      <Section title="Safe distances">
        <table aria-label="Safe distances">
          <thead>
            <tr>
              <th>For</th>
              <th className="figure">Limit</th>
              <th className="figure">Keep away</th>
            </tr>
          </thead>
          <tbody>
            {TIERS.map((tier) => (
              <tr key={tier}>
                <th>{PEOPLE[tier]}</th>
                <td className="figure">{formatLimit(limits[tier], units)}</td>
                <td className="figure">
                  <strong>{formatSafeDistance(reachM[tier], units)}</strong>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
        <p className="hint">
          From its centre, for this antenna alone
          {site.marginDb > 0 && `, with the ${site.marginDb} dB margin`}. The deck check adds all the others.
          Limits: {STANDARDS[site.standard].name}.
        </p>
      </Section>
      <Section title="Where the figures come from">
        {HELP[antenna.kind].map(([figure, text]) => (
          <p key={figure} className="hint">
            <strong>{figure}</strong> {text}
          </p>
        ))}
      </Section>
    </>
  );
}
