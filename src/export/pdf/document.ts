import PDFDocument from "pdfkit";
import type { Marking } from "../../site/marking.ts";
import type { Written } from "../pack-input.ts";
import { Typesetter, type PdfFonts, type Type } from "./typesetter.ts";

export type { PdfFonts };

export interface PdfOptions {
  title: string;
  paper: Marking["paper"];
  fonts: PdfFonts;
  /** Recorded as the creation date. The same input and date give the same bytes. */
  date: Date;
}

export interface Pdf {
  /** It has no page yet and no margins. Lengths are in points. Text goes through `print`, never `doc.text`. */
  doc: PDFKit.PDFDocument;
  /** Makes text fit to print, and notes what cannot be. `widthOf` and `print` do so themselves. */
  printable(text: string): string;
  widthOf(text: string, type: Type): number;
  /** One line in any mix of scripts, in the current fill colour. */
  print(text: string, left: number, baseline: number, type: Type): void;
  /** From the top of a line to its baseline, at a type size of 1. */
  ascent: number;
  finish(): Promise<Written>;
}

const STAND_IN = "\uFFFD";
const MOST_NAMED = 12;
const SCRIPTS = "Latin, Greek, Cyrillic, Devanagari or Chinese characters";
const RIGHT_TO_LEFT =
  /[\p{Script=Hebrew}\p{Script=Arabic}\p{Script=Syriac}\p{Script=Thaana}\p{Script=Nko}]+/gu;

/**
 * One line of text: breaks and control characters become spaces, and invisible ones that reorder text go. A joiner
 * after a Devanagari letter stays, because it chooses the letter's form.
 */
export const plainText = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ")
    .replace(/(?!(?<=\p{Script=Devanagari})[\u200c\u200d])[\p{Cf}\p{Variation_Selector}]/gu, "")
    .normalize("NFC");

const some = (items: string[]): string =>
  items.slice(0, MOST_NAMED).join(", ") +
  (items.length > MOST_NAMED ? ` and ${items.length - MOST_NAMED} more` : "");

const withCode = (character: string): string =>
  `${character} (U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")})`;

/** Pages are kept until `finish`, so that `doc.switchToPage` can add page numbers. */
export function startPdf({ title, paper, fonts, date }: PdfOptions): Pdf {
  const doc = new PDFDocument({
    size: paper.toUpperCase(),
    margin: 0,
    autoFirstPage: false,
    bufferPages: true,
    pdfVersion: "1.7",
    lang: "en-GB",
    displayTitle: true,
    // No default font: the browser's pdfkit has none to load.
    font: "",
    info: { Title: plainText(title), Creator: "radhaz-deck", CreationDate: date },
  });
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  doc.on("data", (chunk: Uint8Array<ArrayBuffer>) => chunks.push(chunk));

  const setter = new Typesetter(doc, fonts);
  const missing = new Set<string>();
  const reversed = new Set<string>();

  function printable(text: string): string {
    if (!/[^ -~]/.test(text)) return text;
    const shown = plainText(text).replace(/[^ -~]/gu, (character) => {
      if (setter.has(character)) return character;
      missing.add(character);
      return STAND_IN;
    });
    for (const word of shown.match(RIGHT_TO_LEFT) ?? []) reversed.add(word);
    return shown;
  }

  async function finish(): Promise<Written> {
    await new Promise((resolve, reject) => doc.on("end", resolve).on("error", reject).end());
    const warnings: string[] = [];
    if (missing.size > 0) {
      warnings.push(
        `The font lacks ${some([...missing].map(withCode))}; each is printed as ${STAND_IN}. ` +
          ([...setter.faults].join(" ") || `Write such text in ${SCRIPTS}.`),
      );
    }
    if (reversed.size > 0) {
      warnings.push(
        `Right-to-left text (${some([...reversed])}) may print in reverse order. Check it, or write it in ${SCRIPTS}.`,
      );
    }
    return { bytes: new Uint8Array(await new Blob(chunks).arrayBuffer()), warnings };
  }

  return {
    doc,
    printable,
    widthOf: (text, type) => setter.widthOf(printable(text), type),
    print: (text, left, baseline, type) => setter.print(printable(text), left, baseline, type),
    ascent: setter.ascent,
    finish,
  };
}
