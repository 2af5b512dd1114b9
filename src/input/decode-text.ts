import { InputError } from "./input-error.ts";

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows in the zero half of its first character.
  if (first !== 0 && second === 0) return "utf-16le";
  if (first === 0 && second) return "utf-16be";
  return "utf-8";
}

/** Text from UTF-8 or UTF-16, with or without a byte-order mark. Other bytes are refused, not mangled. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new InputError(
      `The file is not whole ${encoding.toUpperCase()} text. It is cut off, or in another encoding; ` +
        "save it again as UTF-8.",
    );
  }
}

/**
 * Text as spreadsheets save it. What is not Unicode is taken as Windows-1252 and marked `guessed`: figures
 * are the same in every such code page, but accented names may not be.
 */
export function decodeSpreadsheetText(bytes: Uint8Array): { text: string; guessed: boolean } {
  try {
    return { text: decodeText(bytes), guessed: false };
  } catch (error) {
    if (encodingOf(bytes) !== "utf-8") throw error;
    // A stray byte in a UTF-8 file should spoil only its own cell.
    const text = new TextDecoder().decode(bytes);
    const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
    if (count(/[\u0080-\ufffc]/g) >= count(/\ufffd/g)) return { text, guessed: true };
    // Unless streaming, some Node releases decode this code page as Latin-1 and lose its dashes and quotes.
    return { text: new TextDecoder("windows-1252").decode(bytes, { stream: true }), guessed: true };
  }
}
