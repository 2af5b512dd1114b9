import type { Remote } from "comlink";
import { useEffect, useEffectEvent, useState } from "react";
import { messageOf } from "../../../input/input-error.ts";
import { WorkerClient, type OnProgress } from "./client.ts";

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
    const client = new WorkerClient<Api>(startWorker);
    const show = (outcome: Outcome<T>) => {
      setState({ ...outcome, input: given });
      if (outcome.status !== "running") client.stop();
    };
    client.run({
      work: (api, onProgress) => work(api, given, onProgress),
      onProgress: (progress) => show({ status: "running", progress }),
      onDone: (result) => show({ status: "done", progress: 1, result }),
      onError: (error) => show({ status: "failed", progress: 0, failure: messageOf(error) }),
    });
    return client;
  });

  useEffect(() => {
    if (wanted === undefined) return;
    let client: WorkerClient<Api> | undefined;
    const timer = setTimeout(() => (client = begin(wanted)), SETTLE_MS);
    return () => {
      clearTimeout(timer);
      client?.stop();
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
