/* Just enough XML for the parts of a workbook. Namespace prefixes are ignored. */

const ENTITIES: Record<string, string> = { quot: '"', apos: "'", amp: "&", lt: "<", gt: ">" };

const decoded = (text: string): string =>
  text.replace(/&(#?)(\w+);/g, (whole, coded: string, word: string) =>
    coded ? String.fromCodePoint(Number(`0${word}`)) : (ENTITIES[word] ?? whole),
  );

/** Without comments, and with CDATA as ordinary text, so that every "<" starts a tag. */
export const onlyTags = (xml: string): string =>
  xml.replace(/<!--[^]*?(?:-->|$)|<!\[CDATA\[([^]*?)(?:\]\]>|$)/g, (_, data = "") =>
    (data as string).replaceAll("&", "&amp;").replaceAll("<", "&lt;"),
  );

export interface Element {
  attributes: string;
  content: string;
}

/** Each element of a name, one at a time. They must not be nested. Throws if one is not closed. */
export function* elements(xml = "", name: string): Generator<Element, undefined> {
  if (!xml.includes(name)) return;
  const opening = new RegExp(`<((?:\\w+:)?${name})(?=[\\s/>])((?:[^<>"']|"[^<"]*"|'[^<']*')*)>`, "g");
  for (let match = opening.exec(xml); match; match = opening.exec(xml)) {
    const [start, attributes] = [opening.lastIndex, match[2]!];
    const end = attributes.endsWith("/") ? start : xml.indexOf(`</${match[1]}>`, start);
    if (end < 0) throw new Error(`<${name}> is not closed`);
    opening.lastIndex = end;
    yield { attributes, content: xml.slice(start, end) };
  }
}

export const first = (xml: string | undefined, name: string): Element | undefined =>
  elements(xml, name).next().value;

export function attribute(element: Element | undefined, name: string): string | undefined {
  if (!element?.attributes.includes(name)) return undefined;
  const value = new RegExp(`[\\s:]${name}\\s*=\\s*(["'])([^]*?)\\1`).exec(element.attributes)?.[2];
  return value && decoded(value);
}

export const isOn = (value: string | undefined): boolean => value === "1" || value === "true";

/** A workbook writes a control character as _x000D_. */
export const textOf = ({ content }: Element): string =>
  decoded(content).replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
