import { sha256Of } from "../../../input/checksum.ts";
import { isRecord } from "../../../input/validate.ts";
import { exposureInputs, type Site } from "../../../site/site.ts";

/** All of a site that an isolation rests on. A note of where an antenna is switched is no part of it. */
export const isolationInputs = (site: Site): Site =>
  exposureInputs({ ...site, antennas: site.antennas.map((each) => ({ ...each, switchedAt: undefined })) });

const inKeyOrder = (_: string, value: unknown): unknown =>
  isRecord(value) && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

const digestOf = (value: unknown): string => sha256Of(JSON.stringify(value, inKeyOrder));

/** A vessel or a 3D model is large, and keeps its identity through most edits. */
const digests = new WeakMap<object, string>();

function shortened(part: unknown): unknown {
  if (!isRecord(part)) return part;
  if (!digests.has(part)) digests.set(part, digestOf(part));
  return digests.get(part);
}

/** The same text for the same inputs, after a reload too. */
export const shipKey = (site: Site): string => digestOf(Object.values(isolationInputs(site)).map(shortened));
