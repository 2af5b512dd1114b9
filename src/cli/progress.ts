import { warn } from "./output.ts";

/** Quick work shows nothing. A log keeps every line, so it waits longer than a terminal. */
const QUIET_MS = { terminal: 1000, log: 5000 };

/** Tells of the share done on standard error: one line rewritten on a terminal, or a line a tenth in a log. */
export function progressLine(quietMs = process.stderr.isTTY ? QUIET_MS.terminal : QUIET_MS.log) {
  const from = Date.now() + quietMs;
  let [shown, tenths] = ["", 0];
  return {
    show(line: string, share: number): void {
      if (Date.now() < from || line === shown) return;
      if (process.stderr.isTTY) process.stderr.write(`\r${line.padEnd(shown.length)}`);
      else if (Math.floor(10 * share) > tenths) warn(line);
      [shown, tenths] = [line, Math.max(tenths, Math.floor(10 * share))];
    },
    clear(): void {
      if (process.stderr.isTTY && shown) process.stderr.write(`\r${" ".repeat(shown.length)}\r`);
    },
  };
}

/** Runs work that may be long, showing lines such as "Checking: 40 %". */
export async function withProgress<T>(
  doing: string,
  work: (onProgress: (share: number) => void) => T | Promise<T>,
): Promise<T> {
  const progress = progressLine();
  try {
    return await work((share) => progress.show(`${doing}: ${Math.floor(100 * share)} %`, share));
  } finally {
    progress.clear();
  }
}
