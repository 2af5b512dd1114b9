import { openSiteFile } from "../shared/library/site-files.ts";
import { notify } from "../shared/state/notices.ts";

const carriesFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes("Files");

function onDrop(event: DragEvent): void {
  if (event.defaultPrevented || !carriesFiles(event)) return;
  // Left to itself, the browser would replace the page with the file.
  event.preventDefault();
  const [file, another] = Array.from(event.dataTransfer!.files);
  if (!file || document.querySelector("dialog[open]")) return;
  if (another)
    notify({ kind: "warning", text: "Drop one site file at a time. To add several, go to Fleet." });
  else if (/\.json$/i.test(file.name)) void openSiteFile(file);
  else
    notify({
      kind: "warning",
      text: `${file.name} is not a site file. Bring in a drawing, a 3D file or a schedule under Ship.`,
    });
}

/** A site file dropped anywhere on the page is opened. */
export function acceptDroppedFiles(): void {
  addEventListener("dragover", (event) => carriesFiles(event) && event.preventDefault());
  addEventListener("drop", onDrop);
}
