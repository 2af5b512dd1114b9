import type { Remote } from "comlink";
import { create } from "zustand";
import type { SheetViews } from "../../../import/sheet/find-views.ts";
import { useJob } from "../worker/use-job.ts";
import type { ViewsApi } from "./views-worker.ts";

const startWorker = () => new Worker(new URL("./views-worker.ts", import.meta.url), { type: "module" });

/** The last sheet that was searched. The search takes a second or two, and each step wants the same one. */
const useLast = create<{ image?: string; views?: SheetViews }>(() => ({}));

async function search(api: Remote<ViewsApi>, image: string): Promise<void> {
  useLast.setState({ image, views: await api.viewsIn(image) });
}

/** The outlines on a sheet, once they are found. */
export function useViews(image: string | undefined): { views?: SheetViews; failure?: string } {
  const last = useLast();
  const known = last.image === image;
  const { failure } = useJob(startWorker, known ? undefined : image, search);
  return { views: known ? last.views : undefined, failure };
}
