import { useEffect } from "react";
import { create } from "zustand";
import type { Antenna } from "../../../site/antenna.ts";
import { mountedUnder } from "../../../site/mounting.ts";
import type { Drawing } from "../../../site/drawing.ts";
import { nameOf, type Site } from "../../../site/site.ts";
import { usePickTool } from "../../shared/stage/slots.ts";
import { changeHeight, place } from "../../shared/state/change-antenna.ts";
import { notifyError } from "../../shared/state/notices.ts";
import { useSite, useSiteStore } from "../../shared/state/site-store.ts";

const usePlacingStore = create<{ id?: string; heightM?: number }>(() => ({}));
const stop = () => usePlacingStore.setState({}, true);

/** The antenna that is being placed on the ship's drawing. */
export const useOnSheet = create<{ id?: string }>(() => ({}));

useSiteStore.subscribe(({ opened }, before) => opened !== before.opened && useOnSheet.setState({}, true));

/** The drawing from which heights can be read, if the ship has one. */
export const sideViewDrawing = ({ drawings }: Site): Drawing | undefined =>
  drawings?.find(({ sideView }) => sideView);

/** The next click on the ship says where this new antenna stands, with its centre `heightM` above the deck or roof there. */
export function startPlacing(antenna: Antenna, heightM: number): void {
  changeHeight(antenna, antenna.position[2], heightM);
  usePlacingStore.setState({ id: antenna.id, heightM });
}

/** Returns whether the selected antenna waits for that click. It stops waiting once it has been moved any other way. */
export function usePlacing(selected: Antenna | undefined): boolean {
  const { id, heightM } = usePlacingStore();
  const { vessel, model } = useSite();
  const antenna = selected?.id === id ? selected : undefined;
  const at = antenna?.position.join();
  useEffect(() => (at === undefined ? undefined : stop), [at]);
  usePickTool(
    antenna && `Click the ship where ${nameOf(antenna)} stands.`,
    (hit) =>
      antenna &&
      notifyError("The antenna was not placed", place(antenna, mountedUnder(vessel, hit.at, heightM, model))),
    stop,
  );
  return antenna !== undefined;
}
