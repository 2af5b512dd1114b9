import boldUrl from "dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf?url";
import regularUrl from "dejavu-fonts-ttf/ttf/DejaVuSans.ttf?url";
import { zipSync } from "fflate";
import { version } from "../../../../../package.json";
import { makePack, type Pack } from "../../../../export/pack.ts";
import type { Units } from "../../../../rf/units.ts";
import type { Site } from "../../../../site/site.ts";
import { serve } from "../../../shared/worker/channel.ts";

export type ZippedPack = Pack & { zip: Uint8Array };

async function loadFont(url: string): Promise<Uint8Array> {
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) throw new Error("The fonts could not be loaded. Check the connection and try again.");
  return new Uint8Array(await response.arrayBuffer());
}

async function make(site: Site, units: Units): Promise<ZippedPack> {
  const [regular, bold] = await Promise.all([loadFont(regularUrl), loadFont(boldUrl)]);
  const pack = await makePack(site, { fonts: { regular, bold }, units, version, date: new Date() });
  return { ...pack, zip: zipSync(Object.fromEntries(pack.files.map(({ name, bytes }) => [name, bytes]))) };
}

export type PackApi = { make: typeof make };

serve({ make });
