import { ChevronDown } from "lucide-react";
import { useId, useState, type ReactNode } from "react";

const WIDTH_PX = 290;

/** A button that drops a panel of controls. */
export function Menu({ label, children }: { label: ReactNode; children: ReactNode }) {
  const id = useId();
  const [place, setPlace] = useState({ left: 0, top: 0 });
  return (
    <>
      <button
        popoverTarget={id}
        onClick={(event) => {
          const { left, bottom } = event.currentTarget.getBoundingClientRect();
          setPlace({ left: Math.max(8, Math.min(left, innerWidth - WIDTH_PX - 8)), top: bottom + 4 });
        }}
      >
        {label}
        <ChevronDown />
      </button>
      <div id={id} popover="auto" className="menu" style={place}>
        <div className="stack">{children}</div>
      </div>
    </>
  );
}
