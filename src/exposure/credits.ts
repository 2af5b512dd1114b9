import { kindOf, type Antenna } from "../site/antenna.ts";
import { nameOf } from "../site/site.ts";
import type { SettingCode } from "../transmitters/kind.ts";

/** A setting of an antenna that lowers its exposure, and so must stay true. */
export interface Credit {
  code: SettingCode;
  /** The field that holds it. */
  field: string;
  /** A clause that can follow "Compliant while". */
  message: string;
  /** Set where it limits the time for which someone may speak into a radio. */
  dutyCycle?: number;
  /** Set where the figure is unlikely: what to check, and the antenna as it would be without the credit. */
  query?: { text: string; without: Antenna };
}

export const creditsOf = (antenna: Antenna): Credit[] =>
  kindOf(antenna)
    .law.credits(antenna)
    .filter(({ taken }) => taken)
    .map(({ code, field, clause, plain, query, spoken }) => ({
      code,
      field,
      message: `${nameOf(antenna)} ${clause}`,
      ...(spoken && { dutyCycle: Number(antenna[field as keyof Antenna]) }),
      ...(query && { query: { text: query, without: { ...antenna, [field]: plain } } }),
    }));
