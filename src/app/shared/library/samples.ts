import { parseSite } from "../../../site/parse-site.ts";
import { openSite } from "../state/site-store.ts";

const files = import.meta.glob<string>("../../../../models/*.site.json", {
  query: "?raw",
  import: "default",
});

export const SAMPLES = [
  { file: "ferry", label: "Ferry" },
  { file: "supply-vessel", label: "Supply vessel" },
  { file: "tanker", label: "Tanker" },
  { file: "cruise-ship", label: "Cruise ship" },
];

export async function openSample({ file }: { file: string }): Promise<void> {
  const text = await files[`../../../../models/${file}.site.json`]!();
  openSite(parseSite(JSON.parse(text)), { sample: file });
}
