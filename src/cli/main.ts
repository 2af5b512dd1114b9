#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { InputError } from "../input/input-error.ts";
import { addAdviseCommand } from "./advise.ts";
import { addAntennaCommand } from "./antenna.ts";
import { addBriefCommand } from "./brief.ts";
import { addCheckCommand } from "./check.ts";
import { addDiffCommand } from "./diff.ts";
import { addFleetCommand } from "./fleet.ts";
import { addImportCommand } from "./import.ts";
import { addIsolateCommand } from "./isolate.ts";
import { EXIT, INTERNAL_ERROR, warn } from "./output.ts";
import { addProbeCommand } from "./probe.ts";
import { addReportCommand } from "./report.ts";
import { addServeCommand } from "./serve.ts";

const program = new Command("radhaz")
  .description("Shows where a ship's satellite antennas make it unsafe to stand (FCC OET Bulletin 65).")
  .version(version)
  .addHelpText(
    "after",
    "\nExit codes: 0 done or compliant, 1 not compliant, in doubt, nothing assessed or no fix, 2 bad input,\n70 internal error.",
  )
  .exitOverride();

addAntennaCommand(program);
addProbeCommand(program);
addCheckCommand(program);
addImportCommand(program);
addReportCommand(program);
addAdviseCommand(program);
addIsolateCommand(program);
addFleetCommand(program);
addDiffCommand(program);
addBriefCommand(program);
addServeCommand(program);

// Left to itself, Node would exit with 1, which is a verdict.
process.on("uncaughtException", (error) => {
  warn(`internal error: ${INTERNAL_ERROR} Version ${version}.`);
  console.error(error);
  process.exit(EXIT.internalError);
});

// A reader such as `head` may close the pipe early; the exit code still stands.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  warn(`error: The output cannot be written (${error.code}). Send it elsewhere.`);
  process.exit(EXIT.badInput);
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof InputError) warn(`error: ${error.message}`);
  else if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.done : EXIT.badInput;
}
