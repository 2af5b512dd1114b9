import type { Vessel } from "../vessel.ts";
import type { Dimensions } from "./dimensions.ts";
import { Layout, roundedFront } from "./layout.ts";

/** A platform supply vessel: a long, low cargo deck behind a high forecastle that carries the house. */
export function supplyVessel(size: Dimensions): Vessel {
  const ship = new Layout(size, 0.27);
  ship.deck("Cargo deck", 0, ship.hullPart(0, 0.62));
  ship.pair("cargo rail", "hull", [0, 0.8], (side) => ship.box(0.085, 0.62, 0.04, side * 0.96));
  ship.structure("Containers", "cargo", [0, 0.93], ship.box(0.42, 0.575, 0.55, 0.15));
  ship.structure("Drill pipe", "pipes", [0, 0.35], ship.box(0.17, 0.34, 0.2, 0.5));
  ship.structure("Aft deck tank", "tank", [0, 1], ship.oval(0.29, 0.325, 0.16, -0.6));
  ship.structure("Forward deck tank", "tank", [0, 1], ship.oval(0.34, 0.375, 0.16, -0.6));

  ship.structure("Forecastle", "hull", [0, 2], ship.hullPart(0.62, 1));
  ship.deck("Forecastle deck", 2, ship.hullPart(0.62, 1));
  ship.pair("rescue boat", "lifeboat", [2, 2.85], (side) => ship.box(0.65, 0.73, 0.11, side * 0.87));
  ship.structure("Windlass", "tank", [2, 2.45], ship.oval(0.92, 0.945, 0.22));

  const bridge = 2 + ship.storeys(0.3, 1);
  const house = ship.shape([0.68, 0.7], ...roundedFront(0.83, 0.88, 0.7));
  ship.structure("Accommodation", "house", [2, bridge], house);
  ship.deck("Bridge deck", bridge, house);
  ship.pair("funnel", "funnel", [2, bridge + 1.6], (side) => ship.oval(0.63, 0.678, 0.13, side * 0.55));

  const wheelhouse = ship.shape([0.71, 0.35], [0.76, 0.5], [0.77, 0.92], [0.82, 0.92], [0.865, 0.3]);
  ship.structure("Wheelhouse", "wheelhouse", [bridge, bridge + 1.1], wheelhouse);
  ship.deck("Wheelhouse top", bridge + 1.1, wheelhouse);
  ship.structure("Main mast", "mast", [bridge + 1.1, bridge + 4.3], ship.box(0.79, 0.815, 0.1));
  return ship.finish();
}
