import { Suspense } from "react";
import { Stage } from "./stage/stage.tsx";
import { useSiteStore } from "../shared/state/site-store.ts";
import { setView, useView } from "../shared/state/view-store.ts";
import { Guard } from "../shared/ui/guard.tsx";
import { Header } from "./header.tsx";
import { Notices } from "./notices.tsx";
import { NextTask, SampleNote } from "./signposts.tsx";
import { TASKS } from "./tasks.ts";
import "./shell.css";

export function App() {
  const taskId = useView((view) => view.task);
  const opened = useSiteStore((state) => state.opened);
  const task = TASKS.find(({ id }) => id === taskId) ?? TASKS[0]!;
  return (
    <div className="app">
      <Header />
      <nav className="tasks" aria-label="Tasks">
        {TASKS.map(({ id, label, icon: Icon }) => (
          <button
            key={id}
            aria-current={id === task.id ? "page" : undefined}
            onClick={() => setView({ task: id })}
          >
            <Icon />
            {label}
          </button>
        ))}
      </nav>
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
