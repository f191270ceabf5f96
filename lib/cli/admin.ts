import type { Command } from "commander";
import { createAdministrator } from "@/lib/auth/administrators";
import type { IssuedLink } from "@/lib/auth/credentials";
import { issuePasswordLink } from "@/lib/auth/one-time-links";
import type { UseCase } from "@/lib/guard/use-case";
import { checkAddressSetting } from "@/lib/installation/check-settings";
import { consoleAddress } from "@/lib/installation/memos";
import { print, tell } from "./output";
import { addCommand, withInstallation, type DataOption } from "./with-installation";

function printLink(options: DataOption, issue: UseCase<IssuedLink | undefined>, input: object): Promise<void> {
  checkAddressSetting();
  return withInstallation(options, async (caller) => {
    const link = await issue(caller, input);
    tell([
      link
        ? `This link sets the password. It works once, within ${link.hours} hours.`
        : "Passwords are switched off. Sign in here, with the provider's account that has this address.",
    ]);
    print([(await consoleAddress(caller.store)) + (link?.href ?? "/sign-in")]);
  });
}

export function addAdminCommands(program: Command): void {
  const admin = program.command("admin").description("manage access to the console");

  addCommand(admin, "create <email>", "make or recover a security administrator, and print a one-time link").action(
    (email: string, options: DataOption) => printLink(options, createAdministrator, { email }),
  );

  addCommand(admin, "link <person>", "print a one-time invitation or reset link for a person, by id or email address").action(
    (person: string, options: DataOption) => printLink(options, issuePasswordLink, { person }),
  );
}
