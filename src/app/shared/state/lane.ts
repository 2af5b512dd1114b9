import { wrap, type Remote } from "comlink";

/** A job that has been outdated for this long is not waited for. */
const PATIENCE_MS = 400;

type Job<Api> = (api: Remote<Api>) => Promise<void>;

/** A worker that runs one job at a time and keeps only the newest waiting, so stale work never piles up. */
export class Lane<Api> {
  private readonly start: () => Worker;
  private readonly onError: (error: unknown) => void;
  private worker?: { thread: Worker; api: Remote<Api>; answered: boolean };
  private waiting?: Job<Api>;
  private busy = false;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(start: () => Worker, onError: (error: unknown) => void) {
    this.start = start;
    this.onError = onError;
  }

  run(job: Job<Api>): void {
    this.waiting = job;
    if (!this.busy) void this.next();
    // A worker that is still loading is left alone, or a slow machine would never get an answer.
    else if (this.worker?.answered) this.timer ??= setTimeout(() => this.restart(), PATIENCE_MS);
  }

  private restart(): void {
    this.worker?.thread.terminate();
    this.worker = undefined;
    void this.next();
  }

  private connect() {
    const thread = this.start();
    thread.addEventListener("error", () => {
      this.onError(new Error("The background calculation could not start. Reload the page."));
      this.waiting = undefined;
      this.restart();
    });
    return { thread, api: wrap<Api>(thread), answered: false };
  }

  private async next(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const job = this.waiting;
    this.waiting = undefined;
    this.busy = job !== undefined;
    if (!job) return;
    const worker = (this.worker ??= this.connect());
    await job(worker.api).catch(this.onError);
    worker.answered = true;
    if (worker === this.worker) void this.next();
  }
}
