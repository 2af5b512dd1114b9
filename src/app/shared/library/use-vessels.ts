import { useCallback, useEffect, useState } from "react";
import { useAutosave } from "./autosave.ts";
import { listVessels, type StoredVessel } from "./vessel-db.ts";

const revisionsOf = (vessels: StoredVessel[]): string =>
  vessels.map(({ id, revision }) => `${id} ${revision}`).join();

/** The user's vessels, kept up with changes here or in another tab. The list is the same object until one changes. */
export function useVessels() {
  const [vessels, setVessels] = useState<StoredVessel[] | "unavailable">();
  const refresh = useCallback(() => {
    listVessels().then(
      (now) =>
        setVessels((before) =>
          Array.isArray(before) && revisionsOf(before) === revisionsOf(now) ? before : now,
        ),
      () => setVessels("unavailable"),
    );
  }, []);
  useEffect(() => {
    refresh();
    addEventListener("focus", refresh);
    const unsubscribe = useAutosave.subscribe(refresh);
    return () => {
      removeEventListener("focus", refresh);
      unsubscribe();
    };
  }, [refresh]);
  return { vessels, refresh };
}
