import { LEVEL } from "../../../beam/attitude.ts";
import { clamp } from "../../../geometry/frame.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { setView, useView } from "../../shared/state/view-store.ts";
import { optionsOf, Segmented } from "../../shared/ui/choices.tsx";
import { AngleSlider } from "../../shared/ui/slider.tsx";
import { MotionFields } from "../../shared/verdict/assumptions.tsx";

/** Rolls and pitches the picture, within the motion that the verdict allows for. */
export function SeaState() {
  const { motion } = useSite();
  const attitude = useView((view) => view.attitude);
  const choices = {
    level: undefined,
    moving: "moving",
    held: { ...LEVEL, rollDeg: motion.rollDeg },
  } as const;
  return (
    <>
      <p className="hint">
        The dish keeps pointing at the satellite while the ship rolls, so the beam dips toward the deck.
      </p>
      <Segmented
        label="Ship's attitude"
        value={typeof attitude === "object" ? "held" : (attitude ?? "level")}
        options={{ level: "Level", moving: "Rolling", held: "Heeled" }}
        onChange={(choice) => setView({ attitude: choices[choice], worstCase: undefined })}
      />
      {typeof attitude === "object" &&
        optionsOf({ rollDeg: "Heel, to starboard", pitchDeg: "Trim, bow down" }).map(([key, label]) => (
          <AngleSlider
            key={key}
            label={label}
            value={attitude[key]}
            min={-motion[key]}
            max={motion[key]}
            step={0.5}
            onChange={(deg) => {
              const held = { ...attitude, [key]: clamp(deg, -motion[key], motion[key]) };
              setView({ attitude: held, worstCase: undefined });
              return undefined;
            }}
          />
        ))}
      <MotionFields />
    </>
  );
}
