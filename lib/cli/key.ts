import type { Command } from "commander";
import { createKey, listKeys, revokeKey } from "@/lib/keys/manage-keys";
import { print, tell } from "./output";
import { addCommand, withInstallation, type DataOption } from "./with-installation";

export function addKeyCommands(program: Command): void {
  const key = program.command("key").description("manage API keys");

  addCommand(key, "create <name>", "make an API key, and print it once")
    .requiredOption(
      "--scopes <list>",
      "any of decide, audit, records, directory and policy, with commas; write is the last three",
    )
    .option("--expires <time>", "its last day, such as 2027-03-31, or the instant at which it ends (default: never)")
    .action(async (name: string, options: DataOption & { scopes: string; expires?: string }) => {
      const scopes = options.scopes.split(",").map((scope) => scope.trim());
      const created = await withInstallation(options, (caller) => createKey(caller, { name, scopes, expires: options.expires }));
      const until = created.expires ? `, until ${created.expires.toISOString()}` : "";
      tell([`The key "${name}" has the scopes ${created.scopes.join(", ")}${until}. It is shown only now.`]);
      print([created.key]);
    });

  addCommand(key, "list", "list the API keys").action(async (options: DataOption) => {
    const keys = await withInstallation(options, (caller) => listKeys(caller));
    const stateOf = ({ revoked, lastUsed }: (typeof keys)[number]): string =>
      revoked ? `revoked ${revoked.toISOString()}` : lastUsed ? `last used ${lastUsed.toISOString()}` : "never used";
    const endOf = ({ expires }: (typeof keys)[number]): string =>
      expires ? `${expires > new Date() ? "expires" : "expired"} ${expires.toISOString()}` : "never expires";
    print(keys.map((each) => [each.id, each.name, each.scopes.join(","), stateOf(each), endOf(each)].join("\t")));
  });

  addCommand(key, "revoke <name-or-id>", "end an API key at once").action(async (which: string, options: DataOption) => {
    const { name } = await withInstallation(options, (caller) => revokeKey(caller, { key: which }));
    print([`Revoked the key "${name}".`]);
  });
}
