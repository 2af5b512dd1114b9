import { proxy, wrap, type Remote } from "comlink";
import { useEffect, useRef, useState } from "react";
import type { FileFrame } from "../../../../import/mesh/file-frame.ts";
import { messageOf } from "../../../../input/input-error.ts";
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

/** Runs imports in a worker, which is ended by `cancel`, by a newer job and when the dialog closes. */
export function useImport() {
  const [state, setState] = useState<ImportState>({});
  const worker = useRef<{ thread: Worker; api: Remote<ImportApi> }>(undefined);
  useEffect(() => () => worker.current?.thread.terminate(), []);

  function end(next: ImportState): void {
    worker.current?.thread.terminate();
    worker.current = undefined;
    setState(next);
  }

  function connect(file: File) {
    const thread = new Worker(new URL("./import-worker.ts", import.meta.url), { type: "module" });
    thread.addEventListener("error", () =>
      end({ error: `${file.name}: The import could not run. Reload the page.` }),
    );
    return { thread, api: wrap<ImportApi>(thread) };
  }

  async function run(job: ImportJob): Promise<void> {
    const sameFile = job.file === state.job?.file;
    if (!sameFile || state.progress) end({});
    const mine = (worker.current ??= connect(job.file));
    setState({
      job,
      attempt: sameFile ? state.attempt : undefined,
      progress: { doing: "Reading", share: 0.05 },
    });
    // Progress comes by a channel of its own, so some may arrive after the result.
    const onProgress = (doing: string, share: number) =>
      setState((now) => (now.job === job && now.progress ? { ...now, progress: { doing, share } } : now));
    try {
      const attempt = await mine.api.attempt(job.file, job.beside, job.given, proxy(onProgress));
      if (mine === worker.current) setState({ job, attempt });
    } catch (error) {
      if (mine === worker.current) end({ error: `${job.file.name}: ${messageOf(error)}` });
    }
  }

  function choose(files: [File, ...File[]]): void {
    const models = files.filter(({ name }) => /\.(glb|gltf|obj|stl)$/i.test(name));
    if (models.length > 1)
      end({ error: `${models.length} models were chosen. Choose one, with the whole ship in it.` });
    else void run({ file: models[0] ?? files[0], beside: files, given: {} });
  }

  return { ...state, choose, run, cancel: () => end({}) };
}
