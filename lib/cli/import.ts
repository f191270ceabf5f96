import { open } from "node:fs/promises";
import { basename } from "node:path";
import { Option, type Command } from "commander";
import { reportInWords } from "@/lib/bundle/write-report";
import { countInWords } from "@/lib/engine/labels";
import type { FileImportResult } from "@/lib/exchange/import-file";
import { checkFileSize } from "@/lib/files/refuse-file";
import type { TableFile } from "@/lib/files/table";
import { Refusal } from "@/lib/refusal";
import { print, tell } from "./output";
import { addCommand, withInstallation, type DataOption } from "./with-installation";

interface Options extends DataOption {
  as?: string;
  dryRun?: boolean;
  ignoreColumn?: string[];
}

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "this user may not read it",
};

/** A pipe has no size to go by, so it is read only as far as the limit. */
async function readLimited(path: string): Promise<Buffer> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    checkFileSize({ length: size });
    if (size > 0) return await file.readFile();
    const chunks: Buffer[] = [];
    let length = 0;
    for await (const chunk of file.createReadStream({ autoClose: false })) {
      checkFileSize({ length: (length += chunk.length) });
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } finally {
    await file.close();
  }
}

export async function openFile(path: string): Promise<TableFile> {
  const bytes = await readLimited(path).catch((error: NodeJS.ErrnoException) => {
    if (error instanceof Refusal) throw error;
    const { code = "", message } = error;
    throw new Refusal("invalid", `Cannot read ${path}: ${CAUSES[code] ?? message}.`);
  });
  return { name: basename(path), bytes };
}

function resultInWords({ table, tallies, applied, pending }: FileImportResult, dryRun = false): string[] {
  const unchanged = tallies.reduce((sum, tally) => sum + tally.unchanged, 0);
  return [
    dryRun && "Dry run: nothing is saved. The import would do this:",
    table && `Read ${countInWords(table.rowCount, "row")} of ${table.kind}.`,
    `${reportInWords({ tallies }) ?? "Nothing changed"}.`,
    unchanged > 0 && `${countInWords(unchanged, "entry is", "entries are")} as before.`,
    applied > 0 && `Applied ${countInWords(applied, "change")}.`,
    pending > 0 && `${countInWords(pending, "change is", "changes are")} pending until "ambit apply".`,
  ].filter((line) => typeof line === "string");
}

export function addImportCommand(program: Command): void {
  addCommand(program, "import <file>", "import a bundle (JSON, YAML) or a table (CSV, TSV, XLSX), all or nothing")
    .option(
      "--as <kind>",
      "what a table holds: people, groups, assignments, prices, roles, companies, organizations or a record type",
    )
    .option("--dry-run", "check and report, but change nothing")
    .option("--apply", "apply the policy in this import, and no other")
    .option(
      "--create-missing",
      "add the companies, departments and ERP records that rows refer to, the groups of people, the lists of prices and the employees of assignments",
    )
    .option("--into <list>", "for prices: the price list that every row is for, by its code or organization/code")
    .option("--replace", "for prices: remove the lines that the table leaves out from the lists that it is about")
    .option("--ignore-column <header>", "leave a table's column out; can be repeated", (header, earlier: string[] = []) => [
      ...earlier,
      header,
    ])
    .option("--encoding <name>", "the encoding of a text file that is not Unicode, such as windows-1250")
    .option("--sheet <name>", "the sheet of a workbook")
    .addOption(new Option("--date-order <order>", "how to read 01/02/2026").choices(["dmy", "mdy"]))
    .addOption(new Option("--decimal <mark>", "the decimal mark").choices([".", ","]))
    .action(async (path: string, options: Options) => {
      const file = await openFile(path);
      const { importFile } = await import("@/lib/exchange/import-file");
      const reading = { ...options, ignored: options.ignoreColumn };
      const result = await withInstallation(options, (caller) => importFile(caller, { ...options, file, reading }));
      tell(result.notes.map((note) => `Note: ${note}`));
      print(resultInWords(result, options.dryRun));
    });
}
