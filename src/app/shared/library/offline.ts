import { create } from "zustand";
import { useAutosave } from "./autosave.ts";
import { notify } from "../state/notices.ts";

/** The page's own loading goes first; the rest is fetched for offline use after this. */
const SETTLE_MS = 1500;

/** An update waits until the user asks for it or closes the page, so that it never interrupts work. */
function offerUpdate(waiting: ServiceWorker): void {
  function update() {
    if (!["saved", "sample"].includes(useAutosave.getState().status)) {
      notify({
        kind: "warning",
        text: "Your last changes are not stored. Save the ship as a file, then close and reopen this page to update.",
      });
    } else if (waiting.state === "installed") {
      waiting.addEventListener("statechange", () => waiting.state === "activated" && location.reload());
      waiting.postMessage({ type: "SKIP_WAITING" });
    } else location.reload();
  }
  notify({
    kind: "warning",
    text: "A new version of radhaz-deck is ready.",
    action: { label: "Update now", run: update },
  });
}

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register("./sw.js");
  if (registration.waiting) offerUpdate(registration.waiting);
  const watch = (worker: ServiceWorker | null) =>
    worker?.addEventListener(
      "statechange",
      () => worker.state === "installed" && registration.active && offerUpdate(worker),
    );
  watch(registration.installing);
  registration.addEventListener("updatefound", () => watch(registration.installing));
  await navigator.serviceWorker.ready;
  useOfflineReady.setState(true);
}

export const useOfflineReady = create(() => false);

/** Keeps the built page for use with no network. Browsers allow this on https and on this computer only. */
export function keepForOffline(): void {
  if (!import.meta.env.PROD || !("serviceWorker" in navigator)) return;
  // A failure leaves the page working online, and `useOfflineReady` false.
  setTimeout(() => void register().catch(() => undefined), SETTLE_MS);
}
