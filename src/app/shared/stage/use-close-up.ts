import type { Antenna } from "../../../site/antenna.ts";
import { useSite } from "../state/site-store.ts";
import { useView } from "../state/view-store.ts";
import { useStandInStore } from "./slots.ts";

/** Whether the picture can give a close-up just now, and the antenna of the one that it is giving. */
export function useCloseUp(): { offered: boolean; antenna?: Antenna } {
  const { task, projection, layers, selectedAntennaId, closeUp } = useView();
  const { preview, legend } = useStandInStore();
  const selected = useSite().antennas.find(({ id }) => id === selectedAntennaId);
  const beamsShown = layers.beams && projection !== "drawing" && task !== "signs" && task !== "aloft";
  const offered = !!selected && beamsShown && !preview && !legend;
  return { offered, antenna: offered && closeUp ? selected : undefined };
}
