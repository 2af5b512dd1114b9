import { quote } from "../input/fields.ts";
import { InputError } from "../input/input-error.ts";
import { isRecord, validate } from "../input/validate.ts";
import { checkPlanned } from "./planned.ts";
import { Site, SITE_FORMAT, SITE_VERSION } from "./site.ts";

/* Apart from read-site.ts, so that the page can load the JSON reader only when it opens a file. */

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
