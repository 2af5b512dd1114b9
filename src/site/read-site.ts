import { InputError } from "../input/input-error.ts";
import { decodeText } from "../input/decode-text.ts";
import { parseJson } from "../input/parse-json.ts";
import { parseSite } from "./parse-site.ts";
import type { Site } from "./site.ts";

export { parseSite };

const MAX_SITE_BYTES = 300e6;

/** Call this with a file's size before reading the file. */
export function refuseOversized(bytes: number, maxBytes = MAX_SITE_BYTES): void {
  if (bytes <= maxBytes) return;
  throw new InputError(
    `The file is ${Math.ceil(bytes / 1e6)} MB; the most is ${maxBytes / 1e6} MB. Check that it is the right file.`,
  );
}

/** Reads a site file from its text, or from its bytes in UTF-8 or UTF-16. Throws `InputError`. */
export function readSite(file: string | Uint8Array): Site {
  refuseOversized(file.length);
  return parseSite(parseJson(typeof file === "string" ? file.replace(/^\uFEFF/, "") : decodeText(file)));
}
