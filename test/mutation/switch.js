// Runs before each test file. With a fault in job.json it turns that on and runs only the tests listed there.
// With none it writes down which faults each test reaches, and how long the test takes.
import { appendFileSync, readFileSync } from "node:fs";
import { beforeEach } from "vitest";

const { id, tests } = JSON.parse(readFileSync("job.json", "utf8"));
const keyOf = (task) => `${task.file.name} ${task.id.slice(task.file.id.length)}`;

beforeEach(({ skip }) => {
  globalThis.skipTest = skip;
});

if (tests) {
  globalThis.isFaulty = (each) => each === id;
  beforeEach(({ task, skip }) => skip(!tests.includes(keyOf(task))));
} else {
  // What is reached outside any test, as when a file loads, counts for all the file's later tests.
  const outside = [];
  let reached = outside;
  globalThis.isFaulty = (each) => !(reached[each] = true);
  beforeEach(({ task }) => {
    const started = performance.now();
    reached = [];
    return () => {
      const ids = Object.keys(Object.assign(reached, outside)).map(Number);
      const seconds = (performance.now() - started) / 1000;
      appendFileSync(
        "reached.jsonl",
        `${JSON.stringify({ key: keyOf(task), file: task.file.name, seconds, ids })}\n`,
      );
      reached = outside;
    };
  });
}
