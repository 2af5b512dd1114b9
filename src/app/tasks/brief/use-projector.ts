import { useEffect, useEffectEvent, type RefObject } from "react";

/** A browser may refuse or lack full screen, and the briefing then fills the window. */
function enterFullScreen(): void {
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
}

/**
 * Gives `element` the screen and the keyboard while it is rendered. In full screen the browser keeps Escape for
 * itself, so `onWindowed` is the only sign of that key.
 */
export function useProjector(element: RefObject<HTMLElement | null>, onWindowed: () => void): void {
  const windowed = useEffectEvent(onWindowed);
  useEffect(() => {
    const page = document.getElementById("root")!;
    const opener = document.activeElement;
    const onChange = () => document.fullscreenElement ?? windowed();
    page.inert = true;
    element.current?.focus();
    enterFullScreen();
    document.addEventListener("fullscreenchange", onChange);
    return () => {
      document.removeEventListener("fullscreenchange", onChange);
      page.inert = false;
      if (opener instanceof HTMLElement) opener.focus();
      if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
    };
  }, [element]);
}
