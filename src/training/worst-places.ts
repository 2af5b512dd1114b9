import type { DeckResult } from "../exposure/assessment.ts";
import { meterFor, type ProbeResult, type Share } from "../exposure/probe.ts";
import { intersection } from "../geometry/clip.ts";
import { flat, type Vec3 } from "../geometry/frame.ts";
import { contains, ringsOf } from "../geometry/polygon.ts";
import type { RestrictionZone } from "../marking/restriction-zones.ts";
import type { Antenna } from "../site/antenna.ts";
import { zoneAt, type TrainingInput } from "./levels.ts";
import { spotsIn } from "../geometry/spots.ts";

/** Someone standing where the check found the most exposure. */
export interface WorstPlace {
  deck: DeckResult;
  feet: Vec3;
  reading: ProbeResult;
  /** The strongest source there, and its part of the reading. */
  antenna: Antenna;
  share: Share;
  /** The painted zone, where the place is over a limit. */
  zone?: RestrictionZone;
}

/** The share of the limit for the people whom the deck lets in. */
const shareOfLimit = ({ deck, reading }: WorstPlace): number =>
  deck.access === "none" ? 0 : reading[`${deck.access}Ratio`];

/** The worst point of each deck, and the middle of each other patch over a limit. Those in zones come first. */
export function worstPlaces({ site, assessment, plan }: TrainingInput): WorstPlace[] {
  const meter = meterFor(site, "envelope");
  return assessment.decks
    .flatMap((deck) => {
      const { worstAt } = deck;
      if (!worstAt) return [];
      const zones = plan.zones.filter(({ deckId }) => deckId === deck.id);
      const middles = deck.zones
        .filter((zone) => zone.tier === "general" && !contains([zone], flat(worstAt)))
        .flatMap((zone) => spotsIn(intersection(ringsOf([zone]), ringsOf(deck.places))).slice(0, 1));
      return [meter.atPoint(worstAt), ...middles.map(({ at }) => meter.standingAt([...at, deck.z]))].flatMap(
        (reading): WorstPlace[] => {
          const [share] = reading.shares;
          if (!share) return [];
          const at = flat(reading.at);
          const antenna = site.antennas.find(({ id }) => id === share.antennaId)!;
          const zone = reading.generalRatio > 1 ? zoneAt({ zones }, at) : undefined;
          return [{ deck, feet: [...at, deck.z], reading, antenna, share, zone }];
        },
      );
    })
    .sort((a, b) => Number(!!b.zone) - Number(!!a.zone) || shareOfLimit(b) - shareOfLimit(a));
}
