import type { Remote } from "comlink";
import { FileDown } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { notify, notifyError } from "../state/notices.ts";
import { WorkerClient } from "../worker/client.ts";
import { download } from "./download.ts";

interface Props<Api> {
  startWorker(): Worker;
  make(api: Remote<Api>): Promise<{ bytes: Uint8Array; warnings: string[] } | undefined>;
  /** What the paper is made from. When it changes, the work is dropped. */
  subject: object;
  fileName: string;
  disabled?: boolean;
  children: ReactNode;
}

/** Makes a PDF in a worker and saves it. */
export function PdfButton<Api>({ startWorker, make, subject, fileName, disabled, children }: Props<Api>) {
  const [client] = useState(() => new WorkerClient<Api>(startWorker));
  const [makingFor, setMakingFor] = useState<object>();
  if (makingFor && makingFor !== subject) setMakingFor(undefined);
  useEffect(() => () => client.stop(), [client, subject]);

  function start() {
    setMakingFor(subject);
    client.run({
      work: make,
      onDone(paper) {
        setMakingFor(undefined);
        if (!paper) return;
        for (const text of paper.warnings) notify({ kind: "warning", text });
        download(fileName, new Blob([paper.bytes.slice()], { type: "application/pdf" }));
      },
      onError(error) {
        setMakingFor(undefined);
        notifyError("The PDF was not made", error);
      },
    });
  }
  return (
    <button disabled={disabled || !!makingFor} onClick={start}>
      <FileDown /> {makingFor ? "Making the PDF…" : children}
    </button>
  );
}
