import { between, oneOf } from "../input/fields.ts";
import { UPLINK_BANDS, type Edges, type UplinkBand } from "../rf/bands.ts";
import { fromDb } from "../rf/power.ts";
import { among, refuse } from "./bounds.ts";
import { figure } from "./common.ts";
import type { FormField, Printed } from "./kind.ts";

/* What the kinds that can be given by a band, or by their EIRP, share. */

/** Terminals are made for a little more than the usual band. */
const BEYOND_BAND = 1.1;

/** The antenna's own frequency, or else its band. */
export function edgesOf<Band extends string>(
  bands: Record<Band, Edges>,
  { band, frequencyMHz }: { band?: Band; frequencyMHz?: number },
): Edges {
  const edges = band && bands[band];
  if (frequencyMHz === undefined) {
    const names = Object.keys(bands).join(", ");
    return edges ?? refuse("frequencyMHz", `Missing. Give the frequency in MHz, or the band: ${names}.`);
  }
  if (edges && (frequencyMHz < edges[0] / BEYOND_BAND || frequencyMHz > edges[1] * BEYOND_BAND)) {
    refuse(
      "frequencyMHz",
      `${frequencyMHz} MHz is not in band ${band}, which transmits from ${edges[0]} to ${edges[1]} MHz. ` +
        "Correct the frequency or the band.",
    );
  }
  return [frequencyMHz, frequencyMHz];
}

export const isEdgeOf = (bands: Record<string, Edges>) => among(...Object.values(bands).flat());

export const bandField = (bands: object): FormField<"band"> => ({
  field: "band",
  label: "Band",
  choices: Object.keys(bands).map((band) => [band, band]),
});

export const Uplink = oneOf(Object.keys(UPLINK_BANDS) as [UplinkBand, ...UplinkBand[]])
  .optional()
  .describe("If the frequency or the gain is missing, its worst-case value for this band is used.");

export const EirpDbw = between(-30, 100, "dBW", () => " EIRP is in dBW, not watts or dBm.")
  .optional()
  .describe("The highest EIRP. It is used if the power is missing.");

export const EIRP_FIELD = { field: "eirpDbw", label: "EIRP (dBW)" } as const;

export const noPower = (): never =>
  refuse("powerW", "Missing. Give the amplifier's power in watts, or the EIRP in dBW.");

/** A data sheet's EIRP is for mid-band. At the top of the band the gain, and so the EIRP, is higher. */
export const highestEirpW = (eirpDbw: number, [bottom, top]: Edges): number =>
  fromDb(eirpDbw) * ((2 * top) / (bottom + top)) ** 2;

/** Data sheets round, and quote their figures at different frequencies. */
const EIRP_SLACK_DB = 1;

/** With both given the power is used, so an EIRP that it cannot reach must not pass unnoticed. */
export function refuseHigherEirp(
  { eirpDbw, powerW }: { eirpDbw?: number; powerW: number },
  gain: number,
): void {
  if (eirpDbw === undefined || fromDb(eirpDbw - EIRP_SLACK_DB) <= powerW * gain) return;
  refuse(
    "eirpDbw",
    `${eirpDbw} dBW is more than ${figure(powerW)} W can give from this antenna. Correct one, or give only the EIRP.`,
  );
}

export const nameplateParameters = ({ band, eirpDbw }: { band?: string; eirpDbw?: number }) =>
  [
    band && ["Band", band, "band"],
    eirpDbw !== undefined && ["EIRP", `${figure(eirpDbw)} dBW`, "eirpDbw"],
  ].filter(Boolean) as [string, ...Printed][];
