import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { paced, serve } from "../../src/app/shared/worker/channel.ts";
import { WorkerClient } from "../../src/app/shared/worker/client.ts";
import { InputError } from "../../src/input/input-error.ts";

let threads, heard, release, client;

const api = {
  echo: (value) => value,
  hold: () => new Promise((resolve) => (release = resolve)),
  async count(onProgress) {
    await onProgress(0.5, "Counting");
    return "counted";
  },
  refuse() {
    throw new InputError("must be above 0", ["antennas", 0, "powerW"], "Aft dish, power");
  },
  crash() {
    throw new TypeError("x is undefined");
  },
};

/** A real message channel, whose far end answers nothing until `load` is called. */
function fakeWorker() {
  const { port1, port2 } = new MessageChannel();
  threads.push(
    Object.assign(port1, { terminate: vi.fn(() => port1.close()), load: () => serve(api, port2) }),
  );
  return port1;
}

const run = (work) =>
  client.run({
    work,
    onProgress: (...report) => heard.push(report),
    onDone: (result) => heard.push(result),
    onError: (error) => heard.push(error),
  });
const echo = (value) => run((remote) => remote.echo(value));
const hold = () => run((remote) => remote.hold());
const until = async (met) => {
  while (!met()) await new Promise(setImmediate);
};
const hear = (count) => until(() => heard.length >= count).then(() => heard);

/** Loads the newest worker, and waits until the page knows it. */
function load() {
  const thread = threads.at(-1);
  thread.load();
  return new Promise((resolve) => thread.addEventListener("message", resolve, { once: true }));
}

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] });
  [threads, heard, release, client] = [[], [], undefined, new WorkerClient(fakeWorker)];
});
afterEach(() => {
  client.stop();
  vi.useRealTimers();
});

test("of the jobs that wait, only the newest runs, in the same worker", async () => {
  for (const value of [1, 2, 3]) echo(value);
  await load();
  expect(await hear(2)).toEqual([1, 3]);
  vi.runAllTimers();
  expect(threads).toHaveLength(1);
  expect(threads[0].terminate).not.toHaveBeenCalled();
});

test("a worker is left to load, and then even its first job is given up for a newer", async () => {
  hold();
  echo("newer");
  vi.runAllTimers();
  expect(threads[0].terminate).not.toHaveBeenCalled();
  await load();
  vi.runAllTimers();
  expect(threads[0].terminate).toHaveBeenCalled();
  await load();
  expect(await hear(1)).toEqual(["newer"]);
});

test("a machine too slow for the usual wait gets an answer while the edits go on", async () => {
  hold();
  for (let edits = 0; edits < 5 && heard.length === 0; edits++) {
    release = undefined;
    await load();
    await until(() => release);
    const started = threads.length;
    hold();
    vi.advanceTimersByTime(1000);
    if (threads.length > started) continue;
    release("slow");
    await hear(1);
  }
  expect(heard).toEqual(["slow"]);
});

test("progress comes before the result, and none after it", async () => {
  let report;
  run((remote, onProgress) => remote.count((report = onProgress)));
  await load();
  await hear(2);
  report(0.9);
  expect(heard).toEqual([[0.5, "Counting"], "counted"]);
});

test("a stopped job is not heard from, and the next starts another worker", async () => {
  run(async () => "stopped");
  echo("dropped");
  client.stop();
  echo("next");
  await load();
  expect(await hear(1)).toEqual(["next"]);
  expect(threads[0].terminate).toHaveBeenCalled();
});

test("bad input stays an InputError, and any other error is the program's", async () => {
  run((remote) => remote.refuse());
  run((remote) => remote.crash());
  await load();
  const [refusal, fault] = await hear(2);
  expect(refusal).toBeInstanceOf(InputError);
  expect(refusal.message).toBe("Aft dish, power: must be above 0");
  expect(refusal).toMatchObject({ detail: "must be above 0", path: ["antennas", 0, "powerW"] });
  expect(fault).not.toBeInstanceOf(InputError);
  expect(fault.message).toMatch(/^The program failed.*x is undefined/);
});

test("a worker that cannot start fails the newest job, and is tried again for the next", async () => {
  client.run({ work: (remote) => remote.hold(), onError: () => heard.push("outdated") });
  echo(1);
  threads[0].dispatchEvent(new Event("error"));
  echo(2);
  await load();
  expect(await hear(2)).toEqual([
    expect.objectContaining({ message: expect.stringMatching(/could not start/) }),
    2,
  ]);
});

test("work that is soon done reports no progress", () => {
  const report = paced((share) => heard.push(share));
  report(0.1);
  vi.advanceTimersByTime(1000);
  report(0.2);
  report(0.3);
  expect(heard).toEqual([0.2]);
});
