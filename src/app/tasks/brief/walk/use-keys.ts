import { type RefObject } from "react";
import { useKeyDown } from "../../../shared/ui/use-key-down.ts";

const FIELDS = "input, select, textarea, [role=application], [role=menu]";

/**
 * Gives a view first call on the keyboard, even after a click on a button outside it. A key for which `onKey`
 * returns true goes no further. Nor do the keys that work the view's own buttons and lists.
 */
export function useKeys(view: RefObject<HTMLElement | null>, onKey: (event: KeyboardEvent) => boolean): void {
  function listen(event: KeyboardEvent) {
    const { target, key } = event;
    if (!view.current || !(target instanceof Element) || event.ctrlKey || event.metaKey || event.altKey)
      return;
    const inside = view.current.contains(target);
    const dialog = target.closest("dialog");
    if (!inside && (target.closest(FIELDS) || (dialog && !dialog.contains(view.current)))) return;
    const ownControl = target.matches("select")
      ? !/^(Escape|Page|Tab)/.test(key)
      : target.matches("button") && (key === " " || key === "Enter");
    if (ownControl) {
      if (inside) event.stopPropagation();
    } else if (onKey(event)) {
      event.preventDefault();
      event.stopPropagation();
    }
  }
  useKeyDown(listen, { capture: true });
}
