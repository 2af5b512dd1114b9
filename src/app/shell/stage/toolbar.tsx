import { ImageDown, Ruler, Scan } from "lucide-react";
import { flushSync } from "react-dom";
import { describeAssumptions, describeVerdict } from "../../../exposure/describe.ts";
import type { Layers } from "../../../scene/view-props.ts";
import { nameOf } from "../../../site/site.ts";
import { safeFileName } from "../../../site/write-site.ts";
import { notify, notifyError } from "../../shared/state/notices.ts";
import { mainCause } from "../../shared/stage/main-cause.ts";
import { latestAssessment, useResult } from "../../shared/state/results.ts";
import { currentSite, useSite } from "../../shared/state/site-store.ts";
import { setView, useView, viewHandle } from "../../shared/state/view-store.ts";
import { optionsOf, Segmented, Select, Tick } from "../../shared/ui/choices.tsx";
import { download } from "../../shared/ui/download.ts";
import { IconButton } from "../../shared/ui/icon-button.tsx";
import { Menu } from "../menu.tsx";
import { useWorstCaseOffered } from "../../shared/stage/use-worst-case.ts";
import { SeaState } from "./sea-state.tsx";
import { useCloseUp } from "../../shared/stage/use-close-up.ts";
import { useStandInStore } from "../../shared/stage/slots.ts";

const LAYER_NAMES: Record<keyof Layers, string> = {
  beams: "Beams",
  swept: "Space the beams can sweep",
  elevationCone: "Minimum elevation cone",
  zones: "Zones on deck",
  labels: "Labels",
};

const HIDDEN_IN_WORST_CASE: (keyof Layers)[] = ["swept", "elevationCone"];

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

function toggleWorstCase(on: boolean): void {
  const assessment = latestAssessment();
  const selectedAntennaId =
    useView.getState().selectedAntennaId ?? (assessment && mainCause(currentSite(), assessment));
  flushSync(() => setView({ worstCase: on ? {} : undefined, closeUp: false, selectedAntennaId }));
  if (!on) viewHandle.current?.flyTo();
  else if (!viewHandle.current?.showWorstCase())
    notify({
      kind: "done",
      text: "There is no worst case to draw for this antenna. Choose another, or click a zone.",
    });
}

/** `worstCaseShown` is false too where the selected antenna has no worst case to draw. */
export function Toolbar({ worstCaseShown }: { worstCaseShown: boolean }) {
  const { decks } = useSite().vessel;
  const { task, projection, layers, heat, isolatedDeckId, webglFailed, ruler } = useView();
  const worstCaseOffered = useWorstCaseOffered();
  const { preview, legend } = useStandInStore();
  const closeUp = useCloseUp();
  const ownHazards = !preview && !legend;
  return (
    // On a phone the row slides, and each task finds it at its start.
    <div key={task} className="toolbar row">
      <Segmented
        label="View"
        value={projection}
        options={{ perspective: "3D", drawing: "Plan", profile: "Profile" }}
        onChange={(chosen) => setView({ projection: chosen, webglFailed: false })}
      />
      {worstCaseOffered && (
        <button
          aria-pressed={worstCaseShown}
          title="The roll and the aim at which the selected antenna comes nearest to people"
          onClick={() => toggleWorstCase(!worstCaseShown)}
        >
          Worst case
        </button>
      )}
      {closeUp.offered && (
        <button
          aria-pressed={!!closeUp.antenna}
          title="The selected antenna's beam, region by region"
          onClick={() => setView({ closeUp: !closeUp.antenna })}
        >
          Close-up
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
            <Menu label="Sea state">
              <SeaState />
            </Menu>
          )}
          {!legend && (
            <Menu label="Show">
              {ownHazards && (
                <Tick label="Heat map" checked={heat} onChange={(on) => setView({ heat: on })} />
              )}
              {task !== "signs" &&
                optionsOf(LAYER_NAMES).map(([layer, label]) => (
                  <Tick
                    key={layer}
                    label={label}
                    checked={layers[layer]}
                    onChange={(on) =>
                      setView({
                        layers: { ...layers, [layer]: on },
                        ...(on && HIDDEN_IN_WORST_CASE.includes(layer) && { worstCase: undefined }),
                      })
                    }
                  />
                ))}
            </Menu>
          )}
        </>
      )}
      <span className="grow" />
      {!preview && (
        <IconButton
          icon={Ruler}
          label="Ruler"
          aria-pressed={!!ruler}
          onClick={() => setView({ ruler: ruler ? undefined : [] })}
        />
      )}
      {projection !== "drawing" && (
        <>
          <IconButton icon={Scan} label="Show the whole ship" onClick={showWholeShip} />
          {ownHazards && <SavePicture />}
        </>
      )}
    </div>
  );
}
