export interface XmlListener {
  /** Names come without their namespace prefix. */
  open?(name: string, attributes: string): void;
  /** `text` is what stands directly before the end tag. */
  close?(name: string, text: string): void;
}

const TAG = /<(\/?)(?:[\w.-]+:)?([\w.-]+)(?=[\s/>])([^<>"']*(?:(?:"[^<"]*"|'[^<']*')[^<>"']*)*)>/y;
const ATTRIBUTE = /\s(?:[\w.-]+:)?([\w.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const SECTIONS = [
  ["<?", "?>"],
  ["<!--", "-->"],
  ["<![CDATA[", "]]>"],
] as const;

export class DamagedWorkbook extends Error {}

/** Walks the XML of a workbook, which has no document type and so no entities of its own. */
export function scanXml(xml: string, listener: XmlListener): void {
  let [at, depth, text] = [0, 0, ""];
  for (let next = xml.indexOf("<"); next >= 0; next = xml.indexOf("<", at)) {
    text += unescapeXml(xml.slice(at, next));
    TAG.lastIndex = next;
    const tag = TAG.exec(xml);
    if (!tag) {
      const [start, end] = SECTIONS.find(([opening]) => xml.startsWith(opening, next)) ?? [];
      const stop = end ? xml.indexOf(end, next) : -1;
      if (!end || stop < 0) throw new DamagedWorkbook();
      if (start === "<![CDATA[") text += xml.slice(next + start.length, stop);
      at = stop + end.length;
      continue;
    }
    at = TAG.lastIndex;
    const [, isEnd, name = "", attributes = ""] = tag;
    if (!isEnd) {
      depth++;
      listener.open?.(name, attributes);
    }
    if (isEnd || attributes.endsWith("/")) {
      depth--;
      listener.close?.(name, isEnd ? text : "");
    }
    text = "";
  }
  if (depth !== 0) throw new DamagedWorkbook();
}

export function readAttributes(source: string): Partial<Record<string, string>> {
  const attributes: Record<string, string> = {};
  for (let match = ATTRIBUTE.exec(source); match; match = ATTRIBUTE.exec(source)) {
    attributes[match[1] ?? ""] = unescapeXml(match[2] ?? match[3] ?? "");
  }
  return attributes;
}

function unescapeXml(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(x[0-9a-fA-F]+|\d+));/g, (_, name?: string, code?: string) => {
    if (name) return ENTITIES[name] ?? "";
    const point = Number(`0${code}`);
    if (point > 0x10ffff) throw new DamagedWorkbook();
    return String.fromCodePoint(point);
  });
}
