import { useEffect } from "react";
import { create } from "zustand";
import type { Antenna } from "../../../site/antenna.ts";
import { mountedOn } from "../../../site/mounting.ts";
import { nameOf } from "../../../site/site.ts";
import { usePickTool } from "../../shared/stage/slots.ts";
import { place } from "../../shared/state/change-antenna.ts";
import { notifyError } from "../../shared/state/notices.ts";

const usePlacingStore = create<{ id?: string; heightM?: number }>(() => ({}));
const stop = () => usePlacingStore.setState({}, true);

/** The next click on the ship says where this new antenna stands, with its centre `heightM` above that. */
export const startPlacing = (id: string, heightM: number): void => usePlacingStore.setState({ id, heightM });

/** Returns whether the selected antenna waits for that click. It stops waiting once it has been moved any other way. */
export function usePlacing(selected: Antenna | undefined): boolean {
  const { id, heightM } = usePlacingStore();
  const antenna = selected?.id === id ? selected : undefined;
  const at = antenna?.position.join();
  useEffect(() => (at === undefined ? undefined : stop), [at]);
  usePickTool(
    antenna && `Click the ship where ${nameOf(antenna)} stands.`,
    (hit) => antenna && notifyError("The antenna was not placed", place(antenna, mountedOn(hit.at, heightM))),
    stop,
  );
  return antenna !== undefined;
}
