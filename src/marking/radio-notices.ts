import { listed } from "../exposure/describe.ts";
import { clearanceOf, namesReached } from "../exposure/keep-clear.ts";
import { formatSafeDistance, METRIC, type Units } from "../rf/units.ts";
import { kindOf, type Antenna } from "../site/antenna.ts";
import { isDistressRadio, isKeptClear } from "../site/roles.ts";
import { nameOf, type Site } from "../site/site.ts";
import { DISTRESS_CALLS, timeOnAir } from "../transmitters/amplifier.ts";
import { BURN_WARNING, TANKER_WARNING } from "../transmitters/hf/hf.ts";

/** The rules that the verdict rests on for one radio, to be posted where it is operated. */
export interface RadioNotice {
  /** N1, N2…, in the site's order. */
  label: string;
  antenna: Antenna;
  headline: string;
  rules: string[];
}

export const NOTICE_PLACE = "At the radio";
export const NOTICE_EXCEPTION = `This never applies to ${DISTRESS_CALLS}. Make those at once, at full power, for as long as you need.`;

/** Each as a headline, and then in full. */
function* rulesOf(antenna: Antenna, site: Site, units: Units): Generator<[string, ...string[]]> {
  const clearance = isKeptClear(antenna) && clearanceOf(antenna, site);
  if (clearance && clearance.clearFirst) {
    const names = namesReached(clearance);
    const { general } = clearance.reachM;
    yield [
      "Clear the decks before you transmit",
      `Nobody may be outdoors ${general > 0 ? `within ${formatSafeDistance(general, units)} of` : "near"} the antenna, or on the roof that carries it.`,
      ...(names.length > 0
        ? [`Clear ${listed(names, Infinity)}, as far as that. The watch stays in the wheelhouse.`]
        : []),
    ];
  }
  const limited = kindOf(antenna)
    .law.credits(antenna)
    .some(({ code, taken }) => code === "duty-cycle" && taken);
  if (limited && "dutyCycle" in antenna)
    yield ["Keep your calls short", `Transmit for at most ${timeOnAir(antenna.dutyCycle!)}.`];
  const partners = site.antennas.filter(
    (other) => other !== antenna && other.transmitGroup && other.transmitGroup === antenna.transmitGroup,
  );
  if (partners.length > 0)
    yield [
      "Use one transmitter at a time",
      `Do not transmit at the same time as ${listed(partners.map(nameOf), Infinity)}.`,
    ];
}

export const radioNotices = (site: Site, units: Units = METRIC): RadioNotice[] =>
  site.antennas
    .filter(isDistressRadio)
    .map((antenna) => ({ antenna, rules: [...rulesOf(antenna, site, units)] }))
    .filter(({ rules }) => rules.length > 0)
    .map(({ antenna, rules }, i) => ({
      label: `N${i + 1}`,
      antenna,
      headline: rules[0]![0],
      rules: [
        ...rules.flatMap((rule) => rule.slice(1)),
        ...(isKeptClear(antenna) ? [BURN_WARNING, TANKER_WARNING] : []),
      ],
    }));
