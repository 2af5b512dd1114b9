import { isRecord } from "../input/validate.ts";
import type { Antenna } from "./antenna.ts";
import { MAX_ANTENNAS, type Site } from "./site.ts";

/*
 * A site as the library gives it. Programs for release 1.0.0 read `frequencyMHz` from every antenna, and
 * `safeDistanceM` and `referenceMWcm2` from a rated one. Site files and programs for later releases may leave them out.
 */

/** Only `any` lets one program leave a field out, and another use it as a number with no test. */
// oxlint-disable-next-line typescript/no-explicit-any
type NumberOnceRead = any;
type WithReadable<A, Field extends keyof A> = Omit<A, Field> & { [Each in Field]?: NumberOnceRead };
type PublicAntenna<A = Antenna> =
  A extends Extract<Antenna, { kind: "hf" | "receiver" }>
    ? WithReadable<A, "frequencyMHz">
    : A extends Extract<Antenna, { kind: "rated" }>
      ? WithReadable<A, "safeDistanceM" | "referenceMWcm2">
      : A;

/** A checked site with its defaults filled in. */
export type PublicSite = Omit<Site, "antennas"> & { antennas: PublicAntenna[] };

/** No radio has it, so a copy of it is never taken for a real frequency. */
const NO_FREQUENCY_MHZ = 0;

function substitutesFor(antenna: Antenna): Record<string, number> {
  if (antenna.frequencyMHz === undefined) return { frequencyMHz: NO_FREQUENCY_MHZ };
  if (antenna.kind !== "rated" || antenna.safeDistanceM !== undefined) return {};
  const farthest = antenna.distances!.reduce((a, b) => (b.distanceM > a.distanceM ? b : a));
  return { safeDistanceM: farthest.distanceM, referenceMWcm2: farthest.mWcm2 };
}

/** Gives each of those fields a number. It is not enumerable, so it is never saved, until a program sets it. */
export function withSubstitutes(site: Site): PublicSite {
  const antennas = site.antennas.map((given) => {
    const antenna = { ...given };
    for (const [field, substitute] of Object.entries(substitutesFor(given))) {
      Object.defineProperty(antenna, field, {
        configurable: true,
        enumerable: false,
        get: () => substitute,
        set(value: unknown) {
          Object.defineProperty(this, field, { value, configurable: true, enumerable: true, writable: true });
        },
      });
    }
    return antenna;
  });
  return { ...site, antennas };
}

function antennaAsGiven(antenna: unknown): unknown {
  if (!isRecord(antenna)) return antenna;
  if ((antenna.kind === "hf" || antenna.kind === "receiver") && antenna.frequencyMHz === NO_FREQUENCY_MHZ) {
    const { frequencyMHz: _, ...given } = antenna;
    return given;
  }
  const substituted = Object.getOwnPropertyDescriptor(antenna, "safeDistanceM")?.enumerable === false;
  return substituted ? { ...antenna } : antenna;
}

/** Another program's data, without the numbers that `withSubstitutes` gave it. */
export function withoutSubstitutes(data: unknown): unknown {
  if (!isRecord(data) || !Array.isArray(data.antennas) || data.antennas.length > MAX_ANTENNAS) return data;
  const given: unknown[] = data.antennas;
  const antennas = given.map(antennaAsGiven);
  return antennas.some((antenna, i) => antenna !== given[i]) ? { ...data, antennas } : data;
}
