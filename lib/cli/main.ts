import { setFlagsFromString } from "node:v8";
import { Command, CommanderError } from "commander";
import { addAdminCommands } from "./admin";
import { addApplyCommand } from "./apply";
import { addBackupCommands } from "./backup";
import { addExportCommand } from "./export";
import { addImportCommand } from "./import";
import { addKeyCommands } from "./key";
import { EXIT, reportError } from "./output";
import { addQuestionCommands } from "./questions";
import { addSchemaCommand } from "./schema";
import { addServeCommand } from "./serve";
import { addTestCommand } from "./test";
import { addVerifyCommand } from "./verify";

// On a large machine V8 lets the heap grow to four times what is in use before it collects.
setFlagsFromString("--heap-growing-percent=50");

const program = new Command("ambit")
  .description("Decides who may see, use or change which record, now and on any past date.")
  .addHelpText("after", "\nExit status: 0 done or allowed, 1 denied or failed, 2 wrong call or bad input.")
  .showHelpAfterError("Add --help for the usage.")
  .exitOverride();

for (const add of [
  addServeCommand,
  addQuestionCommands,
  addImportCommand,
  addExportCommand,
  addApplyCommand,
  addVerifyCommand,
  addBackupCommands,
  addTestCommand,
  addSchemaCommand,
  addKeyCommands,
  addAdminCommands,
]) {
  add(program);
}

// A reader such as `head` may close the pipe early. That is no failure, and the database must still be closed.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = error instanceof CommanderError ? error.exitCode && EXIT.badInput : reportError(error);
}
