import { clearanceOf, type Clearance } from "../exposure/keep-clear.ts";
import { safeDistance, say, type Message } from "../language/message.ts";
import { METRIC, type Units } from "../rf/units.ts";
import { figuresOf, kindOf, type Antenna } from "../site/antenna.ts";
import { isDistressRadio, isKeptClear } from "../site/roles.ts";
import { nameOf, type Site } from "../site/site.ts";
import { mostOnAir } from "../transmitters/amplifier.ts";

/** The rules that the verdict rests on for one radio, to be posted where it is operated. */
export interface RadioNotice {
  /** N1, N2…, in the site's order. */
  label: string;
  antenna: Antenna;
  headline: Message;
  rules: Message[];
}

export const NOTICE_PLACE = "At the radio";
export const NOTICE_EXCEPTION = say("notice.distress");

/** A headline, and then the rule in full. */
type Rule = [Message, ...Message[]];

/** It is the operator who waits. Nobody is told to leave a post or a way out. */
function clearingRule({ reachM, reached }: Clearance, units: Units): Rule {
  const decks = reached.filter(({ deckId }) => deckId !== undefined).map(({ name }) => name);
  const places = [...decks, ...(reached.length > decks.length ? [say("notice.roofs")] : [])];
  return [
    say("notice.clearHeadline"),
    reachM.general > 0
      ? say("notice.clearWithin", { distance: safeDistance(reachM.general, units) })
      : say("notice.clearNear"),
    ...(places.length > 0 ? [say("notice.clearPlaces", { places }), say("notice.lookout")] : []),
  ];
}

function* rulesOf(antenna: Antenna, site: Site, units: Units): Generator<Rule> {
  const clearance = isKeptClear(antenna) && clearanceOf(antenna, site);
  if (clearance && clearance.clearFirst) yield clearingRule(clearance, units);
  const limited = kindOf(antenna)
    .law.credits(antenna)
    .some(({ code, taken }) => code === "duty-cycle" && taken);
  const { dutyCycle } = figuresOf(antenna);
  if (limited && dutyCycle !== undefined) {
    const [count, unit] = mostOnAir(dutyCycle);
    const id = unit === "minutes" ? "notice.mostMinutes" : "notice.mostSeconds";
    yield [say("notice.shortHeadline"), say(id, { [unit]: count })];
  }
  const partners = site.antennas.filter(
    (other) => other !== antenna && other.transmitGroup && other.transmitGroup === antenna.transmitGroup,
  );
  if (partners.length > 0)
    yield [say("notice.oneHeadline"), say("notice.notWith", { names: partners.map(nameOf) })];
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
        ...(isKeptClear(antenna) ? [say("label.hfBurns"), say("label.hfTankers")] : []),
      ],
    }));
