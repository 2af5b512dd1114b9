import { useSyncExternalStore } from "react";

/** A phone, upright or on its side. The style sheets use the same query. */
export const PHONE = matchMedia("(width <= 560px), (height <= 450px)");

function subscribe(onChange: () => void) {
  PHONE.addEventListener("change", onChange);
  return () => PHONE.removeEventListener("change", onChange);
}

export const usePhone = (): boolean => useSyncExternalStore(subscribe, () => PHONE.matches);
