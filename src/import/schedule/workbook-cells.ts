import { uncalculated } from "./cells.ts";
import { builtInFormat, shownNumber } from "./number-format.ts";
import { attribute, elements, first, isOn, textOf, type Element } from "./xml.ts";

interface Shown {
  text: string;
  /** Wholly or in part. */
  struck: boolean;
}

const isStruck = (xml: string): boolean =>
  [...elements(xml, "strike")].some((strike) => isOn(attribute(strike, "val") ?? "1"));

/** Text that may be in several runs. A guide to its pronunciation may follow, and is left out. */
export const richText = (xml: string): Shown => ({
  text: Array.from(elements(xml.split(/<(?:\w+:)?rPh\b/)[0], "t"), textOf).join(""),
  struck: isStruck(xml),
});

function cellStylesIn(styles: string) {
  const listed = (list: string, name: string) => [...elements(first(styles, list)?.content, name)];
  const codes = new Map(
    listed("numFmts", "numFmt").map((each) => [attribute(each, "numFmtId"), attribute(each, "formatCode")]),
  );
  const struckFonts = listed("fonts", "font").map(({ content }) => isStruck(content));
  return listed("cellXfs", "xf").map((style) => {
    const id = attribute(style, "numFmtId");
    return {
      code: codes.get(id) ?? builtInFormat(Number(id)),
      struck: struckFonts[+(attribute(style, "fontId") ?? 0)] ?? false,
    };
  });
}

/** Whether the program that wrote a workbook says that the results stored with its formulas may be out of date. */
function awaitsCalculation(workbook: string): boolean {
  const settings = first(workbook, "calcPr");
  const isOff = (name: string) => !isOn(attribute(settings, name) ?? "1");
  return (
    isOn(attribute(settings, "fullCalcOnLoad")) ||
    isOff("calcCompleted") ||
    (attribute(settings, "calcMode") === "manual" && isOff("calcOnSave"))
  );
}

/** Reads the cells of one workbook as they show, from the XML of its parts. An error keeps its text, such as #REF!. */
export function cellReader(workbook: string, styles = "", sharedStrings = ""): (cell: Element) => Shown {
  const cellStyles = cellStylesIn(styles);
  const texts = Array.from(elements(sharedStrings, "si"), ({ content }) => richText(content));
  const outOfDate = awaitsCalculation(workbook);
  const datesFrom1904 = isOn(attribute(first(workbook, "workbookPr"), "date1904"));

  function read(cell: Element, code: string | undefined): Shown | string {
    const type = attribute(cell, "t") ?? "n";
    const [formula, stored, inline] = ["f", "v", "is"].map((name) => first(cell.content, name));
    const value = stored ? textOf(stored).trim() : "";
    // Only a formula that gives text can have an empty result.
    const hasResult = value !== "" || inline !== undefined || (type === "str" && stored !== undefined);
    if (formula && (outOfDate || !hasResult)) return uncalculated(textOf(formula));
    if (inline) return richText(inline.content);
    if (type === "e") return /^#[A-Z/0_]+[!?]$|^#N\/A$/.test(value) ? value : "#VALUE!";
    if (value === "") return "";
    if (type === "s") return texts[+value] ?? "#REF!";
    if (type === "b") return String(isOn(value));
    if (type === "d") return value.slice(0, 10);
    return type === "n" && Number.isFinite(+value) ? shownNumber(+value, code, datesFrom1904) : value;
  }

  return (cell) => {
    const style = cellStyles[+(attribute(cell, "s") ?? 0)];
    const shown = read(cell, style?.code);
    const { text, struck } = typeof shown === "string" ? { text: shown, struck: false } : shown;
    return { text: text.trim(), struck: struck || (style?.struck ?? false) };
  };
}
