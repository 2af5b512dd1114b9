import { proxy, wrap, type Remote } from "comlink";
import { READY } from "./channel.ts";

/** A job that has been outdated for this long is not waited for. */
const FIRST_WAIT_MS = 400;

/** `share` runs from 0 to 1. */
export type OnProgress = (share: number, doing?: string) => void;

export interface Order<Api, T> {
  work(api: Remote<Api>, onProgress: OnProgress): Promise<T>;
  onProgress?: OnProgress;
  onDone(result: T): void;
  onError(error: unknown): void;
}

/**
 * A worker that runs one job at a time and keeps only the newest waiting, so stale work never piles up. An outdated
 * job that ends soon still answers. A slow one is ended with its worker, and is not heard from again.
 */
export class WorkerClient<Api> {
  private readonly start: () => Worker;
  private worker?: { thread: Worker; api: Remote<Api>; ready: boolean };
  private running?: Order<Api, unknown>;
  private waiting?: Order<Api, unknown>;
  private timer?: ReturnType<typeof setTimeout>;
  /** Doubles with each job given up in a row, so that a slow machine does get an answer. */
  private waitMs = FIRST_WAIT_MS;

  constructor(start: () => Worker) {
    this.start = start;
  }

  run<T>(order: Order<Api, T>): void {
    this.waiting = order;
    if (this.running) this.hurry();
    else this.next();
  }

  /** Ends the worker and drops its jobs. The next job starts another. */
  stop(): void {
    this.worker?.thread.terminate();
    this.worker = this.waiting = undefined;
    this.next();
  }

  /** A worker that is still loading is left alone: its successor would load no faster. */
  private hurry(): void {
    if (!this.waiting || !this.worker?.ready) return;
    this.timer ??= setTimeout(() => {
      const newest = this.waiting!;
      this.waitMs *= 2;
      this.stop();
      this.run(newest);
    }, this.waitMs);
  }

  private connect() {
    const thread = this.start();
    const worker = { thread, api: wrap<Api>(thread), ready: false };
    thread.addEventListener("message", ({ data }) => {
      if (data !== READY) return;
      worker.ready = true;
      this.hurry();
    });
    thread.addEventListener("error", () => {
      if (worker !== this.worker) return;
      const newest = this.waiting ?? this.running;
      this.stop();
      newest?.onError(new Error("The background calculation could not start. Reload the page."));
    });
    return worker;
  }

  private next(): void {
    clearTimeout(this.timer);
    const order = (this.running = this.waiting);
    this.timer = this.waiting = undefined;
    if (!order) return;
    const end = (tell: () => void) => {
      if (order !== this.running) return;
      this.waitMs = FIRST_WAIT_MS;
      this.next();
      tell();
    };
    // Progress comes by a channel of its own, so some may arrive after the result.
    const onProgress: OnProgress = (...report) => order === this.running && order.onProgress?.(...report);
    order.work((this.worker ??= this.connect()).api, proxy(onProgress)).then(
      (result) => end(() => order.onDone(result)),
      (error: unknown) => end(() => order.onError(error)),
    );
  }
}
