import type { Site } from "./site.ts";

/** The text of a site file: indented, with each point, each revision and each option on one line. */
export function writeSite({ revisions, options, ...site }: Site): string {
  // A line break cannot stand inside a JSON string, so this matches only real lists of numbers.
  const numberList = /\[\n\s+(-?\d[\d.e+-]*(?:,\n\s+-?\d[\d.e+-]*){1,2})\n\s*\]/g;
  const text = JSON.stringify(site, null, 2).replace(
    numberList,
    (_, numbers: string) => `[${numbers.replace(/\n\s+/g, " ")}]`,
  );
  const lists = Object.entries({ revisions, options }).map(([field, items]) =>
    items ? `,\n  "${field}": [${items.map((item) => `\n    ${JSON.stringify(item)}`).join(",")}\n  ]` : "",
  );
  return `${text.slice(0, -"\n}".length)}${lists.join("")}\n}\n`;
}

/** A user's text as a file name, without extension, that is harmless on every system. */
export function safeFileName(name: string): string {
  const words = name.normalize("NFC").match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const stem = Array.from(words.join("-")).slice(0, 60).join("");
  if (stem === "") return "vessel";
  return /^(con|prn|aux|nul|com\d|lpt\d)$/i.test(stem) ? `${stem}-vessel` : stem;
}
