import { Plus, Trash2 } from "lucide-react";
import type { Frames } from "../../../site/frames.ts";
import { notifyError } from "../../shared/state/notices.ts";
import { edit, useSite } from "../../shared/state/site-store.ts";
import { Tick } from "../../shared/ui/choices.tsx";
import { IconButton } from "../../shared/ui/icon-button.tsx";
import { LengthField, NumberField } from "../../shared/ui/number-field.tsx";

const MM = 0.001;

const setFrames = (frames: Frames | undefined) => edit((site) => ({ ...site, frames }));

function SpacingChanges({ frames }: { frames: Frames }) {
  const { changes = [] } = frames;
  const setChanges = (list: typeof changes) =>
    setFrames({ ...frames, changes: list.length > 0 ? list : undefined });
  const last = changes.at(-1) ?? { fromFrame: 0, spacingM: frames.spacingM };
  const add = () => setChanges([...changes, { ...last, fromFrame: last.fromFrame + 10 }]);
  return (
    <>
      {changes.map((change, i) => (
        <div key={i} className="fields with-button">
          <NumberField
            label={`Change ${i + 1}, from frame`}
            value={change.fromFrame}
            onCommit={(fromFrame) => setChanges(changes.with(i, { ...change, fromFrame }))}
          />
          <NumberField
            label={`Spacing ${i + 2} (mm)`}
            scale={MM}
            value={change.spacingM}
            onCommit={(spacingM) => setChanges(changes.with(i, { ...change, spacingM }))}
          />
          <IconButton
            icon={Trash2}
            label={`Remove the change at frame ${change.fromFrame}`}
            onClick={() => setChanges(changes.toSpliced(i, 1))}
          />
        </div>
      ))}
      <button onClick={() => notifyError("No change was added", add())}>
        <Plus /> Add a change of spacing
      </button>
    </>
  );
}

/** The frame table. Giving a spacing starts one, and emptying that field removes it. */
export function FrameTable() {
  const { frames } = useSite();
  return (
    <>
      <p className="hint">
        With the spacing from the general arrangement, places can be typed and are printed by frame. Changing
        it moves nothing on the ship.
      </p>
      <div className="fields">
        <NumberField
          optional
          label={frames?.changes?.length ? "First spacing (mm)" : "Frame spacing (mm)"}
          placeholder="None"
          scale={MM}
          value={frames?.spacingM}
          onCommit={(spacingM) => {
            if (spacingM !== undefined) return setFrames({ zeroX: 0, ...frames, spacingM });
            return frames?.changes?.length
              ? { detail: "It is empty. To remove the table, remove its changes of spacing first." }
              : setFrames(undefined);
          }}
        />
        {frames && (
          <LengthField
            label="Frame 0 at x"
            value={frames.zeroX}
            onCommit={(zeroX) => setFrames({ ...frames, zeroX })}
          />
        )}
      </div>
      {frames && (
        <>
          <SpacingChanges frames={frames} />
          <Tick
            label="The numbers rise towards the stern"
            checked={frames.countAft ?? false}
            onChange={(countAft) => setFrames({ ...frames, countAft: countAft || undefined })}
          />
        </>
      )}
    </>
  );
}
