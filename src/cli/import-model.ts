import { realpath, stat } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, relative, sep, parse } from "node:path";
import { describeLeftOut, describeSize } from "../import/mesh/describe-import.ts";
import { axisIndex, type FileFrame } from "../import/mesh/file-frame.ts";
import { guessFrame } from "../import/mesh/guess-frame.ts";
import { importMesh } from "../import/mesh/import-mesh.ts";
import { MAX_MODEL_BYTES } from "../import/mesh/mesh-builder.ts";
import { readMesh } from "../import/mesh/read-mesh.ts";
import { InputError } from "../input/input-error.ts";
import { blankSite } from "../site/blank-site.ts";
import { quote } from "../input/fields.ts";
import { withGuesses } from "../site/guesses.ts";
import { withPlansInStep } from "../site/planned.ts";
import { parseSite } from "../site/read-site.ts";
import type { Site } from "../site/site.ts";
import { readBytes, withFile } from "./files.ts";
import { warn } from "./output.ts";

/** Links are followed first, so that none leads out of the folder. */
async function readWithin(folder: string, path: string): Promise<Uint8Array | undefined> {
  const real = await realpath(join(folder, path)).catch(() => undefined);
  if (real === undefined || !(await stat(real)).isFile()) return undefined;
  const route = relative(await realpath(folder), real);
  if (route.split(sep)[0] === ".." || isAbsolute(route)) {
    throw new InputError(`${quote(path)} is a link out of the model's folder. Copy the file itself there.`);
  }
  return withFile(path, () => readBytes(real, MAX_MODEL_BYTES));
}

async function readShip(path: string, given: Partial<FileFrame>) {
  const bytes = await readBytes(path, MAX_MODEL_BYTES);
  const mesh = await readMesh({
    name: basename(path),
    bytes,
    readBeside: (side) => readWithin(dirname(path), side),
  });
  const { frame, doubts } = guessFrame(mesh, given);
  const ship = importMesh(mesh, frame, (doing, share) => {
    if (mesh.indices.length > 600_000) warn(`${Math.round(100 * share)} % ${doing}`);
  });
  const keys = ["units", "up", "bow"] as const;
  const settings = keys.map((key) => `--${key} ${frame[key]}${given[key] ? "" : " (guessed)"}`);
  warn(`Read ${mesh.indices.length / 3} triangles with ${settings.join(", ")}.`);
  warn(`The ship is ${describeSize(ship.box)}.`);
  for (const [key, doubt] of Object.entries(doubts))
    warn(`warning: ${doubt} If the guess is wrong, give --${key}.`);
  return ship;
}

/** A site with the decks and model of a 3D file. Guesses and all that was left out go to standard error. */
export async function importModel(
  path: string,
  into: Site | undefined,
  given: Partial<FileFrame>,
): Promise<Site> {
  if (given.up && given.bow && axisIndex(given.up) === axisIndex(given.bow)) {
    throw new InputError(
      `--up ${given.up} and --bow ${given.bow} are the same axis. Give two different ones.`,
    );
  }
  const { vessel, model, leftOut } = await withFile(path, () => readShip(path, given));
  warn(`Decks found: ${vessel.decks.length}, all with access "general". Check them and their access.`);
  for (const sentence of describeLeftOut(leftOut)) warn(sentence);
  if (!into) {
    const site = blankSite(parse(path).name.slice(0, 200));
    warn(
      `Roll is set to ${site.motion.rollDeg}° and pitch to ${site.motion.pitchDeg}°. Change "motion" to suit the ship.`,
    );
    return parseSite(withPlansInStep({ ...site, vessel, model }));
  }
  warn(
    `Replaced the decks (${into.vessel.decks.length}), hull and model of ${quote(into.name)}. Kept the rest, with its ` +
      `antennas (${into.antennas.length}) and structures (${into.vessel.structures.length}): check that they share ` +
      "the model's origin. The antennas' positions count as guesses until they are confirmed.",
  );
  const antennas = into.antennas.map((antenna) => withGuesses(antenna, ["position"]));
  return parseSite({
    ...into,
    antennas,
    vessel: { ...into.vessel, hull: vessel.hull, decks: vessel.decks },
    model,
  });
}
