import { Suspense, useState, type ReactNode } from "react";

/** A part of a panel that folds away. Its content is not rendered while it is folded. */
export function Section({
  title,
  folded = false,
  children,
}: {
  title: string;
  folded?: boolean;
  children: ReactNode;
}) {
  const [open, setOpen] = useState(!folded);
  return (
    <details className="section" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {open && (
        <div className="stack">
          <Suspense>{children}</Suspense>
        </div>
      )}
    </details>
  );
}
