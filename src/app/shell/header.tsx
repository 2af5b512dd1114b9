import { FolderOpen, Redo2, Save, Undo2 } from "lucide-react";
import { lazy, Suspense, useEffect } from "react";
import { useAutosave } from "../shared/library/autosave.ts";
import { openSiteFile, saveSiteFile } from "../shared/library/site-files.ts";
import { redo, undo, useSiteStore } from "../shared/state/site-store.ts";
import { setUnits, useUnits } from "../shared/state/view-store.ts";
import { Segmented } from "../shared/ui/choices.tsx";
import { FileButton } from "../shared/ui/files.tsx";
import { Guard } from "../shared/ui/guard.tsx";
import { IconButton } from "../shared/ui/icon-button.tsx";
import { Menu } from "./menu.tsx";
import { useKeyDown } from "../shared/ui/use-key-down.ts";

const PapersNotice = lazy(() => import("./papers-notice.tsx"));

const SAVE_STATUS = { sample: "", saving: "Saving…", saved: "Saved in this browser", failed: "Not saved" };

function onShortcut(event: KeyboardEvent): void {
  if (!event.ctrlKey && !event.metaKey) return;
  const key = event.key.toLowerCase();
  const typing = event.target instanceof Element && event.target.matches("input[type=text], textarea");
  if (key === "s") {
    // Leaving a field commits what was typed in it, so that it is saved too.
    if (typing) (event.target as HTMLElement).blur();
    saveSiteFile();
  } else if (typing || document.querySelector("dialog[open]")) return;
  else if (key === "y" || (key === "z" && event.shiftKey)) redo();
  else if (key === "z") undo();
  else return;
  event.preventDefault();
}

export function Header() {
  const name = useSiteStore((state) => state.site.name) || "Unnamed ship";
  const canUndo = useSiteStore((state) => state.past.length > 0);
  const canRedo = useSiteStore((state) => state.future.length > 0);
  const issued = useSiteStore((state) => !!state.site.revisions?.length);
  const units = useUnits();
  const saveStatus = useAutosave((state) => state.status);
  useKeyDown(onShortcut);
  useEffect(() => {
    document.title = `${name} – radhaz-deck`;
  }, [name]);

  return (
    <header className="header">
      <span className="brand">radhaz-deck</span>
      <h1 className="grow">{name}</h1>
      <Guard>
        <Suspense>{issued && <PapersNotice />}</Suspense>
      </Guard>
      <span className={`save-status ${saveStatus}`}>{SAVE_STATUS[saveStatus]}</span>
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={redo} />
      <FileButton accept=".json" onFiles={([file]) => openSiteFile(file)}>
        <FolderOpen /> Open
      </FileButton>
      <button onClick={() => saveSiteFile()}>
        <Save /> Save
      </button>
      <Menu label="Units">
        <Segmented
          label="Length unit"
          value={units.length}
          options={{ m: "Metres", ft: "Feet" }}
          onChange={(length) => setUnits({ ...units, length })}
        />
        <Segmented
          label="Density unit"
          value={units.density}
          options={{ "mW/cm²": "mW/cm²", "W/m²": "W/m²" }}
          onChange={(density) => setUnits({ ...units, density })}
        />
      </Menu>
    </header>
  );
}
