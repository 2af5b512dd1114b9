import { InvalidArgumentError, Option } from "commander";
import { ENGLISH_TAG, LANGUAGES } from "../language/languages.ts";
import { parseNumber } from "../input/parse-number.ts";

export const modeOption = (): Option =>
  new Option(
    "--mode <mode>",
    "envelope: any allowed pointing, with roll and pitch; pointed: as aimed, ship level",
  )
    .choices(["envelope", "pointed"])
    .default("envelope");

export const unitsOption = (where: string): Option =>
  new Option("--units <unit>", `lengths in ${where}`).choices(["m", "ft"]).default("m");

export const languageOption = (): Option =>
  new Option(
    "--lang <code>",
    `a language beside English: ${Object.keys(LANGUAGES).join(", ")}, or one that the site adds; ${ENGLISH_TAG} for none (default: the site's)`,
  );

export const jsonOption = (): Option => new Option("--json", "print JSON with unrounded numbers");

export function numberArgument(typed: string): number {
  const value = parseNumber(typed);
  if (value === undefined)
    throw new InvalidArgumentError("Give a plain number with a decimal point and no unit.");
  return value;
}
