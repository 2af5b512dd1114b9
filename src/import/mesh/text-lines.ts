import { InputError } from "../../input/input-error.ts";
import { decodeText } from "../../input/decode-text.ts";
import { quote } from "../../input/fields.ts";
import { parseNumber } from "../../input/parse-number.ts";

/** Only names and comments can be in a legacy code page, and neither is used, so any will do. */
export function modelText(bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch {
    return new TextDecoder("latin1").decode(bytes);
  }
}

/** Visits the words of each line that has any. `#` starts a comment and a last `\` joins the next line. */
export function eachLine(text: string, visit: (words: string[], line: number) => void): void {
  let line = 0;
  let carried: string[] = [];
  for (const [, content] of text.matchAll(/([^\r\n#]*)[^\r\n]*(?:\r\n?|\n|$)/g)) {
    line++;
    const found = content!.match(/[^\s\\]+/g) ?? [];
    if (carried.length === 0) carried = found;
    else for (const word of found) carried.push(word);
    if (carried.length === 0 || content!.trimEnd().endsWith("\\")) continue;
    visit(carried, line);
    carried = [];
  }
}

/** The three numbers after a line's first word. Spaces part them, so a comma can only be a decimal comma. */
export function pointOn(words: string[], line: number): [number, number, number] {
  const [x, y, z] = [1, 2, 3].map((i) => parseNumber((words[i] ?? "").replace(/,(?=\d)/, ".")));
  if (x !== undefined && y !== undefined && z !== undefined) return [x, y, z];
  throw new InputError(
    `Line ${line}, ${quote(words.join(" "))}, does not give three numbers. ` +
      "The file is cut off or damaged; export it again.",
  );
}
