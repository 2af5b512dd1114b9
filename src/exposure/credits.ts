import { MIN_ELEVATION_DEG, type Antenna, type NoTransmitZone } from "../site/antenna.ts";
import { nameOf } from "../site/site.ts";
import { listed } from "./describe.ts";

/** A setting of an antenna that lowers its exposure, and so must stay true. */
export interface Credit {
  code: string;
  /** The field that holds it. */
  field: string;
  /** A clause that can follow "Compliant while". */
  message: string;
  /** Set where the figure is unlikely: what to check, and the antenna as it would be without the credit. */
  query?: { text: string; without: Antenna };
}

const LIKELY = { dishLossDb: 3, whipLossDb: 6, dishDuty: 0.5, elevationDeg: 20, verticalBeamDeg: 10 };

const bearing = (deg: number): string => `${String(deg).replace(/^\d+/, (whole) => whole.padStart(3, "0"))}°`;

/** "033°–125° below 9°". */
export const describeZone = ({ startDeg, stopDeg, maxElevationDeg }: NoTransmitZone): string =>
  `${bearing(startDeg)}–${bearing(stopDeg)}${maxElevationDeg < 90 ? ` below ${maxElevationDeg}°` : ""}`;

export function creditsOf(antenna: Antenna): Credit[] {
  const credits: Credit[] = [];
  function add(
    code: string,
    field: string,
    clause: string,
    text: string | false = false,
    plain?: number,
  ): void {
    const query = text ? { text, without: { ...antenna, [field]: plain } } : undefined;
    credits.push({ code, field, message: `${nameOf(antenna)} ${clause}`, ...(query && { query }) });
  }
  if (antenna.kind === "rated") {
    const deg = antenna.verticalBeamwidthDeg ?? 90;
    if (deg < 90) {
      add(
        "vertical-beam",
        "verticalBeamwidthDeg",
        `has a beam only ${deg}° high`,
        deg < LIKELY.verticalBeamDeg &&
          `A beam ${deg}° high is unlikely: a ship's radar has 20° to 30°. Is this its horizontal width?`,
      );
    }
    return credits;
  }
  const { kind, lineLossDb, dutyCycle } = antenna;
  if (kind === "dish") {
    const { noTransmitZones, zoneReference, minElevationDeg } = antenna;
    if (noTransmitZones.length > 0) {
      const zones = listed(noTransmitZones.map(describeZone), Infinity);
      const from = zoneReference === "deck" ? ", counted from the deck" : "";
      add("no-transmit-zone", "noTransmitZones", `is muted ${zones}${from}`);
    }
    if (minElevationDeg > MIN_ELEVATION_DEG) {
      add(
        "minimum-elevation",
        "minElevationDeg",
        `never transmits below ${minElevationDeg}°`,
        minElevationDeg > LIKELY.elevationDeg &&
          `A minimum elevation of ${minElevationDeg}° is unlikely. Give what the terminal is set to, not where it points today.`,
        MIN_ELEVATION_DEG,
      );
    }
  }
  if (dutyCycle < 1) {
    const share = `${+(dutyCycle * 100).toPrecision(6)} %`;
    add(
      "duty-cycle",
      "dutyCycle",
      `transmits at most ${share} of the time`,
      kind === "dish" &&
        dutyCycle < LIKELY.dishDuty &&
        `A duty of ${share} is unlikely: a dish can transmit without pause. Is it held to that?`,
      1,
    );
  }
  if (lineLossDb > 0) {
    add(
      "line-loss",
      "lineLossDb",
      `loses at least ${lineLossDb} dB after its amplifier`,
      lineLossDb > (kind === "dish" ? LIKELY.dishLossDb : LIKELY.whipLossDb) &&
        `A loss of ${lineLossDb} dB is unlikely. Count only what lies between the amplifier and the antenna.`,
      0,
    );
  }
  return credits;
}
