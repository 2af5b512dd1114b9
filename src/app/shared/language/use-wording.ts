import { useEffect, useState } from "react";
import { messageOf } from "../../../input/input-error.ts";
import type { Wording } from "../../../language/languages.ts";
import { loadWording } from "../../../site/wording.ts";
import { useSite } from "../state/site-store.ts";

/** The open ship's words. There are none while they load, or if `fault` says why they cannot be used. */
export function useWording(): { wording?: Wording; fault?: string } {
  const { crewLanguage, languages } = useSite();
  const [loaded, setLoaded] = useState<{ from: unknown[]; wording?: Wording; fault?: string }>();
  useEffect(() => {
    let wanted = true;
    const from = [crewLanguage, languages];
    loadWording({ crewLanguage, languages }).then(
      (wording) => wanted && setLoaded({ from, wording }),
      (error: unknown) => wanted && setLoaded({ from, fault: messageOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [crewLanguage, languages]);
  return loaded && loaded.from[0] === crewLanguage && loaded.from[1] === languages ? loaded : {};
}
