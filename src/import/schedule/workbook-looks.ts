/** What a sheet shows beyond its stored values. Places are [row, column], counted from 0. */
export interface Looks {
  /** The number format of each cell that has one of its own. */
  formats: [row: number, column: number, code: string][];
  merges: { from: Place; to: Place }[];
  hiddenRows: number[];
  struck: Place[];
}
type Place = [row: number, column: number];

export const columnIndexOf = (letters: string): number =>
  Array.from(letters).reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0) - 1;

const placeOf = (name = "A1"): Place => [
  +name.replace(/\D/g, "") - 1,
  columnIndexOf(name.replace(/[^a-z]/gi, "")),
];

const ENTITIES: Record<string, string> = { quot: '"', apos: "'", amp: "&", lt: "<", gt: ">" };

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`[\\s:]${name}=(["'])(.*?)\\1`)
    .exec(tag.slice(0, tag.indexOf(">")))?.[2]
    ?.replace(/&(#?)(\w+);/g, (whole, coded: string, word: string) =>
      coded ? String.fromCodePoint(Number(`0${word}`)) : (ENTITIES[word] ?? whole),
    );
}

/** Each element of a name, with all that follows it up to the next of that name. */
const elements = (xml = "", name: string): string[] =>
  xml.split(new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])`)).slice(1);

const within = (xml: string, name: string): string | undefined =>
  elements(xml, name)[0]?.split(new RegExp(`</(?:\\w+:)?${name}>`))[0];

const isOn = (value: string | undefined): boolean => value === "1" || value === "true";
const isStruck = (xml: string): boolean =>
  elements(xml, "strike").some((tag) => isOn(attribute(tag, "val") ?? "1"));

/** The looks of each sheet by its name, from the workbook's XML parts by their paths. */
export function looksOf(parts: Map<string, string>): Map<string, Looks> {
  const styles = parts.get("xl/styles.xml") ?? "";
  const codes = new Map(
    elements(within(styles, "numFmts"), "numFmt").map((tag) => [
      attribute(tag, "numFmtId"),
      attribute(tag, "formatCode"),
    ]),
  );
  codes.set("9", "0%").set("10", "0.00%");
  const struckFonts = elements(within(styles, "fonts"), "font").map(isStruck);
  const struckTexts = elements(parts.get("xl/sharedStrings.xml"), "si").map(isStruck);
  const cellStyles = elements(within(styles, "cellXfs"), "xf").map((tag) => ({
    code: codes.get(attribute(tag, "numFmtId")),
    struck: struckFonts[+(attribute(tag, "fontId") ?? 0)],
  }));
  const targets = new Map(
    elements(parts.get("xl/_rels/workbook.xml.rels"), "Relationship").map((tag) => [
      attribute(tag, "Id"),
      `xl/${attribute(tag, "Target")?.replace(/^\/?xl\//, "")}`,
    ]),
  );

  function read(xml = ""): Looks {
    const merges = elements(xml, "mergeCell").map((tag) => {
      const [from, to = from] = (attribute(tag, "ref") ?? "A1").split(":");
      return { from: placeOf(from), to: placeOf(to) };
    });
    const looks: Looks = { formats: [], merges, hiddenRows: [], struck: [] };
    let row = -1;
    for (const line of elements(xml, "row")) {
      row = +(attribute(line, "r") ?? row + 2) - 1;
      if (isOn(attribute(line, "hidden"))) looks.hiddenRows.push(row);
      let column = -1;
      for (const cell of elements(line, "c")) {
        const name = attribute(cell, "r");
        column = name ? placeOf(name)[1] : column + 1;
        const style = cellStyles[+(attribute(cell, "s") ?? 0)];
        const shared = attribute(cell, "t") === "s" && struckTexts[Number(/>(\d+)</.exec(cell)?.[1])];
        if (style?.code) looks.formats.push([row, column, style.code]);
        if (style?.struck || shared || isStruck(cell)) looks.struck.push([row, column]);
      }
    }
    return looks;
  }
  return new Map(
    elements(parts.get("xl/workbook.xml"), "sheet").map((tag) => [
      attribute(tag, "name") ?? "",
      read(parts.get(targets.get(attribute(tag, "id")) ?? "")),
    ]),
  );
}

/** A number, in full, with the words that its format shows round it: `0.0" SB"` makes 8 "8 SB". */
export function withFormat(value: number, code: string, digits: (value: number) => string): string {
  const sections = code.match(/(?:"[^"]*"|\\.|[^;])+/g) ?? [];
  const own = value < 0 ? sections[1] : value === 0 ? sections[2] : undefined;
  const sides = ["", ""];
  let [side, scale] = [0, 1];
  for (const [token, quoted, escaped] of (own ?? sections[0] ?? "").matchAll(
    /"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].|General|E[+-]|./gi,
  )) {
    if (/^([0#?@]|General|E[+-])$/i.test(token)) side = 1;
    else if (token === "%") scale = 100;
    if (quoted ?? escaped ?? /^[\p{L}% ]$/u.test(token)) sides[side] += quoted ?? escaped ?? token;
  }
  if (!/[\p{L}%'"]/u.test(sides.join(""))) return digits(value);
  // A section for negative numbers that names a side shows that in place of the sign.
  const sided = own && own.replace(/[^a-z]|\[.*?\]/gi, "") !== sections[0]!.replace(/[^a-z]|\[.*?\]/gi, "");
  const shown = scale * (sided && !own.includes("-") ? Math.abs(value) : value);
  return `${sides[0]}${side ? digits(shown) : ""}${sides[1]}`.trim();
}
