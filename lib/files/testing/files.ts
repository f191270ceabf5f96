import { strToU8, zipSync } from "fflate";
import { Refusal } from "@/lib/refusal";

export const textFile = (text: string) => ({ name: "table.csv", bytes: new TextEncoder().encode(text) });

/** The refusal that the work ends in. Any other outcome fails the test. */
export async function refusalOf(work: () => unknown): Promise<Refusal> {
  try {
    await work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
  throw new Error("Expected a refusal.");
}

export const textCells = (...texts: string[]) => texts.map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`).join("");

/** A workbook from the XML of its sheets' rows. Style 1 is `000`, 2 a date, 3 `"PO"-0000` and 4 an amount. */
export function workbookFile(sheets: Record<string, string>, properties = "") {
  const entries = Object.entries(sheets);
  const tabs = entries.map(([name], index) => `<sheet name="${name}" r:id="r${index}"/>`).join("");
  const links = entries.map((_, index) => `<Relationship Id="r${index}" Target="worksheets/${index}.xml"/>`).join("");
  const formats = ["000", "&quot;PO&quot;-0000", "[Red][>9]#,##0.00 &quot;days&quot;"];
  const parts = {
    "xl/workbook.xml": `<?xml version="1.0"?><workbook><workbookPr ${properties}/><sheets>${tabs}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${links}</Relationships>`,
    "xl/sharedStrings.xml": "<sst><si><r><t>A &amp; </t></r><r><t>B</t></r><rPh><t>sound</t></rPh></si></sst>",
    "xl/styles.xml": `<styleSheet>
      <numFmts>${formats.map((code, index) => `<numFmt numFmtId="${164 + index}" formatCode="${code}"/>`).join("")}</numFmts>
      <cellXfs>${[0, 164, 14, 165, 166].map((id) => `<xf numFmtId="${id}"/>`).join("")}</cellXfs></styleSheet>`,
    ...Object.fromEntries(entries.map(([, rows], index) => [`xl/worksheets/${index}.xml`, `<sheetData>${rows}</sheetData>`])),
  };
  return {
    name: "table.csv",
    bytes: zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))),
  };
}
