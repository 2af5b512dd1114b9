import type { Vessel } from "../vessel.ts";
import type { Dimensions } from "./dimensions.ts";
import { Layout, roundedFront } from "./layout.ts";

/** A ro-ro passenger ferry: vehicles in the hull, two decks of lounges, and a sun deck aft. */
export function ferry(size: Dimensions): Vessel {
  const ship = new Layout(size, 0.24);
  ship.deck("Aft mooring deck", 0, ship.hullPart(0, 0.085));
  ship.deck("Foredeck", 0, ship.hullPart(0.76, 1));

  const lounges = ship.shape([0.085, 1], [0.76, 1], ...roundedFront(0.83, 0.875, 0.88));
  ship.structure("Lounges", "house", [0, 1], lounges);
  ship.deck("Boat deck", 1, lounges);
  ship.pair("aft lifeboat", "lifeboat", [1, 2.15], (side) => ship.box(0.44, 0.52, 0.13, side * 0.86));
  ship.pair("forward lifeboat", "lifeboat", [1, 2.15], (side) => ship.box(0.54, 0.62, 0.13, side * 0.86));

  const front = roundedFront(0.8, 0.835, 0.7);
  ship.structure("Saloon", "house", [1, 2], ship.shape([0.17, 0.7], [0.66, 0.7], ...front));
  ship.deck("Sun deck", 2, ship.shape([0.135, 1], [0.41, 1], [0.425, 0.7], [0.66, 0.7]));
  ship.structure("Funnel", "funnel", [2, 5.2], ship.oval(0.44, 0.55, 0.3));

  const cabins = ship.shape([0.66, 0.7], ...front);
  ship.structure("Crew cabins", "house", [2, 3], cabins);
  ship.deck("Bridge deck", 3, cabins);

  const wheelhouse = ship.shape([0.73, 0.5], [0.775, 0.5], [0.775, 1.05], [0.805, 1.05], [0.835, 0.3]);
  ship.structure("Wheelhouse", "wheelhouse", [3, 4], wheelhouse);
  ship.deck("Wheelhouse top", 4, wheelhouse);
  ship.structure("Main mast", "mast", [4, 7.2], ship.box(0.775, 0.795, 0.09));
  ship.structure("Foremast", "mast", [0, 2.2], ship.box(0.955, 0.962, 0.04));
  ship.pair("windlass", "tank", [0, 0.4], (side) => ship.oval(0.905, 0.925, 0.09, side * 0.26));
  return ship.finish();
}
