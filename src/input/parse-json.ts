import { printParseErrorCode, visit } from "jsonc-parser";
import { InputError } from "./input-error.ts";
import { quote } from "./fields.ts";

const MAX_DEPTH = 64;

/**
 * Strict JSON with faults located by line. A repeated key is refused too: `JSON.parse` would keep the
 * last one, and a second "antennas" list would silently drop the first.
 */
export function parseJson(text: string): unknown {
  const end = text.trimEnd().length;
  if (end === 0) throw new InputError("The file is empty. Choose another, or restore it from a copy.");
  const open: Set<string>[] = [];
  const enter = () => {
    if (open.push(new Set()) > MAX_DEPTH)
      throw new InputError(`The file nests over ${MAX_DEPTH} levels deep.`);
  };
  const leave = () => void open.pop();
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty(key, _offset, _length, line) {
        const keys = open.at(-1)!;
        if (keys.has(key))
          throw new InputError(`Line ${line + 1} repeats ${quote(key)}. Keep one of the two.`);
        keys.add(key);
      },
      onError(code, offset, length, line, column) {
        const cutOff =
          offset + length >= end && (length === 0 || open.length > 0) && !/[}\]]/.test(text.charAt(offset));
        const fault = printParseErrorCode(code)
          .replace(/\B[A-Z]/g, " $&")
          .toLowerCase();
        throw new InputError(
          cutOff
            ? `The file is cut off at line ${line + 1}. Copy or save it again.`
            : `The file is not valid JSON at line ${line + 1}, column ${column + 1}: ${fault} at ` +
                `${quote(text.slice(offset, offset + Math.min(length, 30)))}. Correct it there.`,
        );
      },
    },
    { disallowComments: true },
  );
  return JSON.parse(text);
}
