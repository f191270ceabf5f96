import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import type { Command } from "commander";
import { reportInWords } from "@/lib/bundle/write-report";
import { importBundle } from "@/lib/exchange/import-bundle";
import { print } from "./output";
import { addCommand, withInstallation, type DataOption } from "./with-installation";

interface Options extends DataOption {
  dryRun?: boolean;
  apply?: boolean;
}

export function addImportCommand(program: Command): void {
  addCommand(program, "import <file>", "import a bundle, all or nothing")
    .option("--dry-run", "check and report, but change nothing")
    .option("--apply", "apply the policy in this import")
    .action(async (file: string, options: Options) => {
      const { readDocument } = await import("@/lib/files/read-document");
      const document = readDocument(await readFile(file), file);
      const result = await withInstallation(options, (caller) =>
        importBundle(caller, { ...options, document, source: basename(file) }),
      );
      print([reportInWords(result) ?? "Nothing changed."]);
    });
}
