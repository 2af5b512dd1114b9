/** The name of the script fonts in CSS. theme.css names it too. */
export const SCRIPT_FAMILY = "Radhaz Scripts";

/** The blocks of Unicode that are taken from each script's font: first and last code point. */
export const SCRIPT_BLOCKS = {
  Deva: [
    [0x900, 0x97f],
    [0xa8e0, 0xa8ff],
  ],
  Hans: [
    [0x2e80, 0x9fff],
    [0xf900, 0xfaff],
    [0xfe10, 0xfe6f],
    [0xff00, 0xffef],
    [0x20000, 0x3ffff],
  ],
} satisfies Record<string, [number, number][]>;

export const needsScriptFont = (text: string): boolean =>
  (text.match(/[^\0-\u08ff]/gu) ?? []).some((character) => {
    const code = character.codePointAt(0)!;
    return Object.values(SCRIPT_BLOCKS).some((blocks) => blocks.some(([a, b]) => a <= code && code <= b));
  });
