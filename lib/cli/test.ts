import type { Command } from "commander";
import { countInWords } from "@/lib/engine/labels";
import { openFile } from "./import";
import { EXIT, print } from "./output";
import { addCommand } from "./with-installation";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

async function runFiles(files: string[]): Promise<void> {
  const [{ readSuite }, { runSuites }, { describeOutcome }, { openThrowaway }] = await Promise.all([
    import("@/lib/policy-tests/read-suite"),
    import("@/lib/policy-tests/run-suites"),
    import("@/lib/policy-tests/describe-outcome"),
    import("@/lib/store/embedded/open-throwaway"),
  ]);
  const suites = [];
  for (const file of files) suites.push(await readSuite(file, async (name) => (await openFile(name)).bytes));

  // A cancelled CI job must not leave a database server behind.
  const cancel = (): void => void opening.then((server) => server.close()).finally(() => process.exit(EXIT.deniedOrFailed));
  for (const signal of SIGNALS) process.once(signal, cancel);
  const opening = openThrowaway();
  const server = await opening;
  let [total, failed] = [0, 0];
  try {
    for await (const outcomes of runSuites(server.url, suites)) {
      print(outcomes.flatMap(describeOutcome));
      total += outcomes.length;
      failed += outcomes.filter(({ failure }) => failure).length;
    }
  } finally {
    await server.close();
  }
  print([`${countInWords(total, "test")} in ${countInWords(files.length, "file")}: ${total - failed} passed, ${failed} failed.`]);
  process.exitCode = failed ? EXIT.deniedOrFailed : EXIT.done;
}

export function addTestCommand(program: Command): void {
  addCommand(
    program,
    "test <file...>",
    "run policy tests on a temporary database; neither --data nor DATABASE_URL is opened",
  ).action(runFiles);
}
