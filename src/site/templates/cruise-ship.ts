import type { Vessel } from "../vessel.ts";
import type { Dimensions } from "./dimensions.ts";
import { Layout, roundedFront } from "./layout.ts";

const BOATS_A_SIDE = 8;

/** A cruise ship: boats over a promenade, a block of cabins, and a pool deck between two raised decks. */
export function cruiseShip(size: Dimensions): Vessel {
  const ship = new Layout(size, 0.2);
  ship.deck("Promenade", 0, ship.hullPart(0, 0.8));
  ship.structure("Public rooms", "house", [0, 2], ship.box(0.035, 0.8, 0.76));
  for (let i = 0; i < BOATS_A_SIDE; i++) {
    const aft = 0.22 + i * 0.062;
    ship.pair(`lifeboat ${i + 1}`, "lifeboat", [0.8, 2.2], (side) =>
      ship.box(aft, aft + 0.05, 0.12, side * 1.04),
    );
  }
  ship.structure("Forecastle", "hull", [0, 1], ship.hullPart(0.8, 1));
  ship.deck("Foredeck", 1, ship.hullPart(0.8, 1));
  ship.structure("Foremast", "mast", [1, 4], ship.box(0.975, 0.979, 0.03));
  ship.structure("Theatre", "house", [1, 2], ship.shape([0.8, 0.94], ...roundedFront(0.85, 0.905, 0.88)));

  const terrace = 2 + ship.storeys(0.24, 1);
  const pool = terrace + ship.storeys(0.24, 2);
  const lower = ship.shape([0.035, 0.94], [0.8, 0.94], ...roundedFront(0.85, 0.905, 0.88));
  ship.structure("Lower cabins", "balconies", [2, terrace], lower);
  ship.deck("Aft terrace", terrace, ship.box(0.035, 0.075, 0.94));
  ship.deck("Forward terrace", terrace, ship.shape([0.8, 0.94], ...roundedFront(0.85, 0.905, 0.88)));

  const upper = ship.shape([0.075, 0.94], [0.8, 0.94], ...roundedFront(0.83, 0.87, 0.88));
  ship.structure("Upper cabins", "balconies", [terrace, pool], upper);
  const bridge = ship.shape([0.835, 1.12], [0.852, 1.12], [0.878, 0.3]);
  ship.structure("Bridge", "wheelhouse", [pool - 1, pool - 0.05], bridge);
  ship.deck("Pool deck", pool, upper);
  ship.structure("Main pool", "pool", [pool, pool + 0.15], ship.box(0.5, 0.56, 0.25));
  ship.structure("Small pool", "pool", [pool, pool + 0.15], ship.oval(0.43, 0.46, 0.25));

  const restaurant = ship.shape([0.12, 0.6], [0.135, 0.84], [0.38, 0.84]);
  ship.structure("Restaurant", "wheelhouse", [pool, pool + 1], restaurant);
  ship.deck("Sports deck", pool + 1, restaurant);
  const casing = ship.oval(0.21, 0.35, 0.5);
  ship.structure("Funnel casing", "plain", [pool + 1, pool + 2], casing);
  ship.deck("Funnel deck", pool + 2, casing);
  ship.structure("Funnel", "funnel", [pool + 2, pool + 7], ship.oval(0.245, 0.315, 0.27));

  const spa = ship.shape([0.61, 0.84], ...roundedFront(0.8, 0.845, 0.84));
  ship.structure("Spa", "wheelhouse", [pool, pool + 1], spa);
  ship.deck("Sun deck", pool + 1, spa);
  const mastHouse = ship.oval(0.69, 0.8, 0.5);
  ship.structure("Mast house", "house", [pool + 1, pool + 2], mastHouse);
  ship.deck("Mast deck", pool + 2, mastHouse);
  ship.structure("Main mast", "mast", [pool + 2, pool + 7.5], ship.box(0.755, 0.768, 0.08));
  return ship.finish();
}
