import { Bookmark, Trash2 } from "lucide-react";
import type { Vec3 } from "../../../geometry/frame.ts";
import { formatLength } from "../../../rf/units.ts";
import { freeId, removeWorkPlace, saveWorkPlace } from "../../../site/edits.ts";
import { WorkPlace, type Work } from "../../../site/work.ts";
import { safeFileName } from "../../../site/write-site.ts";
import { ForwardField, FrameHint } from "../../shared/marks/forward-field.tsx";
import { keepUnchanged } from "../../../input/keep-unchanged.ts";
import { notifyError } from "../../shared/state/notices.ts";
import { edit, useSite } from "../../shared/state/site-store.ts";
import { useUnits } from "../../shared/state/view-store.ts";
import { useWork, type ChosenWork } from "../../shared/state/work-store.ts";
import { Tick } from "../../shared/ui/choices.tsx";
import { LengthField } from "../../shared/ui/number-field.tsx";
import { TextField } from "../../shared/ui/text-field.tsx";

type Refusal = { detail: string } | undefined;

/** Changes the chosen work, or says why not. */
function revise(fields: Partial<Work>, others: Partial<ChosenWork> = {}): Refusal {
  const before = useWork.getState().chosen!;
  const chosen = { ...before, ...others, work: { ...before.work, ...fields } };
  const { error } = WorkPlace.safeParse({ id: "work", name: chosen.name, ...chosen.work });
  if (error) return { detail: error.issues[0]!.message };
  useWork.setState({ chosen });
  return undefined;
}

function PointFields({ of, at: [x, y, z], onCommit }: { of: string; at: Vec3; onCommit(at: Vec3): Refusal }) {
  return (
    <div className="fields three">
      <ForwardField label={`${of} x`} value={x} onCommit={(to) => onCommit([to, y, z])} />
      <LengthField label={`${of} y`} value={y} onCommit={(to) => onCommit([x, to, z])} />
      <LengthField label={`${of} z`} value={z} onCommit={(to) => onCommit([x, y, to])} />
      <FrameHint at={[x, y, z]} />
    </div>
  );
}

function Saving({ name, work, placeId }: ChosenWork) {
  const { workPlaces = [] } = useSite();
  // Under another name it is another place.
  const saved = workPlaces.find((place) => place.id === placeId && place.name === name);
  const id = saved?.id ?? freeId(safeFileName(name).toLowerCase().slice(0, 40), workPlaces);
  const place = { id, name, ...work };
  function save() {
    notifyError(
      "The place was not saved",
      edit((site) => saveWorkPlace(site, place)),
    );
    revise({}, { placeId: id });
  }
  const same = !!saved && keepUnchanged(saved, place) === saved;
  return (
    <div className="row">
      <button disabled={same} onClick={save}>
        <Bookmark /> {same ? "Saved" : saved ? "Save the changes" : "Save this place"}
      </button>
      {saved && (
        <button onClick={() => edit((site) => removeWorkPlace(site, id))}>
          <Trash2 /> Remove
        </button>
      )}
    </div>
  );
}

export function WorkForm({ chosen }: { chosen: ChosenWork }) {
  const units = useUnits();
  const { name, work, girthM } = chosen;
  const { at, to } = work;
  return (
    <>
      <TextField
        label="Name of the place"
        value={name}
        onCommit={(text) =>
          text.trim() ? revise({}, { name: text.trim() }) : { detail: "It is empty. Give a name." }
        }
      />
      <Tick
        label="The worker is RF-trained"
        checked={work.who === "worker"}
        onChange={(trained) => revise({ who: trained ? "worker" : "public" })}
      />
      <PointFields of={to ? "Start" : "Place"} at={at} onCommit={(point) => revise({ at: point })} />
      <p className="hint">x is forward, y to port and z up.</p>
      <Tick
        label="It is a climb"
        checked={!!to}
        onChange={(climb) =>
          revise(climb ? { to: at } : { at: to && to[2] > at[2] ? to : at, to: undefined })
        }
      />
      {to && <PointFields of="End" at={to} onCommit={(point) => revise({ to: point })} />}
      <div className="fields">
        <LengthField
          label="Reach"
          value={work.reachM}
          onCommit={(reachM) => revise({ reachM }, { girthM: undefined })}
        />
        <LengthField
          label="Tide and draught, ±"
          value={work.heightRangeM}
          onCommit={(heightRangeM) => revise({ heightRangeM })}
        />
      </div>
      {girthM && (
        <p className="hint">
          The reach includes {formatLength(girthM, units)} from the middle to the outside, so that every side
          is covered.
        </p>
      )}
      <Saving {...chosen} />
    </>
  );
}
