import { X } from "lucide-react";
import { dismiss, useNotices } from "../shared/state/notices.ts";
import { IconButton } from "../shared/ui/icon-button.tsx";

export function Notices() {
  const notices = useNotices();
  return (
    <section className="notices" aria-label="Messages">
      {notices.map((notice) => (
        <div
          key={notice.text}
          className={`callout ${notice.kind}`}
          role={notice.kind === "done" ? "status" : "alert"}
        >
          <p className="grow">{notice.text}</p>
          {notice.action && (
            <button
              onClick={() => {
                dismiss(notice);
                notice.action?.run();
              }}
            >
              {notice.action.label}
            </button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(notice)} />
        </div>
      ))}
    </section>
  );
}
