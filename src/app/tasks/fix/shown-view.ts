import { create } from "zustand";

export const VIEW_NAMES = { fixes: "Fixes", siting: "Siting", sky: "Sky" };
type View = keyof typeof VIEW_NAMES;

/** Kept while the user visits other tasks. */
export const useShownView = create<View>(() => "fixes");
export const showView = (view: View): void => useShownView.setState(view, true);
