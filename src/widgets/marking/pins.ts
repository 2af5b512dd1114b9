import { tagSpotsOf } from "../../drawing/deck-plan.ts";
import { boxAround } from "../../drawing/figure.ts";
import { LabelRoom } from "../../drawing/label-room.ts";
import { SIGN_LOOKS } from "../../marking/describe.ts";
import type { MarkingPlan } from "../../marking/marking-plan.ts";
import { STEP_M } from "../../marking/restriction-zones.ts";
import type { PlannedSign } from "../../marking/sign-plan.ts";
import type { Vec2 } from "../../geometry/frame.ts";
import { SIGN_LEVELS, type Entrance } from "../../site/marking.ts";
import type { Deck } from "../../site/vessel.ts";
import type { Marks, Pin, PinKind } from "./marks.ts";

export const ENTRANCE_NAMES: Record<Entrance["kind"], string> = { ladder: "Ladder", door: "Door" };

/** Not the sign's number, which changes as others come and go. */
export const signKey = ({ placedId, at, level }: Pick<PlannedSign, "placedId" | "at" | "level">): string =>
  placedId === undefined ? `proposed ${level} ${at.join()}` : `placed ${placedId}`;
export const entranceKey = ({ id }: { id: string }): string => `entrance ${id}`;
export const zoneKey = ({ label }: { label: string }): string => `zone ${label}`;

export function pinsOf({ zones, signs }: Pick<MarkingPlan, "zones" | "signs">, entrances: Entrance[]): Pin[] {
  return [
    ...entrances.map((entrance): Pin => {
      const { kind, at, name } = entrance;
      return {
        key: entranceKey(entrance),
        kind,
        at,
        deckZ: at[2],
        text: "",
        title: name ?? ENTRANCE_NAMES[kind],
      };
    }),
    ...signs
      .toSorted((a, b) => SIGN_LEVELS.indexOf(b.level) - SIGN_LEVELS.indexOf(a.level))
      .map((sign): Pin => {
        const { level, at, label } = sign;
        const title = `${label} ${SIGN_LOOKS[level].word}`;
        return { key: signKey(sign), kind: level, at, deckZ: at[2], text: label.slice(1), title };
      }),
    ...tagSpotsOf(zones).map(({ zone, at }): Pin => {
      const { label, z } = zone;
      return {
        key: zoneKey(zone),
        kind: "zone",
        at: [...at, z],
        deckZ: z,
        text: label,
        title: `Zone ${label}`,
      };
    }),
  ];
}

/** Goes by level and not by deck, because accepted restrictions are decks of their own. */
export function shownWith({ zones, pins }: Marks, isolated: Deck | undefined): Pick<Marks, "zones" | "pins"> {
  const shown = (z: number) => !isolated || Math.abs(z - isolated.z) <= STEP_M;
  return { zones: zones.filter(({ z }) => shown(z)), pins: pins.filter(({ deckZ }) => shown(deckZ)) };
}

export const isMovable = ({ kind }: Pin): boolean => kind in SIGN_LOOKS || kind in ENTRANCE_NAMES;

/** How far below its place a symbol is drawn. An entrance has a sign at the very same place. */
export const dropPx = (kind: PinKind): number => (kind in SIGN_LOOKS ? 0 : kind in ENTRANCE_NAMES ? 26 : -38);

const ROOM_PX = 20;
const TAG_WIDTH_PX = 31;

export interface Placing {
  pixel: Vec2;
  /** A zone's tag is `flipped` to below its place if there is no room above. A `crowded` pin has no room. */
  fit: "clear" | "flipped" | "crowded";
}

/** Finds room for each pin, the selected one first. `pixelOf` has y down; a pin with no pixel is left out. */
export function arrangePins(
  pins: Pin[],
  selectedKey: string | undefined,
  pixelOf: (pin: Pin) => Vec2 | undefined,
  room = new LabelRoom(0),
): Map<Pin, Placing> {
  const placed = new Map<Pin, Placing>();
  for (const pin of pins.toSorted((a, b) => Number(b.key === selectedKey) - Number(a.key === selectedKey))) {
    const pixel = pixelOf(pin);
    if (!pixel) continue;
    const tag = pin.kind === "zone";
    const fits = (side: number) =>
      room.claim(
        boxAround([pixel[0], pixel[1] + side * dropPx(pin.kind)], tag ? TAG_WIDTH_PX : ROOM_PX, ROOM_PX),
      );
    placed.set(pin, { pixel, fit: fits(1) ? "clear" : tag && fits(-1) ? "flipped" : "crowded" });
  }
  return placed;
}
