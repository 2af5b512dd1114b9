const KEY = "radhaz-last-opened";

type LastOpened = { vessel: string } | { sample: string };

/** Noted for this tab, so that a reload stays on its own ship, and for the next visit. */
export function remember(last: LastOpened): void {
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(KEY, JSON.stringify(last));
  } catch {
    // The next visit starts on the ferry; the vessel is still in the list.
  }
}

export function recall(): { vessel?: string; sample?: string } {
  try {
    return { ...JSON.parse(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? "{}") };
  } catch {
    return {};
  }
}
