import { useEffect, useReducer } from "react";

/** A number that changes when a font arrives. Text that was measured, or painted on a canvas, is then out of date. */
export function useFontsLoaded(): number {
  const [count, add] = useReducer((before: number) => before + 1, 0);
  useEffect(() => {
    document.fonts.addEventListener("loadingdone", add);
    return () => document.fonts.removeEventListener("loadingdone", add);
  }, []);
  return count;
}
