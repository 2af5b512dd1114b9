import { SERVED_SITE_URL } from "../../../site/served-site.ts";
import { notifyError } from "../state/notices.ts";
import { openSite } from "../state/site-store.ts";

const KEY = "radhaz-served";

/** Opens the site that `radhaz serve` names, once in each tab, so that a reload keeps the edits made since. */
export async function openServedSite(): Promise<boolean> {
  if (!["127.0.0.1", "localhost"].includes(location.hostname)) return false;
  const response = await fetch(SERVED_SITE_URL).catch(() => undefined);
  if (!response?.ok) return false;
  try {
    const bytes = new Uint8Array(await response.arrayBuffer());
    const tag = response.headers.get("ETag") ?? "";
    if (new TextDecoder().decode(bytes.subarray(0, 4)) === "null" || sessionStorage.getItem(KEY) === tag)
      return false;
    const { readSite } = await import("../../../site/read-site.ts");
    openSite(readSite(bytes));
    sessionStorage.setItem(KEY, tag);
    return true;
  } catch (error) {
    notifyError("The served site was not opened", error);
    return false;
  }
}
