import { version } from "../../../../package.json";
import { makePack } from "../../../export/pack.ts";
import { InputError } from "../../../input/input-error.ts";
import { changesSinceIssue, missingForIssue, eitherRadio } from "../../../record/issue.ts";
import type { Units } from "../../../rf/units.ts";
import type { Site } from "../../../site/site.ts";
import { loadVessel } from "../../shared/library/vessel-db.ts";
import { serve } from "../../shared/worker/channel.ts";
import { loadFonts } from "../../shared/worker/fonts.ts";

let fonts: ReturnType<typeof loadFonts> | undefined;

function refuseUnanswered(site: Site): void {
  const { identity, radios } = missingForIssue(site);
  const names = eitherRadio(radios);
  const lacks = [
    ...(identity ? ["It has no IMO number or call sign."] : []),
    ...(names ? [`Its list has no ${names}, and nobody has confirmed that.`] : []),
  ];
  if (lacks.length > 0)
    throw new InputError(
      `${lacks.join(" ")} Open the ship, and press Download the pack under Signs to answer.`,
    );
}

/** With an `author`, a revision is issued unless the last one is still true. Nothing is stored here. */
async function make(id: string, units: Units, author: string | undefined) {
  const { site, revision } = await loadVessel(id);
  const issue = author !== undefined && changesSinceIssue(site)?.length !== 0 ? { author } : undefined;
  if (issue) refuseUnanswered(site);
  const pack = await makePack(site, {
    fonts: await (fonts ??= loadFonts()),
    units,
    version,
    date: new Date(),
    issue,
  });
  return {
    revision,
    files: pack.files,
    warnings: pack.warnings,
    issued: pack.site === site ? undefined : pack.site,
  };
}

export type PacksApi = { make: typeof make };

serve({ make });
