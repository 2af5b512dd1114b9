import { dishSky, type DishSky } from "../../../../sky/dish-sky.ts";
import { isDish } from "../../../../site/antenna.ts";
import type { Site } from "../../../../site/site.ts";
import type { OnProgress } from "../../../shared/worker/client.ts";
import { serve } from "../../../shared/worker/channel.ts";

function skies(site: Site, onProgress: OnProgress): DishSky[] {
  return site.antennas.filter(isDish).map((dish, i, dishes) => {
    onProgress(i / dishes.length);
    return dishSky(site, dish);
  });
}

const api = { skies };
export type SkyApi = typeof api;

serve(api);
