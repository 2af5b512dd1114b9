import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const RADHAZ = fileURLToPath(new URL("../../dist/node/radhaz.js", import.meta.url));

/** Node 20 has only its slowest compiler, which a short run does not repay. Later versions refuse the first flag. */
const SHORT_RUN = process.version.startsWith("v20.")
  ? ["--interrupt-budget=600000", "--no-turbo-inlining"]
  : [];

/** Runs the built command. */
export const radhaz = (...args) =>
  spawnSync(process.execPath, [...SHORT_RUN, RADHAZ, ...args], { encoding: "utf8", maxBuffer: 1e9 });

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "radhaz-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Writes text, bytes or JSON to a scratch file and returns its path. */
export function scratchFile(name, content) {
  const path = join(scratchFolder(), name);
  writeFileSync(
    path,
    typeof content === "string" || content instanceof Uint8Array ? content : JSON.stringify(content),
  );
  return path;
}

/** Starts `radhaz serve` from a script, until the test ends, and gives its address. */
export async function serve(script, ...args) {
  const server = spawn(process.execPath, [script, "serve", ...args, "--port", "0"]);
  onTestFinished(() => server.kill());
  return String((await once(server.stdout, "data"))[0]).trim();
}
