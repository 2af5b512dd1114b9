import type { ReactNode } from "react";

/** A fault, read out as it appears. Without one, nothing is shown. */
export function Alert({ look = "callout error", children }: { look?: string; children: ReactNode }) {
  return children ? (
    <p className={look} role="alert">
      {children}
    </p>
  ) : null;
}
