import { useEffect, useEffectEvent } from "react";

/** Hears every key pressed on the page. With `capture`, it hears them before what has the focus. */
export function useKeyDown(onKey: (event: KeyboardEvent) => unknown, { capture = false } = {}): void {
  const handle = useEffectEvent(onKey);
  useEffect(() => {
    const listener = (event: KeyboardEvent) => void handle(event);
    addEventListener("keydown", listener, capture);
    return () => removeEventListener("keydown", listener, capture);
  }, [capture]);
}
