import { identityOf } from "../../../site/particulars.ts";
import type { Site } from "../../../site/site.ts";
import { notify } from "../state/notices.ts";
import { listVessels } from "./vessel-db.ts";

/** An old file knows nothing of the revisions after it, so it would say that its papers are up to date. */
export async function warnOfLaterRevision(site: Site): Promise<void> {
  const [identity, issued] = [identityOf(site), site.revisions?.length ?? 0];
  const vessels = identity === null ? [] : await listVessels().catch(() => []);
  const later = vessels.find(
    (each) => identityOf(each.site) === identity && (each.site.revisions?.length ?? 0) > issued,
  );
  if (!later) return;
  notify({
    kind: "warning",
    text: `This is an old file. This browser holds the same ship at revision ${later.site.revisions!.at(-1)!.id}. Do not issue papers from this file: open the newer one under Ship, My vessels.`,
  });
}
