import { AntennaType } from "../../../site/catalogue.ts";
import { isRecord } from "../../../input/validate.ts";

/*
 * Each type has a storage key of its own, holding `{ version, type }`. So no write can touch a type that
 * another tab added, or one that this release cannot read.
 */
const KEY_PREFIX = "radhaz-antenna-type:";
const VERSION = 1;

function readType(key: string): AntennaType | undefined {
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(key) ?? "");
    const type = isRecord(stored) && stored.version === VERSION ? AntennaType.parse(stored.type) : undefined;
    return type && KEY_PREFIX + type.id === key ? type : undefined;
  } catch {
    return undefined;
  }
}

function storedKeys(): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(KEY_PREFIX));
  } catch {
    // Where storage is switched off, nothing can have been saved.
    return [];
  }
}

export function readOwnTypes(): { types: AntennaType[]; unreadable: number } {
  const keys = storedKeys();
  const types = keys.flatMap((key) => readType(key) ?? []).toSorted((a, b) => a.name.localeCompare(b.name));
  return { types, unreadable: keys.length - types.length };
}

export const newTypeId = (): string => crypto.getRandomValues(new Uint32Array(2)).join("-");

/** Returns a warning if the type could not be kept. */
export function keepOwnType(type: AntennaType): string | undefined {
  try {
    localStorage.setItem(KEY_PREFIX + type.id, JSON.stringify({ version: VERSION, type }));
    return undefined;
  } catch {
    return "The type was not saved: this browser's storage is full or switched off. Delete types you no longer need, or export the antennas as CSV.";
  }
}

export const deleteOwnType = ({ id }: AntennaType): void => localStorage.removeItem(KEY_PREFIX + id);
