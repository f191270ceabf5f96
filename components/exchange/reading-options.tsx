import type { ReactNode } from "react";
import type { Option } from "@/lib/listing/listing";
import { LabelledSelect } from "./labelled-select";
import type { Import, ReadingChoices } from "./use-import";

const choices = (labels: Record<string, string>): Option[] => Object.entries(labels).map(([value, label]) => ({ value, label }));

const DATE_ORDERS = choices({ dmy: "Day first (31/12/2026)", mdy: "Month first (12/31/2026)" });
const DECIMAL_MARKS = choices({ ".": "Point (1,250.50)", ",": "Comma (1.250,50)" });
const ENCODINGS = choices({
  "utf-8": "Unicode (UTF-8)",
  "windows-1252": "Western European (Windows-1252)",
  "windows-1250": "Central European (Windows-1250)",
  "windows-1251": "Cyrillic (Windows-1251)",
  "windows-1253": "Greek (Windows-1253)",
  "windows-1254": "Turkish (Windows-1254)",
  "windows-1255": "Hebrew (Windows-1255)",
  "windows-1256": "Arabic (Windows-1256)",
  "windows-1257": "Baltic (Windows-1257)",
  macintosh: "Western European (Mac)",
  cp850: "Western European (DOS)",
  shift_jis: "Japanese (Shift JIS)",
  gb18030: "Simplified Chinese (GB 18030)",
  big5: "Traditional Chinese (Big5)",
  "euc-kr": "Korean (EUC-KR)",
});

/** The ways to read a file, each offered only where this file leaves room for doubt. */
export function ReadingOptions({ work }: { work: Import }): ReactNode {
  const {
    choices: { reading },
    inspection,
    failure,
    preview,
    choose,
  } = work;
  const table = inspection?.table;
  const said = [
    failure?.message,
    ...(failure?.problems ?? []).map(({ message }) => message),
    ...((table ?? preview)?.notes ?? []),
  ].join(" ");
  const hasSample = (kind: string, pattern: RegExp): boolean =>
    (table?.headers ?? []).some(
      ({ columnId, samples }) =>
        table?.columns.find(({ id }) => id === columnId)?.kind === kind && samples.some((sample) => pattern.test(sample)),
    );
  const select = (name: Exclude<keyof ReadingChoices, "matching">, label: string, options: Option[], matters: boolean) =>
    (matters || reading[name]) && (
      <LabelledSelect
        label={label}
        options={options}
        placeholder="As the file shows"
        value={reading[name] ?? ""}
        onChange={(value) => choose({ reading: { ...reading, [name]: value || undefined } })}
      />
    );
  return (
    <>
      {table && table.sheets.length > 1 && (
        <LabelledSelect
          label="Sheet"
          options={table.sheets.map((sheet) => ({ value: sheet, label: sheet }))}
          value={reading.sheet ?? table.sheet}
          onChange={(sheet) => choose({ reading: { ...reading, sheet, matching: undefined } })}
        />
      )}
      {select(
        "dateOrder",
        "Date order",
        DATE_ORDERS,
        /date order| (day|month) first/.test(said) || hasSample("date", /^\d\d?\D\d\d?\D/),
      )}
      {select(
        "decimal",
        "Decimal mark",
        DECIMAL_MARKS,
        /decimal/.test(said) || ["number", "amount"].some((kind) => hasSample(kind, /,|\.\d{3}$/)),
      )}
      {select("encoding", "Encoding", ENCODINGS, /encoding|windows-1252/i.test(said))}
    </>
  );
}
