import { Suspense } from "react";
import { Stage } from "./stage/stage.tsx";
import { useSheet } from "../shared/stage/slots.ts";
import { useSiteStore } from "../shared/state/site-store.ts";
import { setView, useView } from "../shared/state/view-store.ts";
import { Guard } from "../shared/ui/guard.tsx";
import { PHONE } from "../shared/ui/use-phone.ts";
import { Header } from "./header.tsx";
import { Notices } from "./notices.tsx";
import { SheetGrip } from "./sheet.tsx";
import { NextTask, SampleNote } from "./signposts.tsx";
import { TASKS } from "./tasks.ts";
import "./shell.css";

/** On a phone the card of a tapped place lies over the panel, so it is closed. */
const goTo = (task: string) =>
  setView({ task, ruler: undefined, ...(PHONE.matches && { probe: undefined, climbedId: undefined }) });

export function App() {
  const { raised } = useSheet();
  const taskId = useView((view) => view.task);
  const opened = useSiteStore((state) => state.opened);
  const task = TASKS.find(({ id }) => id === taskId) ?? TASKS[0]!;
  return (
    <div className={raised ? "app raised" : "app"}>
      <Header />
      <nav className="tasks" aria-label="Tasks">
        {TASKS.map(({ id, label, icon: Icon }) => (
          <button key={id} aria-current={id === task.id ? "page" : undefined} onClick={() => goTo(id)}>
            <Icon />
            {label}
          </button>
        ))}
      </nav>
      <SheetGrip />
      <aside key={`${task.id} ${opened}`} className="panel stack" aria-label={task.label}>
        {task.id !== "ship" && task.id !== "fleet" && <SampleNote />}
        <Guard>
          <Suspense>
            <task.Panel />
            <NextTask after={task.id} />
          </Suspense>
        </Guard>
      </aside>
      <Stage />
      <Notices />
    </div>
  );
}
