import type { Vec3 } from "../geometry/frame.ts";
import type { Polygon } from "../geometry/polygon.ts";
import type { Tier } from "../rf/limits.ts";
import type { Motion } from "../site/site.ts";
import type { OtherPlace } from "../site/other-places.ts";
import type { SettingCode } from "../transmitters/kind.ts";
import type { Access, Part, Restriction } from "../site/vessel.ts";

/**
 * `envelope`: each dish may point anywhere it is allowed to transmit, at any roll and pitch.
 * `pointed`: the ship is level and each dish points as the site says.
 */
export type Mode = "envelope" | "pointed";

/** A patch of deck that holds every place in it over a limit. General zones include occupational ones. */
export interface Zone extends Polygon {
  tier: Tier;
  areaM2: number;
  /** The antennas that cause it, the strongest first. */
  antennaIds: string[];
}

export interface DeckResult {
  id: string;
  name: string;
  z: number;
  access: Access;
  /** The parts that have stricter access. */
  restrictions: Restriction[];
  /** Always true for access `none`, which is mapped but not judged. */
  compliant: boolean;
  /** Set where one of the assessment's `reflections` puts it over its limit. The other figures here leave that out. */
  reflectionReaches?: true;
  /** Where a person can stand. */
  places: Polygon[];
  /** Upper bounds of the highest exposure, as a share of each limit. */
  maxGeneralRatio: number;
  maxOccupationalRatio: number;
  /** The same for the limit that applies at each place; 0 where none does. */
  maxLimitRatio: number;
  /** The most exposed point found; null on a deck with no places. */
  worstAt: Vec3 | null;
  areaOverGeneralM2: number;
  areaOverOccupationalM2: number;
  /** Over the public limit with no shadow and no bounce. Only where the ship has solid plate. */
  freeSpaceAreaOverGeneralM2?: number;
  /** Over the limit that applies at each place. */
  areaOverLimitM2: number;
  zones: Zone[];
}

/** A place that is no deck and is over its limit. The verdict waits on whether anyone can be there. */
export interface PlaceInDoubt extends OtherPlace {
  maxGeneralRatio: number;
  worstAt: Vec3;
  /** Over the public limit. */
  zones: Zone[];
}

/** A main beam that comes back off the ship and puts people over their limit. Real plate is no perfect mirror, so it is a doubt. */
export interface Reflection {
  antennaId: string;
  /** The highest found, as a share of the limit there. */
  ratio: number;
  /** The path that gives it, from the antenna to the person, and what it comes off at each corner. */
  path: Vec3[];
  off: { name: string; structureId?: string; deckId?: string }[];
  /** The names of all the places that its reflections put over their limit, and those of them that are decks. */
  places: string[];
  deckIds: string[];
  /** The middle of each square metre there, at deck level; up to 2,000. */
  spots: Vec3[];
  /** The relative bearings on which the beam leaves for any of them. */
  bearings: { startDeg: number; stopDeg: number }[];
}

/** How far to keep from the element of an MF/HF antenna, rounded up. Null where no distance is known. */
export interface KeepClear {
  antennaId: string;
  generalM: number | null;
  occupationalM: number | null;
  /** The open-air decks on which the people who may be there can come within their distance. */
  deckIds: string[];
}

/** A figure that is taken at its worst, and that is why a place is over its limit, or over it so widely. */
export interface LookUp {
  /** Such as "the length". */
  figure: string;
  antennaIds: string[];
  /** What would still be over the limit there with a typical figure, and its peak as a share of that limit. */
  typicalAreaM2: number;
  typicalRatio: number;
}

export type ConditionCode =
  | SettingCode
  | "restricted-deck"
  | "restricted-zone"
  | "nobody-goes"
  | "permit-to-work"
  | "transmit-group"
  | "whip-pole"
  | "clear-first"
  | "not-predicted"
  | "shadow"
  | "solid-walls"
  | "planned";

/** Something that the verdict assumes, and that the ship must keep true. */
export interface Condition {
  code: ConditionCode;
  /** A clause that can follow "Compliant while". */
  message: string;
  antennaId?: string;
  deckId?: string;
  structureId?: string;
  /** For `nobody-goes`: where on a structure, the hull or a part of the 3D model. */
  parts?: Part[];
  /** For `nobody-goes`: a closed ladder. */
  entranceId?: string;
  /** For `nobody-goes`: a point on a part of the 3D model. */
  modelAt?: Vec3;
  /** For `duty-cycle`, on a radio that someone speaks into. */
  dutyCycle?: number;
}

/** How much worse things could get, one at a time, with every place still within its limit. Rounded down. */
export interface Reserve {
  /** The greatest roll, at the site's pitch. */
  rollDeg: number;
  /** More power on all antennas. */
  powerDb: number;
  /** Set where it is a reflection that allows no more power. */
  limitedByReflection?: true;
}

export interface Finding {
  code: string;
  /** A `violation` rules out the verdict `compliant`; a `warning` qualifies the result. */
  severity: "violation" | "warning";
  message: string;
  deckId?: string;
  antennaId?: string;
  structureId?: string;
  /** One of the assessment's `placesInDoubt`. */
  placeId?: string;
  readingId?: string;
  /** The message says this too. */
  lookUp?: LookUp;
  /** Where to look. */
  at?: Vec3;
}

/** Where, outside the ship's side, a person could be over the public limit. */
export interface OffShipReach {
  /** The farthest from the side, in plan. Rounded up. */
  distanceM: number;
  /** The lowest, above the datum. Rounded down; negative below a deck. */
  fromHeightM: number;
}

/** How far exposure can reach off the ship, where nothing is judged. Each is null if no point there is over the limit. */
export interface OffShip {
  /** What heights count from: the lowest deck on a ship with no hull. */
  datum: "waterline" | "lowest-deck";
  /** With the assessment's roll and pitch, in the frame of the ship. */
  withMotion: OffShipReach | null;
  level: OffShipReach | null;
}

/** A kind of place on board that the verdict does not answer for. */
export interface NotChecked {
  code: string;
  /** A sentence. */
  message: string;
}

/** The result of checking a site: plain data that the page, the report and the command all show. */
export interface Assessment {
  /** `in-doubt`: the decks are predicted to comply, but a place, a guess, a reading or MF/HF leaves that open. */
  verdict: "compliant" | "not-compliant" | "in-doubt" | "nothing-assessed";
  compliant: boolean;
  mode: Mode;
  /** The motion allowed for: none in pointed mode. */
  motion: Motion;
  findings: Finding[];
  /** The most important first. */
  conditions: Condition[];
  /** Null unless every judged place complies, and in a coarse check. */
  reserve: Reserve | null;
  decks: DeckResult[];
  placesInDoubt: PlaceInDoubt[];
  /** The worst first. */
  reflections: Reflection[];
  /** For each MF/HF antenna. */
  keepClear: KeepClear[];
  /** Every check gives this. */
  notChecked?: NotChecked[];
  /** Absent in a coarse check, and where nothing is assessed. */
  offShip?: OffShip;
  /** The verdict without the planned changes. Only while there are any: all else here counts them as done. */
  asFitted?: Pick<Assessment, "verdict" | "compliant">;
}
