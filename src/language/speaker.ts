import { IntlMessageFormat } from "intl-messageformat";
import ENGLISH from "./catalogues/en.json";
import { ENGLISH_ONLY, type Sentences, type Wording } from "./languages.ts";
import type { Message, Quantity, Value } from "./message.ts";

/** One text in English and, where a language is chosen and has the sentence, in that language too. */
export interface Said {
  english: string;
  local?: string;
}

/** Puts messages into words. */
export interface Speaker {
  /** Of the language beside English. */
  tag?: string;
  /** That language's name in English. */
  languageName?: string;
  /** A string is the user's own text, and is given once. */
  both(message: Message | string): Said;
  english(message: Message | string): string;
  /** Every paper and screen that shows the translation must show this too. */
  machineNote?: Said;
}

const INTL_UNITS: Record<string, string> = { m: "meter", ft: "foot" };

function writeQuantity({ amount, decimals, unit }: Quantity, locale: string): string {
  const digits = {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    numberingSystem: "latn",
  };
  // A thousands mark in one language is a decimal mark in another, and the two stand side by side.
  const options = { ...digits, useGrouping: false };
  if (Object.hasOwn(INTL_UNITS, unit))
    return amount.toLocaleString(locale, { ...options, style: "unit", unit: INTL_UNITS[unit] });
  return `${amount.toLocaleString(locale, options)}${unit === "°" ? "" : " "}${unit}`;
}

/** Angle brackets are plain text. */
export const compile = (sentence: string, locale: string): IntlMessageFormat =>
  new IntlMessageFormat(sentence, locale, undefined, { ignoreTag: true });

/** Gives nothing for a sentence that is not there. A name within a sentence falls back on `otherwise`. */
function writerFor(
  sentences: Sentences,
  locale: string,
  otherwise?: (message: Message) => string | undefined,
) {
  const compiled = new Map<string, IntlMessageFormat>();
  const list = new Intl.ListFormat(locale);
  function writeValue(value: Value): string | number {
    if (typeof value !== "object") return value;
    if (Array.isArray(value)) return list.format(value.map((each) => String(writeValue(each))));
    return "amount" in value ? writeQuantity(value, locale) : (write(value) ?? otherwise?.(value) ?? "");
  }
  function write({ id, values = {} }: Message): string | undefined {
    if (!Object.hasOwn(sentences, id)) return undefined;
    if (!compiled.has(id)) compiled.set(id, compile(sentences[id]!, locale));
    const written = Object.entries(values).map(([name, value]) => [name, writeValue(value)] as const);
    return String(compiled.get(id)!.format(Object.fromEntries(written)));
  }
  return write;
}

export function speakerOf({ english: corrections, local }: Wording = ENGLISH_ONLY): Speaker {
  const inEnglish = writerFor({ ...ENGLISH, ...corrections }, "en-GB");
  const inLocal = local && writerFor(local.sentences, local.tag, inEnglish);
  const english = (message: Message | string): string =>
    typeof message === "string" ? message : inEnglish(message)!;
  function both(message: Message | string): Said {
    const translated = typeof message === "string" ? undefined : inLocal?.(message);
    return {
      english: english(message),
      ...(translated && translated !== english(message) && { local: translated }),
    };
  }
  return {
    tag: local?.tag,
    languageName: local?.name,
    both,
    english,
    ...(local?.machineMade && { machineNote: both({ id: "common.machineMade" }) }),
  };
}
