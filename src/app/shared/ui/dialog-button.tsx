import { Suspense, useState, type ComponentProps, type ReactNode } from "react";

/** A button that opens a dialog, which may load on demand. */
export function DialogButton({
  dialog,
  ...button
}: { dialog(onClose: () => void): ReactNode } & ComponentProps<"button">) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" {...button} onClick={() => setOpen(true)} />
      <Suspense>{open && dialog(() => setOpen(false))}</Suspense>
    </>
  );
}
