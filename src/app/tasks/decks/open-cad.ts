import { refusal } from "../../../import/cad/limits.ts";
import { WorkerClient, type Order } from "../../shared/worker/client.ts";
import type { CadApi } from "./cad-worker.ts";
import { untilCancelled, type Loading, type SheetFile } from "./sheet-image.ts";

/** The reader never ends on some damaged files. */
const MAX_SECONDS = 120;

export async function openCad(file: File, loading: Loading): Promise<SheetFile> {
  const client = new WorkerClient<CadApi>(
    () => new Worker(new URL("./cad-worker.ts", import.meta.url), { type: "module" }),
  );

  async function ask<T>(work: Order<CadApi, T>["work"], { signal, onProgress }: Loading): Promise<T> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const answer = new Promise<T>((onDone, onError) => {
      const tooSlow = refusal(
        `The file was not read within ${MAX_SECONDS} seconds. It is damaged or too large.`,
      );
      timer = setTimeout(() => onError(tooSlow), MAX_SECONDS * 1000);
      client.run({ work, onProgress, onDone, onError });
    });
    try {
      return await untilCancelled(answer, signal);
    } catch (error) {
      client.stop();
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  const pageNames = await ask((api, onProgress) => api.pageNames(file, onProgress), loading);
  return {
    pages: pageNames.length,
    pageNames,
    async render(number, rendering) {
      const page = await ask((api, onProgress) => api.render(file, number, onProgress), rendering);
      // With no other page to draw, the memory is given back at once.
      if (pageNames.length === 1) client.stop();
      return page;
    },
    close: () => client.stop(),
  };
}
