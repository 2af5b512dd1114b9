import { kindOf, type Antenna } from "../../site/antenna.ts";
import type { Clues } from "../../transmitters/kind.ts";
import { KINDS } from "../../transmitters/kinds.ts";
import { bandsIn, roughMHz } from "./bands.ts";
import { isBlank, wordsIn } from "./cells.ts";
import { cellIn, textIn, type Cell, type Entry } from "./entries.ts";
import { filledBy, isStored, type Field } from "./fields.ts";

/** Stronger than any claim from a name, and weaker than one from a figure that rules the named kind out. */
const NAMED_OUTRIGHT = 8;

export const belongs = (field: Field, kind: Antenna["kind"]): boolean =>
  field in kindOf({ kind }).schedule.columns ||
  /^(id|name|kind|x|y|z|guessed|switchedAt|source)$/.test(field);

export function cluesIn(entry: Entry): Clues {
  const tuned = cellIn(entry, "frequencyMHz") ?? cellIn(entry, "band");
  const words = (["name", "kind", "model"] as const)
    .map((field) => wordsIn(textIn(entry, field)))
    .join(" ")
    .trim();
  return {
    words,
    bands: [textIn(entry, "band"), textIn(entry, "frequencyMHz"), words].flatMap(bandsIn),
    roughMHz: tuned && roughMHz(tuned.text, tuned.column.unit?.name),
    receives:
      /^(rx?|receive)( only)?$/.test(wordsIn(textIn(entry, "role"))) ||
      entry.cells.some(({ text }) => RX_ONLY.test(wordsIn(text))),
    sends: /^(tx?|transmit\w*|y|yes)\b|\btx\b/.test(wordsIn(textIn(entry, "role"))),
    has: (field) =>
      cellIn(entry, field as Field) !== undefined && !RX_ONLY.test(wordsIn(textIn(entry, field as Field))),
  };
}

export const RX_ONLY = /^rx$|\b(rx|receiv\w+)[ -]only\b/;

/** A column such as "Size" or "Output" holds a different field for each kind. */
function takenAs(kind: Antenna["kind"], entry: Entry): Cell[] {
  const takes: Partial<Record<string, string>> = kindOf({ kind }).schedule.takes ?? {};
  return entry.cells.map((cell) => {
    const field = takes[cell.field] as Field | undefined;
    return field && !isBlank(cell.text) && !cellIn(entry, field) ? { ...cell, field } : cell;
  });
}

/** The entry with its kind, judged from its words, frequency and figures. An old kind stands while they fit it. */
export function withKind(entry: Entry, old?: Antenna): Entry & Pick<Antenna, "kind"> {
  const clues = cluesIn(entry);
  const said = wordsIn(textIn(entry, "kind"));
  const claims = KINDS.map(({ id, schedule }) =>
    Math.max(schedule.claim(clues), id === said ? NAMED_OUTRIGHT : 0),
  );
  const strongest = Math.max(...claims);
  const fits = (kind: Antenna["kind"]) =>
    takenAs(kind, entry).every(
      ({ field, text }) => isBlank(text) || !isStored(field) || belongs(filledBy(field), kind),
    );
  const stands = old && strongest < NAMED_OUTRIGHT && (strongest === 0 || (fits(old.kind) && !clues.sends));
  const kind = stands ? old.kind : KINDS[claims.indexOf(strongest)]!.id;
  return { ...entry, kind, cells: takenAs(kind, entry) };
}
