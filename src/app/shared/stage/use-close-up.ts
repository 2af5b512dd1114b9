import type { Antenna } from "../../../site/antenna.ts";
import { useSite } from "../state/site-store.ts";
import { useView } from "../state/view-store.ts";
import { useStandInStore } from "./slots.ts";

/** Whether the picture shows the ship's own beams and can give a close-up, and the antenna of the one that it is giving. */
export function useCloseUp(): { beamsShown: boolean; offered: boolean; antenna?: Antenna } {
  const { task, projection, layers, selectedAntennaId, closeUp } = useView();
  const { preview, legend } = useStandInStore();
  const selected = useSite().antennas.find(({ id }) => id === selectedAntennaId);
  const beamsShown =
    layers.beams && projection !== "drawing" && task !== "signs" && task !== "aloft" && !preview && !legend;
  const offered = !!selected && beamsShown;
  return { beamsShown, offered, antenna: offered && closeUp ? selected : undefined };
}
