import type { ComponentProps } from "react";
import { safeFileName } from "../../../site/write-site.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { PdfButton } from "../../shared/ui/pdf-button.tsx";
import type { PaperApi } from "./paper-worker.ts";

const startWorker = () => new Worker(new URL("./paper-worker.ts", import.meta.url), { type: "module" });

type Props = Omit<ComponentProps<typeof PdfButton<PaperApi>>, "startWorker">;

/** The ship's name goes before `fileName`. */
export function PrintButton({ fileName, ...props }: Props) {
  const { name } = useSite();
  return <PdfButton {...props} startWorker={startWorker} fileName={`${safeFileName(name)}-${fileName}`} />;
}
