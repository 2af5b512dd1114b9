import { InputError } from "../input/input-error.ts";
import { decodeText } from "../input/decode-text.ts";
import { quote } from "../input/fields.ts";
import { parseJson } from "../input/parse-json.ts";
import { checkPlanned } from "./planned.ts";
import { Site, SITE_FORMAT, SITE_VERSION } from "./site.ts";
import { isRecord, validate } from "../input/validate.ts";

const MAX_SITE_BYTES = 300e6;

/** Call this with a file's size before reading the file. */
export function refuseOversized(bytes: number, maxBytes = MAX_SITE_BYTES): void {
  if (bytes <= maxBytes) return;
  throw new InputError(
    `The file is ${Math.ceil(bytes / 1e6)} MB; the most is ${maxBytes / 1e6} MB. Check that it is the right file.`,
  );
}

/** Checks plain data as a site and fills in the defaults. */
export function parseSite(data: unknown): Site {
  if (!isRecord(data) || data.format !== SITE_FORMAT) {
    const found = isRecord(data) && data.format !== undefined ? quote(data.format) : "Missing";
    throw new InputError(`${found}, so this is not a site file. One has "format": "${SITE_FORMAT}".`, [
      "format",
    ]);
  }
  if (typeof data.version === "number" && data.version > SITE_VERSION) {
    throw new InputError(
      `${data.version} is newer than this release, which reads version ${SITE_VERSION}. Update radhaz-deck.`,
      ["version"],
    );
  }
  return checkPlanned(validate(Site, data));
}

/** Reads a site file from its text, or from its bytes in UTF-8 or UTF-16. Throws `InputError`. */
export function readSite(file: string | Uint8Array): Site {
  refuseOversized(file.length);
  return parseSite(parseJson(typeof file === "string" ? file.replace(/^\uFEFF/, "") : decodeText(file)));
}
