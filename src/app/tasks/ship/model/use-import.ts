import { useEffect, useState } from "react";
import type { FileFrame } from "../../../../import/mesh/file-frame.ts";
import { messageOf } from "../../../../input/input-error.ts";
import { WorkerClient } from "../../../shared/worker/client.ts";
import type { Attempt, ImportApi } from "./import-worker.ts";

export interface ImportJob {
  file: File;
  /** The other files chosen with it. */
  beside: File[];
  /** What the user has corrected; the rest is guessed. */
  given: Partial<FileFrame>;
}

interface ImportState {
  job?: ImportJob;
  progress?: { doing: string; share: number };
  /** While there is `progress`, this is the attempt before. */
  attempt?: Attempt;
  error?: string;
}

const startWorker = () => new Worker(new URL("./import-worker.ts", import.meta.url), { type: "module" });

/** Runs imports in a worker, which is ended by `cancel`, by a newer job and when the dialog closes. */
export function useImport() {
  const [state, setState] = useState<ImportState>({});
  const [client] = useState(() => new WorkerClient<ImportApi>(startWorker));
  useEffect(() => () => client.stop(), [client]);

  function end(next: ImportState): void {
    client.stop();
    setState(next);
  }

  function run(job: ImportJob): void {
    const sameFile = job.file === state.job?.file;
    if (!sameFile || state.progress) client.stop();
    const show = (share: number, doing = "Reading") =>
      setState({ job, attempt: sameFile ? state.attempt : undefined, progress: { doing, share } });
    show(0.05);
    client.run({
      work: (api, onProgress) => api.attempt(job.file, job.beside, job.given, onProgress),
      onProgress: show,
      onDone: (attempt) => setState({ job, attempt }),
      onError: (error) => end({ error: `${job.file.name}: ${messageOf(error)}` }),
    });
  }

  function choose(files: [File, ...File[]]): void {
    const models = files.filter(({ name }) => /\.(glb|gltf|obj|stl)$/i.test(name));
    if (models.length > 1)
      end({ error: `${models.length} models were chosen. Choose one, with the whole ship in it.` });
    else run({ file: models[0] ?? files[0], beside: files, given: {} });
  }

  return { ...state, choose, run, cancel: () => end({}) };
}
