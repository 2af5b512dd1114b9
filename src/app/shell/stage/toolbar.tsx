import { ImageDown, Scan, ZoomIn } from "lucide-react";
import { flushSync } from "react-dom";
import { describeAssumptions, describeVerdict } from "../../../exposure/describe.ts";
import type { Layers } from "../../../scene/view-props.ts";
import { nameOf } from "../../../site/site.ts";
import { safeFileName } from "../../../site/write-site.ts";
import { notifyError } from "../../shared/state/notices.ts";
import { useResult } from "../../shared/state/results.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { setView, useView, viewHandle } from "../../shared/state/view-store.ts";
import { optionsOf, Segmented, Select, Tick } from "../../shared/ui/choices.tsx";
import { download } from "../../shared/ui/download.ts";
import { IconButton } from "../../shared/ui/icon-button.tsx";
import { Menu } from "../menu.tsx";
import { SeaState } from "./sea-state.tsx";
import { useCloseUp } from "../../shared/stage/use-close-up.ts";
import { useStandInStore } from "../../shared/stage/slots.ts";

const LAYER_NAMES: Record<keyof Layers, string> = {
  beams: "Beams as aimed",
  swept: "Space the beams can sweep",
  elevationCone: "Minimum elevation cone",
  zones: "Zones on deck",
  labels: "Labels",
};

function SavePicture() {
  const site = useSite();
  const { status, assessment } = useResult();
  async function save() {
    if (!assessment || !viewHandle.current) return;
    const caption = [site.name, describeVerdict(assessment), describeAssumptions(assessment, site)];
    download(`${safeFileName(site.name)}.png`, await viewHandle.current.capturePng(caption));
  }
  return (
    <IconButton
      icon={ImageDown}
      label="Save view as PNG"
      disabled={status !== "current"}
      onClick={() => save().catch((error) => notifyError("The picture was not saved", error))}
    />
  );
}

function showWholeShip(): void {
  // Leaving a close-up moves the camera too, which must happen first.
  flushSync(() => setView({ closeUp: false }));
  viewHandle.current?.flyTo();
}

export function Toolbar() {
  const { decks } = useSite().vessel;
  const { task, projection, layers, heat, isolatedDeckId, webglFailed } = useView();
  const { preview, legend } = useStandInStore();
  const closeUp = useCloseUp();
  const ownHazards = !preview && !legend;
  return (
    // On a phone the row slides, and each task finds it at its start.
    <div key={task} className="toolbar row">
      <Segmented
        label="View"
        value={projection}
        options={{ perspective: "3D", plan: "Plan", profile: "Profile", drawing: "2D" }}
        onChange={(chosen) => setView({ projection: chosen, webglFailed: false })}
      />
      {projection !== "drawing" && closeUp.offered && (
        <button
          aria-pressed={!!closeUp.antenna}
          title="The selected antenna's beam, region by region"
          onClick={() => setView({ closeUp: !closeUp.antenna })}
        >
          <ZoomIn /> Close-up
        </button>
      )}
      <Select
        bare
        label="Deck shown"
        value={isolatedDeckId ?? ""}
        options={[["", "All decks"], ...decks.map((deck) => [deck.id, nameOf(deck)] as const)]}
        onChange={(id) => setView({ isolatedDeckId: id || undefined })}
      />
      {webglFailed && (
        <output className="hint">
          3D is unavailable in this browser just now. Everything else still works.
        </output>
      )}
      {projection !== "drawing" && (
        <>
          {ownHazards && (
            <>
              <button aria-pressed={heat} onClick={() => setView({ heat: !heat })}>
                Heat map
              </button>
              <Menu label="Sea state">
                <SeaState />
              </Menu>
            </>
          )}
          {task !== "signs" && !legend && (
            <Menu label="Show">
              {optionsOf(LAYER_NAMES).map(([layer, label]) => (
                <Tick
                  key={layer}
                  label={label}
                  checked={layers[layer]}
                  onChange={(on) => setView({ layers: { ...layers, [layer]: on } })}
                />
              ))}
            </Menu>
          )}
          <span className="grow" />
          <IconButton icon={Scan} label="Show the whole ship" onClick={showWholeShip} />
          {ownHazards && <SavePicture />}
        </>
      )}
    </div>
  );
}
