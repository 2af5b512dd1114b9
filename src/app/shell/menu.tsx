import { ChevronDown } from "lucide-react";
import { useId, useState, type CSSProperties, type ReactNode } from "react";

const WIDTH_PX = 290;

/** A button that opens a panel of controls, on the side that has more room. */
export function Menu({ label, children }: { label: ReactNode; children: ReactNode }) {
  const id = useId();
  const [place, setPlace] = useState<CSSProperties>();
  return (
    <>
      <button
        popoverTarget={id}
        onClick={(event) => {
          const { left, top, bottom } = event.currentTarget.getBoundingClientRect();
          const below = innerHeight - bottom;
          setPlace({
            left: Math.max(8, Math.min(left, innerWidth - WIDTH_PX - 8)),
            maxHeight: Math.max(top, below) - 12,
            ...(below >= top ? { top: bottom + 4 } : { bottom: innerHeight - top + 4 }),
          });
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
