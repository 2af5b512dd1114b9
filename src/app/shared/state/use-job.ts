import { proxy, wrap, type Remote } from "comlink";
import { useEffect, useEffectEvent, useState } from "react";
import { messageOf } from "../../../input/input-error.ts";

export type OnProgress = (share: number) => void;

export interface Job<T> {
  status: "idle" | "running" | "done" | "cancelled" | "failed";
  /** From 0 to 1. */
  progress: number;
  /** Only ever the result for the present input. */
  result?: T;
  failure?: string;
  cancel(): void;
  retry(): void;
}

/** A burst of edits starts one job, not one for each. */
const SETTLE_MS = 120;

type Outcome<T> = Pick<Job<T>, "status" | "progress" | "result" | "failure">;

/**
 * Long work in a worker of its own. It starts afresh whenever `input` changes identity, and rests while that is
 * undefined. The worker is ended when the work is done, cancelled, outdated or unmounted.
 */
export function useJob<Api, Input, T>(
  startWorker: () => Worker,
  input: Input | undefined,
  work: (api: Remote<Api>, input: Input, onProgress: OnProgress) => Promise<T>,
): Job<T> {
  const [state, setState] = useState<Outcome<T> & { input: Input }>();
  const [cancelled, setCancelled] = useState<Input>();
  const [tries, setTries] = useState(0);
  const wanted = input !== cancelled ? input : undefined;

  const begin = useEffectEvent((given: Input) => {
    const thread = startWorker();
    let live = true;
    const stop = () => {
      live = false;
      thread.terminate();
    };
    const show = (outcome: Outcome<T>) => {
      if (live) setState({ ...outcome, input: given });
      if (outcome.status !== "running") stop();
    };
    const fail = (failure: string) => show({ status: "failed", progress: 0, failure });
    thread.addEventListener("error", () =>
      fail("The background calculation could not start. Reload the page."),
    );
    work(
      wrap<Api>(thread),
      given,
      proxy((progress: number) => show({ status: "running", progress })),
    ).then(
      (result) => show({ status: "done", progress: 1, result }),
      (error) => fail(messageOf(error)),
    );
    return stop;
  });

  useEffect(() => {
    if (wanted === undefined) return;
    let stop: (() => void) | undefined;
    const timer = setTimeout(() => (stop = begin(wanted)), SETTLE_MS);
    return () => {
      clearTimeout(timer);
      stop?.();
    };
  }, [wanted, tries]);

  const resting: Outcome<T> = { status: input === undefined ? "idle" : "cancelled", progress: 0 };
  const active: Outcome<T> = state && state.input === input ? state : { status: "running", progress: 0 };
  return {
    ...(wanted === undefined ? resting : active),
    cancel: () => setCancelled(input),
    retry() {
      setState(undefined);
      setCancelled(undefined);
      setTries(tries + 1);
    },
  };
}
