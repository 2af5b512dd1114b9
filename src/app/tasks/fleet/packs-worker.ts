import { version } from "../../../../package.json";
import { makePack } from "../../../export/pack.ts";
import { InputError } from "../../../input/input-error.ts";
import { changesSinceIssue, issueRevision, missingForIssue, RADIO_NAMES } from "../../../record/issue.ts";
import type { Units } from "../../../rf/units.ts";
import { review } from "../../../review/review.ts";
import { joinRestrictedDecks } from "../../../site/join-restricted.ts";
import type { Site } from "../../../site/site.ts";
import { loadVessel } from "../../shared/library/vessel-db.ts";
import { serve } from "../../shared/worker/channel.ts";
import { loadFonts } from "../../shared/worker/fonts.ts";

let fonts: ReturnType<typeof loadFonts> | undefined;

function refuseUnanswered(site: Site): void {
  const { identity, radios } = missingForIssue(site);
  const names = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(
    radios.map((kind) => RADIO_NAMES[kind]),
  );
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
  const date = new Date();
  let issued: Site | undefined;
  if (author !== undefined && changesSinceIssue(site)?.length !== 0) {
    refuseUnanswered(site);
    const joined = joinRestrictedDecks(site);
    issued = issueRevision(joined, review(joined), { author, date });
  }
  const options = { fonts: await (fonts ??= loadFonts()), units, version, date };
  const { files, warnings } = await makePack(issued ?? site, options);
  return { revision, files, warnings, issued };
}

export type PacksApi = { make: typeof make };

serve({ make });
