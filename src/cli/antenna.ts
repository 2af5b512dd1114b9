import { Option, type Command } from "commander";
import { printedRows } from "../exposure/filing-figures.ts";
import { filingTable, OFF_AXIS_CAUTION, type FilingTable } from "../rf/filing-table.ts";
import { InputError } from "../input/input-error.ts";
import { STANDARD_IDS, STANDARDS, TIERS, type StandardId } from "../rf/limits.ts";
import { formatLength, formatLimit, formatSafeDistance, METRIC } from "../rf/units.ts";
import { DishInput } from "../site/antenna.ts";
import { validate } from "../input/validate.ts";
import { jsonOption, numberArgument } from "./options.ts";
import { print, printJson, table, warn } from "./output.ts";

const FLAGS = [
  ["diameterM", "--diameter", "<m>", "dish diameter in metres"],
  ["frequencyMHz", "--frequency", "<MHz>", "transmit frequency in MHz"],
  ["powerW", "--power", "<W>", "power at the feed in watts"],
  ["gainDbi", "--gain", "<dBi>", "transmit gain; give this, the efficiency or both"],
  ["efficiency", "--efficiency", "<n>", "aperture efficiency, up to 1"],
  ["feedDiameterM", "--feed-diameter", "<m>", "feed diameter in metres, for the feed row"],
] as const;

function tableFor(command: Command, standard: StandardId): FilingTable {
  const valueOf = (flag: string): unknown =>
    command.getOptionValue(command.options.find(({ long }) => long === flag)!.attributeName());
  try {
    return filingTable(
      validate(DishInput, Object.fromEntries(FLAGS.map(([field, flag]) => [field, valueOf(flag)]))),
      standard,
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const flag = FLAGS.find(([field]) => field === error.path[0])?.[1];
    throw new InputError(error.detail, error.path, flag);
  }
}

function printTable(result: FilingTable, standard: StandardId): void {
  const { rows, notes } = printedRows(result, METRIC);
  print(
    `Limits: ${STANDARDS[standard].name}.`,
    `Efficiency ${result.efficiency.toFixed(3)}. Near field to ${formatLength(result.nearFieldExtentM, METRIC, 2)}; ` +
      `far field from ${formatLength(result.farFieldStartM, METRIC, 2)}.`,
    "",
    ...table(
      ["Region", "mW/cm²", "General", "Occupational"],
      rows.map((row) => [row.label, row.printed, row.general, row.occupational]),
    ),
    ...notes,
    "",
    ...TIERS.map(
      (tier) =>
        `Safe distance along the beam, ${tier} limit (${formatLimit(result.limitMWcm2[tier])}): ` +
        formatSafeDistance(result.safeDistanceM[tier]),
    ),
    "",
    OFF_AXIS_CAUTION,
  );
}

export function addAntennaCommand(program: Command): void {
  const command = program
    .command("antenna")
    .description("print the filing table and safe distances for one dish");
  for (const [, flag, value, help] of FLAGS) command.option(`${flag} ${value}`, help, numberArgument);
  command
    .addOption(
      new Option("--standard <id>", "the limits to compare with").choices(STANDARD_IDS).default("fcc"),
    )
    .addOption(jsonOption())
    .addHelpText(
      "after",
      "\nExample:\n  radhaz antenna --diameter 1 --frequency 14250 --power 16 --gain 39.9",
    )
    .action(({ standard, json }: { standard: StandardId; json?: boolean }) => {
      const result = tableFor(command, standard);
      for (const warning of result.warnings) warn(`warning: ${warning}`);
      if (json) printJson({ standard, ...result });
      else printTable(result, standard);
    });
}
