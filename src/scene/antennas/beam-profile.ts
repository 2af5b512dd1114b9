import type { HazardState } from "../../exposure/hazard-state.ts";
import type { Dish } from "../../rf/dish.ts";
import type { PerTier } from "../../rf/limits.ts";

import type { Region } from "../../widgets/region-forms.ts";

/** A length of beam in one region and one state, by range from the dish centre. */
export interface Stretch {
  region: Region;
  state: HazardState;
  fromM: number;
  toM: number;
}

/** The far field has no end. It is drawn this far past its start, and past the last safe distance. */
const FAR_FIELD_SHOWN = 1.35;
const PAST_SAFE_DISTANCE = 1.12;

/** The radius of the drawn beam: a cylinder, then a flare, then a cone. */
export function beamRadiusM({ diameterM, nearFieldExtentM, farFieldStartM }: Dish, rangeM: number): number {
  const flare = Math.sqrt(Math.max(1, Math.min(rangeM, farFieldStartM) / nearFieldExtentM));
  return (diameterM / 2) * flare * Math.max(1, rangeM / farFieldStartM);
}

export function regionsOf(dish: Dish, reachM: PerTier): Omit<Stretch, "state">[] {
  const endM = Math.max(FAR_FIELD_SHOWN * dish.farFieldStartM, PAST_SAFE_DISTANCE * reachM.general);
  return [
    { region: "reflector", fromM: 0, toM: dish.diameterM / 2 },
    { region: "nearField", fromM: dish.diameterM / 2, toM: dish.nearFieldExtentM },
    { region: "transition", fromM: dish.nearFieldExtentM, toM: dish.farFieldStartM },
    { region: "farField", fromM: dish.farFieldStartM, toM: endM },
  ];
}

/** The four regions, cut again at each safe distance. */
export function stretchesOf(dish: Dish, reachM: PerTier): Stretch[] {
  return regionsOf(dish, reachM).flatMap(({ region, fromM, toM }) => {
    const inside = [reachM.occupational, reachM.general].filter((cutM) => cutM > fromM && cutM < toM);
    const cuts = [...new Set([fromM, ...inside, toM])];
    return cuts.slice(1).map((endM, i): Stretch => {
      const state =
        endM <= reachM.occupational ? "occupational" : endM <= reachM.general ? "general" : "within";
      return { region, state, fromM: cuts[i]!, toM: endM };
    });
  });
}
