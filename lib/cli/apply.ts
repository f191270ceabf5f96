import type { Command } from "commander";
import { countInWords } from "@/lib/engine/labels";
import { applyChanges } from "@/lib/policy/apply-changes";
import { print } from "./output";
import { addCommand, withInstallation, type DataOption } from "./with-installation";

export function addApplyCommand(program: Command): void {
  addCommand(program, "apply", "apply all pending policy").action(async (options: DataOption) => {
    const { applied } = await withInstallation(options, (caller) => applyChanges(caller));
    print([applied ? `Applied ${countInWords(applied, "change")}.` : "Nothing is pending."]);
  });
}
