// Makes a seeded sample of small faults in the safety code, one at a time, and lists those that no test notices.
// It works on a copy in test-results/, on one core. RADHAZ_SEED picks another sample.
//
//   npm run mutate -- --count 200                     a larger sample
//   npm run mutate -- src/steel src/rf/dish.ts:40     only these folders, files, lines or faults as it names them
//   npm run mutate -- --seconds 200 <fault>           give a survivor every test that reaches it
//   npm run mutate -- --tests test/steel <fault>      only these tests
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { parseArgs } from "node:util";
import { SEED } from "../support/arbitraries.js";
import { faultsIn, sampleOf, withSwitches } from "./faults.js";

const SAFETY_CODE = [
  /^src\/(rf|beam|transmitters|steel|exposure|aloft)\//,
  /^src\/site\/(.*places?|model-faces|model-levels|heights)\.ts$/,
];
/** Wording, forms, schedule columns and what is only drawn. */
const LEFT_OUT =
  /\/(describe|reach-words|not-checked|working|schedule|schema|columns|entries|common|kind|controllers|saving|beam-section|reach-outline|heat-map)\.ts$/;
/** The quick tests. Those of the fixes, the exports and the command would take most of the time. */
const TESTS = ["rf", "transmitters", "steel", "exposure", "aloft", "site", "sky"].map(
  (name) => `test/${name}`,
);
/** Allowed for Vitest to start and for a busy machine, before a run counts as hung. */
const SLACK_SECONDS = 20;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: "string", default: "100" },
    seconds: { type: "string", default: "8" },
    tests: { type: "string", multiple: true, default: TESTS },
  },
});
const [count, budgetSeconds] = [Number(values.count), Number(values.seconds)];

function stop(message) {
  console.error(message);
  process.exit(1);
}

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
    .sort();
const isUnder = (name, paths) =>
  paths.some(
    (path) =>
      name === path || ["/", ":", "#"].some((next) => name.startsWith(path.replace(/\/$/, "") + next)),
  );
const folderOf = (file) => file.split("/")[1];

if (!(count > 0 && budgetSeconds > 0)) stop("--count and --seconds take a number over 0.");
const lists = filesIn("src")
  .filter(
    (file) => file.endsWith(".ts") && SAFETY_CODE.some((each) => each.test(file)) && !LEFT_OUT.test(file),
  )
  .map((file) => faultsIn(file, readFileSync(file, "utf8")))
  .map((faults) => faults.filter(({ name }) => positionals.length === 0 || isUnder(name, positionals)));
const sample = sampleOf(lists, count, SEED);
if (sample.length === 0) stop("No fault can be made there. Name a folder, file or line of the safety code.");
const testFiles = filesIn("test").filter((file) => file.endsWith(".test.js") && isUnder(file, values.tests));
if (testFiles.length === 0) stop("--tests names no test file.");

mkdirSync("test-results", { recursive: true });
const copy = mkdtempSync("test-results/mutation-");
process.on("exit", () => rmSync(copy, { recursive: true, force: true }));
for (const name of ["src", "test", "models", "public", "docs", "package.json", "tsconfig.json"])
  cpSync(name, `${copy}/${name}`, { recursive: true });
// The built command has no faults in it, so tests that run it are skipped.
writeFileSync(`${copy}/test/support/radhaz.js`, "export const radhaz = () => skipTest();");
for (const file of new Set(sample.map((fault) => fault.file))) {
  const faults = sample.filter((fault) => fault.file === file);
  writeFileSync(`${copy}/${file}`, withSwitches(readFileSync(file, "utf8"), faults));
}

function runVitest(job, seconds) {
  writeFileSync(`${copy}/job.json`, JSON.stringify(job));
  const vitest = resolve("node_modules/vitest/vitest.mjs");
  return spawnSync(process.execPath, [vitest, "run", "--config", "test/mutation/vitest.config.js"], {
    cwd: copy,
    encoding: "utf8",
    timeout: seconds && Math.ceil(seconds * 1000),
    killSignal: "SIGKILL",
    maxBuffer: 100e6,
  });
}

console.log(
  `${sample.length} of ${lists.flat().length} faults, seed ${SEED}. Finding the tests that reach each.`,
);
const plain = runVitest({ files: testFiles });
if (plain.status !== 0) stop(`${plain.stdout}${plain.stderr}\nThe tests fail with no fault made.`);
const tests = readFileSync(`${copy}/reached.jsonl`, "utf8").trim().split("\n").map(JSON.parse);

/** The quickest tests that reach a fault and fit the time. Those of its own folder and name count as quicker. */
function testsFor({ id, file }) {
  const costOf = (test) =>
    (test.seconds + 0.01) /
    (folderOf(test.file) === folderOf(file) ? 5 : 1) /
    (basename(file, ".ts").includes(basename(test.file, ".test.js")) ? 5 : 1);
  const reaching = tests.filter(({ ids }) => ids.includes(id)).sort((a, b) => costOf(a) - costOf(b));
  const chosen = [];
  let seconds = 0;
  for (const test of reaching) {
    if (chosen.length > 0 && seconds + test.seconds > budgetSeconds) continue;
    chosen.push(test);
    seconds += test.seconds;
  }
  return { chosen, seconds, reaching: reaching.length };
}

function tryFault(fault) {
  const { chosen, seconds, reaching } = testsFor(fault);
  if (reaching === 0) return { outcome: "unreached", note: "" };
  const files = [...new Set(chosen.map(({ file }) => file))];
  const job = { id: fault.id, files, tests: chosen.map(({ key }) => key) };
  const { status, error } = runVitest(job, SLACK_SECONDS + 2 * seconds);
  if (error?.code === "ETIMEDOUT") return { outcome: "hung", note: "" };
  if (status !== 0) return { outcome: "killed", note: "" };
  return { outcome: "survived", note: `, by ${chosen.length} of the ${reaching} tests that reach it` };
}

const oneLine = (text) => text.replace(/\s+/g, " ");
const counts = {};
for (const fault of sample) {
  const { outcome, note } = tryFault(fault);
  for (const row of [folderOf(fault.file), "all"])
    (counts[row] ??= { killed: 0, hung: 0, survived: 0, unreached: 0 })[outcome]++;
  console.log(`${outcome} ${fault.name}${note}`);
  if (outcome !== "killed") console.log(`  - ${oneLine(fault.from)}\n  + ${oneLine(fault.to)}`);
}
const { all, ...folders } = counts;
console.table({ ...folders, all });
