import type { Command } from "commander";
import { exportBundle } from "@/lib/exchange/export-bundle";
import { printJson } from "./output";
import { addCommand, withInstallation, type DataOption } from "./with-installation";

export function addExportCommand(program: Command): void {
  addCommand(program, "export", "write the facts and applied policy as a bundle").action(async (options: DataOption) => {
    printJson(await withInstallation(options, (caller) => exportBundle(caller)));
  });
}
