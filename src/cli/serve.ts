import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { InvalidArgumentError, type Command } from "commander";
import { InputError } from "../input/input-error.ts";
import { pageFolder } from "./built-page.ts";
import { loadSite, withFile } from "./files.ts";
import { print, warn } from "./output.ts";

/** Fixed, because the browser keeps the user's vessels by address. */
const USUAL_PORT = 4765;

function portArgument(typed: string): number {
  if (/^\d{1,5}$/.test(typed) && Number(typed) <= 65_535) return Number(typed);
  throw new InvalidArgumentError("Give a whole number up to 65535, or 0 for any free port.");
}

export function addServeCommand(program: Command): void {
  program
    .command("serve")
    .description("serve the page to this computer only")
    .argument("[site]", "site file for the page to open; it is never written to")
    .option(
      "--port <n>",
      `port on 127.0.0.1 (default: ${USUAL_PORT}, or a free one if that is taken)`,
      portArgument,
    )
    .action(async (sitePath: string | undefined, { port }: { port?: number }) => {
      if (sitePath !== undefined) await loadSite(sitePath);
      const { pageServer } = await import("./page-server.ts");
      const server = await withFile(pageFolder(), () => pageServer(pageFolder(), sitePath));
      const listen = (on: number) => once(server.listen(on, "127.0.0.1"), "listening");
      await listen(port ?? USUAL_PORT).catch(({ code }: NodeJS.ErrnoException) => {
        if (port !== undefined)
          throw new InputError(`Port ${port} cannot be used (${code}). Give another.`, [], "--port");
        warn(
          `warning: Port ${USUAL_PORT} is taken. Vessels kept in the browser under it will not be listed here.`,
        );
        return listen(0);
      });
      print(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
      warn("Open that address in a browser. Press Ctrl+C to stop.");
    });
}
