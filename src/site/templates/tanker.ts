import type { Vessel } from "../vessel.ts";
import type { Dimensions } from "./dimensions.ts";
import { Layout } from "./layout.ts";

/** A product tanker: pipework along the main deck, and the house and funnel right aft. */
export function tanker(size: Dimensions): Vessel {
  const ship = new Layout(size, 0.15);
  ship.deck("Main deck", 0, ship.hullPart(0, 0.92));
  ship.structure("Forecastle", "hull", [0, 1], ship.hullPart(0.92, 1));
  ship.deck("Forecastle deck", 1, ship.hullPart(0.92, 1));
  ship.structure("Foremast", "mast", [1, 5], ship.box(0.965, 0.972, 0.04));
  ship.pair("windlass", "tank", [1, 1.55], (side) => ship.oval(0.935, 0.952, 0.09, side * 0.3));

  ship.structure("Cargo lines", "pipes", [0, 0.6], ship.box(0.21, 0.9, 0.14));
  ship.pair("manifold", "pipes", [0, 0.6], (side) => ship.box(0.53, 0.565, 0.37, side * 0.51));
  ship.structure("Hose crane post", "mast", [0, 4], ship.box(0.505, 0.513, 0.045, 0.22));
  for (const [i, aft] of [0.26, 0.36, 0.46, 0.62, 0.72, 0.82].entries()) {
    ship.pair(`tank hatch ${6 - i}`, "tank", [0, 0.4], (side) => ship.oval(aft, aft + 0.014, 0.08, side / 2));
  }

  const base = ship.box(0.045, 0.19, 0.68);
  ship.structure("Deckhouse", "house", [0, 1], base);
  ship.deck("Boat deck", 1, base);
  ship.pair("lifeboat", "lifeboat", [1, 2.2], (side) => ship.box(0.062, 0.108, 0.1, side * 0.56));

  const bridge = 1 + ship.storeys(0.35, 1);
  ship.structure("Funnel", "funnel", [1, bridge + 1.6], ship.oval(0.05, 0.105, 0.25));
  ship.structure("Accommodation", "house", [1, bridge], ship.box(0.12, 0.19, 0.55));
  ship.pair("bridge wing", "plain", [bridge - 0.35, bridge], (side) =>
    ship.box(0.168, 0.19, 0.225, side * 0.775),
  );
  ship.deck("Bridge deck", bridge, ship.shape([0.12, 0.55], [0.168, 0.55], [0.168, 1], [0.19, 1]));

  const wheelhouse = ship.shape([0.135, 0.42], [0.18, 0.42], [0.19, 0.3]);
  ship.structure("Wheelhouse", "wheelhouse", [bridge, bridge + 1], wheelhouse);
  ship.deck("Wheelhouse top", bridge + 1, wheelhouse);
  ship.structure("Main mast", "mast", [bridge + 1, bridge + 4.6], ship.box(0.165, 0.177, 0.06));
  return ship.finish();
}
