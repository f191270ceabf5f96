import { Option, type Command } from "commander";
import { Refusal } from "@/lib/refusal";
import { addCommand, withInstallation, type DataOption } from "./with-installation";

export function addExportCommand(program: Command): void {
  addCommand(program, "export", "write the facts and applied policy as a bundle, or one table, to standard output")
    .option("--as <kind>", "a table of people, groups, assignments, prices, roles, companies, organizations or a record type")
    .addOption(
      new Option("--format <format>", "json for the bundle; csv (default) or xlsx for a table").choices(["json", "csv", "xlsx"]),
    )
    .action(async (options: DataOption & { format?: string }) => {
      if (options.format === "xlsx" && process.stdout.isTTY)
        throw new Refusal("invalid", "A workbook cannot be shown here. Send it to a file: > table.xlsx");
      const { exportFile } = await import("@/lib/exchange/export-file");
      process.stdout.write((await withInstallation(options, (caller) => exportFile(caller, options))).bytes);
    });
}
