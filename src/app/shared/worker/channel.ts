import { expose, transferHandlers, type Endpoint } from "comlink";
import { InputError, messageOf } from "../../../input/input-error.ts";

/** What a worker says once it has loaded. */
export const READY = "ready";

type Thrown = { message: string; refusal?: Pick<InputError, "detail" | "path"> };

// An InputError crosses from a worker whole. Anything else is the program's fault, and says so.
transferHandlers.set("throw", {
  ...transferHandlers.get("throw")!,
  serialize({ value }: { value: unknown }) {
    const refusal = value instanceof InputError ? { detail: value.detail, path: value.path } : undefined;
    return [{ message: messageOf(value), refusal }, []];
  },
  deserialize({ message, refusal }: Thrown) {
    if (refusal) throw Object.assign(new InputError(message), refusal);
    throw new Error(`The program failed, and your data is not at fault. ${message}`);
  },
});

/** Called in a worker: offers `api` to the page's `WorkerClient`. */
export function serve(api: object, page = globalThis as Endpoint): void {
  expose(api, page);
  page.postMessage(READY);
}

const REPORT_EVERY_MS = 300;

/** Passes progress on a few times a second, and not at all for work that is soon done. */
export function paced(onProgress: (share: number) => void): (share: number) => void {
  let last = Date.now();
  return (share) => {
    if (Date.now() - last < REPORT_EVERY_MS) return;
    last = Date.now();
    onProgress(share);
  };
}
