import { useState } from "react";
import { describeClearing, NO_JOB } from "../../../aloft/job-status.ts";
import {
  antennasToWorkOn,
  climbOf,
  isClimbed,
  workAlongside,
  workBetween,
  workOnAntenna,
} from "../../../aloft/places.ts";
import type { Vec3 } from "../../../geometry/frame.ts";
import { nameOf } from "../../../site/site.ts";
import { usePickTool } from "../../shared/stage/slots.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { chooseWork, type ChosenWork } from "../../shared/state/work-store.ts";
import { DialogButton } from "../../shared/ui/dialog-button.tsx";
import { useChecklist } from "./checklist-store.ts";
import { JobBanner } from "./job-banner.tsx";
import { PlacesDialog } from "./places-dialog.tsx";

interface GroupProps<Item> {
  title: string;
  items: Item[];
  workOf(item: Item): ChosenWork;
}

function Group<Item extends { id: string; name?: string }>({ title, items, workOf }: GroupProps<Item>) {
  if (items.length === 0) return null;
  return (
    <fieldset className="work-choices">
      <legend>{title}</legend>
      {items.map((item) => (
        <button key={item.id} onClick={() => chooseWork(workOf(item))}>
          {nameOf(item)}
        </button>
      ))}
    </fieldset>
  );
}

/** Every way to say where the work is, but for a click on the ship, which the stage takes. */
export function ChooseWork() {
  const site = useSite();
  const { workPlaces = [] } = site;
  const clearedBy = useChecklist(({ list }) => list.clearedBy);
  const [climb, setClimb] = useState<{ from?: Vec3 }>();
  usePickTool(
    climb && (climb.from ? "Now click where the climb ends." : "Click where the climb starts."),
    ({ at }) =>
      climb?.from
        ? chooseWork({ ...workBetween("Climb", climb.from, at), rough: true })
        : setClimb({ from: at }),
    () => setClimb(undefined),
  );
  return (
    <>
      <JobBanner {...NO_JOB} detail={`${clearedBy ? describeClearing(clearedBy) : ""} ${NO_JOB.detail}`} />
      <div>
        <h2>What must be switched off?</h2>
        <p className="hint">Click the ship where the work is, or choose it here.</p>
      </div>
      <Group title="Climb to the top" items={site.vessel.structures.filter(isClimbed)} workOf={climbOf} />
      <Group
        title="Saved places"
        items={workPlaces}
        workOf={({ id, name, ...work }) => ({ name: nameOf({ id, name }), work, placeId: id })}
      />
      <Group
        title="Work on an antenna"
        items={antennasToWorkOn(site)}
        workOf={(each) => workOnAntenna(site, each)}
      />
      <fieldset className="work-choices">
        <legend>Somewhere else</legend>
        <button aria-pressed={!!climb} onClick={() => setClimb(climb ? undefined : {})}>
          A climb between two points
        </button>
        <button onClick={() => chooseWork({ ...workAlongside(site), rough: true })}>
          A place off the ship
        </button>
      </fieldset>
      {workPlaces.length > 0 && (
        <DialogButton dialog={(onClose) => <PlacesDialog onClose={onClose} />}>
          Table for the bridge
        </DialogButton>
      )}
    </>
  );
}
