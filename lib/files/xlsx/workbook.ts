import { posix } from "node:path";
import { LIMITS } from "@/lib/limits";
import { Refusal } from "@/lib/refusal";
import { checkGridSize } from "../grid";
import { refuseTooLarge } from "../refuse-file";
import { DamagedWorkbook, readAttributes, scanXml } from "./scan-xml";
import { unzipParts } from "./unzip-parts";

export interface Sheet {
  name: string;
  hidden: boolean;
  xml(): string;
}

export interface Workbook {
  sheets: Sheet[];
  strings: string[];
  /** The number format of each cell style. */
  formats: string[];
  startsIn1904: boolean;
}

/** More links or styles than a spreadsheet can keep. */
const MOST_ELEMENTS = 1_000_000;

/** Built-in formats have no code in the file. All that matters here is which show a date, and which a time of day. */
function builtInFormat(id: number): string {
  if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return "h:mm";
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? "yyyy-mm-dd" : "";
}

export const unescapeCellText = (text: string): string =>
  text.replace(/_x([0-9a-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

function elements(xml: string | undefined, wanted: string): Partial<Record<string, string>>[] {
  const found: Partial<Record<string, string>>[] = [];
  scanXml(xml ?? "", {
    open(name, attributes) {
      if (name === wanted && found.push(readAttributes(attributes)) > MOST_ELEMENTS) throw new DamagedWorkbook();
    },
  });
  return found;
}

export function openWorkbook(bytes: Uint8Array): Workbook {
  const part = unzipParts(bytes);
  const book = part("xl/workbook.xml");
  if (book === undefined) {
    const kind = part("content.xml") ? "an OpenDocument file (.ods)" : "an archive or document, but not an XLSX workbook";
    throw new Refusal("invalid", `The file is ${kind}. Save the table as XLSX or CSV.`);
  }
  const links = elements(part("xl/_rels/workbook.xml.rels"), "Relationship");
  const linked = (target?: string): string | undefined => target && part(posix.resolve("/xl", target).slice(1));
  const ofType = (type: string): string | undefined =>
    linked(links.find((link) => link.Type?.endsWith(`/${type}`))?.Target ?? `${type}.xml`);
  const targets = new Map(links.map((link) => [link.Id, link.Target]));
  const sheets = elements(book, "sheet").map(({ name = "", state = "visible", id }) => ({
    name,
    hidden: state !== "visible",
    xml() {
      const xml = linked(targets.get(id));
      if (!xml) throw new DamagedWorkbook();
      return xml;
    },
  }));
  if (sheets.length > LIMITS.sheets) refuseTooLarge(`The workbook has more than ${LIMITS.sheets} sheets.`);
  return {
    sheets,
    strings: readStrings(ofType("sharedStrings") ?? ""),
    formats: readFormats(ofType("styles") ?? ""),
    startsIn1904: ["1", "true"].includes(elements(book, "workbookPr")[0]?.date1904 ?? ""),
  };
}

function readStrings(xml: string): string[] {
  const strings: string[] = [];
  let [current, phonetic] = ["", false];
  scanXml(xml, {
    open(name) {
      if (name === "si") current = "";
      if (name === "rPh") phonetic = true;
    },
    close(name, text) {
      if (name === "t" && !phonetic) current += text;
      if (name === "rPh") phonetic = false;
      if (name === "si") checkGridSize(0, strings.push(unescapeCellText(current)));
    },
  });
  return strings;
}

function readFormats(xml: string): string[] {
  const codes = new Map<string | undefined, string | undefined>();
  const formats: string[] = [];
  let section = "";
  scanXml(xml, {
    open(name, attributes) {
      if (["numFmts", "cellXfs", "cellStyleXfs", "dxfs"].includes(name)) section = name;
      const { numFmtId, formatCode } = readAttributes(attributes);
      if (name === "numFmt" && section === "numFmts") codes.set(numFmtId, formatCode?.slice(0, 255));
      if (name === "xf" && section === "cellXfs") formats.push(codes.get(numFmtId) ?? builtInFormat(Number(numFmtId)));
      if (codes.size + formats.length > MOST_ELEMENTS) throw new DamagedWorkbook();
    },
  });
  return formats;
}
