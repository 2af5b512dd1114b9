import { useRef } from "react";
import type { InputError } from "../../../input/input-error.ts";
import { NumberField } from "./number-field.tsx";

interface Props {
  label: string;
  value: number;
  min: number;
  max: number;
  step?: number;
  /** Called with `dragging` while the thumb moves, and once more without when it is let go. */
  onChange(value: number, dragging: boolean): Pick<InputError, "detail"> | undefined;
}

/** An angle in degrees, by slider or typed. */
export function AngleSlider({ label, value, min, max, step = 1, onChange }: Props) {
  const pointer = useRef<"up" | "down" | "moved">("up");

  function release() {
    if (pointer.current === "moved") onChange(value, false);
    pointer.current = "up";
  }

  return (
    <div className="slider">
      <label className="field">
        <span>{label}</span>
        <input
          type="range"
          min={min}
          max={max}
          step={step}
          value={value}
          onPointerDown={() => (pointer.current = "down")}
          onChange={(event) => {
            if (pointer.current === "down") pointer.current = "moved";
            onChange(event.target.valueAsNumber, pointer.current === "moved");
          }}
          onPointerUp={release}
          onPointerCancel={release}
          onBlur={release}
        />
      </label>
      <NumberField
        label={`${label.split(",")[0]} (°)`}
        value={value}
        onCommit={(typed) => onChange(typed, false)}
      />
    </div>
  );
}
